#include "gen/classic/layers/layer_rules.h"

#include "gen/classic/layers/cell_words.h"
#include "gen/classic/layers/layer_random.h"

#define MUSHROOM_RARITY 100

/* Before the biome layer, land is either TRM_PLAINS or TRM_ICE_PLAINS. */

typedef struct layer_cell {
    const uint8_t *input;
    ptrdiff_t stride;
    uint64_t seed;
    int32_t x, z;
    const trm_layer_stack *stack;
} layer_cell;

TRM_FAST_2 TRM_NOINLINE trm_layer_random trm_layer_random_at(uint64_t layer_seed, int32_t x,
                                                             int32_t z) {
    const uint64_t once = trm_layer_mix(trm_layer_mix(layer_seed, (uint64_t)x), (uint64_t)z);
    return (trm_layer_random){layer_seed,
                              trm_layer_mix(trm_layer_mix(once, (uint64_t)x), (uint64_t)z)};
}

/* Where seeds are searched, a constant bound spares a division; on a handheld one copy spares ROM.
 */
#if SIZE_MAX > UINT32_MAX
#define LAYER_DRAW TRM_INLINE
#else
#define LAYER_DRAW TRM_NOINLINE static
#endif

LAYER_DRAW uint32_t first_draw(const layer_cell *cell, uint32_t bound) {
    trm_layer_random random = trm_layer_random_at(cell->seed, cell->x, cell->z);
    return trm_layer_below(&random, bound);
}

TRM_INLINE uint32_t first_coin(const layer_cell *cell) {
    return trm_layer_low_at((uint32_t)cell->seed, cell->x, cell->z) >> 24 & 1;
}

TRM_INLINE bool sides_are(const layer_cell *cell, uint8_t value) {
    const uint8_t *at = cell->input;
    return !((at[-1] ^ value) | (at[1] ^ value) | (at[-cell->stride] ^ value) |
             (at[cell->stride] ^ value));
}

TRM_INLINE bool touches_ocean(const layer_cell *cell) {
    const uint8_t *at = cell->input;
    return !(at[-1] && at[1] && at[-cell->stride] && at[cell->stride]);
}

TRM_INLINE uint8_t continent(const layer_cell *cell) {
    return (cell->x == 0 && cell->z == 0) || first_draw(cell, 10) == 0 ? TRM_PLAINS : TRM_OCEAN;
}

TRM_INLINE uint8_t snow(const layer_cell *cell) {
    if (*cell->input == TRM_OCEAN)
        return TRM_OCEAN;
    return first_draw(cell, 5) == 0 ? TRM_ICE_PLAINS : TRM_PLAINS;
}

static uint8_t draw_land_biome(const layer_cell *cell) {
    return cell->stack->land_biomes[first_draw(cell, cell->stack->land_biome_count)];
}

TRM_INLINE uint8_t land_biome(const layer_cell *cell) {
    const uint8_t land = *cell->input;
    if (land == TRM_OCEAN || land == TRM_MUSHROOM_ISLAND)
        return land;
    const uint8_t choice = draw_land_biome(cell);
    return land == TRM_PLAINS || choice == TRM_TAIGA ? choice : TRM_ICE_PLAINS;
}

/* One cell in so many of a biome is river; 0 for none. */
TRM_INLINE uint32_t pond_rarity(uint8_t biome) {
    if (biome == TRM_SWAMP)
        return 6;
    return biome == TRM_JUNGLE || biome == TRM_JUNGLE_HILLS ? 8 : 0;
}

TRM_INLINE uint8_t pond(const layer_cell *cell) {
    const uint32_t rarity = pond_rarity(*cell->input);
    return rarity != 0 && first_draw(cell, rarity) == 0 ? TRM_RIVER : *cell->input;
}

TRM_INLINE uint8_t river_init(const layer_cell *cell) {
    return *cell->input == TRM_OCEAN ? TRM_OCEAN : (uint8_t)(2 + first_coin(cell));
}

