#include "structures/sets/anchors.h"

#include "gen/biome/biome.h"

#define ANCHOR_HIGH_ENOUGH 60
#define ANCHOR_FORTRESS_Y 64
#define ANCHOR_MONUMENT_RADIUS 29
#define ANCHOR_LAVA_SEA 32
#define ANCHOR_HIGHEST_FOSSIL 125

static void begin_high_corner(trm_growth *layout, trm_anchor_search *search) {
    const uint32_t turns = trm_random_bits(&layout->random, 2);
    const int32_t x = layout->anchor.x += 7;
    const int32_t z = layout->anchor.z += 7;
    search->corners =
        (trm_area){x, z, x + (turns == 1 || turns == 2 ? -5 : 5), z + (turns >= 2 ? -5 : 5)};
}

void trm_begin_anchor(trm_growth *layout, const trm_type_record *type, trm_anchor_search *search) {
    const int32_t x = layout->plan.site.x * 16;
    const int32_t z = layout->plan.site.z * 16;
    trm_position *anchor = &layout->anchor;
    *anchor = (trm_position){x, 0, z};
    *search = (trm_anchor_search){.height = INT32_MAX};
    if (type->anchoring == TRM_AT_HIGH_CORNER) {
        begin_high_corner(layout, search);
    } else if (type->anchoring == TRM_AT_FORTRESS) {
        anchor->y = ANCHOR_FORTRESS_Y;
    } else if (type->anchoring == TRM_AT_MINE_ROOM) {
        anchor->x += 8;
    } else if (type->anchoring == TRM_AT_CAVE_FLOOR) {
        anchor->x += trm_random_below(&layout->random, 16);
        anchor->z += trm_random_below(&layout->random, 16);
        anchor->y = trm_random_between(&layout->random, ANCHOR_LAVA_SEA, ANCHOR_HIGHEST_FOSSIL);
    } else if (type->anchoring == TRM_AT_PORTAL) {
        trm_begin_portal_anchor(layout, type->style, search);
    } else if (type->anchoring != TRM_AT_STRONGHOLD) {
        *anchor = (trm_position){x + 8, 0, z + 8};
        search->corners = type->anchoring == TRM_AT_PYRAMID ? (trm_area){x, z, x + 21, z + 21}
                                                            : (trm_area){x, z, x + 12, z + 15};
    }
}

/* The top block of the ground or the sea, at the lowest of the corners; or at one below `enough`.
 */
static bool try_lowest_corner(trm_growth *layout, trm_anchor_search *search, int32_t enough) {
    for (; search->cursor < 4 && search->height >= enough; search->cursor++) {
        int32_t top = 0;
        if (!trm_try_top(layout->world, (trm_dimension)layout->plan.dimension,
                         trm_corner_of(&search->corners, search->cursor), true, &top))
            return false;
        search->height = trm_min(search->height, top - 1);
    }
    return true;
}

static trm_answer try_high_corner(trm_growth *layout, trm_anchor_search *search) {
    if (!try_lowest_corner(layout, search, ANCHOR_HIGH_ENOUGH))
        return TRM_ASK_AGAIN;
    layout->anchor.y = trm_max(search->height, ANCHOR_HIGH_ENOUGH);
    return search->height >= ANCHOR_HIGH_ENOUGH ? TRM_YES : TRM_NO;
}

static trm_answer try_dry_corners(trm_growth *layout, trm_anchor_search *search) {
    if (!try_lowest_corner(layout, search, TRM_SEA_LEVEL))
        return TRM_ASK_AGAIN;
    return search->height >= TRM_SEA_LEVEL || !trm_has_sea(layout->world->config.terrain) ? TRM_YES
                                                                                          : TRM_NO;
}

static trm_answer try_open_water(trm_growth *layout, trm_anchor_search *search) {
    static const trm_biome_entry land[] =
        TRM_BIOME_LIST(TRM_ANY_BIOME, TRM_EXCEPT, TRM_IS_OCEAN, TRM_IS_RIVER);
    const int32_t side = 15; /* cells, around the block at 9,9 */
    for (; search->cursor < side * side; search->cursor++) {
        const trm_position block = {
            layout->anchor.x + 1 - ANCHOR_MONUMENT_RADIUS + search->cursor % side * 4,
            TRM_SEA_LEVEL - ANCHOR_MONUMENT_RADIUS,
            layout->anchor.z + 1 - ANCHOR_MONUMENT_RADIUS + search->cursor / side * 4};
        trm_biome_set biomes;
        if (!trm_sets_of(layout->world)
                 ->probe->try_biomes(layout->world, (trm_dimension)layout->plan.dimension, block,
                                     TRM_SEA_LEVEL + ANCHOR_MONUMENT_RADIUS, &biomes))
            return TRM_ASK_AGAIN;
        if (trm_any_biome_is_listed(&layout->world->config.terrain->biomes, &biomes, land))
            return TRM_NO;
    }
    return TRM_YES;
}

/* Goes down from the drawn height to the first rock that has air above it. */
static trm_answer try_cave_floor(trm_growth *layout, trm_anchor_search *search) {
    trm_position *at = &layout->anchor;
    while (at->y > ANCHOR_LAVA_SEA) {
        const int32_t foot = at->y & ~7;
        uint8_t rock = 0;
        if (!trm_sets_of(layout->world)
                 ->probe->try_rock(layout->world, (trm_dimension)layout->plan.dimension,
                                   (trm_position){at->x, foot, at->z}, &rock))
            return TRM_ASK_AGAIN;
        for (; at->y >= foot && at->y > ANCHOR_LAVA_SEA; at->y--) {
            const bool solid = rock >> (at->y - foot) & 1;
            if (solid && search->hollow)
                return TRM_YES;
            search->hollow = !solid;
        }
    }
    return TRM_NO;
}

static trm_answer try_chunk_middle(trm_growth *layout, trm_anchoring anchoring,
                                   trm_anchor_search *search) {
    if (search->phase == 0) {
        const bool with_sea = anchoring != TRM_AT_SEA_BED && anchoring != TRM_AT_MONUMENT;
        if (!trm_try_top(layout->world, (trm_dimension)layout->plan.dimension, layout->anchor,
                         with_sea, &layout->anchor.y))
            return TRM_ASK_AGAIN;
        layout->anchor.y--;
        search->phase = 1;
    }
    if (anchoring == TRM_AT_MONUMENT)
        return try_open_water(layout, search);
    if (anchoring == TRM_AT_PYRAMID || anchoring == TRM_AT_JUNGLE_TEMPLE)
        return try_dry_corners(layout, search);
    return TRM_YES;
}

trm_answer trm_try_anchor(trm_growth *layout, const trm_type_record *type,
                          trm_anchor_search *search) {
    switch (type->anchoring) {
    case TRM_AT_STRONGHOLD:
    case TRM_AT_FORTRESS:
    case TRM_AT_MINE_ROOM:
        return TRM_YES;
    case TRM_AT_HIGH_CORNER:
        return try_high_corner(layout, search);
    case TRM_AT_CAVE_FLOOR:
        return try_cave_floor(layout, search);
    case TRM_AT_PORTAL:
        return trm_try_portal_anchor(layout, search) ? TRM_YES : TRM_ASK_AGAIN;
    default:
        return try_chunk_middle(layout, (trm_anchoring)type->anchoring, search);
    }
}
