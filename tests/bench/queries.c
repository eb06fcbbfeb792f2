/* What queries cost in a world just opened in its smallest arena, over many seeds. */
#include "gen/core/fixed.h"
#include "platform/port.h"
#include "tests/ports/firmware/line.h"
#include "tests/ports/firmware/sampling.h"

#ifndef CLASSIC_SEEDS
#define CLASSIC_SEEDS 100
#endif
#ifndef MODERN_SEEDS
#define MODERN_SEEDS 20
#endif
#define MAP_SIDE 32

/* The first two find a world that has done nothing yet; the others, one that has made a chunk. */
typedef enum query {
    SAFE_SPAWN,
    SPAWN,
    NEAREST_VILLAGE,
    BIOME_MAP,
    STRUCTURE_AT,
    GROUND,
    QUERIES
} query;

static const char *const query_names[QUERIES] = {
    "safe spawn", "spawn", "nearest village", "biome map 32x32", "structure_at", "ground_at"};

static void ask(trm_world *world, query which) {
    static uint8_t map[MAP_SIDE * MAP_SIDE];
    trm_position feet;
    trm_start start;
    if (which == SAFE_SPAWN)
        trm_safe_spawn_point(world, &feet);
    else if (which == SPAWN)
        trm_spawn_point(world, &feet);
    else if (which == NEAREST_VILLAGE)
        trm_nearest_start(world, TRM_OVERWORLD, TRM_VILLAGE, 0, 0, &start);
    else if (which == BIOME_MAP)
        trm_biome_map(world, &(trm_area){0, 0, MAP_SIDE - 1, MAP_SIDE - 1}, map);
    else if (which == STRUCTURE_AT)
        trm_structure_at(world, TRM_OVERWORLD, (trm_position){8, 64, 8}, &start, NULL);
    else
        trm_ground_at(world, TRM_OVERWORLD, 100, 100, &feet.y);
}

static void insert_in_order(uint32_t *costs, size_t count, uint32_t cost) {
    for (; count > 0 && costs[count - 1] > cost; count--)
        costs[count] = costs[count - 1];
    costs[count] = cost;
}

static bool measure(trm_config config, size_t seeds) {
    static uint32_t costs[QUERIES][CLASSIC_SEEDS + MODERN_SEEDS];
    static cost_meter unused;
    for (size_t seed = 0; seed < seeds; seed++) {
        trm_world *world = NULL;
        config.seed = (int64_t)seed + 1;
        for (query which = SAFE_SPAWN; which < QUERIES; which++) {
            if (which <= SPAWN)
                world = sampling_open(&unused, &config);
            if (!world ||
                (which == NEAREST_VILLAGE && trm_generate(world, TRM_OVERWORLD, 0, 0) != TRM_OK))
                return false;
            port_clock_start();
            ask(world, which);
            insert_in_order(costs[which], seed, port_clock_stop());
        }
    }
    line_text(trm_terrain_name(config.terrain));
    line_text(", seeds 1 to ");
    line_number((int64_t)seeds);
    line_text(": median, 9 in 10, most");
    line_end();
    for (query which = SAFE_SPAWN; which < QUERIES; which++) {
        line_text(query_names[which]);
        line_figure(costs[which][seeds / 2], 30);
        line_figure(costs[which][seeds * 9 / 10 - 1], 44);
        line_figure(costs[which][seeds - 1], 58);
        line_end();
    }
    return true;
}

int main(void) {
    return measure((trm_config){.terrain = &trm_classic, .structures = &trm_console_structures},
                   CLASSIC_SEEDS) &&
                   measure(
                       (trm_config){.terrain = &trm_modern, .structures = &trm_modern_structures},
                       MODERN_SEEDS)
               ? 0
               : 1;
}