TRM_INLINE uint8_t sunken(uint8_t land) {
    return land == TRM_ICE_PLAINS ? TRM_FROZEN_OCEAN : TRM_OCEAN;
}

/* Land grows into the sea beside it, and crumbles where it meets the sea. */
TRM_INLINE uint8_t coast(const layer_cell *cell) {
    const uint8_t *at = cell->input;
    const uint8_t corners[4] = {at[-cell->stride - 1], at[-cell->stride + 1], at[cell->stride - 1],
                                at[cell->stride + 1]};
    if (*at != TRM_OCEAN) {
        const bool inland = corners[0] && corners[1] && corners[2] && corners[3];
        return !inland && first_draw(cell, 5) == 0 ? sunken(*at) : *at;
    }
    if (!(corners[0] | corners[1] | corners[2] | corners[3]))
        return TRM_OCEAN;
    trm_layer_random random = trm_layer_random_at(cell->seed, cell->x, cell->z);
    uint8_t land = TRM_PLAINS;
    uint32_t seen = 0;
    for (int32_t i = 0; i < 4; i++) {
        /* 12 is a multiple of every count, and a constant needs no divider. */
        static const uint16_t multiples_below_12[4] = {0xFFF, 0x555, 0x249, 0x111};
        if (corners[i] != TRM_OCEAN &&
            (multiples_below_12[seen++] >> trm_layer_below(&random, 12) & 1))
            land = corners[i];
    }
    return trm_layer_below(&random, 3) == 0 ? land : sunken(land);
}

TRM_INLINE uint8_t mushroom_island(const layer_cell *cell) {
    const uint8_t *at = cell->input;
    const bool open_sea = !(*at | at[-cell->stride - 1] | at[-cell->stride + 1] |
                            at[cell->stride - 1] | at[cell->stride + 1]);
    return open_sea && first_draw(cell, MUSHROOM_RARITY) == 0 ? TRM_MUSHROOM_ISLAND : *at;
}

TRM_INLINE uint8_t hill(const layer_cell *cell) {
    const uint8_t *hills = cell->stack->hills;
    const uint8_t biome = *cell->input;
    const bool rises = hills[biome] && sides_are(cell, biome) && first_draw(cell, 3) == 0;
    return rises ? hills[biome] : biome;
}

TRM_INLINE uint8_t shore_of(uint8_t biome) {
    if (biome == TRM_EXTREME_HILLS)
        return TRM_EXTREME_HILLS_EDGE;
    if (biome == TRM_OCEAN || biome == TRM_RIVER || biome == TRM_SWAMP)
        return biome;
    return biome == TRM_MUSHROOM_ISLAND ? TRM_MUSHROOM_SHORE : TRM_BEACH;
}

TRM_INLINE uint8_t shore(const layer_cell *cell) {
    const uint8_t biome = *cell->input;
    const bool at_edge = biome == TRM_EXTREME_HILLS ? !sides_are(cell, biome)
                                                    : biome != TRM_OCEAN && touches_ocean(cell);
    return at_edge ? shore_of(biome) : biome;
}

/* 1 where neighbours got other values from river_init. */
TRM_INLINE uint8_t river(const layer_cell *cell) {
    return *cell->input == TRM_OCEAN || !sides_are(cell, *cell->input);
}

TRM_INLINE uint8_t smooth(const layer_cell *cell) {
    const uint8_t *at = cell->input;
    const uint8_t west = at[-1];
    const uint8_t north = at[-cell->stride];
    if (north != at[cell->stride])
        return west == at[1] ? west : *at;
    return west != north && west == at[1] && !first_coin(cell) ? west : north;
}

typedef uint8_t layer_rule(const layer_cell *cell);

TRM_INLINE void apply_rule(layer_rule *rule, layer_cell cell, trm_cell_area area, uint8_t *output) {
    const uint8_t *row = cell.input;
    for (cell.z = area.z; cell.z < area.z + area.depth; cell.z++, row += cell.stride)
        for (cell.x = area.x, cell.input = row; cell.x < area.x + area.width;
             cell.x++, cell.input++)
            *output++ = rule(&cell);
}

