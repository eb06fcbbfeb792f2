#include "tools/find/climate_probe.h"

#include "gen/modern/density/climate.h"
#include "gen/modern/density/modern_border.h"
#include "gen/modern/noise/end_islands.h"
#include "tools/io/report.h"

#define NOISES (TRM_NOISE_NETHER_VEGETATION + 1)
#define MOST_PAIRS 9

/* With the worst gradient at each corner an octave reaches 1.037, and rises 3.75 in a cell; the
 * second of a pair is 337 / 331 as steep. In hundredths, for a pair. */
#define PAIR_HEIGHT 208
#define PAIR_SLOPE 760
#define ROUNDING 256 /* of 2^24: far more than the sums' roundings can differ */

_Static_assert((int32_t)TRM_NOISE_RIDGE == TRM_WEIRDNESS && TRM_NOISE_OFFSET == TRM_NOISE_RIDGE + 1,
               "a noise for each parameter");

struct climate_probe {
    const trm_config *config;
    trm_modern_state state; /* only what the climate reads of it */
    trm_octave_pair pairs[NOISES][MOST_PAIRS];
    trm_q24 rest[NOISES][MOST_PAIRS + 1]; /* the most that a pair and all after it add */
    trm_pair_names names[TRM_NOISE_OFFSET + 1][MOST_PAIRS];
    int32_t seeded[NOISES];
    bool has_islands;
};

typedef struct level_range {
    int32_t low, high;
} level_range;

/* Where the climate is read, and within how many 16ths of a cell. */
typedef struct climate_spot {
    trm_noise_places places;
    int32_t radius;
    bool near_rim;
} climate_spot;

static int32_t value_of_level(int32_t parameter, int32_t level) {
    const trm_climate_scale *const scale = &trm_climate_scales[parameter];
    return level < scale->count ? scale->bounds[level] : scale->bounds[level - 1] + 1;
}

static trm_biome_set biomes_of_levels(const int32_t levels[TRM_CLIMATE_PARAMETERS]) {
    int32_t values[TRM_CLIMATE_PARAMETERS];
    for (int32_t i = 0; i < TRM_CLIMATE_PARAMETERS; i++)
        values[i] = value_of_level(i, levels[i]);
    const trm_climate climate = {values[0], values[1], values[2], values[3], values[4]};
    trm_biome_set biomes = {{0}};
    trm_add_possible_biomes(&biomes, &climate);
    return biomes;
}

/* Counts through all combinations; false after the last. */
static bool next_levels(int32_t *levels, const level_range *ranges, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        if (levels[i]++ < ranges[i].high)
            return true;
        levels[i] = ranges[i].low;
    }
    return false;
}

static int32_t worth_of(const climate_filter *filter, int32_t parameter) {
    const int32_t levels = trm_climate_scales[parameter].count + 1;
    int32_t refused = 0;
    for (int32_t level = 0; level < levels; level++)
        refused += !(filter->levels[parameter] >> level & 1);
    return 1000 * refused / levels / trm_min(trm_pair_count((trm_noise_id)parameter), 5);
}

void climate_filter_of(climate_filter *filter, const trm_biome_set *biomes) {
    int32_t at[TRM_CLIMATE_PARAMETERS] = {0};
    level_range all[TRM_CLIMATE_PARAMETERS];
    *filter = (climate_filter){.wanted = *biomes};
    for (int32_t i = 0; i < TRM_CLIMATE_PARAMETERS; i++)
        all[i] = (level_range){0, trm_climate_scales[i].count};
    do {
        const trm_biome_set possible = biomes_of_levels(at);
        if (!trm_biome_sets_meet(&possible, biomes))
            continue;
        filter->weirdness[at[0]][at[1]][at[2]][at[3]] |= (uint16_t)(1 << at[TRM_WEIRDNESS]);
        for (int32_t i = 0; i < TRM_CLIMATE_PARAMETERS; i++)
            filter->levels[i] |= (uint16_t)(1 << at[i]);
    } while (next_levels(at, all, TRM_CLIMATE_PARAMETERS));
    for (int32_t next = 0; next < TRM_CLIMATE_PARAMETERS; next++) {
        int32_t place = next;
        for (; place > 0 && worth_of(filter, filter->order[place - 1]) < worth_of(filter, next);
             place--)
            filter->order[place] = filter->order[place - 1];
        filter->order[place] = (uint8_t)next;
    }
}

static void adopt_seed(climate_probe *probe) {
    trm_set_climate_seed(&probe->state, probe->config->seed);
    probe->has_islands = false;
    memset(probe->seeded, 0, sizeof probe->seeded);
}

