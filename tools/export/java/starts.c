#include "tools/export/java/starts.h"

#include <string.h>

/* The structures of 1.21.1. The game warns of any other in every chunk that names it. */
#define GAME_STRUCTURES                                                                            \
    "ancient_city bastion_remnant buried_treasure desert_pyramid end_city fortress igloo "         \
    "jungle_pyramid mansion mineshaft mineshaft_mesa monument nether_fossil ocean_ruin_cold "      \
    "ocean_ruin_warm pillager_outpost ruined_portal ruined_portal_desert ruined_portal_jungle "    \
    "ruined_portal_mountain ruined_portal_nether ruined_portal_ocean ruined_portal_swamp "         \
    "shipwreck shipwreck_beached stronghold swamp_hut trail_ruins trial_chambers village_desert "  \
    "village_plains village_savanna village_snowy village_taiga"

typedef struct start_search {
    start_list *list;
    const start_query *query;
    trm_status status;
} start_search;

static const char *id_of_start(const start_query *query, const trm_start *start, const char *name) {
    uint8_t biome = 0;
    if (strcmp(name, "village") == 0) {
        (void)trm_biome_at(query->world, TRM_OVERWORLD, start->position.x, start->position.z,
                           &biome);
        return trm_biome_is(trm_any_biome(biome), TRM_IS_DESERT) ? "village_desert"
                                                                 : "village_plains";
    }
    if (strcmp(name, "jungle_temple") == 0)
        return "jungle_pyramid";
    if (strcmp(name, "witch_hut") == 0)
        return "swamp_hut";
    return trm_name_matches(name, GAME_STRUCTURES) ? name : NULL;
}

static bool list_start(void *context, const trm_start *start) {
    start_search *const search = context;
    const start_query *const query = search->query;
    start_list *const list = search->list;
    const chunk_position at = {start->chunk_x, start->chunk_z};
    const char *const name = trm_structure_name(query->config, start->type);
    const listed_start listed = {
        *start, area_holds(query->exported, at) ? id_of_start(query, start, name) : NULL,
        strcmp(name, "village") == 0, list->pieces.count / sizeof(trm_piece)};
    buffer_append(&list->starts, &listed, sizeof listed);
    if (!listed.is_old_village && !(listed.id && area_holds(query->tile, at)))
        return true;
    for (uint16_t i = 0; i < start->piece_count && search->status == TRM_OK; i++) {
        trm_piece piece = {0};
        search->status = trm_start_piece(query->world, &listed.start, i, &piece);
        buffer_append(&list->pieces, &piece, sizeof piece);
    }
    return search->status == TRM_OK;
}

outcome start_list_fill(start_list *list, const start_query *query) {
    const chunk_area near =
        area_overlap(area_grown(query->tile, REFERENCE_REACH),
                     area_of_centre(query->config, query->dimension, TRM_SIZE_MAX));
    const trm_area chunks = {near.first.x, near.first.z, near.last.x, near.last.z};
    start_search search = {list, query, TRM_OK};
    list->starts.count = list->pieces.count = 0;
    trm_status status = trm_each_start(query->world, query->dimension, TRM_ANY_STRUCTURE, &chunks,
                                       list_start, &search);
    status = status == TRM_OK ? search.status : status;
    return status == TRM_OK ? OUTCOME_OK
                            : FAIL("cannot list the structures: %s", trm_status_text(status));
}

void start_list_free(start_list *list) {
    buffer_free(&list->starts);
    buffer_free(&list->pieces);
}
