/* Where highways run. Every eighth row of chunks is cut into segments, and a segment holds at most
 * one highway, so that all its chunks find the same ends after a bounded search. */
#include "structures/city/transit/network.h"

#define HIGHWAY_SEGMENT 64
#define HIGHWAY_LEAST_SPAN 5   /* from its first chunk to its last */
#define HIGHWAY_CITY_SEARCH 20 /* how far an end may draw back to reach a city */
#define HIGHWAY_NOISE_OCTAVES 3
#define HIGHWAY_NOISE_LIMIT 960 /* of 7 * 255; about a third of all chunks lie above it */
#define HIGHWAY_NOISE_COST 320
#define HIGHWAY_LOOKUP_COST 120
#define HIGHWAY_UNSURVEYED INT8_MAX /* as a level: only the noise is known so far */

/* Its ends, and the levels there. There is none if last < first. */
typedef struct highway_run {
    int32_t first, last;
    int32_t levels[2];
} highway_run;

static int32_t highway_knot(const trm_world *world, trm_route route, int32_t along, int32_t across,
                            int32_t octave) {
    return (int32_t)(trm_city_bits(world, along, across,
                                   'H' << 8 | route.axis << 4 | (uint32_t)octave) &
                     255);
}

/* Value noise whose cells are 32, 64 and 128 chunks long, and a quarter as wide. */
static bool is_highway_country(trm_world *world, trm_route route, int32_t along) {
    int32_t sum = 0;
    for (int32_t octave = 0; octave < HIGHWAY_NOISE_OCTAVES; octave++) {
        const int32_t u = along * 8 >> octave;
        const int32_t v = route.across * 32 >> octave;
        int32_t rows[2];
        for (int32_t i = 0; i < 2; i++) {
            const int32_t near = highway_knot(world, route, u >> 8, (v >> 8) + i, octave);
            const int32_t far = highway_knot(world, route, (u >> 8) + 1, (v >> 8) + i, octave);
            rows[i] = near * 256 + (far - near) * (u & 255);
        }
        sum += (rows[0] * 256 + (rows[1] - rows[0]) * (v & 255)) >> (16 - octave);
    }
    trm_spend(world, HIGHWAY_NOISE_COST);
    return sum > HIGHWAY_NOISE_LIMIT;
}

static highway_run longest_candidate(trm_world *world, trm_route route, int32_t start) {
    const int32_t edge = world->config.size / 2 - 1;
    const int32_t end = trm_min(start + HIGHWAY_SEGMENT, edge);
    highway_run best = {start + 1, start, {0, 0}};
    int32_t first = trm_max(start, -edge);
    for (int32_t along = first; along < end; along++) {
        if (!is_highway_country(world, route, along))
            first = along + 1;
        else if (along - first > best.last - best.first)
            best = (highway_run){first, along, {0, 0}};
    }
    return best;
}

static bool is_long_enough(const highway_run *run) {
    return run->last - run->first >= HIGHWAY_LEAST_SPAN;
}

/* Moves an end (0 or 1) inward to a city, if there is one near. */
static bool try_draw_back(trm_world *world, trm_route route, highway_run *run, int32_t end,
                          int32_t reach) {
    int32_t *along = end ? &run->last : &run->first;
    for (;; reach--, *along += end ? -1 : 1) {
        if (!trm_try_route_level(world, route, *along, &run->levels[end]))
            return false;
        if (run->levels[end] != TRM_NO_STOREY || reach == 0 || !is_long_enough(run))
            return true;
    }
}

/* A ramp takes a chunk for each storey. It is neither an end nor a place for a crossing. */
static int32_t ramp_places_after(const highway_run *run, int32_t along) {
    return trm_max(run->last - 1 - along - (((run->last - 1) >> 3) - (along >> 3)), 0);
}

static bool try_settle_ends(trm_world *world, trm_route route, highway_run *run, bool *sound) {
    const int32_t needed = world->config.cities->highway_cities;
    if (!try_draw_back(world, route, run, 1, needed == 2 ? HIGHWAY_CITY_SEARCH : 0))
        return false;
    const int32_t found = run->levels[1] != TRM_NO_STOREY;
    *sound = false;
    if (found + 1 < needed)
        return true;
    if (!try_draw_back(world, route, run, 0, found < needed ? HIGHWAY_CITY_SEARCH : 0))
        return false;
    *sound = found + (run->levels[0] != TRM_NO_STOREY) >= needed && is_long_enough(run);
    if (run->levels[0] == TRM_NO_STOREY)
        run->levels[0] = trm_max(run->levels[1], 0);
    if (!found)
        run->levels[1] = run->levels[0];
    *sound &= trm_abs(run->levels[1] - run->levels[0]) <= ramp_places_after(run, run->first);
    return true;
}

