#include "gen/modern/density/modern_terrain.h"

#include "gen/modern/density/aquifer.h"
#include "gen/modern/density/modern_border.h"
#include "gen/modern/density/ore_veins.h"

#define NETHER_LAVA_LEVEL 32

#define ROUGH_COLUMN_COST 300
#define PLAIN_FILLING_COST 300
#define FLOODED_COLUMN_COST 60
#define SHAPED_COLUMN_COST 700
#define NOODLE_COLUMN_COST 1200
#define CONTENDED_COLUMN_COST 9000

typedef enum cell_phase { CELL_TO_WEIGH, CELL_TO_SHARPEN, CELL_TO_SHAPE, CELL_TO_VEIN } cell_phase;

enum { TERRAIN_FRESH, TERRAIN_GATHERING, TERRAIN_FILLING };

typedef struct terrain_work {
    trm_field_memo *memo; /* borrowed; NULL once the noise of mountains has taken its place */
    int32_t stacks_done, rim_columns;
    int32_t next_cell; /* of the stack under way; -1 before it is begun */

    /* The cell under way. */
    cell_phase phase;
    trm_cell cell;
    int32_t next_column, vein_progress;
    bool adapts; /* a structure adds to its density */
    bool plain;  /* its hollows hold `filling`, and the aquifers need not be asked */
    trm_block filling[TRM_TALLEST_CELL];
} terrain_work;

_Static_assert(sizeof(trm_field_memo) <= TRM_JAGGED_PAIRS * sizeof(trm_octave_pair),
               "the memo leaves the fields' noises alone");

int32_t trm_terrain_scratch_bytes(void) {
    return sizeof(terrain_work);
}

static const trm_adapter *adapter_of(const trm_world *world) {
    return world->config.structures ? world->config.structures->adapter : NULL;
}

static trm_influence influence_on_cell(trm_world *world, const trm_cell_shape *shape,
                                       trm_position corner) {
    const int32_t last = TRM_ONE(shape->width_bits) - 1;
    const trm_box box = {corner.x,
                         corner.y,
                         corner.z,
                         corner.x + last,
                         corner.y + TRM_ONE(shape->height_bits) - 1,
                         corner.z + last};
    const trm_adapter *adapter = adapter_of(world);
    return adapter && corner.y < adapter->ceiling(world) ? adapter->focus(world, &box)
                                                         : TRM_LEAVES_ALONE;
}

static trm_block *cell_column(const trm_world *world, trm_position corner, int32_t x, int32_t z) {
    return trm_column(world, (corner.x & 15) + x, (corner.z & 15) + z) +
           (corner.y - world->chunk.min_y);
}

/* Rock up to where there can be none, and air above. Most cells then need no writing. */
static void rough_out_stack(trm_world *world, const trm_cell_stack *stack) {
    const trm_cell_shape *shape = stack->shape;
    const int32_t width = 1 << shape->width_bits;
    const size_t rock = (size_t)stack->air_from << shape->height_bits;
    for (int32_t i = 0; i < width * width; i++) {
        trm_block *column = cell_column(world, (trm_position){stack->x, shape->min_y, stack->z},
                                        i & (width - 1), i >> shape->width_bits);
        memset(column, shape->rock, rock);
        memset(column + rock, TRM_AIR, (size_t)world->chunk.height - rock);
    }
    trm_spend(world, width * width * ROUGH_COLUMN_COST);
}

/* What a cell's hollows hold, if that depends on the height alone. */
static bool has_plain_filling(trm_world *world, trm_position corner,
                              trm_block filling[TRM_TALLEST_CELL]) {
    const trm_dimension dimension = world->chunk.dimension;
    trm_fluid_level pool = {dimension == TRM_NETHER ? NETHER_LAVA_LEVEL : 0, TRM_LAVA};
    trm_spend(world, PLAIN_FILLING_COST);
    if (dimension == TRM_OVERWORLD && !trm_has_one_fluid_level(world, corner, &pool))
        return false;
    for (int32_t y = 0; y < TRM_TALLEST_CELL; y++)
        filling[y] = trm_fluid_at(pool, corner.y + y);
    return true;
}

static void flood_cell(trm_world *world, const trm_cell_shape *shape, trm_position corner,
                       const trm_block filling[TRM_TALLEST_CELL]) {
    const int32_t width = 1 << shape->width_bits;
    for (int32_t i = 0; i < width * width; i++)
        memcpy(cell_column(world, corner, i & (width - 1), i >> shape->width_bits), filling,
               (size_t)1 << shape->height_bits);
    trm_spend(world, width * width * FLOODED_COLUMN_COST);
}

static void shape_next_column(trm_world *world, terrain_work *work) {
    const trm_cell *cell = &work->cell;
    const int32_t width = 1 << cell->shape->width_bits;
    const int32_t height = 1 << cell->shape->height_bits;
    const int32_t x = work->next_column & (width - 1);
    const int32_t z = work->next_column >> cell->shape->width_bits;
    if (!work->plain && !trm_try_afford(world, CONTENDED_COLUMN_COST))
        return;
    trm_q24 densities[TRM_TALLEST_CELL];
    trm_block *blocks = cell_column(world, cell->corner, x, z);
    if (work->adapts) {
        const trm_position foot = {cell->corner.x + x, cell->corner.y, cell->corner.z + z};
        trm_sharp_densities(cell, x, z, densities);
        if (!adapter_of(world)->try_add(world, foot, height, densities))
            return;
        memset(blocks, cell->shape->rock, (size_t)height);
    } else {
        trm_cell_densities(cell, x, z, densities);
    }
    for (int32_t y = 0; y < height; y++) {
        if (densities[y] > 0)
            continue;
        const trm_position at = {cell->corner.x + x, cell->corner.y + y, cell->corner.z + z};
        blocks[y] = work->plain ? work->filling[y] : trm_fill_hollow(world, at, densities[y]);
    }
    trm_spend(world, cell->has_noodles ? NOODLE_COLUMN_COST : SHAPED_COLUMN_COST);
    if (++work->next_column == width * width)
        work->phase = CELL_TO_VEIN;
}

