#include "gen/classic/terrain/classic_terrain.h"

#include "gen/block/classic_blocks.h"
#include "gen/classic/terrain/border.h"
#include "gen/classic/terrain/lattice.h"

/* world->progress counts the stacks in these bits. Above them it has the mixed cells that are left
 * to fill in the stack under way. */
#define STACK_BITS 5

#define NETHER_ROOF_CELL 14 /* its top is solid in every column */

#define PLAIN_COLUMN_COST 150
#define MIXED_COLUMN_COST 130 /* in one cell */
#define GROUND_SEARCH_COST 1000

/* The cells above one another between four lattice columns. The masks have a bit for each cell. */
typedef struct cell_stack {
    trm_dimension dimension;
    const trm_shape *shape;
    trm_lattice_column *corners[4];
    uint32_t rock, mixed; /* the others hold no rock */
} cell_stack;

/* `threshold` is the highest in the stack: only cells that it may cut need exact corners. */
static bool try_cell_stack(trm_world *world, int32_t x, int32_t z, trm_q18 threshold,
                           cell_stack *stack) {
    stack->dimension = trm_classic_of(world)->dimension;
    stack->shape = &trm_shapes[stack->dimension];
    uint32_t any_solid = 0;
    uint32_t all_solid = UINT32_MAX;
    for (int32_t i = 0; i < 4; i++) {
        trm_lattice_column *column =
            trm_try_lattice_column(world, (x >> stack->shape->width_bits) + (i & 1),
                                   (z >> stack->shape->width_bits) + (i >> 1));
        if (!column)
            return false;
        stack->corners[i] = column;
        any_solid |= column->solid;
        all_solid &= threshold > 0 ? trm_points_above(world, column, threshold) : column->solid;
    }
    const uint32_t all_cells = (UINT32_C(1) << (stack->shape->points - 1)) - 1;
    stack->rock = all_solid & all_solid >> 1;
    stack->mixed = (any_solid | any_solid >> 1) & ~stack->rock & all_cells;
    return true;
}

static bool try_exact_cells(trm_world *world, const cell_stack *stack, uint32_t cells) {
    for (int32_t i = 0; i < 4; i++)
        if (!trm_try_make_exact(world, stack->corners[i], cells | cells << 1))
            return false;
    return true;
}

typedef struct cell_corners {
    trm_q18 below[4], above[4];
} cell_corners;

static cell_corners corners_of(const cell_stack *stack, int32_t cell) {
    cell_corners corners;
    for (int32_t i = 0; i < 4; i++) {
        corners.below[i] = trm_density(stack->dimension, stack->corners[i], cell);
        corners.above[i] = trm_density(stack->dimension, stack->corners[i], cell + 1);
    }
    return corners;
}

/* The blocks from `bottom` up to but not including `top`. */
typedef struct block_span {
    int32_t bottom, top;
} block_span;

/* The density at floor and ceiling of one column in a cell, times the cell's area. The weights are
 * whole numbers and nothing is rounded, so a cell with solid corners is solid throughout. */
typedef struct density_span {
    int64_t below, above;
} density_span;

/* The density of the row's first column, and what each step to the east adds. */
TRM_INLINE density_span start_row(const cell_corners *corners, int32_t width, int32_t z,
                                  density_span *step) {
    const int64_t west_below =
        (int64_t)corners->below[0] * (width - z) + (int64_t)corners->below[2] * z;
    const int64_t east_below =
        (int64_t)corners->below[1] * (width - z) + (int64_t)corners->below[3] * z;
    const int64_t west_above =
        (int64_t)corners->above[0] * (width - z) + (int64_t)corners->above[2] * z;
    const int64_t east_above =
        (int64_t)corners->above[1] * (width - z) + (int64_t)corners->above[3] * z;
    *step = (density_span){east_below - west_below, east_above - west_above};
    return (density_span){west_below * width, west_above * width};
}

