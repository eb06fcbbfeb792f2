#include "gen/decorate/decorate.h"

#include "gen/decorate/block_access.h"
#include "gen/decorate/spots.h"

#define NEARBY_CHUNKS 9
#define OWN_CHUNK 4

typedef struct decoration_work {
    const trm_decorator *decorator;
    uint64_t biomes_in_chunk[NEARBY_CHUNKS], biomes_nearby;
    uint8_t cells[TRM_NEARBY_CELLS * TRM_NEARBY_CELLS];
    int32_t lowest_ground, highest_surface;

    /* The loops, from the outermost. */
    int32_t step, feature, nearby_chunk;
    bool source_open, spot_waiting;
    trm_spot_source source;
    trm_spot spot;
} decoration_work;

void trm_decorate_reserve(trm_arena *arena) {
    trm_share(arena, sizeof(decoration_work), TRM_STAGE_DECORATED, "feature spots");
}

bool trm_try_surface(trm_world *world, int32_t x, int32_t z, trm_surface *surface) {
    TRM_ASSERT(trm_reaches_chunk(x, z, TRM_MAX_REACH));
    const decoration_work *work = world->scratch;
    if (!work->decorator->try_surface(world, x, z, surface))
        return false;
    if (world->in_cities &&
        !world->config.cities->builder->reshape_ground(world, x, z, &surface->y))
        surface->ground = TRM_AIR;
    return true;
}

bool trm_is_diggable(const trm_world *world, trm_block block) {
    const trm_decorator *decorator = ((const decoration_work *)world->scratch)->decorator;
    return trm_is_terrain(block) ||
           (uint32_t)(block - decorator->first_rock) < decorator->rock_count;
}

bool trm_claimed_near(const trm_world *world, int32_t x, int32_t z, int32_t radius) {
    x += world->chunk.x * 16;
    z += world->chunk.z * 16;
    return trm_is_claimed(world, x - radius, z - radius, x + radius, z + radius);
}

int32_t trm_lowest_ground(const trm_world *world) {
    return ((const decoration_work *)world->scratch)->lowest_ground;
}

int32_t trm_highest_surface(const trm_world *world) {
    return ((const decoration_work *)world->scratch)->highest_surface;
}

static bool try_survey(trm_world *world, decoration_work *work, const trm_decorator *decorator) {
    *work = (decoration_work){.decorator = decorator};
    if (!decorator->try_nearby_biomes(world, work->cells))
        return false;
    for (int32_t z = 0; z < TRM_NEARBY_CELLS; z++)
        for (int32_t x = 0; x < TRM_NEARBY_CELLS; x++)
            work->biomes_in_chunk[(z >> 2) * 3 + (x >> 2)] |=
                UINT64_C(1) << work->cells[z * TRM_NEARBY_CELLS + x];
    for (int32_t i = 0; i < NEARBY_CHUNKS; i++)
        work->biomes_nearby |= work->biomes_in_chunk[i];
    int32_t lowest = INT32_MAX;
    int32_t highest = 0;
    for (int32_t i = 0; i < 256; i++) {
        highest = trm_max(highest, world->terrain_heights[i]);
        lowest = trm_min(lowest, world->terrain_heights[256 + i]);
    }
    work->lowest_ground = world->chunk.min_y + lowest;
    work->highest_surface = world->chunk.min_y + highest;
    trm_spend(world, 8000);
    return true;
}

static bool spot_counts(const trm_world *world, const decoration_work *work,
                        const trm_feature *feature) {
    const trm_spot *spot = &work->spot;
    if (feature->spread == TRM_ONCE)
        return true;
    const uint8_t biome = work->cells[((spot->z >> 2) + 4) * TRM_NEARBY_CELLS + (spot->x >> 2) + 4];
    return (feature->biomes >> biome & 1) &&
           (feature->spread != TRM_SPACED || !trm_is_crowded(world, spot));
}

static bool try_source(trm_world *world, decoration_work *work, const trm_feature *feature) {
    while (!trm_slice_spent(world)) {
        if (!work->spot_waiting) {
            if (!trm_next_spot(world, feature, &work->source, &work->spot))
                return true;
            work->spot_waiting = spot_counts(world, work, feature);
            trm_spend(world, feature->spread == TRM_SPACED ? 300 : 100);
            continue;
        }
        trm_spot spot = work->spot;
        work->spot_waiting = !feature->place(world, feature, &spot);
    }
    return false;
}

static bool try_feature(trm_world *world, decoration_work *work, const trm_feature *feature) {
    static const int8_t offsets[NEARBY_CHUNKS][2] = {{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {0, 0},
                                                     {1, 0},   {-1, 1}, {0, 1},  {1, 1}};
    for (; work->nearby_chunk < NEARBY_CHUNKS; work->nearby_chunk++) {
        if (!work->source_open) {
            if ((feature->reach == 0 && work->nearby_chunk != OWN_CHUNK) ||
                !(feature->biomes & work->biomes_in_chunk[work->nearby_chunk]))
                continue;
            const int8_t *offset = offsets[work->nearby_chunk];
            const uint32_t salt = (uint32_t)world->chunk.dimension << 16 |
                                  (uint32_t)(work->step << 8 | work->feature);
            work->source = trm_spot_source_of(world, offset[0], offset[1], salt);
            work->source_open = true;
            trm_spend(world, 150);
        }
        if (!try_source(world, work, feature))
            return false;
        work->source_open = false;
    }
    work->nearby_chunk = 0;
    return true;
}

bool trm_step_decoration(trm_world *world, const trm_decorator *decorator) {
    decoration_work *work = world->scratch;
    if (world->progress <= 0 && !try_survey(world, work, decorator))
        return false;
    world->progress = 1;
    /* Under snow, a city could not be told from the land. */
    const int32_t steps = world->is_paved ? TRM_STEP_TOP_LAYER : TRM_DECORATION_STEPS;
    for (; work->step < steps; work->step++, work->feature = 0) {
        const trm_feature_list *list = &decorator->steps[work->step];
        for (; work->feature < list->count; work->feature++) {
            const trm_feature *feature = &list->features[work->feature];
            if ((feature->biomes & work->biomes_nearby) && !try_feature(world, work, feature))
                return false;
        }
    }
    return true;
}
