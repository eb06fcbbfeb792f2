#include "structures/jigsaw/shuffle.h"

#define SHUFFLE_SWAP_COST 36
#define SHUFFLE_DRAW_COST 16
#define SHUFFLE_COST 40

/* nextInt draws again only after one of the highest numbers, so the others need no division. */
TRM_INLINE void pass_draw(trm_random *random, int32_t bound) {
    const trm_random before = *random;
    if (trm_random_bits(random, 31) > (uint32_t)(INT32_MAX - bound)) {
        *random = before;
        trm_random_below_constant(random, bound);
    }
}

/* Settles the items from `left` down to, but without, the `stop`th. */
static void shuffle_down(trm_growth *layout, uint16_t *items, int32_t left, int32_t stop) {
    trm_random random = layout->random;
    trm_spend(layout->world,
              SHUFFLE_COST + (left - stop) * (items ? SHUFFLE_SWAP_COST : SHUFFLE_DRAW_COST));
    for (; !items && left > stop; left--)
        pass_draw(&random, left);
    for (; left > stop; left--) {
        const int32_t other = trm_random_below_constant(&random, left);
        const uint16_t last = items[left - 1];
        items[left - 1] = items[other];
        items[other] = last;
    }
    layout->random = random;
}

void trm_shuffle(trm_growth *layout, uint16_t *items, int32_t count) {
    shuffle_down(layout, items, count, 1);
}

bool trm_try_shuffle(trm_growth *layout, uint16_t *items, int32_t *left) {
    while (*left > 1) {
        if (trm_slice_spent(layout->world))
            return false;
        const int32_t stop = trm_max(*left - TRM_SHUFFLE_AT_ONCE, 1);
        shuffle_down(layout, items, *left, stop);
        *left = stop;
    }
    return true;
}
