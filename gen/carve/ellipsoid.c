#include "gen/carve/ellipsoid.h"

#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"

#define LAVA_BELOW 10
#define HIGHEST_DUG 120
#define MAX_DIG_HEIGHT 48 /* a ravine's radius is at most 22.5 */

#define SEA_TEST_BLOCK_COST 14
#define DIG_COST 400
#define DIG_BLOCK_COST 16

typedef int32_t trm_q20;

/* The ends x1, y1 and z1 are not included. */
typedef struct dig_box {
    int32_t x0, x1, y0, y1, z0, z1;
} dig_box;

TRM_INLINE bool holds(const trm_block *column, int32_t bottom, int32_t top, trm_block liquid) {
    for (int32_t y = bottom; y <= top; y++)
        if (column[y] == liquid)
            return true;
    return false;
}

/* The game looks only at the shell of the box, and only inside this chunk. TRM_DUG if it may be. */
TRM_FAST_2 static trm_dig_result test_for_sea(trm_world *world, const dig_box *box,
                                              int32_t dry_below) {
    const bool nether = world->chunk.dimension == TRM_NETHER;
    const trm_block liquid = nether ? TRM_LAVA : TRM_WATER;
    const int32_t bottom = trm_max(box->y0 - 1, dry_below);
    const int32_t top = trm_min(box->y1 + 1, TRM_SEA_LEVEL);
    if (bottom > top)
        return TRM_DUG;
    const int32_t cost =
        (box->x1 - box->x0 + box->z1 - box->z0) * (top - bottom + 8) * SEA_TEST_BLOCK_COST;
    if (!trm_try_afford(world, cost))
        return TRM_STILL_DIGGING;
    trm_spend(world, cost);
    for (int32_t z = box->z0; z < box->z1; z++) {
        for (int32_t x = box->x0; x < box->x1; x++) {
            const trm_block *column = trm_column(world, x, z);
            const bool side = x == box->x0 || x == box->x1 - 1 || z == box->z0 || z == box->z1 - 1;
            if (side ? holds(column, bottom, top, liquid)
                     : column[box->y1 + 1] == liquid || column[box->y0 - 1] == liquid)
                return TRM_TOUCHES_SEA;
        }
    }
    return TRM_DUG;
}

/* The square of the distance from a centre to the middle of a block. */
TRM_INLINE trm_q20 square_to(int32_t block, trm_q22 centre) {
    const trm_q22 distance = block * TRM_ONE(22) + TRM_ONE(21) - centre;
    return trm_mul(distance * 16, distance * 16, 32);
}

/* Writes how much of radius^2 each height leaves for x and z, and trims the box to the heights
 * that leave any. `spare` counts from the trimmed box's floor. */
TRM_INLINE void measure_heights(const trm_ellipsoid *ellipsoid, dig_box *box, trm_q20 *spare) {
    const trm_radii radii = ellipsoid->radii;
    const trm_q20 square = trm_mul(radii.across, radii.across, 24);
    trm_q24 squash = radii.up == radii.across ? TRM_ONE(24) : 4 * TRM_ONE(24);
    trm_q22 floor = ellipsoid->centre.y - trm_mul(radii.up, (trm_q30)TRM_RATIO(7, 10, 30), 30);
    if (ellipsoid->ledges) {
        const trm_q30 ratio = (trm_q30)((int64_t)radii.across * TRM_ONE(30) / radii.up);
        squash = trm_mul(ratio, ratio / 6, 36);
        floor = 0;
    }
    int32_t count = 0;
    for (int32_t y = box->y0; y < box->y1; y++) {
        const trm_q20 left = square - trm_mul(square_to(y, ellipsoid->centre.y), squash, 24);
        if (left > 0 && y * TRM_ONE(22) + TRM_ONE(21) > floor)
            spare[count++] = left;
        else if (count == 0)
            box->y0 = y + 1;
    }
    box->y1 = box->y0 + count;
}

/* The game tests height y but digs the block above it. */
TRM_INLINE void dig_column(const trm_world *world, int32_t x, int32_t z, const dig_box *box,
                           const trm_q20 *spare, trm_q20 across, const trm_q24 *ledges) {
    trm_block *column = trm_column(world, x, z);
    const int32_t bottom = box->y0;
    bool under_grass = false;
    for (int32_t y = box->y1 - 1; y >= bottom; y--) {
        const trm_block block = column[y + 1];
        if (block == TRM_AIR ||
            (ledges ? trm_mul(across, ledges[y], 24) : across) >= spare[y - bottom])
            continue;
        if (block == TRM_NETHERRACK) {
            column[y + 1] = TRM_AIR;
        } else if (block == TRM_STONE || block == TRM_DIRT || block == TRM_GRASS_BLOCK) {
            under_grass = under_grass || block == TRM_GRASS_BLOCK;
            column[y + 1] = y < LAVA_BELOW ? TRM_LAVA : TRM_AIR;
            if (under_grass && y >= LAVA_BELOW && column[y] == TRM_DIRT)
                column[y] = trm_world_biome(world, world->biomes[z * 16 + x])->top;
        }
    }
}

TRM_FAST_2 trm_dig_result trm_carve_ellipsoid(trm_world *world, trm_ellipsoid *ellipsoid,
                                              int32_t dry_below) {
    const trm_point centre = ellipsoid->centre;
    const trm_radii radii = ellipsoid->radii;
    dig_box box = {
        trm_max(((centre.x - radii.across) >> 22) - 1, 0),
        trm_min(((centre.x + radii.across) >> 22) + 1, 16),
        trm_max(((centre.y - radii.up) >> 22) - 1, 1),
        trm_min(((centre.y + radii.up) >> 22) + 1, HIGHEST_DUG),
        trm_max(((centre.z - radii.across) >> 22) - 1, 0),
        trm_min(((centre.z + radii.across) >> 22) + 1, 16),
    };
    if (box.x0 >= box.x1 || box.z0 >= box.z1 || box.y0 >= box.y1)
        return TRM_DUG;
    const trm_dig_result tested =
        ellipsoid->next_z ? TRM_DUG : test_for_sea(world, &box, dry_below);
    if (tested != TRM_DUG)
        return tested;
    trm_q20 spare[MAX_DIG_HEIGHT];
    measure_heights(ellipsoid, &box, spare);
    const trm_q20 square = trm_mul(radii.across, radii.across, 24);
    const int32_t row_cost = (box.x1 - box.x0) * (box.y1 - box.y0 + 2) * DIG_BLOCK_COST;
    trm_spend(world, DIG_COST);
    for (int32_t z = trm_max(box.z0, ellipsoid->next_z - 1); z < box.z1; z++) {
        if (!trm_try_afford(world, row_cost)) {
            ellipsoid->next_z = z + 1;
            return TRM_STILL_DIGGING;
        }
        trm_spend(world, row_cost);
        const trm_q20 along_z = square_to(z, centre.z);
        for (int32_t x = box.x0; x < box.x1 && along_z < square; x++) {
            const trm_q20 across = along_z + square_to(x, centre.x);
            if (across >= square)
                continue;
            if (ellipsoid->ledges)
                dig_column(world, x, z, &box, spare, across, ellipsoid->ledges);
            else
                dig_column(world, x, z, &box, spare, across, NULL);
        }
    }
    return TRM_DUG;
}
