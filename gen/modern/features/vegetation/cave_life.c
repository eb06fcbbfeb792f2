/* One walk through all caves, which hands each floor and ceiling to its biome. Glow lichen and
 * sculk are here; lush caves and dripstone have their own files. */
#include "gen/modern/features/modern_placers.h"
#include "gen/modern/state/modern_state.h"

#define LICHEN_SALT 1007
#define SCULK_SALT 1008
#define LICHEN_DEPTH 13
#define FACE_UP 4
#define FACE_DOWN 5
#define CAVE_GAP_COST 300

static void cling_to_a_wall(trm_world *world, const trm_gap *gap, uint32_t bits, int32_t constant) {
    const trm_position at = {gap->at.x, gap->at.y + trm_roll(bits, gap->height), gap->at.z};
    for (int32_t side = 0; side < 4; side++)
        trm_cling(world, at, side, constant);
}

static void grow_lichen(trm_world *world, const trm_gap *gap) {
    const int32_t ceiling = gap->at.y + gap->height;
    if (gap->bits >> 30 != 0 ||
        ceiling > trm_ground_in(world, gap->at.x, gap->at.z) - LICHEN_DEPTH ||
        trm_patchiness(world, gap->at.x, gap->at.z, 1, LICHEN_SALT + (ceiling >> 4)) < 200)
        return;
    cling_to_a_wall(world, gap, gap->bits, TRM_GLOW_LICHEN);
    if ((gap->bits >> 29 & 1) && trm_is_rock(world, gap->air[gap->height]))
        trm_put_plant(world, &gap->air[gap->height - 1], TRM_AIR, TRM_GLOW_LICHEN + FACE_UP);
}

static void add_sculk_growth(trm_world *world, const trm_gap *gap) {
    const uint32_t roll = gap->bits >> 8 & 1023;
    const int32_t constant = roll < 12 ? TRM_SCULK_SENSOR : TRM_SCULK_SHRIEKER + (roll >= 15);
    if (roll < 19)
        trm_put_plant(world, gap->air, TRM_AIR, constant);
}

/* Patches of sculk, fringed with veins. True if `rock` became sculk. */
static bool spread_sculk(trm_world *world, const trm_gap *gap, trm_block *rock, int32_t face) {
    if (!trm_is_rock(world, *rock))
        return false;
    const int32_t needed = face == FACE_DOWN ? 105 : 150;
    const int32_t patch =
        trm_patchiness(world, gap->at.x, gap->at.z, 3, SCULK_SALT + face) + trm_roll(gap->bits, 24);
    if (patch >= needed)
        *rock = trm_byte_of(world, TRM_SCULK);
    else if (patch >= needed - 24)
        trm_put_plant(world, face == FACE_DOWN ? rock + 1 : rock - 1, TRM_AIR,
                      TRM_SCULK_VEIN + face);
    return patch >= needed;
}

static void grow_sculk(trm_world *world, const trm_gap *gap) {
    if (spread_sculk(world, gap, &gap->air[-1], FACE_DOWN))
        add_sculk_growth(world, gap);
    if (spread_sculk(world, gap, &gap->air[gap->height], FACE_UP))
        cling_to_a_wall(world, gap, gap->bits >> 20, TRM_SCULK_VEIN);
}

static void furnish_cave(trm_world *world, const trm_gap *gap) {
    if (trm_modern_of(world)->around.has_cave_biomes) {
        const uint8_t biome = trm_biome_of(world, gap->at.x, gap->at.y, gap->at.z);
        if (biome == TRM_BIOME_LUSH_CAVES) {
            trm_grow_lush(world, gap);
            if (trm_roll(gap->bits >> 4, 5) == 0)
                cling_to_a_wall(world, gap, gap->bits >> 20, TRM_VINE);
        } else if (biome == TRM_BIOME_DRIPSTONE_CAVES) {
            trm_grow_dripstone(world, gap);
        } else if (biome == TRM_BIOME_DEEP_DARK) {
            grow_sculk(world, gap);
        }
        trm_spend(world, CAVE_GAP_COST);
    }
    grow_lichen(world, gap);
}

static void cave_life_column(trm_world *world, const trm_feature_column *place) {
    trm_visit_gaps(world, place->x, place->z, furnish_cave);
}

bool trm_place_cave_life(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    return trm_try_place_all_columns(world, spot, cave_life_column);
}
