#include "gen/carve/tunnel.h"

/* The game's constants are floats. These are the values that they really have, since the
 * difference would add up to another entry of its sine table. */
#define FLOAT_0_7 751619264
#define FLOAT_0_8 858993472
#define FLOAT_0_9 966367616
#define FLOAT_0_92 987842496
#define TENTH_RADIAN 136713052 /* in 2^-32 turns, times 2 */
#define HALF_TURN UINT32_C(2147483621)

/* A rough direction is off by less than 1/70 of a block a step, and no step is more than two
 * blocks from one that the scout looks at. */
#define SCOUT_STEP_COST 150
#define SCOUT_STRIDE 4
#define SCOUT_MARGIN (15 * TRM_ONE(20))

static void draw_ledges(trm_random *random, trm_q24 *ledges, int32_t heights) {
    for (int32_t y = 0; y < heights; y++) {
        if (y > 0 && trm_random_below_constant(random, 3) != 0) {
            ledges[y] = ledges[y - 1];
            continue;
        }
        const trm_q24 roll = trm_random_float(random);
        const trm_q24 inset = TRM_ONE(24) + trm_mul(roll, trm_random_float(random), 24);
        ledges[y] = trm_mul(inset, inset, 24);
    }
}

static void draw_cave_habits(trm_walker *walker) {
    const int32_t fork_step =
        trm_random_below(&walker->random, walker->length / 2) + walker->length / 4;
    const bool steep = trm_random_below_constant(&walker->random, 6) == 0;
    const bool forks = walker->course.kind != TRM_TUNNEL_ROOM && walker->course.width > TRM_ONE(24);
    walker->fork_step = forks ? fork_step : -1;
    walker->pitch_decay = steep ? FLOAT_0_92 : FLOAT_0_7;
}

void trm_tunnel_begin(trm_tunnel *tunnel, const trm_tunnel_start *start,
                      trm_q24 ledges[TRM_TUNNEL_HEIGHTS]) {
    trm_random random = trm_random_from(start->seed);
    const int32_t shortened = trm_random_below_constant(&random, TRM_TUNNEL_MAX_LENGTH / 4);
    trm_tunnel_begin_with(tunnel, start, random, TRM_TUNNEL_MAX_LENGTH - shortened, ledges,
                          TRM_TUNNEL_HEIGHTS);
}

void trm_tunnel_begin_with(trm_tunnel *tunnel, const trm_tunnel_start *start, trm_random random,
                           int32_t length, trm_q24 *ledges, int32_t heights) {
    trm_walker *walker = &tunnel->walker;
    *walker = (trm_walker){.course = *start,
                           .random = random,
                           .length = length,
                           .fork_step = -1,
                           .pitch_decay = FLOAT_0_7};
    walker->swell_rate = (HALF_TURN + (uint32_t)walker->length / 2) / (uint32_t)walker->length;
    walker->step = start->kind == TRM_TUNNEL_ROOM ? walker->length / 2 - 1 : -1;
    if (start->kind == TRM_TUNNEL_RAVINE)
        draw_ledges(&walker->random, ledges, heights);
    else
        draw_cave_habits(walker);
    tunnel->second_branch_step = 0;
    tunnel->branch = 0;
}

static void begin_branch(trm_walker *walker, const trm_tunnel_start *start, int32_t step) {
    walker->course = *start;
    walker->random = trm_random_from(start->seed);
    walker->yaw_drift = walker->pitch_drift = 0;
    walker->step = step - 1;
    draw_cave_habits(walker);
}

static trm_tunnel_start draw_branch(trm_walker *walker, int64_t turn) {
    trm_tunnel_start branch = walker->course;
    branch.kind = TRM_TUNNEL_CAVE;
    branch.seed = trm_random_long(&walker->random);
    branch.width = (TRM_ONE(24) + trm_random_float(&walker->random)) >> 1;
    branch.yaw += turn;
    branch.pitch /= 3;
    return branch;
}

/* Branches are too narrow to fork again. */
static void fork_tunnel(trm_tunnel *tunnel) {
    trm_walker *walker = &tunnel->walker;
    const trm_tunnel_start first = draw_branch(walker, -(int64_t)(HALF_TURN / 2));
    tunnel->second_branch = draw_branch(walker, HALF_TURN / 2);
    tunnel->second_branch_step = walker->step;
    tunnel->branch = 1;
    begin_branch(walker, &first, walker->step);
}

