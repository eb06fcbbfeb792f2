/* The height providers of a pack's structures. */
#include "structures/jigsaw/templates/packed.h"

#define OTHER_TERRAINS_TOP 127 /* "below_top" counts from the top of what the terrain fills */

#define START_HEIGHT_COST 70

static int32_t anchored_y(const trm_growth *layout, int32_t anchor, int32_t y) {
    const trm_heights world = trm_heights_of(layout);
    if (anchor == TRM_PACK_BELOW_TOP)
        return (layout->plan.dimension == TRM_OVERWORLD ? world.top : OTHER_TERRAINS_TOP) - y;
    return anchor == TRM_PACK_ABOVE_BOTTOM ? world.bottom + y : y;
}

static int32_t draw_unless_fixed(trm_random *random, int32_t low, int32_t high) {
    return low >= high ? low : trm_random_between(random, low, high);
}

static int32_t draw_trapezoid(trm_random *random, int32_t range, int32_t plateau) {
    if (plateau >= range)
        return trm_random_between(random, 0, range);
    const int32_t slope = (range - plateau) / 2;
    const int32_t first = trm_random_between(random, 0, range - slope);
    return first + trm_random_between(random, 0, slope);
}

/* From 0 to `range`. */
static int32_t draw_rise(trm_random *random, const trm_pack_height *height, int32_t range) {
    const int32_t inner = trm_max(height->inner, 1);
    switch (height->distribution) {
    case TRM_PACK_UNIFORM:
        return trm_random_between(random, 0, range);
    case TRM_PACK_BIASED_TO_BOTTOM:
        return range < inner ? 0
                             : trm_random_below(random, trm_random_between(random, inner, range));
    case TRM_PACK_VERY_BIASED_TO_BOTTOM: {
        if (range < inner)
            return 0;
        const int32_t ceiling = draw_unless_fixed(random, inner, range);
        return draw_unless_fixed(random, 0, draw_unless_fixed(random, 0, ceiling - 1) - 1 + inner);
    }
    case TRM_PACK_TRAPEZOID:
        return draw_trapezoid(random, range, height->inner);
    default:
        return 0;
    }
}

int32_t trm_draw_start_height(const trm_pack *pack, const trm_pack_structure *structure,
                              trm_growth *layout) {
    int32_t index = structure->heights.first;
    if (structure->heights_weight > 0) {
        int32_t rest = trm_random_below(&layout->random, structure->heights_weight);
        while ((rest -= TRM_PACK_FIELD(pack, HEIGHTS, height, index, weight)) >= 0)
            index++;
        trm_spend(layout->world, START_HEIGHT_COST * (index - structure->heights.first));
    }
    const trm_pack_height height = trm_pack_height_at(pack, index);
    const int32_t low = anchored_y(layout, height.low_anchor, height.low);
    const int32_t high = anchored_y(layout, height.high_anchor, height.high);
    return low > high ? low : low + draw_rise(&layout->random, &height, high - low);
}
