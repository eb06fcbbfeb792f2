#ifndef TRM_STRONGHOLD_H
#define TRM_STRONGHOLD_H

#include "structures/piece/family.h"

/* Up to the portal room, in the order of the game's weighted list. */
typedef enum trm_stronghold_piece {
    TRM_HOLD_STRAIGHT,
    TRM_HOLD_PRISON,
    TRM_HOLD_LEFT_TURN,
    TRM_HOLD_RIGHT_TURN, /* has a weight of its own, but the game builds a left turn */
    TRM_HOLD_ROOM_CROSSING,
    TRM_HOLD_STRAIGHT_STAIRS,
    TRM_HOLD_SPIRAL_STAIRS,
    TRM_HOLD_FIVE_CROSSING,
    TRM_HOLD_CHEST_CORRIDOR,
    TRM_HOLD_LIBRARY,
    TRM_HOLD_PORTAL_ROOM,
    TRM_HOLD_START_STAIRS,
    TRM_HOLD_FILLER,
    TRM_HOLD_KINDS
} trm_stronghold_piece;

/* A variant is the door at the entry, a bit for each closed exit after the first, and more. */
enum { TRM_DOOR_OPENING, TRM_DOOR_WOOD, TRM_DOOR_GRATES, TRM_DOOR_IRON, TRM_DOOR_BITS = 3 };
#define TRM_EXIT_CLOSED(exit) (2 << (exit))
#define TRM_ROOM_TYPE(type) ((type) << 5)
#define TRM_LIBRARY_TALL 128

extern const trm_piece_kind trm_stronghold_kinds[TRM_HOLD_KINDS];
extern const trm_legend trm_stronghold_legend, trm_flat_stronghold_legend;
extern const trm_stroke trm_stronghold_doorway[4];

#endif