/* The game cuts an angle toward zero to index its table, after adding a quarter turn for cos. */
TRM_INLINE trm_direction table_direction(int64_t angle) {
    const uint32_t index = (uint32_t)angle >> 16;
    trm_direction direction = trm_direction_of(index + (angle < 0));
    if (angle < 0 &&
        angle >= -(INT64_C(1) << 30)) /* cos is one entry back: 2 pi / 65536 times its slope */
        direction.cos += trm_mul(direction.sin, 411775, 32);
    return direction;
}

/* (a - b) * c of three floats, with 26 fraction bits once doubled `doublings` times. */
TRM_INLINE int32_t draw_nudge(trm_random *random, int32_t doublings) {
    const trm_q24 first = trm_random_float(random);
    const trm_q24 difference = first - trm_random_float(random);
    return trm_mul_round(difference, trm_random_float(random), 22 - doublings);
}

TRM_INLINE void move(trm_point *at, trm_direction slope, trm_direction heading) {
    at->x += (trm_mul(heading.cos, slope.cos, 32) + 32) >> 6;
    at->y += (slope.sin + 128) >> 8;
    at->z += (trm_mul(heading.sin, slope.cos, 32) + 32) >> 6;
}

TRM_INLINE void veer(trm_walker *walker, bool ravine) {
    trm_tunnel_start *course = &walker->course;
    if (ravine) {
        walker->width_roll = trm_random_float(&walker->random);
        walker->height_roll = trm_random_float(&walker->random);
    }
    const int32_t gain = ravine ? TENTH_RADIAN / 2 : TENTH_RADIAN;
    /* Pitch may pass half a turn in theory; it then wraps, as an angle should. */
    course->pitch = (int32_t)((uint32_t)trm_mul_round(course->pitch, walker->pitch_decay, 30) +
                              (uint32_t)trm_mul_round(walker->pitch_drift, gain, 27));
    course->yaw += trm_mul_round(walker->yaw_drift, gain, 27);
    walker->pitch_drift = trm_mul_round(walker->pitch_drift, ravine ? FLOAT_0_8 : FLOAT_0_9, 30);
    walker->yaw_drift -= (walker->yaw_drift + 1) >> (ravine ? 1 : 2);
    walker->pitch_drift += draw_nudge(&walker->random, 1);
    walker->yaw_drift += draw_nudge(&walker->random, 2);
}

static bool begin_second_branch(trm_tunnel *tunnel) {
    if (tunnel->second_branch_step == 0)
        return false;
    begin_branch(&tunnel->walker, &tunnel->second_branch, tunnel->second_branch_step);
    tunnel->second_branch_step = 0;
    tunnel->branch = 2;
    return true;
}

TRM_FAST_1 bool trm_tunnel_advance(trm_tunnel *tunnel) {
    trm_walker *walker = &tunnel->walker;
    trm_tunnel_start *course = &walker->course;
    for (;;) {
        if (++walker->step >= walker->length) {
            if (!begin_second_branch(tunnel))
                return false;
            continue;
        }
        move(&course->at, table_direction(course->pitch), table_direction(course->yaw));
        if (course->kind == TRM_TUNNEL_RAVINE)
            veer(walker, true);
        else
            veer(walker, false);
        if (walker->step == walker->fork_step)
            fork_tunnel(tunnel);
        else if (course->kind == TRM_TUNNEL_ROOM || trm_random_bits(&walker->random, 2) != 0)
            return true;
    }
}

TRM_INLINE void widen(trm_extent *extent, trm_point at, trm_q22 margin, trm_q22 headroom) {
    const trm_q22 sides[4] = {margin - at.z, margin + at.x, margin + at.z, margin - at.x};
    for (int32_t i = 0; i < 4; i++) {
        extent->sides[i] = trm_max(extent->sides[i], sides[i]);
        extent->corners[i] = trm_max(extent->corners[i], sides[i] + sides[(i + 1) & 3]);
    }
    extent->top = trm_max(extent->top, at.y + headroom);
}

TRM_INLINE int32_t last_step_of_branch(const trm_walker *walker) {
    return walker->fork_step > walker->step ? walker->fork_step : walker->length - 1;
}

