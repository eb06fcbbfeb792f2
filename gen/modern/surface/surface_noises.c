#include "gen/modern/surface/surface_noises.h"

#include "gen/modern/density/climate.h"
#include "gen/modern/noise/simplex.h"

#define NETHER_FORESTS TRM_BIOME_CRIMSON_FOREST, TRM_BIOME_WARPED_FOREST
#define NETHER_BARRENS TRM_BIOME_SOUL_SAND_VALLEY, TRM_BIOME_BASALT_DELTAS

#define THAW_OCTAVES 4

#define THAW_COLUMN_COST (6 * TRM_SIMPLEX_COST)
#define COVER_READING_COST 300

/* A column gets the mark where the noise is in this range, in ten-thousandths. */
typedef struct mark_range {
    trm_q24 low, high;
    uint16_t condition;
} mark_range;

#define MARK_BETWEEN(low, high, condition)                                                         \
    {                                                                                              \
        (trm_q24)((int64_t)(low)*TRM_UNIT / 10000), (trm_q24)((int64_t)(high)*TRM_UNIT / 10000),   \
            TRM_CONDITION_##condition                                                              \
    }
#define MARK_FROM(low, condition) MARK_BETWEEN(low, 100000, condition)

typedef struct cover_task {
    const trm_biome_entry *biomes;
    trm_noise_id noise;
    mark_range ranges[2];
} cover_task;

static const trm_biome_entry deep_soil_biomes[] =
    TRM_BIOME_LIST(TRM_IS_BADLANDS, TRM_SANDY_BIOMES, TRM_IS_DESERT);
static const trm_biome_entry spire_biomes[] =
    TRM_BIOME_LIST(TRM_BIOME_ERODED_BADLANDS, TRM_FROZEN_SEA_BIOMES);

static const cover_task cover_tasks[] = {
    {TRM_ALL_BIOMES, TRM_NOISE_SURFACE, {{0}}},
    {TRM_BIOMES(TRM_SANDY_BIOMES, TRM_BIOME_DESERT), TRM_NOISE_SURFACE_SECONDARY, {{0}}},
    {TRM_BIOMES(TRM_IS_BADLANDS), TRM_NOISE_CLAY_BANDS_OFFSET, {{0}}},
    {TRM_BIOMES(TRM_BIOME_SWAMP, TRM_BIOME_MANGROVE_SWAMP),
     TRM_NOISE_SURFACE_SWAMP,
     {MARK_FROM(0, PUDDLE)}},
    {TRM_BIOMES(TRM_BIOME_STONY_PEAKS), TRM_NOISE_CALCITE, {MARK_BETWEEN(-125, 125, CALCITE)}},
    {TRM_BIOMES(TRM_BIOME_STONY_SHORE), TRM_NOISE_GRAVEL, {MARK_BETWEEN(-500, 500, SHINGLE)}},
    {TRM_BIOMES(TRM_BIOME_FROZEN_PEAKS),
     TRM_NOISE_ICE,
     {MARK_BETWEEN(0, 250, ICE_TOP), MARK_BETWEEN(-625, 250, ICE_FILL)}},
    {TRM_BIOMES(TRM_BIOME_FROZEN_PEAKS),
     TRM_NOISE_PACKED_ICE,
     {MARK_BETWEEN(0, 2000, PACKED_ICE_TOP), MARK_BETWEEN(-5000, 2000, PACKED_ICE_FILL)}},
    {TRM_BIOMES(TRM_BIOME_SNOWY_SLOPES, TRM_BIOME_GROVE),
     TRM_NOISE_POWDER_SNOW,
     {MARK_BETWEEN(3500, 6000, POWDER_TOP), MARK_BETWEEN(4500, 5800, POWDER_FILL)}},
    {TRM_BIOMES(NETHER_BARRENS), TRM_NOISE_PATCH, {MARK_FROM(-120, GRAVEL_PATCH)}},
    {TRM_BIOMES(NETHER_BARRENS), TRM_NOISE_NETHER_STATE_SELECTOR, {MARK_FROM(0, FIRST_CHOICE)}},
    {TRM_BIOMES(NETHER_FORESTS), TRM_NOISE_NETHERRACK, {MARK_FROM(5400, BARE)}},
    {TRM_BIOMES(NETHER_FORESTS), TRM_NOISE_NETHER_WART, {MARK_FROM(11700, WART)}},
    {TRM_BIOMES(TRM_BIOME_NETHER_WASTES), TRM_NOISE_SOUL_SAND_LAYER, {MARK_FROM(-120, SOUL_SAND)}},
    {TRM_BIOMES(TRM_BIOME_NETHER_WASTES), TRM_NOISE_GRAVEL_LAYER, {MARK_FROM(-120, GRAVEL_BEACH)}},
    {TRM_BIOMES(TRM_BIOME_ERODED_BADLANDS), TRM_NOISE_BADLANDS_SURFACE, {{0}}},
    {TRM_BIOMES(TRM_BIOME_ERODED_BADLANDS), TRM_NOISE_BADLANDS_PILLAR, {{0}}},
    {TRM_BIOMES(TRM_BIOME_ERODED_BADLANDS), TRM_NOISE_BADLANDS_PILLAR_ROOF, {{0}}},
    {TRM_BIOMES(TRM_FROZEN_SEA_BIOMES), TRM_NOISE_ICEBERG_SURFACE, {{0}}},
    {TRM_BIOMES(TRM_FROZEN_SEA_BIOMES), TRM_NOISE_ICEBERG_PILLAR, {{0}}},
    {TRM_BIOMES(TRM_FROZEN_SEA_BIOMES), TRM_NOISE_ICEBERG_PILLAR_ROOF, {{0}}},
};

