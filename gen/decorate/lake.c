/* A pond or a pool of lava: a few ellipsoids, the lower half filled. */
#include "gen/biome/biome.h"
#include "gen/carve/cave_openings.h"
#include "gen/decorate/placers.h"

#define LAKE_HEIGHT 8
#define LAKE_LEVEL 4 /* the first layer above the liquid */
#define MOST_LOBES 7

#define LAKE_DRAW_COST 400
#define LAKE_OPENING_COST 600
#define LAKE_LOBE_COST 6000
#define LAKE_LAYER_COST 7000
#define LAKE_ROW_COST 1800

/* In 16ths of a block, from the corner of the lake's chunk. */
typedef struct lake_lobe {
    int32_t x, y, z, radius_x, radius_y, radius_z;
} lake_lobe;

/* A bit for each x, by layer and z. */
typedef struct lake_shape {
    uint16_t rows[LAKE_HEIGHT][16];
    int32_t floor; /* from min_y */
} lake_shape;

_Static_assert(sizeof(lake_shape) <= TRM_PLACER_BYTES, "it lasts from part to part");

static lake_lobe draw_lobe(trm_random *random) {
    lake_lobe lobe;
    lobe.radius_x = trm_random_between(random, 24, 71);
    lobe.radius_y = trm_random_between(random, 16, 47);
    lobe.radius_z = trm_random_between(random, 24, 71);
    lobe.x = trm_random_between(random, 8 + lobe.radius_x, 232 - lobe.radius_x);
    lobe.y = trm_random_between(random, 24 + lobe.radius_y / 2, 96 - lobe.radius_y / 2);
    lobe.z = trm_random_between(random, 8 + lobe.radius_z, 232 - lobe.radius_z);
    return lobe;
}

/* (distance / radius)^2 with 12 fraction bits. */
static int32_t share_of_radius(int32_t block, int32_t centre, int32_t inverse_radius) {
    const int32_t share = (block * 16 - centre) * inverse_radius >> 8;
    return share * share >> 4;
}

static void add_lobe(lake_shape *shape, const lake_lobe *lobe) {
    int32_t along_x[16];
    for (int32_t x = 1; x < 15; x++)
        along_x[x] = share_of_radius(x, lobe->x, 65536 / lobe->radius_x);
    const int32_t inverse_z = 65536 / lobe->radius_z;
    for (int32_t y = 1; y < LAKE_HEIGHT - 1; y++) {
        const int32_t spare_in_layer =
            TRM_ONE(12) - share_of_radius(y, lobe->y, 65536 / lobe->radius_y);
        for (int32_t z = 1; z < 15 && spare_in_layer > 0; z++) {
            const int32_t spare = spare_in_layer - share_of_radius(z, lobe->z, inverse_z);
            for (int32_t x = 1; x < 15 && spare > 0; x++)
                shape->rows[y][z] |= (uint16_t)((along_x[x] < spare) << x);
        }
    }
}

/* The blocks of a row that touch the lake without being in it. */
static uint32_t shell_row(const lake_shape *shape, int32_t y, int32_t z) {
    const uint32_t row = shape->rows[y][z];
    uint32_t near = row << 1 | row >> 1;
    near |=
        (y > 0 ? shape->rows[y - 1][z] : 0U) | (y < LAKE_HEIGHT - 1 ? shape->rows[y + 1][z] : 0U);
    near |= (z > 0 ? shape->rows[y][z - 1] : 0U) | (z < 15 ? shape->rows[y][z + 1] : 0U);
    return near & ~row;
}

/* The basin must be tight, no other liquid may run in, and no structure may be in the way. */
static bool layer_fits(const trm_world *world, const lake_shape *shape, int32_t y,
                       trm_block liquid) {
    for (int32_t z = 0; z < 16; z++) {
        const uint32_t shell = shell_row(shape, y, z);
        const uint32_t seen = shell | shape->rows[y][z];
        for (int32_t x = 0; seen >> x != 0; x++) {
            if (!(seen >> x & 1))
                continue;
            const trm_block block = trm_column(world, x, z)[shape->floor + y];
            const trm_material material = trm_material_in(world, block);
            const bool leaks =
                y < LAKE_LEVEL ? material != TRM_SOLID && block != liquid : material == TRM_LIQUID;
            if (!trm_is_diggable(world, block) || (leaks && (shell >> x & 1)))
                return false;
        }
    }
    return true;
}

