#include "gen/classic/layers/layers.h"

#include "gen/classic/layers/cell_words.h"
#include "gen/classic/layers/layer_random.h"
#include "gen/world/version.h"

#define LAYER_COST 450
#define ZOOMED_CELL_COST 15
#define COARSE_CELL_COST 65
#define FINE_CELL_COST 22 /* of the layers after the last zoom */
#define LAYER_AREAS_COST 1200

static bool is_made(const trm_layer_run *run, const trm_layer *next) {
    return run->large_biomes || !next->large_biomes_only;
}

/* From the top down. A byte for each layer, as the stack is scarce, leads back up. */
static void find_layer_areas(trm_layer_run *run, const trm_layer *stack, size_t count,
                             trm_cell_area area) {
    for (size_t i = count; i-- > 0;) {
        run->trims[i] =
            (uint8_t)((area.x & 1) | (area.z & 1) << 1 | ((area.x + area.width) & 1) << 2 |
                      ((area.z + area.depth) & 1) << 3);
        if (is_made(run, &stack[i]))
            area = trm_layer_input((trm_layer_kind)stack[i].kind, area);
        if (&stack[i] == &run->stack->layers[run->stack->land_layers])
            run->land_wanted = area;
    }
    run->area = area;
}

/* Undoes trm_layer_input. */
static trm_cell_area output_area(trm_layer_kind kind, trm_cell_area input, int32_t trims) {
    if (kind >= TRM_LAYER_LAND)
        return (trm_cell_area){input.x + 1, input.z + 1, input.width - 2, input.depth - 2};
    if (kind >= TRM_LAYER_CONTINENTS)
        return input;
    const int32_t west = trims & 1;
    const int32_t north = trims >> 1 & 1;
    return (trm_cell_area){input.x * 2 + west, input.z * 2 + north,
                           input.width * 2 - 2 - west + (trims >> 2 & 1),
                           input.depth * 2 - 2 - north + (trims >> 3)};
}

/* Returns its cost. */
static int32_t make_layer(trm_layer_run *run, const trm_layer *stack, int32_t index) {
    const trm_layer *next = &stack[index];
    if (!is_made(run, next))
        return 1;
    const trm_layer_kind kind = (trm_layer_kind)next->kind;
    uint8_t *output = run->back;
    run->area = output_area(kind, run->area, run->trims[index]);
    run->back = run->front;
    run->front = output;
    trm_layer_apply(run->stack, kind, trm_layer_seed(run->seed, next->salt), &run->area, &run->map,
                    output);
    const int32_t cell_cost = kind <= TRM_LAYER_FUZZY_ZOOM ? ZOOMED_CELL_COST
                              : kind >= TRM_LAYER_RIVERS   ? FINE_CELL_COST
                                                           : COARSE_CELL_COST;
    return LAYER_COST + (run->map.stride ? cell_cost * run->area.width * run->area.depth : 0);
}

static bool area_covers(const trm_cell_area *outer, const trm_cell_area *inner) {
    return inner->x >= outer->x && inner->x + inner->width <= outer->x + outer->width &&
           inner->z >= outer->z && inner->z + inner->depth <= outer->z + outer->depth;
}

void trm_move_layers(trm_layer_run *run, const trm_cell_area *cells) {
    run->cells = *cells;
    run->made = 0;
    find_layer_areas(run, run->stack->layers, run->stack->count, *cells);
    run->map = (trm_layer_map){run->area, run->front, 0};
    if (area_covers(&run->land.area, &run->land_wanted)) {
        run->made = run->stack->land_layers;
        run->area = run->land_wanted;
        run->map = run->land;
    }
}

void trm_begin_layers(trm_layer_run *run, const trm_config *config, const trm_cell_area *cells,
                      uint8_t *work, int32_t side) {
    TRM_ASSERT(config->terrain->layers->count <= TRM_MAX_LAYERS);
    TRM_ASSERT((cells->x & 1) + cells->width <= side && (cells->z & 1) + cells->depth <= side);
    const int32_t layer_bytes = TRM_LAYER_BYTES(side);
    run->stack = config->terrain->layers;
    run->seed = config->seed;
    run->large_biomes = config->large_biomes;
    run->front = work;
    run->back = work + layer_bytes;
    run->spare = run->back + layer_bytes;
    run->land = (trm_layer_map){{0, 0, 0, 0}, work, 0};
    run->land_wanted = *cells;
    trm_move_layers(run, cells);
}