TRM_INLINE density_span on_the_shelf(density_span density, trm_q18 threshold) {
    const int64_t overworld_cell_area = 16;
    return (density_span){density.below - threshold * overworld_cell_area,
                          density.above - threshold * overworld_cell_area};
}

TRM_INLINE block_span solid_blocks(density_span density, int32_t height) {
    const bool floor_solid = density.below > 0;
    if (floor_solid == (density.above > 0))
        return (block_span){0, floor_solid ? height : 0};
    const int64_t rise = density.above - density.below;
    int64_t at_y = density.below * height + rise;
    int32_t y = 1;
    for (; (at_y > 0) == floor_solid; at_y += rise)
        y++;
    return floor_solid ? (block_span){0, y} : (block_span){y, height};
}

/* Fills the stack's columns as if its mixed cells held no rock. */
static void fill_plain_cells(trm_world *world, const cell_stack *stack, int32_t x0, int32_t z0) {
    const trm_shape *shape = stack->shape;
    trm_block *first = trm_column(world, x0, z0);
    memset(first, shape->liquid, shape->sea_level);
    memset(first + shape->sea_level, TRM_AIR, TRM_CLASSIC_HEIGHT - (size_t)shape->sea_level);
    for (int32_t cell = 0; stack->rock >> cell != 0; cell++)
        if (stack->rock >> cell & 1)
            memset(first + (cell << shape->height_bits), shape->rock,
                   (size_t)1 << shape->height_bits);
    const int32_t width = 1 << shape->width_bits;
    for (int32_t x = 1; x < width; x++)
        memcpy(trm_column(world, x0 + x, z0), first, TRM_CLASSIC_HEIGHT);
    for (int32_t z = 1; z < width; z++)
        memcpy(trm_column(world, x0, z0 + z), first, (size_t)width * TRM_CLASSIC_HEIGHT);
    trm_spend(world, width * width * PLAIN_COLUMN_COST);
}

static trm_q18 threshold_in_chunk(const trm_world *world, int32_t x, int32_t z) {
    return trm_shelf_threshold(
        trm_shelf_distance(world, TRM_OVERWORLD, world->chunk.x * 16 + x, world->chunk.z * 16 + z));
}

TRM_FAST_2 static void fill_mixed_cell(trm_world *world, const cell_stack *stack, int32_t cell,
                                       int32_t x0, int32_t z0, bool on_shelf) {
    const trm_shape shape = *stack->shape;
    const cell_corners corners = corners_of(stack, cell);
    const int32_t width = 1 << shape.width_bits;
    for (int32_t z = 0; z < width; z++) {
        density_span step;
        density_span density = start_row(&corners, width, z, &step);
        trm_block *blocks = trm_column(world, x0, z0 + z) + (cell << shape.height_bits);
        for (int32_t x = 0; x < width; x++, blocks += TRM_CLASSIC_HEIGHT) {
            const block_span solid = solid_blocks(
                on_shelf ? on_the_shelf(density, threshold_in_chunk(world, x0 + x, z0 + z))
                         : density,
                1 << shape.height_bits);
            for (int32_t y = solid.bottom; y < solid.top; y++)
                blocks[y] = shape.rock;
            density = (density_span){density.below + step.below, density.above + step.above};
        }
    }
    trm_spend(world, width * width * MIXED_COLUMN_COST * (on_shelf ? 2 : 1));
}

/* Tells the surface stage which heights it has to look at. */
static void record_extent(trm_world *world, const cell_stack *stack, int32_t index) {
    trm_classic_state *state = trm_classic_of(world);
    int32_t cell = 0;
    while (stack->rock >> cell & 1)
        cell++;
    state->rock_below[index] = (uint8_t)(cell << stack->shape->height_bits);
    while ((stack->rock | stack->mixed) >> cell != 0)
        cell++;
    state->air_above[index] = (uint8_t)(cell << stack->shape->height_bits);
}

