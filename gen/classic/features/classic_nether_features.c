#include "gen/classic/features/classic_features.h"
#include "gen/decorate/placers.h"

/* clang-format off */
#define ROW(placer, details, low, high, count, reach) {placer, details, TRM_ALL_BIOMES, low, high, 1, count, reach, TRM_SCATTERED, TRM_EVEN}

static const trm_vein quartz = {TRM_NETHER_QUARTZ_ORE, TRM_NETHERRACK, 3, 20, 21, false};
static const trm_spring open_lava = {TRM_LAVA, TRM_NETHERRACK, 1};
static const trm_spring hidden_lava = {TRM_LAVA, TRM_NETHERRACK, 0};
static const trm_patch fire = {TRM_FIRE, TRM_ON_NETHERRACK, 64, false};
static const trm_patch brown_mushrooms = {TRM_BROWN_MUSHROOM, TRM_IN_SHADE, 64, false};
static const trm_patch red_mushrooms = {TRM_RED_MUSHROOM, TRM_IN_SHADE, 64, false};

static const trm_feature nether_decoration[] = {
    [0] = ROW(trm_place_glowstone, NULL,             4, 123, 13, 0),
    [1] = ROW(trm_place_vein,      &quartz,         10, 117, 16, 3),
    [2] = ROW(trm_place_spring,    &open_lava,       4, 123,  8, 0),
    [3] = ROW(trm_place_spring,    &hidden_lava,    10, 117, 16, 0),
    [4] = ROW(trm_place_patch,     &fire,            4, 123,  3, 7),
    [5] = ROW(trm_place_patch,     &brown_mushrooms, 4, 123,  1, 7),
    [6] = ROW(trm_place_patch,     &red_mushrooms,   4, 123,  1, 7),
};
/* clang-format on */

static const trm_patch wild_wart = {TRM_NETHER_WART, TRM_ON_SOUL_SAND, 64, false};

/* Only the console has nether wart outside fortresses. */
static bool place_wild_wart(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    return world->config.edition != TRM_EDITION_CONSOLE || trm_place_patch(world, feature, spot);
}

static const trm_feature wild_wart_features[] = {
    [0] = ROW(place_wild_wart, &wild_wart, 32, 95, 2, 7)};

const trm_decorator trm_classic_nether_features = {
    .steps =
        {
            [TRM_STEP_UNDERGROUND_DECORATION] = TRM_FEATURES(nether_decoration),
            [TRM_STEP_VEGETAL_DECORATION] = TRM_FEATURES(wild_wart_features),
        },
    .try_nearby_biomes = trm_classic_try_nearby_biomes,
};
