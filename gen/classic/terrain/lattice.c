#include "gen/classic/terrain/lattice.h"

#define LIMIT_OCTAVES 16
#define SELECTOR_OCTAVES 8
#define LINE_COST 120
#define SAMPLE_COST 220
#define COLUMN_SIGNS_COST 1000 /* besides the samples */
#define POINTS_ABOVE_COST 600
#define LARGEST_OCTAVE_COST (2 * (LINE_COST + TRM_LATTICE_POINTS * SAMPLE_COST))

/* What a refinement needs within one slice. */
typedef struct refinement {
    trm_world *world;
    trm_lattice_column *column;
    trm_refinement *kept;
    const trm_octave *octaves;
    const trm_shape *shape;
    trm_dimension dimension;
    int32_t first;                                             /* the lowest point */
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
TRM_INLINE bool settle(trm_lattice_column *column, trm_dimension dimension, uint32_t point,
                       trm_q18 bound) {
    const trm_shape *shape = &trm_shapes[dimension];
    const trm_q18 sum = column->sums[point];
    if (slid(shape, dimension, point, sum - bound) <= 0)
        return slid(shape, dimension, point, sum + bound) <= 0;
    column->solid |= UINT32_C(1) << point;
    return true;
}

/* Below -10 the selector picks the low noise and above 10 the high; between, it blends them. */
TRM_FAST_1 static bool try_select_noises(refinement *work) {
    trm_lattice_column *column = work->column;
    trm_refinement *kept = work->kept;
    const uint64_t x = (uint64_t)kept->x * work->shape->selector_xz;
    const uint64_t z = (uint64_t)kept->z * work->shape->selector_xz;
    while (kept->selector_octaves > 0 && kept->selecting != 0) {
        if (!trm_try_afford(work->world, LARGEST_OCTAVE_COST / 2))
            return false;
        const int32_t octave = --kept->selector_octaves;
        const trm_noise_line line = line_in_octave(x, z, work->shape->selector_y, octave);
        trm_q27 *const samples = work->low;
        trm_octave_line(&work->octaves[TRM_SELECTOR_NOISE + octave], &line, kept->selecting,
                        work->first, samples);
        const int32_t decisive = 10 * TRM_ONE(20) + (TRM_ONE(octave) - 1) * TRM_ONE(20);
        int32_t cost = LINE_COST;
        FOR_EACH_POINT(point, kept->selecting, work->first) {
            const int32_t sum = kept->selector[point] += samples[point] >> (7 - octave);
            column->only_low |= (uint32_t)(sum <= -decisive) << point;
            column->only_high |= (uint32_t)(sum >= decisive) << point;
            cost += SAMPLE_COST;
        }
        kept->selecting &= ~(column->only_low | column->only_high);
        trm_spend(work->world, cost);
    }
    return true;
}

/* Adds one octave of the limit noises. Returns the points whose sign is then settled, if asked. */
TRM_FAST_1 static uint32_t add_octave(refinement *work, int32_t octave, uint32_t points,
                                      bool settling) {
    trm_lattice_column *column = work->column;
    const trm_noise_line line = line_in_octave((uint64_t)work->kept->x * work->shape->limit_xz,
                                               (uint64_t)work->kept->z * work->shape->limit_xz,
                                               work->shape->limit_y, octave);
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
            const trm_q30 share = TRM_ONE(29) + trm_mul(work->kept->selector[point],
                                                        (int32_t)TRM_RATIO(1, 20, 30), 20);
            sample += trm_mul(high[point] - sample, share, 30);
            cost += SAMPLE_COST;
        }
        column->sums[point] += ((sample >> (17 - octave)) + 1) >> 1;
        column->octaves_left[point] = (uint8_t)octave;
        if (settling && settle(column, work->dimension, point, bound))
            settled |= UINT32_C(1) << point;
        cost += SAMPLE_COST;
    }
    if (octave == 0)
        column->exact |= points;
    trm_spend(work->world, cost);
    return settled;
}

