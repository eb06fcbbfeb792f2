#include "gen/modern/decoration/feature_tables.h"

static const trm_feature end_islets[] = {
    [0] = TRM_ROW(end_island, NULL, TRM_BIOMES(TRM_BIOME_SMALL_END_ISLANDS), 55, 70, 11, 1, 7),
};

static const trm_feature end_monuments[] = {
    [0] = TRM_CHUNK_ROW(end_spikes),
    [1] = TRM_ROW(gateway, NULL, TRM_BIOMES(TRM_BIOME_END_HIGHLANDS), 3, 9, 700, 1, 1),
};

static const trm_feature end_vegetation[] = {
    [0] = TRM_SPACED_ROW(chorus, NULL, TRM_BIOMES(TRM_BIOME_END_HIGHLANDS), 45, 3),
};

static const trm_feature end_arrival[] = {[0] = TRM_CHUNK_ROW(end_platform)};

const trm_decorator trm_modern_end_features = {
    .steps =
        {
            [TRM_STEP_RAW_GENERATION] = TRM_FEATURES(end_islets),
            [TRM_STEP_SURFACE_STRUCTURES] = TRM_FEATURES(end_monuments),
            [TRM_STEP_VEGETAL_DECORATION] = TRM_FEATURES(end_vegetation),
            [TRM_STEP_TOP_LAYER] = TRM_FEATURES(end_arrival),
        },
    TRM_MODERN_HOOKS,
};
