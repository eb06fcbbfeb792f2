#include "structures/city/lots/support.h"

bool trm_spread_support(trm_support *layers, bool backward) {
    bool changed = false;
    for (int32_t count = 0; count < 256; count++) {
        const int32_t i = backward ? 255 - count : count;
        uint16_t *own = &layers->supported[i];
        uint32_t held = *own;
        if (held == layers->standing[i])
            continue;
        held |= (i & 15) > 0 ? own[-1] : 0U;
        held |= (i & 15) < 15 ? own[1] : 0U;
        held |= i >= 16 ? own[-16] : 0U;
        held |= i < 240 ? own[16] : 0U;
        held &= layers->standing[i];
        for (uint32_t before = 0; held != before;) {
            before = held;
            held = (held | held << 1 | held >> 1) & layers->standing[i];
        }
        changed |= held != *own;
        *own = (uint16_t)held;
    }
    return changed;
}