static int32_t lowest_point(uint32_t points) {
    int32_t point = 0;
    for (; points != 0 && !(points & 1); points >>= 1)
        point++;
    return point;
}

static void begin_refinement(trm_refinement *kept, trm_lattice_column *column, int32_t x, int32_t z,
                             uint32_t points) {
    *kept = (trm_refinement){
        column,           x,  z, points, points & ~(column->only_low | column->only_high),
        SELECTOR_OCTAVES, {0}};
}

/* Adds octaves to the refinement's points: until their signs are settled, or else all. */
static bool try_refine(trm_world *world, bool settling) {
    trm_classic_state *state = trm_classic_of(world);
    trm_refinement *kept = &state->refinement;
    refinement work = {.world = world,
                       .column = kept->column,
                       .kept = kept,
                       .octaves = state->octaves,
                       .shape = &trm_shapes[state->dimension],
                       .dimension = state->dimension,
                       .first = lowest_point(kept->points)};
    if (!try_select_noises(&work))
        return false;
    uint32_t resuming[LIMIT_OCTAVES] = {0};
    FOR_EACH_POINT(point, kept->points, work.first) {
        resuming[work.column->octaves_left[point] - 1] |= UINT32_C(1) << point;
    }
    uint32_t active = 0;
    for (int32_t octave = LIMIT_OCTAVES - 1; octave >= 0 && kept->points != 0; octave--) {
        active = (active | resuming[octave]) & kept->points;
        if (active == 0)
            continue;
        if (!trm_try_afford(world, LARGEST_OCTAVE_COST))
            return false;
        kept->points &= ~add_octave(&work, octave, active, settling);
    }
    kept->column = NULL;
    return true;
}

static bool try_begin_column(trm_world *world, trm_lattice_column *column, int32_t x, int32_t z) {
    trm_classic_state *state = trm_classic_of(world);
    if (!trm_try_base_density(world, x, z, column->sums))
        return false;
    column->x = TRM_NO_KEY; /* until its signs are known */
    column->solid = column->exact = column->only_low = column->only_high = 0;
    memset(column->octaves_left, LIMIT_OCTAVES, sizeof column->octaves_left);
    uint32_t open = 0;
    for (uint32_t point = 0; point < trm_shapes[state->dimension].points; point++)
        if (!settle(column, state->dimension, point, limit_bound(LIMIT_OCTAVES)))
            open |= UINT32_C(1) << point;
    begin_refinement(&state->refinement, column, x, z, open);
    trm_spend(world, COLUMN_SIGNS_COST);
    return true;
}

trm_lattice_column *trm_try_lattice_column(trm_world *world, int32_t x, int32_t z) {
    const trm_classic_state *state = trm_classic_of(world);
    trm_lattice_column *column = &state->lattice[trm_ring_index(state->lattice_ring, x, z)];
    if (column->x == x && column->z == z)
        return column;
    const trm_refinement *kept = &state->refinement;
    const bool begun = kept->column == column && kept->x == x && kept->z == z;
    if ((!begun && !try_begin_column(world, column, x, z)) || !try_refine(world, true))
        return NULL;
    column->x = x;
    column->z = z;
    return column;
}

bool trm_try_make_exact(trm_world *world, trm_lattice_column *column, uint32_t points) {
    points &= ~column->exact;
    if (points == 0)
        return true;
    trm_refinement *kept = &trm_classic_of(world)->refinement;
    if (kept->column != column || (points & ~kept->points) != 0)
        begin_refinement(kept, column, column->x, column->z, points);
    return try_refine(world, false);
}

uint32_t trm_points_above(trm_world *world, const trm_lattice_column *column, trm_q18 threshold) {
    const trm_dimension dimension = trm_classic_of(world)->dimension;
    uint32_t above = 0;
    FOR_EACH_POINT(point, column->solid, 0) {
        const trm_q18 least = column->sums[point] - strict_bound(column->octaves_left[point]);
        above |= (uint32_t)(slid(&trm_shapes[dimension], dimension, point, least) > threshold)
                 << point;
    }
    trm_spend(world, POINTS_ABOVE_COST);
    return above;
}
