#include "tools/export/java/guide.h"

#include <inttypes.h>
#include <stdio.h>

#define STRONGHOLD_REACH 8 /* in chunks, from its start to any of its rooms */

typedef struct guide_search {
    chunk_area exported;
    trm_position spawn;
    end_guide guide;
} guide_search;

static int64_t distance_squared(trm_position a, trm_position b) {
    return (int64_t)(a.x - b.x) * (a.x - b.x) + (int64_t)(a.z - b.z) * (a.z - b.z);
}

static bool consider(void *context, const trm_start *start) {
    guide_search *const search = context;
    end_guide *const guide = &search->guide;
    const trm_position room = start->position;
    if (area_holds(search->exported, (chunk_position){room.x >> 4, room.z >> 4}) &&
        (!guide->found || distance_squared(room, search->spawn) <
                              distance_squared(guide->portal_room, search->spawn)))
        *guide = (end_guide){.found = true, .portal_room = room};
    return true;
}

end_guide guide_find(const world_overview *overview, chunk_area exported) {
    guide_search search = {exported, overview->spawn, {.found = false}};
    const chunk_area near = area_grown(exported, STRONGHOLD_REACH);
    const trm_area chunks = {near.first.x, near.first.z, near.last.x, near.last.z};
    (void)trm_each_start(overview->world, TRM_OVERWORLD, TRM_STRONGHOLD, &chunks, consider,
                         &search);
    if (search.guide.found)
        search.guide.chest = overview_place_by_spawn(overview);
    return search.guide;
}

void guide_print(const end_guide *guide) {
    if (!guide->found) {
        puts("These chunks hold no End portal.");
        return;
    }
    printf("The stronghold's portal room is at %" PRId32 ",%" PRId32 ",%" PRId32 ". A compass that "
           "points there is in a chest by the spawn, at %" PRId32 ",%" PRId32 ",%" PRId32 ".\n",
           guide->portal_room.x, guide->portal_room.y, guide->portal_room.z, guide->chest.x,
           guide->chest.y, guide->chest.z);
}
