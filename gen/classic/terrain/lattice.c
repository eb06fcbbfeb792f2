#include "gen/classic/terrain/lattice.h"

#define LIMIT_OCTAVES 16
#define SELECTOR_OCTAVES 8
#define LINE_COST 120
#define SAMPLE_COST 170
#define COLUMN_SIGNS_COST 1000 /* besides the samples */

/* Some points of one column, while octaves are added to them. */
typedef struct refinement {
    trm_world *world;
    trm_lattice_column *column;
    const trm_octave *octaves;
    const trm_shape *shape;
    trm_dimension dimension;
    int32_t first;                                             /* the lowest point */
    int32_t selector[TRM_LATTICE_POINTS];                      /* 20 fraction bits */
    trm_q27 low[TRM_LATTICE_POINTS], high[TRM_LATTICE_POINTS]; /* the samples of one octave */
} refinement;

#define FOR_EACH_POINT(point, points, first)                                                       \
    for (uint32_t rest = (points) >> (first), (point) = (uint32_t)(first); rest != 0;              \
         rest >>= 1, (point)++)                                                                    \
        if (rest & 1)

TRM_INLINE trm_noise_line line_in_octave(uint64_t x, uint64_t z, uint64_t step, int32_t octave) {
    return (trm_noise_line){trm_noise_place(x, octave), 0, trm_noise_place(z, octave),
                            step << (16 - octave)};
}

/* The most that the finest `octaves` octaves of a limit noise can add, rounding included. */
TRM_INLINE trm_q18 strict_bound(int32_t octaves) {
    return (TRM_ONE(octaves) - 1) * (3 * TRM_ONE(18) / 2 / 512 + 2);
}

/* The same if each is within 1, over six standard deviations. It decides signs and the selector,
 * always after the same octaves, so that even a miss would be the same on every route. */
TRM_INLINE trm_q18 limit_bound(int32_t octaves) {
    return (TRM_ONE(octaves) - 1) * (TRM_ONE(18) / 512);
}

TRM_INLINE trm_q18 slid(const trm_shape *shape, trm_dimension dimension, uint32_t point,
                        trm_q18 sum) {
    return shape->sliding_points >> point & 1 ? trm_apply_slide(dimension, (int32_t)point, sum)
                                              : sum;
}

/* Whether the octaves that are left can no longer change a point's sign. */
TRM_INLINE bool settle(const refinement *work, uint32_t point, trm_q18 bound) {
    const trm_q18 sum = work->column->sums[point];
    if (slid(work->shape, work->dimension, point, sum - bound) <= 0)
        return slid(work->shape, work->dimension, point, sum + bound) <= 0;
    work->column->solid |= UINT32_C(1) << point;
    return true;
}

/* Below -10 the selector picks the low noise and above 10 the high; between, it blends them. */
TRM_FAST static void select_noises(refinement *work, uint32_t points) {
    trm_lattice_column *column = work->column;
    const uint64_t x = (uint64_t)column->x * work->shape->selector_xz;
    const uint64_t z = (uint64_t)column->z * work->shape->selector_xz;
    points &= ~(column->only_low | column->only_high);
    for (int32_t octave = SELECTOR_OCTAVES - 1; octave >= 0 && points != 0; octave--) {
        const trm_noise_line line = line_in_octave(x, z, work->shape->selector_y, octave);
        trm_q27 *const samples = work->low;
        trm_octave_line(&work->octaves[TRM_SELECTOR_NOISE + octave], &line, points, work->first,
                        samples);
        const int32_t decisive = 10 * TRM_ONE(20) + (TRM_ONE(octave) - 1) * TRM_ONE(20);
        int32_t cost = LINE_COST;
        FOR_EACH_POINT(point, points, work->first) {
            const int32_t sum = work->selector[point] += samples[point] >> (7 - octave);
            column->only_low |= (uint32_t)(sum <= -decisive) << point;
            column->only_high |= (uint32_t)(sum >= decisive) << point;
            cost += SAMPLE_COST;
        }
        points &= ~(column->only_low | column->only_high);
        trm_spend(work->world, cost);
    }
}