void trm_begin_surface_noises(trm_world *world, trm_surface_noises *survey) {
    trm_modern_state *state = trm_modern_of(world);
    const bool nether = world->chunk.dimension == TRM_NETHER;
    state->soil_factory = trm_factory_of_world(state->seed, nether);
    state->floor_factory = trm_factory_named(&state->soil_factory, "bedrock_floor", 0);
    if (nether)
        state->roof_factory = trm_factory_named(&state->soil_factory, "bedrock_roof", 0);
    else
        state->deepslate_factory = trm_factory_named(&state->soil_factory, "deepslate", 0);
    survey->task = survey->done = survey->pairs_kept = 0;
    memset(survey->corner_heights, 0, sizeof survey->corner_heights);
    trm_spend(world, TRM_SURFACE_FACTORIES_COST);
}

static trm_surface_column bare_cover(const trm_modern_state *state,
                                     const trm_surface_noises *survey, trm_position at,
                                     trm_q24 soil) {
    const int32_t depth =
        (soil * 11 + 12 * TRM_UNIT + trm_float_at(&state->soil_factory, at.x, 0, at.z)) /
        (4 * TRM_UNIT);
    const int32_t *corners = survey->corner_heights;
    const int32_t x = at.x & 15;
    const int32_t z = at.z & 15;
    const int32_t rough = ((corners[0] * (16 - x) + corners[1] * x) * (16 - z) +
                           (corners[2] * (16 - x) + corners[3] * x) * z) >>
                          8;
    return (trm_surface_column){
        .soil = soil, .depth = (int8_t)depth, .floor = (int16_t)(rough + depth - 8)};
}

static void read_into_cover(trm_world *world, const trm_surface_noises *survey,
                            const trm_noise *noise, int32_t column) {
    const trm_modern_state *state = trm_modern_of(world);
    const cover_task *task = &cover_tasks[survey->task];
    const trm_position at = {world->chunk.x * 16 + (column & 15), 0,
                             world->chunk.z * 16 + (column >> 4)};
    const trm_q24 value = trm_noise_at(noise, &trm_unstretched, at);
    trm_surface_column *cover = &state->covers[column];
    if (task->noise == TRM_NOISE_SURFACE) {
        *cover = bare_cover(state, survey, at, value);
    } else if (task->noise == TRM_NOISE_SURFACE_SECONDARY) {
        cover->beach_stone = (int8_t)((value + TRM_UNIT) * 3 / TRM_UNIT);
        cover->desert_stone = (int8_t)((value + TRM_UNIT) * 15 / TRM_UNIT);
    } else if (task->noise == TRM_NOISE_CLAY_BANDS_OFFSET) {
        cover->band_shift = (int8_t)((value + TRM_UNIT / 8) >> 22);
    }
    for (int32_t i = 0; i < 2; i++)
        if (value >= task->ranges[i].low && value <= task->ranges[i].high)
            cover->conditions |= task->ranges[i].condition;
    trm_spend(world, COVER_READING_COST + noise->count * TRM_PAIR_COST);
}

/* Where a noise of the spires is kept; NULL for any other. */
static trm_noise *spire_noise(trm_surface_noises *survey, trm_noise_id id) {
    trm_noise *const places[] = {&survey->hoodoos.surface, &survey->hoodoos.pillar,
                                 &survey->hoodoos.roof,    &survey->icebergs.surface,
                                 &survey->icebergs.pillar, &survey->icebergs.roof};
    const uint32_t index = (uint32_t)id - TRM_NOISE_BADLANDS_SURFACE;
    return index < TRM_COUNT(places) ? places[index] : NULL;
}

