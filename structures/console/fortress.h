#ifndef TRM_FORTRESS_H
#define TRM_FORTRESS_H

#include "structures/piece/family.h"

/* The game's two weighted lists in their order, the bridges' and the castle's; then the rest. */
typedef enum trm_fortress_piece {
    TRM_FORT_BRIDGE_STRAIGHT,
    TRM_FORT_BRIDGE_CROSSING,
    TRM_FORT_ROOM_CROSSING,
    TRM_FORT_STAIRS_ROOM,
    TRM_FORT_BLAZE_THRONE,
    TRM_FORT_CASTLE_ENTRANCE,

    TRM_FORT_CORRIDOR,
    TRM_FORT_CORRIDOR_CROSSING,
    TRM_FORT_RIGHT_TURN,
    TRM_FORT_LEFT_TURN,
    TRM_FORT_CORRIDOR_STAIRS,
    TRM_FORT_BALCONY,
    TRM_FORT_WART_ROOM,

    TRM_FORT_START,
    TRM_FORT_BRIDGE_END,
    TRM_FORT_KINDS
} trm_fortress_piece;

#define TRM_FORT_CHEST 1 /* a turn's variant */

extern const trm_piece_kind trm_fortress_kinds[TRM_FORT_KINDS];
extern const trm_legend trm_fortress_legend;
extern const trm_stroke trm_fortress_doorway[1];

#endif