/* Adds one octave of the limit noises. Returns the points whose sign is then settled, if asked. */
TRM_FAST static uint32_t add_octave(refinement *work, int32_t octave, uint32_t points,
                                    bool settling) {
    trm_lattice_column *column = work->column;
    const trm_noise_line line =
        line_in_octave((uint64_t)column->x * work->shape->limit_xz,
                       (uint64_t)column->z * work->shape->limit_xz, work->shape->limit_y, octave);
    const uint32_t only_low = column->only_low;
    const uint32_t only_high = column->only_high;
    trm_q27 *const low = work->low;
    trm_q27 *const high = work->high;
    if (points & ~only_high)
        trm_octave_line(&work->octaves[TRM_LOW_NOISE + octave], &line, points & ~only_high,
                        work->first, low);
    if (points & ~only_low)
        trm_octave_line(&work->octaves[TRM_HIGH_NOISE + octave], &line, points & ~only_low,
                        work->first, high);

    const trm_q18 bound = limit_bound(octave);
    uint32_t settled = 0;
    int32_t cost = 2 * LINE_COST;
    FOR_EACH_POINT(point, points, work->first) {
        trm_q27 sample = only_high >> point & 1 ? high[point] : low[point];
        if (!((only_low | only_high) >> point & 1)) {
            const trm_q30 share =
                TRM_ONE(29) + trm_mul(work->selector[point], (int32_t)TRM_RATIO(1, 20, 30), 20);
            sample += trm_mul(high[point] - sample, share, 30);
            cost += SAMPLE_COST;
        }
        column->sums[point] += ((sample >> (17 - octave)) + 1) >> 1;
        column->octaves_left[point] = (uint8_t)octave;
        if (settling && settle(work, point, bound))
            settled |= UINT32_C(1) << point;
        cost += SAMPLE_COST;
    }
    if (octave == 0)
        column->exact |= points;
    trm_spend(work->world, cost);
    return settled;
}

static void start_refinement(refinement *work, trm_world *world, trm_lattice_column *column) {
    const trm_classic_state *state = trm_classic_of(world);
    *work = (refinement){.world = world,
                         .column = column,
                         .octaves = state->octaves,
                         .shape = &trm_shapes[state->dimension],
                         .dimension = state->dimension};
}

static int32_t lowest_point(uint32_t points) {
    int32_t point = 0;
    for (; points != 0 && !(points & 1); points >>= 1)
        point++;
    return point;
}

static void find_signs(trm_world *world, trm_lattice_column *column) {
    refinement work;
    start_refinement(&work, world, column);
    uint32_t open = 0;
    for (uint32_t point = 0; point < work.shape->points; point++)
        if (!settle(&work, point, limit_bound(LIMIT_OCTAVES)))
            open |= UINT32_C(1) << point;
    work.first = lowest_point(open);
    select_noises(&work, open);
    for (int32_t octave = LIMIT_OCTAVES - 1; octave >= 0 && open != 0; octave--)
        open &= ~add_octave(&work, octave, open, true);
    trm_spend(world, COLUMN_SIGNS_COST);
}

trm_lattice_column *trm_try_lattice_column(trm_world *world, int32_t x, int32_t z) {
    const trm_classic_state *state = trm_classic_of(world);
    trm_lattice_column *column = &state->lattice[trm_ring_index(state->lattice_ring, x, z)];
    if (column->x == x && column->z == z)
        return column;
    if (!trm_try_base_density(world, x, z, column->sums))
        return NULL;
    column->x = x;
    column->z = z;
    column->solid = column->exact = column->only_low = column->only_high = 0;
    memset(column->octaves_left, LIMIT_OCTAVES, sizeof column->octaves_left);
    find_signs(world, column);
    return column;
}

bool trm_try_make_exact(trm_world *world, trm_lattice_column *column, uint32_t points) {
    points &= ~column->exact;
    if (points == 0)
        return true;
    if (trm_slice_spent(world))
        return false;
    refinement work;
    start_refinement(&work, world, column);
    work.first = lowest_point(points);
    uint32_t resuming[LIMIT_OCTAVES] = {0};
    FOR_EACH_POINT(point, points, work.first) {
        resuming[column->octaves_left[point] - 1] |= UINT32_C(1) << point;
    }
    select_noises(&work, points);
    uint32_t active = 0;
    for (int32_t octave = LIMIT_OCTAVES - 1; octave >= 0; octave--) {
        active |= resuming[octave];
        if (active != 0)
            add_octave(&work, octave, active, false);
    }
    return true;
}

uint32_t trm_points_above(const trm_world *world, const trm_lattice_column *column,
                          trm_q18 threshold) {
    const trm_dimension dimension = trm_classic_of(world)->dimension;
    uint32_t above = 0;
    FOR_EACH_POINT(point, column->solid, 0) {
        const trm_q18 least = column->sums[point] - strict_bound(column->octaves_left[point]);
        above |= (uint32_t)(slid(&trm_shapes[dimension], dimension, point, least) > threshold)
                 << point;
    }
    return above;
}
