#include "tools/render/map/mark_looks.h"

#include "tools/numbers.h"

#include <string.h>

/* Each serves the structures whose names begin with its label. */
static const mark_look own_looks[] = {
    {"stronghold", 0xFF80F0, MARK_DIAMOND, MARK_FIRST, true},
    {"mansion", 0xFF9080, MARK_DIAMOND, MARK_FIRST, false},
    {"city", 0xFFFFFF, MARK_SQUARE, MARK_FIRST, false},
    {"station", 0x60B0FF, MARK_DISC, MARK_COMMON, true},
    {"village", 0xFFE060, MARK_DIAMOND, MARK_USUAL, false},
    {"fortress", 0x80E8FF, MARK_DIAMOND, MARK_USUAL, true},
    {"bastion_remnant", 0xFFE060, MARK_SQUARE, MARK_USUAL, true},
    {"end_city", 0xE0A0FF, MARK_DIAMOND, MARK_USUAL, false},
    {"desert_pyramid", 0xFFA050, MARK_DIAMOND, MARK_USUAL, false},
    {"jungle_temple", 0x98FFB0, MARK_DIAMOND, MARK_USUAL, false},
    {"jungle_pyramid", 0x98FFB0, MARK_DIAMOND, MARK_USUAL, false},
    {"witch_hut", 0xC0A8FF, MARK_DIAMOND, MARK_USUAL, false},
    {"swamp_hut", 0xC0A8FF, MARK_DIAMOND, MARK_USUAL, false},
    {"igloo", 0xB8E0FF, MARK_DIAMOND, MARK_USUAL, false},
    {"monument", 0x70FFE0, MARK_DIAMOND, MARK_USUAL, false},
    {"pillager_outpost", 0xFF7070, MARK_DIAMOND, MARK_USUAL, false},
    {"ancient_city", 0x60D0FF, MARK_SQUARE, MARK_USUAL, true},
    {"trail_ruins", 0xE8B890, MARK_SQUARE, MARK_USUAL, true},
    {"trial_chambers", 0xFF9050, MARK_SQUARE, MARK_COMMON, true},
    {"ruined_portal", 0xD890FF, MARK_DISC, MARK_COMMON, false},
    {"shipwreck", 0xFFC888, MARK_DISC, MARK_COMMON, false},
    {"ocean_ruin", 0x90FFD0, MARK_SQUARE, MARK_COMMON, false},
    {"buried_treasure", 0xFF6060, MARK_CROSS, MARK_COMMON, true},
    {"nether_fossil", 0xF0ECD8, MARK_CROSS, MARK_COMMON, true},
    {"mineshaft", 0xE4DCD0, MARK_DIAMOND, MARK_COMMON, true},
};

static mark_look look_of_packed(const char *name) {
    static const uint32_t colours[] = {0xFFFFFF, 0xC8FF60, 0xFFA8C8, 0x88B8FF,
                                       0x60FF90, 0xFFF0A8, 0xFF9830};
    uint32_t hash = 0;
    for (const char *letter = name; *letter; letter++)
        hash = hash * 31 + (uint8_t)*letter;
    const char *const colon = strchr(name, ':');
    return (mark_look){colon ? colon + 1 : name, colours[hash % COUNT_OF(colours)], MARK_DISC,
                       MARK_USUAL, false};
}

mark_look look_of_structure(const char *name) {
    for (size_t i = 0; i < COUNT_OF(own_looks) && !strchr(name, ':'); i++)
        if (strncmp(name, own_looks[i].label, strlen(own_looks[i].label)) == 0)
            return own_looks[i];
    return look_of_packed(name);
}