static bool try_survey_highway(trm_world *world, trm_route route, int32_t start, highway_run *run) {
    bool sound = is_long_enough(run);
    if (sound && !try_settle_ends(world, route, run, &sound))
        return false;
    for (int32_t along = run->first; sound && along <= run->last; along++) {
        bool kept;
        if (!trm_try_is_kept_clear(world, trm_route_x(route, along), trm_route_z(route, along),
                                   &kept))
            return false;
        sound = !kept;
    }
    if (!sound)
        *run = (highway_run){start + 1, start, {0, 0}};
    return true;
}

static trm_transit_memo memo_of_highway(uint32_t key, int32_t start, const highway_run *run) {
    return (trm_transit_memo){key,
                              {(int8_t)(run->first - start), (int8_t)(run->last - start),
                               (int8_t)run->levels[0], (int8_t)run->levels[1]}};
}

static bool try_recall_highway(trm_world *world, trm_transit_cache *cache, trm_route route,
                               int32_t along, highway_run *run) {
    /* The middle of the world is the middle of a segment. */
    const int32_t segment = trm_floor_div(along + HIGHWAY_SEGMENT / 2, HIGHWAY_SEGMENT);
    const int32_t start = segment * HIGHWAY_SEGMENT - HIGHWAY_SEGMENT / 2;
    const int32_t row = route.across >> 3;
    const uint32_t key = trm_memo_key(segment, row, route.axis);
    /* No two highways near one chunk share a slot: a plan that is tried again would survey them in
     * turn, for ever. */
    const uint32_t slot = (uint32_t)(row + 7 * segment) % TRM_HIGHWAY_MEMOS;
    trm_transit_memo *memo = &trm_cache_bank(world, cache, (uint32_t)(2 * segment + (row >> 5)))
                                  ->highways[route.axis][slot];
    trm_spend(world, HIGHWAY_LOOKUP_COST);
    if (memo->key != key) {
        if (!trm_try_afford(world, HIGHWAY_SEGMENT * HIGHWAY_NOISE_COST))
            return false;
        *run = longest_candidate(world, route, start);
        run->levels[0] = HIGHWAY_UNSURVEYED;
        *memo = memo_of_highway(key, start, run);
    }
    *run = (highway_run){
        start + memo->values[0], start + memo->values[1], {memo->values[2], memo->values[3]}};
    if (run->levels[0] == HIGHWAY_UNSURVEYED) {
        if (!try_survey_highway(world, route, start, run))
            return false;
        *memo = memo_of_highway(key, start, run);
    }
    return true;
}

/* The storey at a chunk's far border: that of the first end, up to the ramps before the last. */
static int32_t storey_after(const highway_run *run, int32_t along) {
    const int32_t ramps = ramp_places_after(run, along);
    return trm_clamp(run->levels[0], run->levels[1] - ramps, run->levels[1] + ramps);
}

bool trm_try_plan_highway(trm_world *world, trm_transit_cache *cache, trm_axis axis, int32_t x,
                          int32_t z, trm_highway *highway) {
    const trm_route route = trm_route_through(axis, x, z);
    const int32_t along = axis == TRM_ALONG_X ? x : z;
    highway_run run;
    *highway = (trm_highway){TRM_NO_STOREY, 0, 0};
    if (route.across % TRM_HIGHWAY_SPACING != 0 || !world->config.cities->highways ||
        trm_abs(2 * route.across + 1) >= world->config.size - 2)
        return true;
    if (!try_recall_highway(world, cache, route, along, &run))
        return false;
    if (along < run.first || along > run.last)
        return true;
    const int32_t near = storey_after(&run, along - 1);
    const int32_t far = storey_after(&run, along);
    const trm_facing side = trm_near_side(axis);
    *highway = (trm_highway){
        (int8_t)trm_min(near, far), (int8_t)(far - near),
        (uint8_t)((along == run.first) << side | (along == run.last) << trm_opposite(side))};
    return true;
}
