/* What stands in the End: a ring of pillars, the arrival platform, and the exit portal's bowl. */
#include "structures/console/console.h"

#define END_PILLARS 10
#define END_RING_RADIUS 42
#define END_LOWEST_TOP 76
#define END_PILLAR_SALT 0xE7D
#define END_VOID_BOTTOM 40 /* where a pillar ends that has no island under it */

#define PILLAR_COLUMN_COST 300

static const trm_entity end_crystal = {.id = "end_crystal"};

static const trm_legend_entry end_letters[] = {
    TRM_LETTER('.', TRM_AIR),
    TRM_LETTER('O', TRM_OBSIDIAN),
    TRM_LETTER('B', TRM_BEDROCK),
    TRM_LETTER('#', TRM_END_STONE),
    TRM_LETTER('I', TRM_IRON_BARS),
    TRM_MOB('*', TRM_AIR, &end_crystal),
    TRM_FOUR('1', '2', '3', '4', TRM_WALL_TORCH),
};

static const trm_legend end_legend = TRM_LEGEND(NULL, end_letters);

// clang-format off
static const trm_stroke end_pillar_top[] = {
    TRM_FILL(-2, -1, -2, 2, 3, 2, TRM_HOLLOW | TRM_IN_AIR | TRM_WITH(1), "I."),
    TRM_DRAW(0, 0, 0, 1, 2, 0, "B*"),
};

static const trm_stroke end_platform[] = {
    TRM_TILE(-2, 0, -2, 2, 3, 2, 1, 4, 0, "O..."),
};

/* The portal itself opens when the dragon dies. */
static const trm_stroke end_exit_portal[] = {
    TRM_DRAW(-3, -1, -3, 7, 5, 0,
        "  ###  |  BBB  |  ...  |  ...  |  ...  |"
        " #BBB# | B...B | ..... | ..... | ..... |"
        "#BBBBB#|B.....B|.......|...1...|.......|"
        "#BBBBB#|B..B..B|...B...|..4B2..|...B...|"
        "#BBBBB#|B.....B|.......|...3...|.......|"
        " #BBB# | B...B | ..... | ..... | ..... |"
        "  ###  |  BBB  |  ...  |  ...  |  ...  |"),
};
// clang-format on

static bool try_end_drawing(trm_world *world, trm_build_progress *progress,
                            const trm_drawing *drawing, trm_position origin, uint8_t variant) {
    const trm_canvas canvas = {.world = world,
                               .legend = &end_legend,
                               .frame = {origin, 1, 0, 0, 1},
                               .manner = TRM_BUILD_THROUGH,
                               .variant = variant};
    return trm_paint(&canvas, drawing, &progress->paint);
}

static bool is_near_chunk(const trm_world *world, int32_t x, int32_t z, int32_t radius) {
    const trm_area chunk = trm_blocks_of_chunk(world->chunk.x, world->chunk.z);
    const trm_area around = trm_area_around(x, z, radius);
    return trm_areas_meet(&chunk, &around);
}

/* The seed shuffles the ten sizes over the ring. */
static int32_t size_of_pillar(const trm_world *world, size_t pillar) {
    uint8_t sizes[END_PILLARS] = {0};
    trm_random random = trm_random_mixed(world->seeder.seed, 0, 0, END_PILLAR_SALT);
    for (uint8_t size = 1; size < END_PILLARS; size++) {
        const int32_t place = trm_random_below(&random, size + 1);
        sizes[size] = sizes[place];
        sizes[place] = size;
    }
    return sizes[pillar];
}

static void raise_pillar(trm_world *world, trm_position top, int32_t radius) {
    const trm_area chunk = trm_blocks_of_chunk(world->chunk.x, world->chunk.z);
    for (int32_t z = trm_max(top.z - radius, chunk.z0); z <= trm_min(top.z + radius, chunk.z1); z++)
        for (int32_t x = trm_max(top.x - radius, chunk.x0); x <= trm_min(top.x + radius, chunk.x1);
             x++) {
            if ((x - top.x) * (x - top.x) + (z - top.z) * (z - top.z) > radius * radius + 1)
                continue;
            const int32_t ground = world->terrain_heights[(z & 15) * 16 + (x & 15)];
            const int32_t bottom = ground > 0 ? trm_min(ground, top.y) - 1 : END_VOID_BOTTOM;
            memset(trm_column(world, x & 15, z & 15) + bottom, TRM_OBSIDIAN,
                   (size_t)(top.y - bottom));
            trm_spend(world, PILLAR_COLUMN_COST);
        }
}

static bool try_end_pillar(trm_world *world, trm_build_progress *progress) {
    static const trm_drawing drawing = TRM_DRAWING(end_pillar_top);
    const trm_direction direction =
        trm_direction_of((uint32_t)progress->item * 65536 / END_PILLARS);
    const int32_t x = trm_mul_round(direction.cos, END_RING_RADIUS, 30);
    const int32_t z = trm_mul_round(direction.sin, END_RING_RADIUS, 30);
    if (!is_near_chunk(world, x, z, 5))
        return true;
    const int32_t size = size_of_pillar(world, progress->item);
    const trm_position top = {x, END_LOWEST_TOP + 3 * size, z};
    if (progress->part++ == 0)
        raise_pillar(world, top, 2 + size / 3);
    return try_end_drawing(world, progress, &drawing, top, size == 1 || size == 2);
}

bool trm_try_exit_portal(trm_world *world, trm_build_progress *progress) {
    static const trm_drawing drawing = TRM_DRAWING(end_exit_portal);
    trm_position origin = {0, 0, 0};
    if (world->chunk.dimension != TRM_END || !is_near_chunk(world, 0, 0, 3))
        return true;
    if (!world->config.terrain->try_ground(world, TRM_END, 0, 0, &origin.y))
        return false;
    origin.y = trm_max(origin.y, END_VOID_BOTTOM);
    return try_end_drawing(world, progress, &drawing, origin, 0);
}

TRM_COLD bool trm_try_end_fixtures(trm_world *world, trm_build_progress *progress) {
    static const trm_drawing platform = TRM_DRAWING(end_platform);
    if (world->chunk.dimension != TRM_END)
        return true;
    for (; progress->item < END_PILLARS; progress->item++, progress->part = 0)
        if (!try_end_pillar(world, progress))
            return false;
    if (progress->item == END_PILLARS &&
        !try_end_drawing(world, progress, &platform, (trm_position){100, 48, 0}, 0))
        return false;
    progress->item = END_PILLARS + 1;
    return trm_try_exit_portal(world, progress);
}
