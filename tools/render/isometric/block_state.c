#include "tools/render/isometric/block_state.h"

#include <string.h>

bool state_has(const char *state, const char *property) {
    const size_t length = strlen(property);
    for (const char *at = strchr(state, '['); at; at = strchr(at + 1, ','))
        if (strcspn(at + 1, ",]") == length && memcmp(at + 1, property, length) == 0)
            return true;
    return false;
}

int32_t state_turns(const char *state) {
    if (state_has(state, "facing=east") || state_has(state, "axis=x") ||
        state_has(state, "shape=east_west") || state_has(state, "shape=ascending_east"))
        return 1;
    if (state_has(state, "facing=south") || state_has(state, "shape=ascending_south"))
        return 2;
    return state_has(state, "facing=west") || state_has(state, "shape=ascending_west") ? 3 : 0;
}

uint32_t state_sides(const char *state) {
    static const char *const sides[] = {"north=true", "east=true", "south=true", "west=true"};
    uint32_t bits = 0;
    for (uint32_t side = 0; side < 4; side++)
        bits |= (uint32_t)state_has(state, sides[side]) << side;
    return bits;
}

bool state_is_upside_down(const char *state) {
    return state_has(state, "half=top") || state_has(state, "type=top");
}
