#ifndef TRM_VILLAGE_H
#define TRM_VILLAGE_H

#include "structures/piece/family.h"

/* The buildings come in the order of the game's weighted list. */
typedef enum trm_village_piece {
    TRM_VILLAGE_SMALL_HOUSE,
    TRM_VILLAGE_CHURCH,
    TRM_VILLAGE_LIBRARY,
    TRM_VILLAGE_HUT,
    TRM_VILLAGE_BUTCHER,
    TRM_VILLAGE_LARGE_FARM,
    TRM_VILLAGE_SMALL_FARM,
    TRM_VILLAGE_SMITHY,
    TRM_VILLAGE_LARGE_HOUSE,
    TRM_VILLAGE_WELL,
    TRM_VILLAGE_ROAD,
    TRM_VILLAGE_LAMP,
    TRM_VILLAGE_KINDS
} trm_village_piece;

/* Variants. A farm has two bits for each of its beds; a hut two for its table's place. */
enum { TRM_HOUSE_TERRACE = 1, TRM_HUT_TALL = 4, TRM_HUT_TABLE = 3 };
enum { TRM_CROP_CARROTS, TRM_CROP_POTATOES, TRM_CROP_WHEAT };

extern const trm_piece_kind trm_village_kinds[TRM_VILLAGE_KINDS];
extern const trm_legend trm_village_legend, trm_desert_village_legend;

#endif
