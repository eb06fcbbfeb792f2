/* The height of a ruined portal. It follows from the size of the one that the game would build. */
#include "gen/biome/biome.h"
#include "structures/sets/anchors.h"

#define PORTAL_HALF (TRM_ONE(24) / 2)
#define PORTAL_GIANT_SHARE 838861 /* of 2^24 */
#define PORTAL_PLAIN_SIZES 10
#define PORTAL_GIANT_SIZES 3
#define PORTAL_FLOOR_CLEARANCE 15
#define PORTAL_LOWEST_IN_MOUNTAIN 70
#define PORTAL_LAVA_SEA 32

enum {
    PORTAL_ON_LAND,
    PORTAL_HALF_BURIED,
    PORTAL_ON_BED,
    PORTAL_IN_MOUNTAIN,
    PORTAL_UNDERGROUND,
    PORTAL_IN_NETHER
};
enum { PORTAL_FIND_GROUND, PORTAL_SINK };

static void draw_portal_setting(trm_random *random, uint8_t style, trm_anchor_search *search) {
    static const uint8_t by_style[] = {PORTAL_UNDERGROUND, PORTAL_HALF_BURIED, PORTAL_ON_LAND,
                                       PORTAL_ON_BED,      PORTAL_IN_MOUNTAIN, PORTAL_ON_BED,
                                       PORTAL_IN_NETHER};
    search->setting = by_style[style];
    if ((search->setting == PORTAL_UNDERGROUND || search->setting == PORTAL_IN_MOUNTAIN) &&
        trm_random_float(random) >= PORTAL_HALF)
        search->setting = PORTAL_ON_LAND;
    if (search->setting == PORTAL_ON_LAND || search->setting == PORTAL_IN_NETHER)
        search->hollow = trm_random_float(random) < PORTAL_HALF;
}

/* A corner of the box after a mirror in x and quarter turns about the pivot. */
static trm_position turned_corner(trm_position corner, trm_position pivot, uint32_t turns) {
    for (uint32_t i = 0; i < turns; i++)
        corner = (trm_position){pivot.x + pivot.z - corner.z, 0, pivot.z - pivot.x + corner.x};
    return corner;
}

void trm_begin_portal_anchor(trm_growth *layout, uint8_t style, trm_anchor_search *search) {
    static const uint8_t sizes[PORTAL_PLAIN_SIZES + PORTAL_GIANT_SIZES][3] = {
        {6, 10, 6}, {9, 12, 9}, {8, 9, 9},   {8, 9, 9},    {10, 10, 7},  {5, 7, 7},   {9, 7, 9},
        {14, 9, 9}, {10, 8, 9}, {12, 8, 10}, {11, 17, 16}, {11, 16, 16}, {16, 16, 16}};
    trm_random *random = &layout->random;
    draw_portal_setting(random, style, search);
    const uint8_t *size =
        trm_random_float(random) < PORTAL_GIANT_SHARE
            ? sizes[PORTAL_PLAIN_SIZES + trm_random_below(random, PORTAL_GIANT_SIZES)]
            : sizes[trm_random_below(random, PORTAL_PLAIN_SIZES)];
    const uint32_t turns = trm_random_bits(random, 2);
    const int32_t far_x = trm_random_float(random) < PORTAL_HALF ? size[0] - 1 : 1 - size[0];
    const trm_position pivot = {size[0] / 2, 0, size[2] / 2};
    const trm_position a = turned_corner((trm_position){0, 0, 0}, pivot, turns);
    const trm_position b = turned_corner((trm_position){far_x, 0, size[2] - 1}, pivot, turns);
    search->corners =
        (trm_area){layout->anchor.x + trm_min(a.x, b.x), layout->anchor.z + trm_min(a.z, b.z),
                   layout->anchor.x + trm_max(a.x, b.x), layout->anchor.z + trm_max(a.z, b.z)};
    search->height = size[1];
}

static int32_t draw_up_to(trm_random *random, int32_t low, int32_t high) {
    return low < high ? trm_random_between(random, low, high) : high;
}

static int32_t draw_portal_y(trm_random *random, const trm_anchor_search *search, int32_t top,
                             int32_t lowest) {
    switch (search->setting) {
    case PORTAL_IN_NETHER:
        if (search->hollow)
            return trm_random_between(random, 32, 100);
        return trm_random_float(random) < PORTAL_HALF ? trm_random_between(random, 27, 29)
                                                      : trm_random_between(random, 29, 100);
    case PORTAL_IN_MOUNTAIN:
        return draw_up_to(random, PORTAL_LOWEST_IN_MOUNTAIN, top - search->height);
    case PORTAL_UNDERGROUND:
        return draw_up_to(random, lowest, top - search->height);
    case PORTAL_HALF_BURIED:
        return top - search->height + trm_random_between(random, 2, 8);
    default:
        return top;
    }
}

/* Seas bear a portal too, unless it belongs on their bed. */
static bool try_survey_corner(trm_growth *layout, trm_anchor_search *search, int32_t foot) {
    trm_world *world = layout->world;
    const trm_dimension dimension = (trm_dimension)layout->plan.dimension;
    trm_position corner = trm_corner_of(&search->corners, search->cursor);
    int32_t bed = 0;
    int32_t sea = dimension == TRM_NETHER ? PORTAL_LAVA_SEA : 0;
    if (dimension == TRM_OVERWORLD && foot < TRM_SEA_LEVEL && trm_has_sea(world->config.terrain)) {
        if (!trm_try_top(world, dimension, corner, false, &bed))
            return false;
        sea = TRM_SEA_LEVEL;
    }
    corner.y = foot;
    uint8_t *filled = &search->filled[search->cursor];
    if (!trm_sets_of(world)->probe->try_rock(world, dimension, corner, filled))
        return false;
    for (int32_t y = trm_max(foot, bed);
         y < trm_min(foot + 8, sea) && search->setting != PORTAL_ON_BED; y++)
        *filled |= (uint8_t)(1U << (y - foot));
    return true;
}

static bool is_borne(const trm_anchor_search *search, int32_t y) {
    int32_t corners = 0;
    for (size_t i = 0; i < TRM_COUNT(search->filled); i++)
        corners += search->filled[i] >> (y & 7) & 1;
    return corners >= 3;
}

bool trm_try_portal_anchor(trm_growth *layout, trm_anchor_search *search) {
    const trm_dimension dimension = (trm_dimension)layout->plan.dimension;
    const int32_t lowest = PORTAL_FLOOR_CLEARANCE +
                           (dimension == TRM_OVERWORLD ? layout->world->config.terrain->min_y : 0);
    int32_t *y = &layout->anchor.y;
    if (search->phase == PORTAL_FIND_GROUND) {
        const trm_area *box = &search->corners;
        const trm_position middle = {(box->x0 + box->x1 + 1) >> 1, 0, (box->z0 + box->z1 + 1) >> 1};
        int32_t top = 0;
        if (search->setting != PORTAL_IN_NETHER &&
            !trm_try_top(layout->world, dimension, middle, search->setting != PORTAL_ON_BED, &top))
            return false;
        *y = draw_portal_y(&layout->random, search, top - 1, lowest);
        search->phase = PORTAL_SINK;
    }
    for (; *y > lowest; search->cursor = 0) {
        const int32_t foot = *y & ~7;
        for (; search->cursor < 4; search->cursor++)
            if (!try_survey_corner(layout, search, foot))
                return false;
        for (; *y >= foot && *y > lowest; --*y)
            if (is_borne(search, *y))
                return true;
    }
    return true;
}
