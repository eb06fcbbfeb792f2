/* After the explosions: drops what they left floating, and scatters what they threw. */
#include "gen/biome/biome.h"
#include "gen/world/heightmap.h"
#include "structures/city/city_state.h"
#include "structures/city/lots/support.h"

#define SPILLED_BLOCK_COST 6
#define DEBRIS_COST 500
#define DEBRIS_SOURCE_COST 200

/* Of the 16 layers in view, these are settled. Those above may hold what hangs in them. */
#define FRAGMENT_LAYERS (2 * TRM_STOREY)
#define FRAGMENT_SCAN_COST 10000 /* for a quarter of the chunk */
#define FIRM_LAYER_COST 2000
#define DEBRIS_A_FLOOR 1000

typedef enum fragment_step {
    FRAGMENT_START,
    FRAGMENT_SCAN,
    FRAGMENT_SWEEP,
    FRAGMENT_REMOVE
} fragment_step;

typedef struct fragment_work {
    trm_support layers;
    fragment_step step;
    int32_t base; /* all that is left of this layer is supported */
    int32_t top;
    int32_t scanned; /* columns */
    bool has_blocks;
} fragment_work;

_Static_assert(sizeof(fragment_work) <= TRM_PARTS_BYTES, "the work must fit");

static void scan_fragments(const trm_world *world, fragment_work *work) {
    const int32_t layers = trm_min(world->chunk.height - work->base, 16);
    uint32_t any = work->scanned > 0 && work->has_blocks;
    for (int32_t i = work->scanned; i < work->scanned + 64; i++) {
        const trm_block *column = trm_column(world, i & 15, i >> 4) + work->base;
        uint32_t standing = 0;
        for (int32_t y = layers - 1; y >= 0; y--)
            standing = standing * 2 + (column[y] > TRM_LAVA);
        work->layers.standing[i] = (uint16_t)standing;
        /* The unbroken run from the base up needs no sweep. */
        work->layers.supported[i] = (uint16_t)(standing & ~(standing + 1));
        any |= standing;
    }
    work->has_blocks = any != 0;
    work->scanned = (work->scanned + 64) & 255;
}

static void remove_fragments(trm_world *world, const fragment_work *work) {
    for (int32_t i = 0; i < 256; i++) {
        trm_block *column = trm_column(world, i & 15, i >> 4);
        uint32_t loose = ((uint32_t)work->layers.standing[i] ^ work->layers.supported[i]) &
                         ((2U << FRAGMENT_LAYERS) - 1);
        for (int32_t y = work->base; loose; y++, loose >>= 1) {
            if (loose & 1) {
                column[y] = TRM_AIR;
                trm_flood_hole(world, column, y);
            }
        }
    }
}

/* The floor of a storey, beneath the explosions and in the ground. */
static int32_t firm_layer(const trm_world *world, int32_t blasted) {
    int32_t lowest = blasted;
    for (int32_t i = 0; i < 256; i++)
        lowest = trm_min(lowest, world->terrain_heights[256 + i]);
    const int32_t street = TRM_STREET_Y - world->chunk.min_y;
    return trm_max(street + trm_floor_div(lowest - 1 - street, TRM_STOREY) * TRM_STOREY, 0);
}

static bool try_find_fragments_top(trm_world *world, trm_city_plan *plan, fragment_work *work) {
    for (; plan->piece < 256; plan->piece++) {
        if (trm_slice_spent(world))
            return false;
        const trm_block *column = trm_column(world, plan->piece & 15, plan->piece >> 4);
        work->top = trm_max(work->top, trm_column_top(column, world->chunk.height));
        trm_spend(world, trm_column_top_cost(world));
    }
    return true;
}

/* A block stays only if it is joined to the ground within its own chunk. That may take a little
 * which leans on a neighbour, but needs no neighbour's blocks. */
bool trm_try_drop_fragments(trm_world *world, trm_city_plan *plan) {
    fragment_work *work = world->scratch;
    if (work->step == FRAGMENT_START) {
        if (plan->highest_hole == 0)
            return true;
        if (!try_find_fragments_top(world, plan, work))
            return false;
        work->base = firm_layer(world, plan->lowest_hole);
        trm_spend(world, FIRM_LAYER_COST);
        work->step = FRAGMENT_SCAN;
    }
    for (; work->base < work->top; plan->piece++) {
        if (!trm_try_afford(world, work->step == FRAGMENT_SCAN ? FRAGMENT_SCAN_COST
                                                               : TRM_SUPPORT_SWEEP_COST))
            return false;
        if (work->step == FRAGMENT_REMOVE) {
            trm_spend(world, FRAGMENT_SCAN_COST);
            remove_fragments(world, work);
            work->base += FRAGMENT_LAYERS;
            work->step = FRAGMENT_SCAN;
            continue;
        }
        if (work->step == FRAGMENT_SCAN) {
            trm_spend(world, FRAGMENT_SCAN_COST);
            scan_fragments(world, work);
            if (work->scanned > 0)
                continue;
            if (work->has_blocks)
                work->step = FRAGMENT_SWEEP;
            else
                work->base += FRAGMENT_LAYERS;
            continue;
        }
        trm_spend(world, TRM_SUPPORT_SWEEP_COST);
        if (!trm_spread_support(&work->layers, plan->piece & 1))
            work->step = FRAGMENT_REMOVE;
    }
    return true;
}