/* The same rules for a word of cells. False if one of them needs a draw. */
typedef bool word_rule(const uint8_t *at, ptrdiff_t stride, trm_cell_word *result);

TRM_INLINE bool river_word(const uint8_t *at, ptrdiff_t stride, trm_cell_word *result) {
    const trm_cell_word here = trm_load_cells(at);
    const trm_cell_word changes =
        (trm_load_cells(at - 1) ^ here) | (trm_load_cells(at + 1) ^ here) |
        (trm_load_cells(at - stride) ^ here) | (trm_load_cells(at + stride) ^ here);
    *result = trm_nonzero_cells(changes) | (trm_nonzero_cells(here) ^ TRM_IN_EACH_CELL(1));
    return true;
}

TRM_INLINE bool smooth_word(const uint8_t *at, ptrdiff_t stride, trm_cell_word *result) {
    const trm_cell_word west = trm_load_cells(at - 1);
    const trm_cell_word north = trm_load_cells(at - stride);
    const trm_cell_word across = trm_nonzero_cells(west ^ trm_load_cells(at + 1));
    const trm_cell_word along = trm_nonzero_cells(north ^ trm_load_cells(at + stride));
    *result = trm_choose_cells(along, trm_choose_cells(across, trm_load_cells(at), west), north);
    return !(trm_nonzero_cells(west ^ north) & ~(across | along));
}

TRM_INLINE void apply_by_words(word_rule *fast, layer_rule *rule, layer_cell cell,
                               trm_cell_area area, uint8_t *output) {
    if (!TRM_HAS_CELL_WORDS || area.width < TRM_WORD_CELLS) {
        apply_rule(rule, cell, area, output);
        return;
    }
    const uint8_t *row = cell.input;
    for (int32_t z = 0; z < area.depth; z++, row += cell.stride, output += area.width) {
        for (int32_t x = 0; x < area.width; x = trm_next_word(x, area.width)) {
            trm_cell_word result = 0;
            cell.input = row + x;
            if (fast(cell.input, cell.stride, &result))
                trm_store_cells(output + x, result);
            else
                apply_rule(rule, cell, (trm_cell_area){area.x + x, area.z + z, TRM_WORD_CELLS, 1},
                           output + x);
        }
    }
}

/* The value that most of the four have; `tie` if there is none. */
TRM_INLINE uint8_t majority(const uint8_t v[4], uint8_t tie) {
    const int32_t first = (v[0] == v[1]) + (v[0] == v[2]) + (v[0] == v[3]);
    const int32_t second = (v[1] == v[2]) + (v[1] == v[3]);
    const int32_t third = v[2] == v[3];
    const uint8_t later = second > first ? v[1] : v[2];
    const uint8_t winner = first > second + third ? v[0] : later;
    return first == second + third ? tie : winner;
}

/* A cell and its neighbours to the east, south and south-east make its four quarters, of which the
 * first is the cell itself. */
TRM_INLINE void draw_quarters(bool fuzzy, const layer_cell *cell, uint8_t *to, ptrdiff_t stride) {
    const uint32_t seed = (uint32_t)cell->seed;
    const uint8_t *at = cell->input;
    const uint8_t v[4] = {at[0], at[1], at[cell->stride], at[cell->stride + 1]};
    const uint32_t south = trm_layer_low_at(seed, cell->x, cell->z);
    const uint32_t east = trm_layer_mix_low(south, seed);
    const uint8_t any = v[trm_layer_mix_low(east, seed) >> 24 & 3];
    to[stride] = v[south >> 23 & 2];
    to[1] = v[east >> 24 & 1];
    to[stride + 1] = fuzzy ? any : majority(v, any);
}