/* Walks to the fork or the end as veer and move do, but without their rounding and Taylor terms. */
TRM_INLINE void scout_branch(trm_walker *walker, trm_extent *extent, bool ravine) {
    const int32_t last = last_step_of_branch(walker);
    const int32_t pitch_decay = walker->pitch_decay;
    const trm_q22 margin = trm_tunnel_widest(walker) + SCOUT_MARGIN;
    trm_random random = walker->random;
    trm_point at = walker->course.at;
    uint32_t yaw = (uint32_t)walker->course.yaw;
    int32_t pitch = walker->course.pitch;
    int32_t yaw_drift = 0;
    int32_t pitch_drift = 0;
    widen(extent, at, margin, ravine ? 3 * margin : margin);
    for (int32_t left = last - walker->step - 1; left >= 0; left--) {
        const trm_direction slope = trm_rough_direction_of((uint32_t)pitch >> 16);
        const trm_direction heading = trm_rough_direction_of(yaw >> 16);
        at.x += (heading.cos >> 19) * (slope.cos >> 19);
        at.y += slope.sin >> 8;
        at.z += (heading.sin >> 19) * (slope.cos >> 19);
        if (left % SCOUT_STRIDE == 0)
            widen(extent, at, margin, ravine ? 3 * margin : margin);
        if (ravine) {
            trm_random_float(&random);
            trm_random_float(&random);
        }
        const int32_t gain = ravine ? TENTH_RADIAN / 2 : TENTH_RADIAN;
        pitch = (int32_t)((uint32_t)trm_mul(pitch, pitch_decay, 30) +
                          (uint32_t)trm_mul(pitch_drift, gain, 27));
        yaw += (uint32_t)trm_mul(yaw_drift, gain, 27);
        pitch_drift =
            trm_mul(pitch_drift, ravine ? FLOAT_0_8 : FLOAT_0_9, 30) + draw_nudge(&random, 1);
        yaw_drift += draw_nudge(&random, 2) - (yaw_drift >> (ravine ? 1 : 2));
        walker->random = random; /* a fork draws before the step's last draw */
        trm_random_bits(&random, 2);
    }
    walker->course.at = at;
    walker->course.yaw = yaw;
    walker->course.pitch = pitch;
    walker->step = last;
}

TRM_FAST_1 bool trm_try_scout(trm_world *world, trm_tunnel *tunnel, trm_extent *result) {
    trm_walker *walker = &tunnel->walker;
    trm_extent extent = *result; /* a copy can stay in registers */
    bool done = walker->course.kind == TRM_TUNNEL_ROOM;
    if (done) {
        const trm_q22 margin = trm_tunnel_widest(walker) + SCOUT_MARGIN;
        widen(&extent, walker->course.at, margin, margin);
    }
    while (!done) {
        const int32_t cost = SCOUT_STEP_COST * (last_step_of_branch(walker) - walker->step + 4);
        if (!trm_try_afford(world, cost))
            break;
        trm_spend(world, cost);
        if (walker->course.kind == TRM_TUNNEL_RAVINE)
            scout_branch(walker, &extent, true);
        else
            scout_branch(walker, &extent, false);
        if (walker->step == walker->fork_step)
            fork_tunnel(tunnel);
        else
            done = !begin_second_branch(tunnel);
    }
    *result = extent;
    return done;
}

TRM_FAST_1 trm_radii trm_tunnel_radii(const trm_walker *walker) {
    /* The bias keeps angles that are exactly on a table entry from rounding to the one before. */
    const trm_q30 swell =
        trm_direction_of(((uint32_t)walker->step * walker->swell_rate + 128) >> 16).sin;
    const trm_q22 radius = 3 * TRM_ONE(21) + trm_mul(swell, walker->course.width, 32);
    switch (walker->course.kind) {
    case TRM_TUNNEL_CAVE:
        return (trm_radii){radius, radius};
    case TRM_TUNNEL_RAVINE:
        return (trm_radii){trm_mul(radius, 3 * TRM_ONE(24) + walker->width_roll, 26),
                           trm_mul(3 * radius, 3 * TRM_ONE(24) + walker->height_roll, 26)};
    default:
        return (trm_radii){radius, radius >> 1};
    }
}
