#include "gen/modern/carve/modern_ellipsoid.h"

#include "gen/modern/surface/modern_surface.h"

#define HIGHEST_CARVER_LAVA (-56)
#define HIGHEST_NETHER_LAVA 31
#define UNCARVED_TOP 8 /* layers */

#define ELLIPSOID_BEGINNING_COST 500
#define ELLIPSOID_BLOCK_COST 60
#define ELLIPSOID_COLUMN_COST 120

void trm_begin_ellipsoid(trm_world *world, trm_modern_ellipsoid *ellipsoid) {
    const trm_point centre = ellipsoid->centre;
    const trm_radii radii = ellipsoid->radii;
    const bool nether = world->chunk.dimension == TRM_NETHER;
    const int32_t roof = nether ? TRM_LESSER_HEIGHT / 2 : TRM_MODERN_MIN_Y + TRM_MODERN_HEIGHT;
    ellipsoid->box = (trm_box){
        trm_max((centre.x - radii.across) >> 22, 0),
        trm_max((centre.y - radii.up) >> 22, world->chunk.min_y + 2),
        trm_max((centre.z - radii.across) >> 22, 0),
        trm_min((centre.x + radii.across) >> 22, 15),
        trm_min(((centre.y + radii.up) >> 22) + 1, roof - UNCARVED_TOP),
        trm_min((centre.z + radii.across) >> 22, 15),
    };
    ellipsoid->per_across = (int32_t)((INT64_C(1) << 50) / radii.across);
    ellipsoid->per_up = (int32_t)((INT64_C(1) << 50) / radii.up);
    ellipsoid->x = ellipsoid->box.x0;
    ellipsoid->z = ellipsoid->box.z0;
    if (ellipsoid->box.z0 > ellipsoid->box.z1)
        ellipsoid->x = ellipsoid->box.x1 + 1;
    trm_spend(world, ELLIPSOID_BEGINNING_COST);
}

/* How many radii lie between a centre and the middle of a block. */
TRM_INLINE trm_q24 radii_to(int32_t block, trm_q22 centre, int32_t per_radius) {
    return trm_mul_round(block * TRM_ONE(22) + TRM_ONE(21) - centre, per_radius, 26);
}

/* The game tests the block below the one that it digs. */
TRM_INLINE bool ellipsoid_holds(const trm_modern_ellipsoid *ellipsoid, trm_q24 across_squared,
                                int32_t y) {
    const trm_q24 up = radii_to(y - 1, ellipsoid->centre.y, ellipsoid->per_up);
    const trm_q24 up_squared = trm_times(up, up);
    if (ellipsoid->ledges)
        return trm_times(across_squared, ellipsoid->ledges[y - 1 - TRM_MODERN_MIN_Y]) +
                   up_squared / 6 <
               TRM_UNIT;
    return up > ellipsoid->floor && across_squared + up_squared < TRM_UNIT;
}

TRM_INLINE bool resists_carvers(trm_block block) {
    return block == TRM_AIR || block == TRM_LAVA || block == TRM_BEDROCK || block == TRM_ICE ||
           block == TRM_SNOW_BLOCK || block == TRM_POWDER_SNOW;
}

static void carve_overworld_block(trm_world *world, trm_fluid_memo *pools, trm_block *block,
                                  trm_position at, bool under_turf) {
    const trm_block filling =
        at.y <= HIGHEST_CARVER_LAVA ? TRM_LAVA : trm_fill_carved(world, pools, at);
    if (filling == TRM_STONE)
        return;
    *block = filling;
    if (under_turf && block[-1] == TRM_DIRT)
        block[-1] = trm_regrow_surface(world, (trm_position){at.x, at.y - 1, at.z}, filling);
}

static void ellipsoid_column(trm_world *world, const trm_modern_ellipsoid *ellipsoid,
                             trm_q24 across_squared, trm_carved_mask *mask) {
    uint32_t *carved = mask->columns[ellipsoid->z * 16 + ellipsoid->x];
    const trm_chunk *chunk = &world->chunk;
    trm_block *column = trm_column(world, ellipsoid->x, ellipsoid->z);
    bool under_turf = false;
    for (int32_t y = ellipsoid->box.y1; y >= ellipsoid->box.y0; y--) {
        const int32_t index = y - chunk->min_y;
        const uint32_t bit = UINT32_C(1) << (index & 31);
        const trm_block block = column[index];
        if (resists_carvers(block) || (carved[index >> 5] & bit) ||
            !ellipsoid_holds(ellipsoid, across_squared, y))
            continue;
        carved[index >> 5] |= bit;
        under_turf = under_turf || block == TRM_GRASS_BLOCK || block == TRM_MYCELIUM;
        if (chunk->dimension == TRM_OVERWORLD)
            carve_overworld_block(
                world, &mask->pools, &column[index],
                (trm_position){chunk->x * 16 + ellipsoid->x, y, chunk->z * 16 + ellipsoid->z},
                under_turf);
        else if (block != TRM_GRAVEL)
            column[index] = y <= HIGHEST_NETHER_LAVA ? TRM_LAVA : TRM_AIR;
    }
    trm_spend(world, trm_max(ellipsoid->box.y1 - ellipsoid->box.y0, 0) * ELLIPSOID_BLOCK_COST);
}

bool trm_try_carve_ellipsoid(trm_world *world, trm_modern_ellipsoid *ellipsoid,
                             trm_carved_mask *carved) {
    while (ellipsoid->x <= ellipsoid->box.x1) {
        if (trm_slice_spent(world))
            return false;
        const trm_q24 east = radii_to(ellipsoid->x, ellipsoid->centre.x, ellipsoid->per_across);
        const trm_q24 south = radii_to(ellipsoid->z, ellipsoid->centre.z, ellipsoid->per_across);
        const trm_q24 across_squared = trm_times(east, east) + trm_times(south, south);
        if (across_squared < TRM_UNIT)
            ellipsoid_column(world, ellipsoid, across_squared, carved);
        trm_spend(world, ELLIPSOID_COLUMN_COST);
        if (++ellipsoid->z > ellipsoid->box.z1) {
            ellipsoid->z = ellipsoid->box.z0;
            ellipsoid->x++;
        }
    }
    return true;
}
