#include "gen/decorate/decorate.h"

#include "gen/decorate/block_access.h"
#include "gen/decorate/spots.h"

#define NEARBY_CHUNKS 9
#define OWN_CHUNK 4
#define NEARBY_CELL_COUNT (TRM_NEARBY_CELLS * TRM_NEARBY_CELLS)
#define MOST_NEARBY_BIOMES 64 /* a terrain has no more, or fills in only 8x8 cells */
#define SURVEY_COST 9000
#define BIOME_TEST_COST 50
#define SOURCE_COST 250

typedef struct nearby_biome {
    uint16_t chunks; /* a bit for each that has it */
    uint8_t id;
} nearby_biome;

typedef struct decoration_work {
    const trm_decorator *decorator;
    uint8_t cells[NEARBY_CELL_COUNT];
    nearby_biome biomes[MOST_NEARBY_BIOMES + 1]; /* each once */
    int32_t biome_count;
    int32_t lowest_ground, highest_surface;

    /* The loops, from the outermost. */
    int32_t step, feature, nearby_chunk;
    trm_biome_set suiting; /* of the nearby biomes, those of the feature */
    uint16_t suiting_chunks;
    bool source_open, spot_waiting;
    trm_spot_source source;
    trm_spot spot;
    int32_t parts_placed, parts_asked; /* of that spot; the second in this try */
    uint32_t placer_memory[TRM_PLACER_BYTES / 4];
} decoration_work;

void trm_decorate_reserve(trm_arena *arena) {
    trm_share(arena, sizeof(decoration_work), TRM_STAGE_DECORATED);
}

bool trm_try_surface(trm_world *world, int32_t x, int32_t z, trm_surface *surface) {
    TRM_ASSERT(trm_reaches_chunk(x, z, TRM_MAX_REACH));
    const decoration_work *work = world->scratch;
    if (!work->decorator->try_surface(world, x, z, surface))
        return false;
    if (world->reshape_ground && !world->reshape_ground(world, x, z, &surface->y))
        surface->ground = TRM_AIR;
    return true;
}

bool trm_takes_part(trm_world *world, int32_t cost) {
    decoration_work *work = world->scratch;
    if (work->parts_asked++ != work->parts_placed || !trm_try_afford(world, cost))
        return false;
    work->parts_placed++;
    trm_spend(world, cost);
    trm_note_progress(world);
    return true;
}

bool trm_has_taken_part(const trm_world *world) {
    return ((const decoration_work *)world->scratch)->parts_placed > 0;
}

void *trm_placer_memory(const trm_world *world) {
    return ((decoration_work *)world->scratch)->placer_memory;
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

static void list_nearby_biomes(decoration_work *work) {
    nearby_biome *last = work->biomes;
    *last = (nearby_biome){0, work->cells[0]};
    work->biome_count = 1;
    for (int32_t z = 0; z < TRM_NEARBY_CELLS; z++) {
        for (int32_t x = 0; x < TRM_NEARBY_CELLS; x++) {
            const uint8_t id = work->cells[z * TRM_NEARBY_CELLS + x];
            if (last->id != id) {
                TRM_ASSERT(work->biome_count <= MOST_NEARBY_BIOMES);
                work->biomes[work->biome_count] = (nearby_biome){0, id};
                for (last = work->biomes; last->id != id;)
                    last++;
                work->biome_count += last == &work->biomes[work->biome_count];
            }
            last->chunks |= (uint16_t)(1U << ((z >> 2) * 3 + (x >> 2)));
        }
    }
}

static void find_suiting_biomes(trm_world *world, decoration_work *work,
                                const trm_feature *feature) {
    work->suiting = (trm_biome_set){{0}};
    work->suiting_chunks = 0;
    for (const nearby_biome *biome = work->biomes; biome < work->biomes + work->biome_count;
         biome++) {
        if (trm_biome_is_listed(trm_world_biome(world, biome->id), feature->biomes)) {
            trm_add_biome(&work->suiting, biome->id);
            work->suiting_chunks |= biome->chunks;
        }
    }
    trm_spend(world, BIOME_TEST_COST * work->biome_count);
}

static bool try_survey(trm_world *world, decoration_work *work, const trm_decorator *decorator) {
    *work = (decoration_work){.decorator = decorator};
    if (!decorator->try_nearby_biomes(world, work->cells) || !trm_try_afford(world, SURVEY_COST))
        return false;
    list_nearby_biomes(work);
    int32_t lowest = INT32_MAX;
    int32_t highest = 0;
    for (int32_t i = 0; i < 256; i++) {
        highest = trm_max(highest, world->terrain_heights[i]);
        lowest = trm_min(lowest, world->terrain_heights[256 + i]);
    }
    work->lowest_ground = world->chunk.min_y + lowest;
    work->highest_surface = world->chunk.min_y + highest;
    trm_spend(world, SURVEY_COST);
    return true;
}

static bool spot_counts(const trm_world *world, const decoration_work *work,
                        const trm_feature *feature) {
    const trm_spot *spot = &work->spot;
    if (feature->spread == TRM_ONCE)
        return true;
    const uint8_t biome = work->cells[((spot->z >> 2) + 4) * TRM_NEARBY_CELLS + (spot->x >> 2) + 4];
    return trm_has_biome(&work->suiting, biome) &&
           (feature->spread != TRM_SPACED || !trm_is_crowded(world, spot));
}

static const int16_t spot_costs[] = {[TRM_SCATTERED] = 200, [TRM_SPACED] = 400, [TRM_ONCE] = 100};

static bool try_source(trm_world *world, decoration_work *work, const trm_feature *feature) {
    while (!trm_slice_spent(world)) {
        if (!work->spot_waiting) {
            if (!trm_next_spot(world, feature, &work->source, &work->spot))
                return true;
            work->spot_waiting = spot_counts(world, work, feature);
            trm_spend(world, spot_costs[feature->spread]);
            continue;
        }
        trm_spot spot = work->spot;
        work->parts_asked = 0;
        if (!feature->place(world, feature, &spot) || work->parts_asked > work->parts_placed)
            return false;
        work->spot_waiting = false;
        work->parts_placed = 0;
        trm_note_progress(world);
    }
    return false;
}

static bool try_feature(trm_world *world, decoration_work *work, const trm_feature *feature) {
    static const int8_t offsets[NEARBY_CHUNKS][2] = {{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {0, 0},
                                                     {1, 0},   {-1, 1}, {0, 1},  {1, 1}};
    for (; work->nearby_chunk < NEARBY_CHUNKS; work->nearby_chunk++) {
        if (!work->source_open) {
            if ((feature->reach == 0 && work->nearby_chunk != OWN_CHUNK) ||
                !(work->suiting_chunks >> work->nearby_chunk & 1))
                continue;
            const int8_t *offset = offsets[work->nearby_chunk];
            const uint32_t salt = (uint32_t)world->chunk.dimension << 16 |
                                  (uint32_t)(work->step << 8 | work->feature);
            work->source = trm_spot_source_of(world, offset[0], offset[1], salt);
            work->source_open = true;
            trm_spend(world, SOURCE_COST);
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
            if (trm_slice_spent(world))
                return false;
            if (!work->source_open)
                find_suiting_biomes(world, work, feature);
            if (work->suiting_chunks != 0 && !try_feature(world, work, feature))
                return false;
        }
    }
    return true;
}