static void follow_seed(climate_probe *probe) {
    if (probe->state.seed != (uint64_t)probe->config->seed)
        adopt_seed(probe);
}

static void seed_pairs(climate_probe *probe, int32_t noise, int32_t count) {
    for (; probe->seeded[noise] < count; probe->seeded[noise]++) {
        const int32_t i = probe->seeded[noise];
        if (noise > TRM_NOISE_OFFSET) {
            trm_seed_resident_pair(&probe->state, noise, i);
        } else {
            trm_reseed_pair(&probe->pairs[noise][i], &probe->state.world_factory,
                            &probe->names[noise][i]);
            trm_allow_vector(&probe->pairs[noise][i], probe->state.vector);
        }
    }
}

static void seed_noises(climate_probe *probe, int32_t first, int32_t last) {
    for (int32_t noise = first; noise <= last; noise++)
        seed_pairs(probe, noise, probe->state.noises[noise].count);
}

static trm_q24 share_of_weight(const trm_octave_pair *pair, int64_t hundredths) {
    return (trm_q24)(pair->weight * hundredths / 100 >> 6) + 1;
}

climate_probe *climate_probe_create(const trm_config *config) {
    climate_probe *const probe = allocate(1, sizeof *probe);
    probe->config = config;
    trm_configure_climate(&probe->state, config);
    for (int32_t noise = 0; noise < NOISES; noise++) {
        const int32_t count = trm_pair_count((trm_noise_id)noise);
        probe->state.noises[noise] = (trm_noise){probe->pairs[noise], count};
        /* For the weights and names, which no seed changes. */
        for (int32_t i = 0; i < count; i++) {
            trm_seed_resident_pair(&probe->state, noise, i);
            if (noise <= TRM_NOISE_OFFSET)
                probe->names[noise][i] = trm_names_of_pair(
                    &probe->pairs[noise][i], trm_kind_of_resident(&probe->state, noise));
        }
        probe->rest[noise][count] = ROUNDING;
        for (int32_t i = count - 1; i >= 0; i--)
            probe->rest[noise][i] =
                probe->rest[noise][i + 1] + share_of_weight(&probe->pairs[noise][i], PAIR_HEIGHT);
    }
    return probe;
}

void climate_lend(climate_probe *probe, trm_world *world) {
    trm_modern_state *const state = trm_modern_of(world);
    follow_seed(probe);
    seed_noises(probe, TRM_NOISE_TEMPERATURE, TRM_NOISE_OFFSET);
    for (int32_t noise = TRM_NOISE_TEMPERATURE; noise <= TRM_NOISE_OFFSET; noise++)
        memcpy(state->noises[noise].pairs, probe->pairs[noise],
               (size_t)state->noises[noise].count * sizeof(trm_octave_pair));
    state->noises_seeded = TRM_NOISE_OFFSET + 1;
}

int32_t climate_most_shift(const climate_probe *probe) {
    return probe->rest[TRM_NOISE_OFFSET][0] / (TRM_UNIT / 4) + 1;
}

/* Near the rim, continentalness lies anywhere between its own value and the open sea's. */
static level_range levels_around(int32_t parameter, const climate_spot *spot, trm_q24 middle,
                                 trm_q24 doubt) {
    const trm_climate_scale *const scale = &trm_climate_scales[parameter];
    trm_q24 low = middle - doubt;
    trm_q24 high = middle + doubt;
    if (parameter == TRM_CONTINENTALNESS && spot->near_rim) {
        low = trm_min(low, TRM_OPEN_SEA_CONTINENTALNESS);
        high = trm_max(high, TRM_OPEN_SEA_CONTINENTALNESS);
    }
    return (level_range){trm_climate_level(scale, trm_climate_units(low)),
                         trm_climate_level(scale, trm_climate_units(high))};
}

static uint32_t bits_of_range(level_range range) {
    return (2U << range.high) - (1U << range.low);
}

/* Adds pairs from the widest, for as long as that can tell more. */
static level_range narrow_levels(climate_probe *probe, int32_t parameter, const climate_spot *spot,
                                 uint32_t allowed) {
    const trm_q24 *const rest = probe->rest[parameter];
    level_range range = {0, trm_climate_scales[parameter].count};
    trm_q24 sum = 0;
    trm_q24 slack = 0;
    for (int32_t i = 0; i < probe->state.noises[parameter].count; i++) {
        trm_octave_pair *const pair = &probe->pairs[parameter][i];
        const int64_t change =
            ((int64_t)PAIR_SLOPE * spot->radius >> (4 + pair->width_bits)) + (spot->radius > 0);
        if (change >= PAIR_HEIGHT || range.low == range.high || !(bits_of_range(range) & allowed))
            break;
        seed_pairs(probe, parameter, i + 1);
        sum += trm_noise_between(&(trm_noise){pair, 1}, &spot->places);
        slack += share_of_weight(pair, change);
        range = levels_around(parameter, spot, sum, slack + rest[i + 1]);
    }
    return range;
}

