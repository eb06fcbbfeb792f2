#include "structures/landmarks/banks.h"

#define BANK_WIDEST 22
#define BANK_STEEPENING 8 /* d blocks out it is d + d * d / 8 high */
#define BANK_SOIL 2
#define BANK_SALT 0xBA2CU
#define BANK_PIECE_COST 80
#define BANK_LOWERING_COST 300
#define BANK_COLUMN_COST 300

static trm_area area_of_building(trm_world *world, const trm_plan *plan) {
    trm_box all = trm_piece_box(plan, &plan->pieces[1]);
    for (uint16_t i = 2; i < plan->count; i++) {
        const trm_box box = trm_piece_box(plan, &plan->pieces[i]);
        all = trm_box_around_both(&all, &box);
    }
    trm_spend(world, BANK_PIECE_COST * plan->count);
    return trm_box_area(&all);
}

/* Four on each side, from a corner on. */
static trm_position sounding_point(const trm_area *building, int32_t sample) {
    const int32_t along_x = (building->x1 - building->x0) * (sample & 3) / 4;
    const int32_t along_z = (building->z1 - building->z0) * (sample & 3) / 4;
    const trm_position points[] = {{building->x0 + along_x, 0, building->z0},
                                   {building->x1, 0, building->z0 + along_z},
                                   {building->x1 - along_x, 0, building->z1},
                                   {building->x0, 0, building->z1 - along_z}};
    return points[sample >> 2];
}

/* The hill is taken to go on rising by a block in each. */
static int32_t width_of_bank(int32_t depth) {
    int32_t width = 0;
    while (width < BANK_WIDEST && width * width < BANK_STEEPENING * depth)
        width++;
    return width;
}

bool trm_try_widen_grounds(trm_growth *layout, int32_t sample) {
    const trm_plan *plan = &layout->plan;
    const trm_area building = area_of_building(layout->world, plan);
    const trm_position at = sounding_point(&building, sample);
    trm_plan_piece *grounds = plan->pieces;
    int32_t ground = 0;
    if (!trm_try_top(layout->world, (trm_dimension)plan->dimension, at, false, &ground))
        return false;
    const int32_t x = at.x - plan->site.x * 16;
    const int32_t z = at.z - plan->site.z * 16;
    const trm_area wanted =
        trm_area_grown(&(trm_area){x, z, x, z}, width_of_bank(ground - 1 - grounds->y0));
    const trm_area bank = trm_area_overlap(&wanted, &layout->bounds);
    grounds->x0 = (int16_t)trm_min(grounds->x0, bank.x0);
    grounds->x1 = (int16_t)trm_max(grounds->x1, bank.x1);
    grounds->z0 = (int16_t)trm_min(grounds->z0, bank.z0);
    grounds->z1 = (int16_t)trm_max(grounds->z1, bank.z1);
    return true;
}

/* Distances are in quarter blocks, so that a little noise can roughen the bank. */
static int32_t rise_of_bank(const trm_area *building, int32_t x, int32_t z, trm_random *random) {
    const int32_t east = trm_max(trm_max(building->x0 - x, x - building->x1), 0);
    const int32_t south = trm_max(trm_max(building->z0 - z, z - building->z1), 0);
    const int32_t roughness = (int32_t)trm_random_bits(random, 2);
    const int32_t out =
        trm_max(4 * trm_max(east, south) + 2 * trm_min(east, south) - 3 - roughness, 0);
    return out / 4 + out * out / (16 * BANK_STEEPENING);
}

/* The column keeps its own soil. `top` counts from the chunk's floor. */
static void lower_column(trm_world *world, int32_t index, int32_t top, bool overgrown) {
    trm_block *blocks = trm_column(world, index & 15, index >> 4);
    const trm_block_kind *kinds = world->chunk.palette->kinds;
    const int32_t old_top = world->terrain_heights[256 + index] - 1;
    if (old_top <= top || top < BANK_SOIL)
        return;
    for (int32_t depth = BANK_SOIL - 1; depth >= 0; depth--)
        if (kinds[blocks[top - depth]].material == TRM_SOLID &&
            kinds[blocks[old_top - depth]].material == TRM_SOLID)
            blocks[top - depth] = blocks[old_top - depth];
    memset(blocks + top + 1, TRM_AIR, (size_t)(world->terrain_heights[index] - 1 - top));
    if (overgrown && blocks[top] == TRM_GRASS_BLOCK) /* decoration keeps off the grounds */
        blocks[top + 1] = trm_classic_block(world, TRM_SHORT_GRASS);
    trm_spend(world, BANK_LOWERING_COST);
}

bool trm_try_cut_banks(trm_world *world, const trm_plan *plan, trm_paint_progress *progress) {
    const trm_box box = trm_piece_box(plan, plan->pieces);
    const trm_area grounds = trm_box_area(&box);
    const trm_area building = area_of_building(world, plan);
    for (int32_t row = progress->column; row < 16; row++) {
        for (int32_t index = row * 16; index < row * 16 + 16; index++) {
            const int32_t x = world->chunk.x * 16 + (index & 15);
            const int32_t z = world->chunk.z * 16 + row;
            if (!trm_area_has(&grounds, x, z))
                continue;
            trm_random random = trm_random_mixed(world->seeder.x_factor, x, z, BANK_SALT);
            const int32_t rise = rise_of_bank(&building, x, z, &random);
            const bool overgrown = rise > 0 && trm_random_bits(&random, 2) == 0;
            lower_column(world, index, box.y0 + rise - world->chunk.min_y, overgrown);
            trm_spend(world, BANK_COLUMN_COST);
        }
        progress->column = (uint8_t)((row + 1) & 15);
        if (row < 15 && trm_slice_spent(world))
            return false;
    }
    return true;
}
