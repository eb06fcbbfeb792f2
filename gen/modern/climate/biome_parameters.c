#include "gen/modern/climate/biome_parameters.h"

#define CLIMATE_LIMIT 10000

#define BIOME_ROW(a, b, c, d, e)                                                                   \
    { TRM_BIOME_##a, TRM_BIOME_##b, TRM_BIOME_##c, TRM_BIOME_##d, TRM_BIOME_##e }

/* Usual or weird, then by temperature and humidity. */
static const uint8_t middle_biomes[2][5][5] = {
    {BIOME_ROW(SNOWY_PLAINS, SNOWY_PLAINS, SNOWY_PLAINS, SNOWY_TAIGA, TAIGA),
     BIOME_ROW(PLAINS, PLAINS, FOREST, TAIGA, OLD_GROWTH_SPRUCE_TAIGA),
     BIOME_ROW(FLOWER_FOREST, PLAINS, FOREST, BIRCH_FOREST, DARK_FOREST),
     BIOME_ROW(SAVANNA, SAVANNA, FOREST, JUNGLE, JUNGLE),
     BIOME_ROW(DESERT, DESERT, DESERT, DESERT, DESERT)},
    {BIOME_ROW(ICE_SPIKES, SNOWY_PLAINS, SNOWY_TAIGA, SNOWY_TAIGA, TAIGA),
     BIOME_ROW(PLAINS, PLAINS, FOREST, TAIGA, OLD_GROWTH_PINE_TAIGA),
     BIOME_ROW(SUNFLOWER_PLAINS, PLAINS, FOREST, OLD_GROWTH_BIRCH_FOREST, DARK_FOREST),
     BIOME_ROW(SAVANNA, SAVANNA, PLAINS, SPARSE_JUNGLE, BAMBOO_JUNGLE),
     BIOME_ROW(DESERT, DESERT, DESERT, DESERT, DESERT)}};

static const uint8_t plateau_biomes[2][5][5] = {
    {BIOME_ROW(SNOWY_PLAINS, SNOWY_PLAINS, SNOWY_PLAINS, SNOWY_TAIGA, SNOWY_TAIGA),
     BIOME_ROW(MEADOW, MEADOW, FOREST, TAIGA, OLD_GROWTH_SPRUCE_TAIGA),
     BIOME_ROW(MEADOW, MEADOW, MEADOW, MEADOW, DARK_FOREST),
     BIOME_ROW(SAVANNA_PLATEAU, SAVANNA_PLATEAU, FOREST, FOREST, JUNGLE),
     BIOME_ROW(BADLANDS, BADLANDS, BADLANDS, WOODED_BADLANDS, WOODED_BADLANDS)},
    {BIOME_ROW(ICE_SPIKES, SNOWY_PLAINS, SNOWY_PLAINS, SNOWY_TAIGA, SNOWY_TAIGA),
     BIOME_ROW(CHERRY_GROVE, MEADOW, MEADOW, MEADOW, OLD_GROWTH_PINE_TAIGA),
     BIOME_ROW(CHERRY_GROVE, CHERRY_GROVE, FOREST, BIRCH_FOREST, DARK_FOREST),
     BIOME_ROW(SAVANNA_PLATEAU, SAVANNA_PLATEAU, FOREST, FOREST, JUNGLE),
     BIOME_ROW(ERODED_BADLANDS, ERODED_BADLANDS, BADLANDS, WOODED_BADLANDS, WOODED_BADLANDS)}};

/* By temperature and humidity. Warmer land has its middle biome. */
static const uint8_t shattered_biomes[3][5] = {
    BIOME_ROW(WINDSWEPT_GRAVELLY_HILLS, WINDSWEPT_GRAVELLY_HILLS, WINDSWEPT_HILLS, WINDSWEPT_FOREST,
              WINDSWEPT_FOREST),
    BIOME_ROW(WINDSWEPT_GRAVELLY_HILLS, WINDSWEPT_GRAVELLY_HILLS, WINDSWEPT_HILLS, WINDSWEPT_FOREST,
              WINDSWEPT_FOREST),
    BIOME_ROW(WINDSWEPT_HILLS, WINDSWEPT_HILLS, WINDSWEPT_HILLS, WINDSWEPT_FOREST,
              WINDSWEPT_FOREST)};

/* By continentalness and temperature. */
static const uint8_t sea_biomes[3][5] = {
    BIOME_ROW(MUSHROOM_FIELDS, MUSHROOM_FIELDS, MUSHROOM_FIELDS, MUSHROOM_FIELDS, MUSHROOM_FIELDS),
    BIOME_ROW(DEEP_FROZEN_OCEAN, DEEP_COLD_OCEAN, DEEP_OCEAN, DEEP_LUKEWARM_OCEAN, WARM_OCEAN),
    BIOME_ROW(FROZEN_OCEAN, COLD_OCEAN, OCEAN, LUKEWARM_OCEAN, WARM_OCEAN)};

/* From the coast inland, and within each word by erosion.
 *
 *     m middle          P plateau        r river             b beach
 *     h m, or badlands  C P, or S        R s, or frozen r    B b, or m if weird
 *       if hot            if frozen      s swamp, or m       x B, or windswept savanna
 *     c h, or S         S slope            if frozen         w m, or windswept savanna
 *       if frozen       K peak           o stony shore       W X, or windswept savanna
 *                       X shattered */
static const char land_kinds[5][4][8] = {
    {"rrrrrrr", "rrrrrrR", "hhrrrrR", "hhrrrrR"}, /* valleys */
    {"ooobbxb", "hhmmmws", "cchhmms", "cchhmms"}, /* low */
    {"ooomBxB", "Scmmmws", "SchhmXs", "SCPhmXs"}, /* middle */
    {"mmmmmwm", "Scmmmwm", "KSPhmXm", "KSPPmXm"}, /* high */
    {"KcmmmWm", "KcmmmWm", "KKPhmXm", "KKPPmXm"}, /* peaks */
};

typedef struct climate_levels {
    int32_t temperature, humidity;
    bool weird;
} climate_levels;

/* The game multiplies in single precision and cuts toward zero. */
int32_t trm_climate_units(trm_q24 value) {
    const int32_t size = trm_mul(trm_abs(value), 10000, 24);
    return value < 0 ? -size : size;
}

const trm_climate_scale trm_climate_scales[TRM_CLIMATE_PARAMETERS] = {
    [TRM_TEMPERATURE] = {4, {-4500, -1500, 2000, 5500}},
    [TRM_HUMIDITY] = {4, {-3500, -1000, 1000, 3000}},
    [TRM_CONTINENTALNESS] = {6, {-10500, -4550, -1900, -1100, 300, 3000}},
    [TRM_EROSION] = {6, {-7799, -3750, -2225, 500, 4500, 5500}},
    [TRM_WEIRDNESS] = {12,
                       {-9333, -7666, -5666, -4000, -2666, -500, 500, 2666, 4000, 5666, 7666,
                        9333}},
};

#define CLIMATE_LEVEL(parameter, value)                                                            \
    trm_climate_level(&trm_climate_scales[TRM_##parameter], value)

static uint8_t badlands_for(climate_levels levels) {
    if (levels.humidity > 2)
        return TRM_BIOME_WOODED_BADLANDS;
    return levels.humidity < 2 && levels.weird ? TRM_BIOME_ERODED_BADLANDS : TRM_BIOME_BADLANDS;
}

static uint8_t peak_for(climate_levels levels) {
    if (levels.temperature < 3)
        return levels.weird ? TRM_BIOME_FROZEN_PEAKS : TRM_BIOME_JAGGED_PEAKS;
    return levels.temperature == 3 ? TRM_BIOME_STONY_PEAKS : badlands_for(levels);
}

/* Settles the kinds that stand for one of two others. */
static char plain_land_kind(char kind, climate_levels levels) {
    const bool frozen = levels.temperature == 0;
    switch (kind) {
    case 'c':
        return frozen ? 'S' : 'h';
    case 'C':
        return frozen ? 'S' : 'P';
    case 'R':
        return frozen ? 'r' : 's';
    case 'w':
        return 'm';
    case 'W':
        return 'X';
    case 'x':
    case 'B':
        return levels.weird ? 'm' : 'b';
    default:
        return kind;
    }
}

static uint8_t biome_of_land_kind(char kind, climate_levels levels) {
    static const uint8_t beaches[5] = BIOME_ROW(SNOWY_BEACH, BEACH, BEACH, BEACH, DESERT);
    static const uint8_t rivers[5] = BIOME_ROW(FROZEN_RIVER, RIVER, RIVER, RIVER, RIVER);
    static const uint8_t slopes[5] = BIOME_ROW(SNOWY_SLOPES, SNOWY_SLOPES, GROVE, GROVE, GROVE);
    const int32_t warmth = levels.temperature;
    const uint8_t middle = middle_biomes[levels.weird][warmth][levels.humidity];
    const uint8_t plateau = plateau_biomes[levels.weird][warmth][levels.humidity];
    const uint8_t swamp = warmth < 3 ? TRM_BIOME_SWAMP : TRM_BIOME_MANGROVE_SWAMP;
    if ((kind == 'w' || kind == 'W' || kind == 'x') && warmth > 1 && levels.humidity < 4 &&
        levels.weird)
        return TRM_BIOME_WINDSWEPT_SAVANNA;
    switch (plain_land_kind(kind, levels)) {
    case 'h':
        return warmth == 4 ? badlands_for(levels) : middle;
    case 'P':
        return plateau;
    case 'S':
        return warmth < 3 ? slopes[levels.humidity] : plateau;
    case 'K':
        return peak_for(levels);
    case 'X':
        return warmth < 3 ? shattered_biomes[warmth][levels.humidity] : middle;
    case 'r':
        return rivers[warmth];
    case 's':
        return warmth == 0 ? middle : swamp;
    case 'o':
        return TRM_BIOME_STONY_SHORE;
    case 'b':
        return beaches[warmth];
    default:
        return middle;
    }
}

/* The boxes of the surface biomes fill the space, so a look-up finds the nearest. */
static uint8_t surface_biome_of(const trm_climate *climate) {
    static const uint8_t height_of_slice[] = {2, 3, 4, 3, 2, 1, 0, 1, 2, 3, 4, 3, 2};
    const int32_t inland = CLIMATE_LEVEL(CONTINENTALNESS, climate->continentalness) - 3;
    const int32_t slice = CLIMATE_LEVEL(WEIRDNESS, climate->weirdness);
    const climate_levels levels = {CLIMATE_LEVEL(TEMPERATURE, climate->temperature),
                                   CLIMATE_LEVEL(HUMIDITY, climate->humidity), slice >= 6};
    if (inland < 0)
        return sea_biomes[inland + 3][levels.temperature];
    return biome_of_land_kind(
        land_kinds[height_of_slice[slice]][inland][CLIMATE_LEVEL(EROSION, climate->erosion)],
        levels);
}

/* The square of the distance to a range, which is taken as 3 at most: no biome wins from there. */
static int32_t gap_squared(int32_t value, int32_t low, int32_t high) {
    const int32_t gap = trm_clamp(trm_max(low - value, value - high), 0, 3 * CLIMATE_LIMIT);
    return gap * gap;
}

static int32_t beyond_limit(int32_t value) {
    return gap_squared(value, -CLIMATE_LIMIT, CLIMATE_LIMIT);
}

/* Where the boxes of the cave biomes begin. */
#define DRIPSTONE_CONTINENTALNESS 8000
#define LUSH_HUMIDITY 7000
#define DEEP_DARK_EROSION (-3750)

trm_biome_column trm_overworld_biomes(const trm_climate *climate) {
    const int32_t to_surface = gap_squared(climate->continentalness, -12000, CLIMATE_LIMIT);
    const int32_t to_caves = beyond_limit(climate->continentalness) - to_surface;
    return (trm_biome_column){
        {gap_squared(climate->continentalness, DRIPSTONE_CONTINENTALNESS, CLIMATE_LIMIT) -
             to_surface,
         gap_squared(climate->humidity, LUSH_HUMIDITY, CLIMATE_LIMIT) -
             beyond_limit(climate->humidity) + to_caves,
         gap_squared(climate->erosion, -CLIMATE_LIMIT, DEEP_DARK_EROSION) -
             beyond_limit(climate->erosion) + to_caves},
        surface_biome_of(climate)};
}

/* A cave biome wins at some depth only within 0.5 of its own climate, the deep dark within 0.8. */
void trm_add_possible_biomes(trm_biome_set *biomes, const trm_climate *climate) {
    trm_add_biome(biomes, surface_biome_of(climate));
    if (climate->continentalness >= DRIPSTONE_CONTINENTALNESS - 5000)
        trm_add_biome(biomes, TRM_BIOME_DRIPSTONE_CAVES);
    if (climate->humidity >= LUSH_HUMIDITY - 5000)
        trm_add_biome(biomes, TRM_BIOME_LUSH_CAVES);
    if (climate->erosion <= DEEP_DARK_EROSION + 8250)
        trm_add_biome(biomes, TRM_BIOME_DEEP_DARK);
}

uint8_t trm_biome_at_depth(const trm_biome_column *column, trm_q24 depth) {
    if (depth <= 0)
        return column->surface;
    const int32_t units = trm_climate_units(depth);
    const int32_t to_caves = gap_squared(units, 2000, 9000);
    const int32_t gaps[TRM_CAVE_BIOMES] = {to_caves, to_caves, gap_squared(units, 11000, 11000)};
    int32_t nearest = trm_min(gap_squared(units, 0, 0), gap_squared(units, 10000, 10000));
    uint8_t biome = column->surface;
    for (int32_t i = 0; i < TRM_CAVE_BIOMES; i++) {
        if (gaps[i] + column->cave_handicaps[i] <= nearest) {
            nearest = gaps[i] + column->cave_handicaps[i];
            biome = (uint8_t)(TRM_BIOME_DRIPSTONE_CAVES + i);
        }
    }
    return biome;
}

uint8_t trm_nether_biome(int32_t temperature, int32_t humidity) {
    static const struct {
        int16_t temperature, humidity, handicap;
    } points[] = {{0, 0, 0}, {0, -5000, 0}, {4000, 0, 0}, {0, 5000, 3750}, {-5000, 0, 1750}};
    int32_t nearest = INT32_MAX;
    uint8_t biome = TRM_BIOME_NETHER_WASTES;
    for (size_t i = 0; i < TRM_COUNT(points); i++) {
        const int32_t gap = gap_squared(temperature - points[i].temperature, 0, 0) +
                            gap_squared(humidity - points[i].humidity, 0, 0) +
                            gap_squared(points[i].handicap, 0, 0);
        if (gap < nearest) {
            nearest = gap;
            biome = (uint8_t)(TRM_BIOME_NETHER_WASTES + i);
        }
    }
    return biome;
}

int64_t trm_spawn_unfitness(const trm_climate *climate) {
    return (int64_t)beyond_limit(climate->temperature) + beyond_limit(climate->humidity) +
           beyond_limit(climate->erosion) +
           gap_squared(climate->continentalness, -1100, CLIMATE_LIMIT) +
           gap_squared(trm_abs(climate->weirdness), 1600, CLIMATE_LIMIT);
}