static int32_t make_next_layer(trm_layer_run *run) {
    const int32_t cost = make_layer(run, run->stack->layers, run->made++);
    if (run->made == run->stack->land_layers) {
        run->land = run->map;
        run->land.values = run->spare;
        memcpy(run->spare, run->map.values,
               (size_t)(run->map.stride * (run->map.area.depth - 1) + run->map.area.width));
    }
    return cost;
}

void trm_run_layers(trm_layer_run *run, int32_t count) {
    while (run->made < count)
        make_next_layer(run);
}

static uint8_t with_river(uint8_t biome) {
    switch (biome) {
    case TRM_OCEAN:
        return TRM_OCEAN;
    case TRM_ICE_PLAINS:
        return TRM_FROZEN_RIVER;
    case TRM_MUSHROOM_ISLAND:
    case TRM_MUSHROOM_SHORE:
        return TRM_MUSHROOM_SHORE;
    default:
        return TRM_RIVER;
    }
}

static void flood_row(const uint8_t *rivers, uint8_t *biomes, int32_t width) {
    int32_t x = 0;
    for (; TRM_HAS_CELL_WORDS && x + TRM_WORD_CELLS <= width; x += TRM_WORD_CELLS) {
        for (uint32_t left = trm_cell_bits(trm_load_cells(rivers + x) &
                                           trm_nonzero_cells(trm_load_cells(biomes + x)));
             left != 0; left &= left - 1) {
            uint8_t *biome = &biomes[x + trm_lowest_cell(left)];
            *biome = with_river(*biome);
        }
    }
    for (; x < width; x++)
        if (rivers[x])
            biomes[x] = with_river(biomes[x]);
}

int32_t trm_step_layers(trm_layer_run *run, uint8_t *biomes, ptrdiff_t stride) {
    const trm_layer_stack *stack = run->stack;
    const int32_t river = run->made - stack->count - 1;
    if (river < -1)
        return make_next_layer(run);
    if (river > stack->river_count)
        return 0;
    run->made++;
    if (river >= 0 && river < stack->river_count)
        return make_layer(run, stack->rivers, river);
    const trm_layer_map *map = &run->map;
    for (int32_t z = 0; z < run->cells.depth; z++, biomes += stride) {
        if (river < 0)
            memcpy(biomes, map->values + z * map->stride, (size_t)run->cells.width);
        else
            flood_row(map->values + z * map->stride, biomes, run->cells.width);
    }
    if (river < 0) {
        if (map->stride == 0 && map->values[0] == TRM_OCEAN) /* no river shows in it */
            run->made += stack->river_count + 1;
        find_layer_areas(run, stack->rivers, stack->river_count, run->cells);
        run->map = run->land;
    }
    return 2 * LAYER_AREAS_COST;
}

void trm_finish_layers(trm_layer_run *run, uint8_t *biomes, ptrdiff_t stride) {
    while (trm_step_layers(run, biomes, stride) > 0)
        continue;
}

void trm_layers_generate(const trm_config *config, const trm_cell_area *cells, uint8_t *biomes) {
    uint8_t work[TRM_LAYER_WORK_BYTES(TRM_TILE_SIDE)] = {0};
    trm_layer_run run;
    trm_begin_layers(&run, config, cells, work, TRM_TILE_SIDE);
    trm_finish_layers(&run, biomes, cells->width);
}

int32_t trm_zooms_after(const trm_config *config, int32_t count) {
    const trm_layer_stack *stack = config->terrain->layers;
    int32_t zooms = 0;
    for (const trm_layer *next = stack->layers + count; next < stack->layers + stack->count; next++)
        zooms += next->kind <= TRM_LAYER_FUZZY_ZOOM &&
                 (config->large_biomes || !next->large_biomes_only);
    return zooms;
}

trm_biome_set trm_layer_sources(const trm_terrain *terrain, int32_t count,
                                const trm_biome_set *wanted) {
    const trm_layer_stack *stack = terrain->layers;
    trm_biome_set sources = *wanted;
    for (int32_t after = stack->count; after >= count; after--) {
        const trm_biome_set later = sources;
        for (int32_t id = 0; id < terrain->biomes.count; id++) {
            const uint8_t result =
                after == stack->count
                    ? with_river((uint8_t)id)
                    : trm_layer_result(stack, (trm_layer_kind)stack->layers[after].kind,
                                       (uint8_t)id);
            if (trm_has_biome(&later, result))
                trm_add_biome(&sources, (uint8_t)id);
        }
    }
    return sources;
}
