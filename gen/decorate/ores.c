/* What replaces rock and soil: veins, single ores, disks and springs. */
#include "gen/biome/biome.h"
#include "gen/decorate/placers.h"

#define ORE_BALL_COST 150
#define DISK_AREA_COST 500
#define SPRING_COST 300

/* In 16ths of a block; y counts from min_y. */
typedef struct ore_ball {
    int32_t x, y, z, radius;
} ore_ball;

TRM_INLINE int32_t square_from(int32_t block, int32_t centre) {
    const int32_t distance = block * 16 + 8 - centre;
    return distance * distance;
}

/* The first and last block whose middle lies within the radius. */
TRM_INLINE int32_t first_within(int32_t centre, int32_t radius) {
    return (centre - radius + 8) >> 4;
}

TRM_INLINE int32_t last_within(int32_t centre, int32_t radius) {
    return (centre + radius - 9) >> 4;
}

TRM_INLINE void fill_ball(trm_world *world, const trm_vein *vein, ore_ball ball) {
    const trm_block host = vein->host;
    const trm_block ore = vein->ore;
    const int32_t x0 = trm_max(first_within(ball.x, ball.radius), 0);
    const int32_t x1 = trm_min(last_within(ball.x, ball.radius), 15);
    const int32_t y0 = trm_max(first_within(ball.y, ball.radius), 0);
    const int32_t y1 = trm_min(last_within(ball.y, ball.radius), world->chunk.height - 1);
    const int32_t z1 = trm_min(last_within(ball.z, ball.radius), 15);
    for (int32_t z = trm_max(first_within(ball.z, ball.radius), 0); z <= z1; z++) {
        const int32_t spare_in_row = ball.radius * ball.radius - square_from(z, ball.z);
        for (int32_t x = x0; x <= x1; x++) {
            const int32_t spare = spare_in_row - square_from(x, ball.x);
            trm_block *column = trm_column(world, x, z);
            for (int32_t y = y0; y <= y1 && spare > 0; y++)
                if (square_from(y, ball.y) < spare && column[y] == host &&
                    (!vein->buried || (column[y - 1] != TRM_AIR && column[y + 1] != TRM_AIR)))
                    column[y] = ore;
        }
    }
}

TRM_FAST_1 void trm_lay_vein(trm_world *world, const trm_vein *vein, trm_random random,
                             trm_position middle) {
    if (middle.y - 4 > trm_highest_surface(world))
        return;
    const uint32_t bits = trm_random_bits(&random, 32);
    const trm_direction heading = trm_rough_direction_of(bits >> 16);
    const int32_t steps = vein->balls - 1;
    const int32_t step_length = steps > 0 ? 2 * vein->half_length / steps : 0;
    const int32_t step_x = (heading.cos >> 16) * step_length >> 14;
    const int32_t step_z = (heading.sin >> 16) * step_length >> 14;
    const int32_t step_y = (int32_t)(bits >> 12 & 15) - 8;
    ore_ball ball = {middle.x * 16 + (int32_t)(bits >> 8 & 15) - step_x * steps / 2,
                     (middle.y - world->chunk.min_y - 1) * 16 + (int32_t)(bits >> 4 & 15) -
                         step_y * steps / 2,
                     middle.z * 16 + (int32_t)(bits & 15) - step_z * steps / 2, 0};
    const int32_t ball_cost = ORE_BALL_COST + (vein->radius * vein->radius * vein->radius >> 5);
    const bool in_parts = vein->balls * ball_cost > TRM_OVERDRAFT;
    for (int32_t i = 0; i <= steps; i++, ball.x += step_x, ball.y += step_y, ball.z += step_z) {
        const bool tip = steps > 1 && (i == 0 || i == steps);
        ball.radius = vein->radius * ((tip ? 44 : 56) + (int32_t)trm_random_bits(&random, 4)) >> 6;
        if (!in_parts || trm_takes_part(world, ball_cost))
            fill_ball(world, vein, ball);
    }
    trm_spend(world, in_parts ? ORE_BALL_COST : vein->balls * ball_cost);
}

TRM_FAST_2 bool trm_place_vein(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    trm_lay_vein(world, feature->details, spot->random, (trm_position){spot->x, spot->y, spot->z});
    return true;
}

bool trm_place_single_ore(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const trm_vein *vein = feature->details;
    trm_block *block = trm_block_in(world, spot->x, spot->y, spot->z);
    if (block && *block == vein->host)
        *block = vein->ore;
    return true;
}

static void lay_disk_column(trm_world *world, const trm_disk *disk, int32_t x, int32_t middle,
                            int32_t z) {
    for (int32_t y = middle - disk->half_height; y <= middle + disk->half_height; y++) {
        trm_block *block = trm_block_in(world, x, y, z);
        const bool soil =
            block && (*block == TRM_DIRT || (disk->covers_grass && *block == TRM_GRASS_BLOCK));
        if (soil && trm_material_in(world, block[-1]) == TRM_SOLID)
            *block = disk->block;
    }
}

TRM_COLD bool trm_place_disk(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const trm_disk *disk = feature->details;
    const int32_t radius = trm_random_between(&spot->random, 2, disk->max_radius);
    const int32_t gap_x = spot->x - trm_clamp(spot->x, 0, 15);
    const int32_t gap_z = spot->z - trm_clamp(spot->z, 0, 15);
    if (gap_x * gap_x + gap_z * gap_z > radius * radius ||
        trm_lowest_ground(world) > TRM_SEA_LEVEL + 8)
        return true;
    trm_surface surface;
    if (!trm_try_surface(world, spot->x, spot->z, &surface))
        return false;
    if (surface.y >= TRM_SEA_LEVEL || trm_claimed_near(world, spot->x, spot->z, radius) ||
        !trm_takes_part(world, radius * radius * DISK_AREA_COST))
        return true;
    for (int32_t z = trm_max(spot->z - radius, 0); z <= trm_min(spot->z + radius, 15); z++)
        for (int32_t x = trm_max(spot->x - radius, 0); x <= trm_min(spot->x + radius, 15); x++)
            if ((x - spot->x) * (x - spot->x) + (z - spot->z) * (z - spot->z) <= radius * radius)
                lay_disk_column(world, disk, x, surface.y, z);

    return true;
}

bool trm_place_spring(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const trm_spring *spring = feature->details;
    trm_block *block = trm_block_in(world, spot->x, spot->y, spot->z);
    if (!block || block[1] != spring->host || block[-1] != spring->host ||
        (*block != spring->host && *block != TRM_AIR))
        return true;
    int32_t open_sides = 0;
    for (int32_t side = 0; side < 4; side++) {
        const trm_block *beside =
            trm_block_in(world, spot->x + trm_step_x(side), spot->y, spot->z + trm_step_z(side));
        if (!beside || (*beside != TRM_AIR && *beside != spring->host))
            return true;
        open_sides += *beside == TRM_AIR;
    }
    if (open_sides == spring->open_sides)
        *block = spring->liquid;
    trm_spend(world, SPRING_COST);
    return true;
}