static void dig_lake_column(trm_world *world, const lake_shape *shape, trm_block liquid, int32_t x,
                            int32_t z) {
    trm_block *column = trm_column(world, x, z) + shape->floor;
    trm_block turf = TRM_DIRT;
    for (int32_t y = LAKE_HEIGHT - 2; y > 0; y--) {
        if (!(shape->rows[y][z] >> x & 1))
            continue;
        if (column[y] == TRM_GRASS_BLOCK || column[y] == TRM_MYCELIUM)
            turf = column[y];
        column[y] = y < LAKE_LEVEL ? liquid : TRM_AIR;
        if (y >= LAKE_LEVEL && column[y - 1] == TRM_DIRT)
            column[y - 1] = turf;
        if (column[y + 1] == TRM_SAND) /* it would fall in */
            column[y + 1] = TRM_SANDSTONE;
    }
}

static void line_with_stone(trm_world *world, const lake_shape *shape) {
    for (int32_t row = 0; row < LAKE_LEVEL * 16; row++) {
        const uint32_t shell = shell_row(shape, row >> 4, row & 15);
        for (int32_t x = 0; shell >> x != 0; x++)
            if (shell >> x & 1)
                trm_column(world, x, row & 15)[shape->floor + (row >> 4)] = TRM_STONE;
    }
}

static int32_t lake_floor(const trm_world *world, int32_t y) {
    const trm_block *middle = trm_column(world, 8, 8);
    int32_t level = trm_min(y - world->chunk.min_y, world->chunk.height - LAKE_LEVEL);
    while (level > LAKE_LEVEL && middle[level] == TRM_AIR)
        level--;
    return level - LAKE_LEVEL;
}

static void make_lake(trm_world *world, const lake_shape *shape, trm_block liquid) {
    for (int32_t y = 0; y < LAKE_HEIGHT; y++)
        if (trm_takes_part(world, LAKE_LAYER_COST) &&
            (shape->floor < 1 || !layer_fits(world, shape, y, liquid)))
            return;
    for (int32_t z = 0; z < 16; z++)
        if (trm_takes_part(world, LAKE_ROW_COST))
            for (int32_t x = 0; x < 16; x++)
                dig_lake_column(world, shape, liquid, x, z);
    if (liquid == TRM_LAVA && trm_takes_part(world, LAKE_LAYER_COST))
        line_with_stone(world, shape);
}

TRM_COLD bool trm_place_lake(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    const trm_lake *lake = feature->details;
    const int32_t west = spot->x & ~15;
    const int32_t north = spot->z & ~15;
    const bool near_surface = spot->y >= TRM_SEA_LEVEL - LAKE_HEIGHT;
    if (near_surface ? trm_random_below(&spot->random, lake->surface_rarity) != 0 ||
                           trm_claimed_near(world, west + 7, north + 7, 7)
                     : (west | north) != 0)
        return true;
    lake_shape *shape = trm_placer_memory(world);
    const bool is_here = (west | north) == 0;
    if (!trm_has_taken_part(world))
        *shape = (lake_shape){.floor = lake_floor(world, spot->y)};
    for (int32_t lobes = trm_random_between(&spot->random, 4, MOST_LOBES); lobes > 0; lobes--) {
        const lake_lobe lobe = draw_lobe(&spot->random);
        trm_spend(world, LAKE_DRAW_COST);
        if (!trm_takes_part(world, is_here ? LAKE_LOBE_COST : LAKE_OPENING_COST))
            continue;
        if (is_here)
            add_lobe(shape, &lobe);
        /* Only the lake's own chunk knows whether it fits, so trees keep off in any case. */
        if (near_surface)
            trm_note_opening(world->cave_openings,
                             &(trm_box){west + ((lobe.x - lobe.radius_x) >> 4), 0,
                                        north + ((lobe.z - lobe.radius_z) >> 4),
                                        west + ((lobe.x + lobe.radius_x) >> 4) + 1,
                                        spot->y + LAKE_HEIGHT,
                                        north + ((lobe.z + lobe.radius_z) >> 4) + 1});
    }
    if (is_here)
        make_lake(world, shape, lake->liquid);
    return true;
}
