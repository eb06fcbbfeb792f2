#include "tests/support/walker.h"

#include "structures/draw/box.h"

#include <string.h>

const test_walker pedestrian = {0};

static bool is_swum_in(const test_walker *walker, const volume_state *state) {
    return walker->climbs && state->material == TRM_LIQUID && !strstr(state->name, "lava");
}

static bool can_climb(const test_walker *walker, const volume_state *state) {
    return is_swum_in(walker, state) ||
           (walker->climbs && (strstr(state->name, "ladder") || strstr(state->name, "trapdoor")));
}

bool can_pass(const test_walker *walker, const volume_state *state) {
    if (state->material < TRM_LIQUID || is_swum_in(walker, state))
        return true;
    if (walker->opens_all)
        return strstr(state->name, "door") || strstr(state->name, "fence_gate");
    return strstr(state->name, "_door") && !strstr(state->name, "iron_");
}

/* Fences and walls are too high to jump on. */
static bool is_floor(const volume_state *state) {
    return state->material > TRM_LIQUID && !strstr(state->name, "_door") &&
           !strstr(state->name, "_fence") && !strstr(state->name, "_wall");
}

static trm_position above(trm_position at, int32_t blocks) {
    return (trm_position){at.x, at.y + blocks, at.z};
}

bool can_stand(const test_walker *walker, const test_volume *volume, trm_position feet) {
    if (!trm_box_has(&volume->box, feet) ||
        (walker->bounds && !walker->bounds[index_in_box(&volume->box, feet)]) ||
        !can_pass(walker, state_at(volume, feet)) ||
        !can_pass(walker, state_at(volume, above(feet, 1))))
        return false;
    const volume_state *const floor = state_at(volume, above(feet, -1));
    return can_climb(walker, state_at(volume, feet)) || can_climb(walker, floor) || is_floor(floor);
}

void walk_on(const test_walker *walker, test_volume *volume, size_t first) {
    static const int32_t ways[][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {0, 0}};
    for (size_t done = first; done < volume->reached_count; done++) {
        const trm_position from = volume->queue[done];
        for (size_t way = 0; way < 3 * TRM_COUNT(ways); way++) {
            const trm_position to = {from.x + ways[way / 3][0], from.y + (int32_t)(way % 3) - 1,
                                     from.z + ways[way / 3][1]};
            const trm_position headroom = above(to.y < from.y ? to : from, 2);
            if (!was_reached(volume, to.x, to.y, to.z) && can_stand(walker, volume, to) &&
                (to.y == from.y || can_pass(walker, state_at(volume, headroom))))
                reach_cell(volume, to);
        }
    }
}

void walk_from(const test_walker *walker, test_volume *volume, trm_position feet) {
    const size_t first = volume->reached_count;
    if (can_stand(walker, volume, feet))
        reach_cell(volume, feet);
    walk_on(walker, volume, first);
}