TRM_INLINE void zoom_row(bool fuzzy, layer_cell cell, uint8_t *to, ptrdiff_t stride) {
    for (const uint8_t *end = to + stride; to < end; to += 2, cell.input++, cell.x += 2) {
        const uint8_t *at = cell.input;
        const uint8_t first = at[0];
        const bool mixed =
            (first ^ at[1]) | (first ^ at[cell.stride]) | (first ^ at[cell.stride + 1]);
        to[0] = to[1] = to[stride] = to[stride + 1] = first;
        if (mixed)
            draw_quarters(fuzzy, &cell, to, stride);
    }
}

/* Visits only the cells on a border: a branch for each cell would often be mispredicted. */
TRM_INLINE void zoom_row_by_words(layer_cell cell, uint8_t *to, ptrdiff_t stride) {
    const int32_t width = (int32_t)(stride / 2);
    const uint8_t *row = cell.input;
    const int32_t west = cell.x;
    for (int32_t x = 0; x < width; x = trm_next_word(x, width)) {
        const uint8_t *at = row + x;
        const trm_cell_word here = trm_load_cells(at);
        const trm_cell_word mixed = (trm_load_cells(at + 1) ^ here) |
                                    (trm_load_cells(at + cell.stride) ^ here) |
                                    (trm_load_cells(at + cell.stride + 1) ^ here);
        trm_store_cells_twice(to + 2 * (ptrdiff_t)x, at);
        trm_store_cells_twice(to + 2 * (ptrdiff_t)x + stride, at);
        for (uint32_t left = trm_cell_bits(trm_nonzero_cells(mixed)); left != 0; left &= left - 1) {
            const ptrdiff_t column = x + trm_lowest_cell(left);
            cell.input = row + column;
            cell.x = west + 2 * (int32_t)column;
            draw_quarters(false, &cell, to + 2 * column, stride);
        }
    }
}

/* Quarters beyond the area are written too, and may come from values beyond the input's. */
static trm_layer_map zoom(bool fuzzy, layer_cell cell, trm_cell_area area, uint8_t *output) {
    const ptrdiff_t stride = ((area.x & 1) + area.width + 1) & ~1;
    const bool by_words = TRM_HAS_CELL_WORDS && !fuzzy && stride / 2 >= TRM_WORD_CELLS;
    uint8_t *to = output;
    cell.x = area.x & ~1;
    for (cell.z = area.z & ~1; cell.z < area.z + area.depth;
         cell.z += 2, cell.input += cell.stride, to += 2 * stride) {
        if (by_words)
            zoom_row_by_words(cell, to, stride);
        else
            zoom_row(fuzzy, cell, to, stride);
    }
    return (trm_layer_map){area, output + (area.z & 1) * stride + (area.x & 1), stride};
}

static bool is_uniform(const trm_layer_map *map) {
    const uint8_t *row = map->values;
    const int32_t width = map->area.width;
    const bool by_words = TRM_HAS_CELL_WORDS && width >= TRM_WORD_CELLS;
    for (int32_t z = 0; map->stride != 0 && z < map->area.depth; z++, row += map->stride)
        for (int32_t x = 0; x < width; x = by_words ? trm_next_word(x, width) : x + 1)
            if (by_words ? trm_load_cells(row + x) != TRM_IN_EACH_CELL(map->values[0])
                         : row[x] != map->values[0])
                return false;
    return true;
}

/* Whether a layer draws even where all around is the same. */
static bool stirs_uniform(trm_layer_kind kind, uint8_t value) {
    if (kind == TRM_LAYER_CONTINENTS || kind == TRM_LAYER_MUSHROOMS)
        return true;
    return value != TRM_OCEAN && kind >= TRM_LAYER_SNOW && kind <= TRM_LAYER_HILLS &&
           kind != TRM_LAYER_LAND;
}