/* Room for so many pairs after those that are kept. */
static trm_octave_pair *borrow_pairs(trm_world *world, const trm_surface_noises *survey,
                                     int32_t count) {
    const int32_t all = survey->pairs_kept + count;
    TRM_ASSERT(all <= TRM_WORK_PAIRS);
    trm_octave_pair *pairs = trm_borrow_noise_tables(world, TRM_FOR_SURFACE_NOISES,
                                                     (size_t)all * sizeof(trm_octave_pair));
    return pairs + survey->pairs_kept;
}

static bool try_cover_task(trm_world *world, trm_surface_noises *survey) {
    const trm_noise_id id = cover_tasks[survey->task].noise;
    const trm_noise noise = {borrow_pairs(world, survey, trm_pair_count(id)), trm_pair_count(id)};
    trm_noise *kept = spire_noise(survey, id);
    const trm_modern_state *state = trm_modern_of(world);
    for (; survey->done < 2 * noise.count; survey->done++) {
        if (!trm_try_afford(world, TRM_HALF_SEED_COST))
            return false;
        trm_octave_pair *pair = &noise.pairs[survey->done >> 1];
        trm_seed_half(pair, &state->soil_factory, id, survey->done >> 1, survey->done & 1);
        pair->halves[survey->done & 1].vector = state->vector;
        trm_spend(world, TRM_HALF_SEED_COST);
    }
    for (; !kept && survey->done < 2 * noise.count + 256; survey->done++) {
        if (trm_slice_spent(world))
            return false;
        read_into_cover(world, survey, &noise, survey->done - 2 * noise.count);
    }

    if (kept) {
        *kept = noise;
        survey->pairs_kept += noise.count;
    }
    survey->done = 0;
    return true;
}

/* Frozen oceans have milder patches, the same in every world. */
static void seed_thaw(trm_surface_noises *survey, trm_octave thaw[THAW_OCTAVES]) {
    if (survey->done == 0 || survey->done == THAW_OCTAVES - 1)
        survey->thaw_random = trm_random_from(survey->done == 0 ? 3456 : 2345);
    trm_octave_seed(&thaw[survey->done], &survey->thaw_random);
}

static trm_q24 thaw_noise(const trm_octave *octave, int32_t x, int32_t z, int64_t scale_q40) {
    return trm_simplex(octave, x * scale_q40 >> 16, z * scale_q40 >> 16);
}

static bool is_thawed(const trm_octave thaw[4], int32_t x, int32_t z) {
    trm_q24 cold = thaw_noise(&thaw[3], x, z, TRM_RATIO(1, 5, 40));
    for (int32_t i = 0; i < 3; i++)
        cold += thaw_noise(&thaw[i], x, z, TRM_RATIO(1, 20, 40) >> i) * TRM_ONE(i);
    return cold < TRM_REAL(3, 10) &&
           thaw_noise(&thaw[3], x, z, TRM_RATIO(9, 100, 40)) < TRM_REAL(8, 10);
}

static bool try_mark_thaw(trm_world *world, trm_surface_noises *survey) {
    trm_octave *thaw = (void *)borrow_pairs(world, survey, 2);
    for (; survey->done < THAW_OCTAVES + 256; survey->done++) {
        const int32_t column = survey->done - THAW_OCTAVES;
        const int32_t cost = column < 0 ? TRM_OCTAVE_SEED_COST : THAW_COLUMN_COST;
        if (!trm_try_afford(world, cost))
            return false;
        if (column < 0)
            seed_thaw(survey, thaw);
        else if (is_thawed(thaw, world->chunk.x * 16 + (column & 15),
                           world->chunk.z * 16 + (column >> 4)))
            trm_modern_of(world)->covers[column].conditions |= TRM_CONDITION_THAWED;
        trm_spend(world, cost);
    }
    return true;
}

bool trm_try_surface_noises(trm_world *world, trm_surface_noises *survey) {
    const trm_chunk *chunk = &world->chunk;
    trm_biome_block *around = &trm_modern_of(world)->around;
    const trm_biome_table *biomes = &world->config.terrain->biomes;
    for (int32_t i = 0; i < 4 && chunk->dimension == TRM_OVERWORLD; i++)
        if (!trm_try_preliminary_surface(world, (chunk->x + (i & 1)) * 16,
                                         (chunk->z + (i >> 1)) * 16, &survey->corner_heights[i]))
            return false;
    for (; survey->task < (int32_t)TRM_COUNT(cover_tasks); survey->task++)
        if (trm_any_biome_is_listed(biomes, &around->present, cover_tasks[survey->task].biomes) &&
            !try_cover_task(world, survey))
            return false;
    around->has_deep_soil = trm_any_biome_is_listed(biomes, &around->present, deep_soil_biomes);
    around->has_spires = trm_any_biome_is_listed(biomes, &around->present, spire_biomes);
    return !trm_has_biome(&around->present, TRM_BIOME_FROZEN_OCEAN) || try_mark_thaw(world, survey);
}
