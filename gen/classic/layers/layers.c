#include "gen/classic/layers/layers.h"

#include "gen/classic/layers/cell_words.h"
#include "gen/classic/layers/layer_random.h"
#include "gen/world/version.h"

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

static void make_layer(trm_layer_run *run, const trm_layer *stack, int32_t index) {
    const trm_layer *next = &stack[index];
    if (!is_made(run, next))
        return;
    const trm_layer_kind kind = (trm_layer_kind)next->kind;
    uint8_t *output = run->back;
    run->area = output_area(kind, run->area, run->trims[index]);
    run->back = run->front;
    run->front = output;
    trm_layer_apply(run->stack, kind, trm_layer_seed(run->seed, next->salt), &run->area, &run->map,
                    output);
}

void trm_begin_layers(trm_layer_run *run, const trm_config *config, const trm_cell_area *cells,
                      uint8_t *work, int32_t side) {
    TRM_ASSERT(config->terrain->layers->count <= TRM_MAX_LAYERS);
    TRM_ASSERT((cells->x & 1) + cells->width <= side && (cells->z & 1) + cells->depth <= side);
    const int32_t layer_bytes = TRM_LAYER_BYTES(side);
    run->stack = config->terrain->layers;
    run->seed = config->seed;
    run->large_biomes = config->large_biomes;
    run->made = 0;
    run->front = work;
    run->back = work + layer_bytes;
    run->spare = run->back + layer_bytes;
    find_layer_areas(run, run->stack->layers, run->stack->count, *cells);
    run->map = run->land = (trm_layer_map){run->area, work, 0};
}

void trm_run_layers(trm_layer_run *run, int32_t count) {
    for (; run->made < count; run->made++) {
        if (run->made == run->stack->land_layers) {
            run->land = run->map;
            run->land.values = run->spare;
            memcpy(run->spare, run->map.values,
                   (size_t)(run->map.stride * (run->map.area.depth - 1) + run->map.area.width));
        }
        make_layer(run, run->stack->layers, run->made);
    }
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

static void add_rivers(trm_layer_run *run, trm_cell_area cells, uint8_t *biomes, ptrdiff_t stride) {
    find_layer_areas(run, run->stack->rivers, run->stack->river_count, cells);
    run->map = run->land;
    for (int32_t i = 0; i < run->stack->river_count; i++)
        make_layer(run, run->stack->rivers, i);
    const uint8_t *rivers = run->map.values;
    for (int32_t z = 0; z < cells.depth; z++, rivers += run->map.stride, biomes += stride)
        flood_row(rivers, biomes, cells.width);
}

void trm_finish_layers(trm_layer_run *run, uint8_t *biomes, ptrdiff_t stride) {
    trm_run_layers(run, run->stack->count);
    const trm_layer_map dry = run->map;
    for (int32_t z = 0; z < dry.area.depth; z++)
        memcpy(biomes + z * stride, dry.values + z * dry.stride, (size_t)dry.area.width);
    if (dry.stride != 0 || dry.values[0] != TRM_OCEAN)
        add_rivers(run, dry.area, biomes, stride);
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