/* Fountains and tanks that have lost their floors. */
bool trm_try_spill_water(trm_world *world, trm_city_plan *plan) {
    if (!world->is_paved || plan->highest_hole == 0)
        return true;
    const int32_t bottom = trm_max(plan->lowest_hole, TRM_SEA_LEVEL - world->chunk.min_y);
    for (; plan->piece < 256; plan->piece++) {
        if (trm_slice_spent(world))
            return false;
        trm_block *column = trm_column(world, plan->piece & 15, plan->piece >> 4);
        const int32_t top = trm_column_top(column, world->chunk.height);
        for (int32_t y = bottom; y < top; y++)
            if (column[y] == TRM_WATER && column[y - 1] == TRM_AIR)
                column[y] = TRM_AIR;
        trm_spend(world,
                  trm_column_top_cost(world) + SPILLED_BLOCK_COST * trm_max(top - bottom, 0));
    }
    return true;
}

/* In 256ths, where the explosions come nearest to the building's middle. */
static int32_t damage_to_building(const trm_city_plan *plan, const trm_lot *lot, trm_site offset) {
    int32_t damage = 0;
    for (const trm_explosion *explosion = plan->explosions;
         explosion < plan->explosions + plan->explosion_count; explosion++) {
        const int32_t y = trm_clamp(explosion->y, trm_storey_y(lot->level),
                                    trm_storey_y(lot->level + lot->floors));
        const trm_position to = {offset.x * 16 + 8 - explosion->x, y - explosion->y,
                                 offset.z * 16 + 8 - explosion->z};
        const int32_t squared = to.x * to.x + to.y * to.y + to.z * to.z;
        if (squared < explosion->radius * explosion->radius)
            damage += 3 * 256 * (explosion->radius - (int32_t)trm_sqrt((uint64_t)squared)) /
                      explosion->radius;
    }
    return damage;
}

/* Likelier near the side at which the building stands. */
static int32_t debris_place(int32_t toward, uint32_t bits) {
    const int32_t depth = (int32_t)((bits & 15) * (bits >> 4 & 15) >> 4);
    if (toward == 0)
        return (int32_t)(bits & 15);
    return toward < 0 ? depth : 15 - depth;
}

static void drop_debris(trm_world *world, const trm_lot *building, trm_site offset, uint32_t bits) {
    trm_block *column =
        trm_column(world, debris_place(offset.x, bits), debris_place(offset.z, bits >> 8));
    const int32_t top = trm_column_top(column, world->chunk.height);
    if (top > 0 && top < world->chunk.height &&
        world->chunk.palette->kinds[column[top - 1]].material == TRM_SOLID)
        column[top] = trm_classic_block(world, trm_debris_of(building, bits));
    trm_spend(world, DEBRIS_COST);
}

/* The pieces count the neighbours, and within each the blocks. */
bool trm_try_scatter_debris(trm_world *world, trm_city_plan *plan) {
    for (; plan->explosion_count > 0 && plan->piece < 9 << 8;
         plan->piece = (plan->piece | 255) + 1) {
        const int32_t index = plan->piece >> 8;
        const trm_site offset = {index % 3 - 1, index / 3 - 1};
        const trm_lot *lot = &plan->around.lots[1 + offset.z][1 + offset.x];
        const int32_t damage =
            lot->kind == TRM_LOT_BUILDING && index != 4 ? damage_to_building(plan, lot, offset) : 0;
        const int32_t count = DEBRIS_A_FLOOR * lot->floors * trm_clamp(damage * 7 / 10, 256, 1024) /
                              (256 * world->config.cities->debris_divisor);
        trm_spend(world, DEBRIS_SOURCE_COST * plan->explosion_count);
        for (; damage > 128 && (plan->piece & 255) < trm_min(count, 255); plan->piece++) {
            if (trm_slice_spent(world))
                return false;
            drop_debris(world, lot, offset,
                        trm_city_bits(world, world->chunk.x, world->chunk.z,
                                      (uint32_t)plan->piece + 0x1000));
        }
    }
    return true;
}
