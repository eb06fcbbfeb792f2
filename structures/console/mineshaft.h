#ifndef TRM_MINESHAFT_H
#define TRM_MINESHAFT_H

#include "structures/piece/family.h"

typedef enum trm_mineshaft_piece {
    TRM_SHAFT_ROOM,
    TRM_SHAFT_CORRIDOR,
    TRM_SHAFT_CROSSING,
    TRM_SHAFT_STAIRS,
    TRM_SHAFT_KINDS
} trm_mineshaft_piece;

/* Variants. */
enum { TRM_SHAFT_RAILS = 1, TRM_SHAFT_SPIDERS = 2, TRM_SHAFT_CHEST = 4, TRM_SHAFT_TWO_FLOORS = 8 };

extern const trm_piece_kind trm_mineshaft_kinds[TRM_SHAFT_KINDS];
extern const trm_legend trm_mineshaft_legend;

/* Adds the room; then a piece at most with each call, until that returns true. */
void trm_begin_mineshaft(trm_growth *layout);
bool trm_dig_mineshaft(trm_growth *layout);

#endif