bool trm_classic_step_terrain(trm_world *world) {
    const trm_chunk *chunk = &world->chunk;
    if (!trm_try_load_dimension(world, chunk->dimension))
        return false;
    const int32_t width_bits = trm_shapes[chunk->dimension].width_bits;
    const int32_t row_bits = 4 - width_bits;
    for (int32_t index = world->progress & (TRM_ONE(STACK_BITS) - 1); index < 1 << (2 * row_bits);
         world->progress = ++index) {
        /* Along z first, as the lattice's ring runs: a small one then computes no column twice. */
        const int32_t x0 = index >> row_bits << width_bits;
        const int32_t z0 = (index << width_bits) & 15;
        const int32_t x = chunk->x * 16 + x0;
        const int32_t z = chunk->z * 16 + z0;
        const int32_t distance =
            trm_shelf_distance(world, chunk->dimension, x < 0 ? x : x + 3, z < 0 ? z : z + 3);
        cell_stack stack;
        uint32_t cells = (uint32_t)world->progress >> STACK_BITS;
        if (!try_cell_stack(world, x, z, trm_shelf_threshold(distance), &stack) ||
            !try_exact_cells(world, &stack, cells ? cells : stack.mixed))
            return false;
        if (cells == 0) {
            if (!trm_try_afford(world, PLAIN_COLUMN_COST << 2 * width_bits))
                return false;
            fill_plain_cells(world, &stack, x0, z0);
            record_extent(world, &stack, z0 + (x0 >> 2));
            cells = stack.mixed;
        }
        for (int32_t cell = 0; cells >> cell != 0; cell++) {
            if (!(cells >> cell & 1))
                continue;
            world->progress = (int32_t)(cells >> cell << cell << STACK_BITS) | index;
            if (!trm_try_afford(world, MIXED_COLUMN_COST << 2 * width_bits))
                return false;
            fill_mixed_cell(world, &stack, cell, x0, z0, distance < TRM_SHELF_WIDTH);
        }
    }
    return trm_try_seal_rim(world);
}

static block_span solid_blocks_at(const cell_stack *stack, int32_t cell, int32_t x, int32_t z,
                                  trm_q18 threshold) {
    const int32_t width = 1 << stack->shape->width_bits;
    const cell_corners corners = corners_of(stack, cell);
    density_span step;
    density_span density = start_row(&corners, width, z & (width - 1), &step);
    density.below += step.below * (x & (width - 1));
    density.above += step.above * (x & (width - 1));
    return solid_blocks(on_the_shelf(density, threshold), 1 << stack->shape->height_bits);
}

bool trm_classic_try_ground(trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                            int32_t *y) {
    const int32_t distance = trm_shelf_distance(world, dimension, x, z);
    if (distance <= 0) {
        *y = TRM_RIM_HEIGHT;
        return true;
    }
    const trm_q18 threshold = trm_shelf_threshold(distance);
    cell_stack stack;
    if (!trm_try_load_dimension(world, dimension) ||
        !try_cell_stack(world, x, z, threshold, &stack))
        return false;
    const trm_shape *shape = stack.shape;
    const int32_t height = 1 << shape->height_bits;
    bool in_roof = dimension == TRM_NETHER;
    *y = 0;
    for (int32_t cell = in_roof ? NETHER_ROOF_CELL : shape->points - 2; cell >= 0 && *y == 0;
         cell--) {
        block_span solid = {0, stack.rock >> cell & 1 ? height : 0};
        if (stack.mixed >> cell & 1) {
            if (!try_exact_cells(world, &stack, UINT32_C(1) << cell))
                return false;
            solid = solid_blocks_at(&stack, cell, x, z, threshold);
        }
        const bool any = solid.bottom < solid.top;
        if (any && (!in_roof || solid.top < height))
            *y = cell * height + solid.top;
        in_roof = in_roof && any && solid.bottom == 0;
    }
    trm_spend(world, GROUND_SEARCH_COST);
    return true;
}