static bool spot_may_pass(climate_probe *probe, const climate_filter *filter,
                          const climate_spot *spot) {
    level_range ranges[TRM_CLIMATE_PARAMETERS];
    int32_t at[TRM_CLIMATE_PARAMETERS];
    for (int32_t i = 0; i < TRM_CLIMATE_PARAMETERS; i++) {
        const int32_t parameter = filter->order[i];
        ranges[parameter] = narrow_levels(probe, parameter, spot, filter->levels[parameter]);
        at[parameter] = ranges[parameter].low;
        if (!(bits_of_range(ranges[parameter]) & filter->levels[parameter]))
            return false;
    }
    do
        if (filter->weirdness[at[0]][at[1]][at[2]][at[3]] & bits_of_range(ranges[TRM_WEIRDNESS]))
            return true;
    while (next_levels(at, ranges, TRM_WEIRDNESS));
    return false;
}

static bool is_near_rim(const climate_probe *probe, int32_t cell_x, int32_t cell_z, int32_t cells) {
    const int32_t farthest = (trm_max(trm_abs(cell_x), trm_abs(cell_z)) + cells) * 4;
    return trm_toward_the_sea(&probe->state, TRM_UNIT, TRM_UNIT, farthest, 0) != TRM_UNIT;
}

bool climate_may_be_in(climate_probe *probe, const climate_filter *filter, int32_t cell_x,
                       int32_t cell_z, int32_t side) {
    follow_seed(probe);
    const climate_spot spot = {
        trm_climate_places(cell_x * 4 + side * 2, cell_z * 4 + side * 2, 0, 0),
        side * 23 / 2 + 1, /* half its diagonal */
        is_near_rim(probe, cell_x, cell_z, side + climate_most_shift(probe))};
    return spot_may_pass(probe, filter, &spot);
}

bool climate_may_be_at(climate_probe *probe, const climate_filter *filter, int32_t cell_x,
                       int32_t cell_z) {
    follow_seed(probe);
    /* Seeding costs far more than sampling, so first see whether the shift matters. */
    const int32_t shift = climate_most_shift(probe);
    if (probe->seeded[TRM_NOISE_OFFSET] == 0 &&
        !climate_may_be_in(probe, filter, cell_x - shift, cell_z - shift, 2 * shift))
        return false;
    seed_noises(probe, TRM_NOISE_OFFSET, TRM_NOISE_OFFSET);
    const climate_spot spot = {trm_shifted_places(&probe->state, cell_x * 4, cell_z * 4), 0,
                               is_near_rim(probe, cell_x, cell_z, 0)};
    return spot_may_pass(probe, filter, &spot);
}

trm_biome_set climate_biomes_at(climate_probe *probe, trm_dimension dimension, int32_t cell_x,
                                int32_t cell_z) {
    trm_modern_state *const state = &probe->state;
    follow_seed(probe);
    if (dimension == TRM_NETHER) {
        seed_noises(probe, TRM_NOISE_NETHER_TEMPERATURE, TRM_NOISE_NETHER_VEGETATION);
        return trm_only_biome(trm_nether_biome_at(state, cell_x, cell_z));
    }
    if (dimension == TRM_END) {
        if (!probe->has_islands)
            trm_seed_islands(&state->islands, state->seed);
        probe->has_islands = true;
        return trm_only_biome(trm_end_biome(&state->islands, cell_x >> 2, cell_z >> 2));
    }
    seed_noises(probe, TRM_NOISE_TEMPERATURE, TRM_NOISE_OFFSET);
    const trm_climate_sample sample = trm_sample_climate_cell(state, cell_x, cell_z);
    trm_biome_set biomes;
    trm_biomes_between(&sample, INT16_MIN, INT16_MAX, &biomes);
    return biomes;
}

bool climate_passes_at(climate_probe *probe, const climate_filter *filter, trm_dimension dimension,
                       int32_t cell_x, int32_t cell_z) {
    const trm_biome_set biomes = climate_biomes_at(probe, dimension, cell_x, cell_z);
    return trm_biome_sets_meet(&biomes, &filter->wanted);
}