/* Settles a cell that is all alike, and sets the phase for any other. */
static void weigh_cell(trm_world *world, terrain_work *work, const trm_cell_stack *stack) {
    const trm_cell_shape *shape = stack->shape;
    const trm_position corner = {stack->x, shape->min_y + (work->next_cell << shape->height_bits),
                                 stack->z};
    const trm_influence influence = influence_on_cell(world, shape, corner);
    if (influence == TRM_LEAVES_ALONE && work->next_cell >= stack->air_from &&
        has_plain_filling(world, corner, work->filling)) {
        if (work->filling[0] != TRM_AIR)
            flood_cell(world, shape, corner, work->filling);
        work->next_cell++;
        return;
    }
    if (!trm_try_cell(world, stack, work->next_cell, work->memo, &work->cell))
        return;
    work->adapts =
        influence == TRM_DIGS || (influence == TRM_RAISES && work->cell.content != TRM_ALL_ROCK);
    if (!work->adapts && work->cell.content == TRM_ALL_ROCK) {
        work->phase = CELL_TO_VEIN;
        return;
    }
    work->plain = has_plain_filling(world, corner, work->filling);
    if (!work->adapts && work->plain && work->cell.content == TRM_NO_ROCK) {
        flood_cell(world, shape, corner, work->filling);
        work->next_cell++;
        return;
    }
    work->next_column = 0;
    work->phase = work->adapts ? CELL_TO_SHARPEN : CELL_TO_SHAPE;
}

static void begin_stack(trm_world *world, terrain_work *work, const trm_cell_stack *stack) {
    if (!trm_try_afford(world, ROUGH_COLUMN_COST << 2 * stack->shape->width_bits))
        return;
    rough_out_stack(world, stack);
    if (work->memo)
        trm_field_memo_advance(world, work->memo, stack->x, stack->z);
    work->next_cell = 0;
}

/* How many cells of a stack may hold anything but air. */
static int32_t cells_in_use(const trm_world *world, const trm_cell_stack *stack) {
    const trm_cell_shape *shape = stack->shape;
    int32_t top = adapter_of(world) ? adapter_of(world)->ceiling(world) : shape->min_y;
    if (world->chunk.dimension == TRM_OVERWORLD)
        top = trm_max(top, trm_modern_of(world)->aquifers->highest_level + TRM_ABOVE_BARRIERS);
    const int32_t cells =
        (top - shape->min_y + TRM_ONE(shape->height_bits) - 1) >> shape->height_bits;
    return trm_clamp(cells, stack->air_from, shape->cells);
}

static bool try_fill_stack(trm_world *world, terrain_work *work, int32_t x, int32_t z) {
    trm_cell_stack stack;
    if (!trm_try_cell_stack(world, world->chunk.x * 16 + x, world->chunk.z * 16 + z, &stack))
        return false;
    if (!trm_still_holds(&world->loan, TRM_FOR_FIELD_MEMO, sizeof *work->memo))
        work->memo = NULL;
    const int32_t cells = cells_in_use(world, &stack);
    while (work->next_cell < cells) {
        if (trm_slice_spent(world))
            return false;
        if (work->next_cell < 0) {
            begin_stack(world, work, &stack);
        } else if (work->phase == CELL_TO_WEIGH) {
            weigh_cell(world, work, &stack);
        } else if (work->phase == CELL_TO_SHARPEN) {
            if (trm_try_sharpen_cell(world, work->memo, &work->cell))
                work->phase = CELL_TO_SHAPE;
        } else if (work->phase == CELL_TO_SHAPE) {
            shape_next_column(world, work);
        } else if (world->chunk.dimension != TRM_OVERWORLD ||
                   trm_try_lay_veins(world, work->memo, &work->cell, &work->vein_progress)) {
            work->vein_progress = 0;
            trm_note_progress(world);
            work->phase = CELL_TO_WEIGH;
            work->next_cell++;
        }
    }
    work->next_cell = -1;
    return true;
}

bool trm_modern_step_terrain(trm_world *world) {
    terrain_work *work = world->scratch;
    const trm_dimension dimension = world->chunk.dimension;
    if (world->progress != TERRAIN_FILLING) {
        const bool afresh = world->progress == TERRAIN_FRESH;
        world->progress = TERRAIN_GATHERING;
        if (adapter_of(world) && !adapter_of(world)->try_gather(world, afresh))
            return false;
        trm_modern_of(world)->aquifers_found = 0;
        work->memo = dimension == TRM_OVERWORLD
                         ? trm_borrow_noise_tables(world, TRM_FOR_FIELD_MEMO, sizeof *work->memo)
                         : NULL;
        work->stacks_done = work->rim_columns = work->vein_progress = 0;
        work->cell.shape = NULL;
        work->next_cell = -1;
        work->phase = CELL_TO_WEIGH;
        world->progress = TERRAIN_FILLING;
    }
    if (!trm_try_enter_dimension(world, dimension) || !trm_try_chunk_aquifers(world))
        return false;

    const int32_t width_bits = trm_cell_shape_of(trm_modern_of(world))->width_bits;
    for (; work->stacks_done < 256 >> 2 * width_bits; work->stacks_done++) {
        const int32_t along = work->stacks_done << width_bits;
        if (!try_fill_stack(world, work, along >> 4 << width_bits, along & 15))
            return false;
    }
    return trm_try_seal_modern_rim(world, &work->rim_columns);
}