static void apply_to_cells(trm_layer_kind kind, layer_cell cell, trm_cell_area area,
                           uint8_t *output) {
    switch (kind) {
    case TRM_LAYER_CONTINENTS:
        apply_rule(continent, cell, area, output);
        break;
    case TRM_LAYER_SNOW:
        apply_rule(snow, cell, area, output);
        break;
    case TRM_LAYER_BIOMES:
        apply_rule(land_biome, cell, area, output);
        break;
    case TRM_LAYER_SWAMP_RIVERS:
        apply_rule(pond, cell, area, output);
        break;
    case TRM_LAYER_RIVER_INIT:
        apply_rule(river_init, cell, area, output);
        break;
    case TRM_LAYER_LAND:
        apply_rule(coast, cell, area, output);
        break;
    case TRM_LAYER_MUSHROOMS:
        apply_rule(mushroom_island, cell, area, output);
        break;
    case TRM_LAYER_HILLS:
        apply_rule(hill, cell, area, output);
        break;
    case TRM_LAYER_SHORES:
        apply_rule(shore, cell, area, output);
        break;
    case TRM_LAYER_RIVERS:
        apply_by_words(river_word, river, cell, area, output);
        break;
    default:
        apply_by_words(smooth_word, smooth, cell, area, output);
    }
}

void trm_layer_apply(const trm_layer_stack *stack, trm_layer_kind kind, uint64_t seed,
                     const trm_cell_area *area, trm_layer_map *map, uint8_t *output) {
    const uint8_t first = map->values[0];
    if (!stirs_uniform(kind, first) && is_uniform(map)) {
        memset(output, kind == TRM_LAYER_RIVERS ? first == TRM_OCEAN : first, (size_t)area->width);
        *map = (trm_layer_map){*area, output, 0};
        return;
    }
    if (kind <= TRM_LAYER_FUZZY_ZOOM) {
        *map = zoom(kind == TRM_LAYER_FUZZY_ZOOM,
                    (layer_cell){map->values, map->stride, seed, 0, 0, stack}, *area, output);
        return;
    }
    const uint8_t *input =
        map->values + (area->z - map->area.z) * map->stride + (area->x - map->area.x);
    apply_to_cells(kind, (layer_cell){input, map->stride, seed, 0, 0, stack}, *area, output);
    *map = (trm_layer_map){*area, output, area->width};
}

uint8_t trm_layer_result(const trm_layer_stack *stack, trm_layer_kind kind, uint8_t biome) {
    switch (kind) {
    case TRM_LAYER_LAND:
        return sunken(biome);
    case TRM_LAYER_HILLS:
        return stack->hills[biome] ? stack->hills[biome] : biome;
    case TRM_LAYER_SHORES:
        return shore_of(biome);
    case TRM_LAYER_SWAMP_RIVERS:
        return pond_rarity(biome) != 0 ? TRM_RIVER : biome;
    default:
        return biome;
    }
}

trm_region_test trm_region_test_for(const trm_layer_stack *stack, const trm_biome_set *biomes) {
    /* Ocean and snow come from the layers before. */
    trm_region_test test = {0, trm_has_biome(biomes, TRM_MUSHROOM_ISLAND),
                            trm_has_biome(biomes, TRM_OCEAN) ||
                                trm_has_biome(biomes, TRM_ICE_PLAINS)};
    for (int32_t i = 0; i < stack->land_biome_count; i++)
        test.land_biomes |= (uint32_t)trm_has_biome(biomes, stack->land_biomes[i]) << i;
    return test;
}

bool trm_region_may_be(const trm_layer_stack *stack, int64_t seed, int32_t region_x,
                       int32_t region_z, const trm_region_test *test) {
    if (test->always)
        return true;
    const trm_layer *regions = &stack->layers[stack->land_layers];
    layer_cell cell = {.x = region_x, .z = region_z};
    if (test->mushroom_islands) {
        cell.seed = trm_layer_seed(seed, regions[-1].salt);
        if (first_draw(&cell, MUSHROOM_RARITY) == 0)
            return true;
    }
    if (test->land_biomes == 0)
        return false;
    cell.seed = trm_layer_seed(seed, regions->salt);
    return test->land_biomes >> first_draw(&cell, stack->land_biome_count) & 1;
}
