/* The pieces of ocean ruins. */
#ifndef TRM_OCEAN_RUIN_H
#define TRM_OCEAN_RUIN_H

#include "structures/piece/family.h"

enum {
    TRM_RUIN_HOUSE,
    TRM_RUIN_GATE,
    TRM_RUIN_TOWER,
    TRM_RUIN_SHRINE,
    TRM_RUIN_COLONNADE,
    TRM_RUIN_TEMPLE, /* the first of the large ones */
    TRM_RUIN_BASILICA,
    TRM_RUIN_ROTUNDA,
    TRM_RUIN_KINDS
};

/* A variant: which corners have fallen in, and who is at home. */
enum {
    TRM_RUIN_FRONT_DOWN = 1,
    TRM_RUIN_BACK_DOWN = 2,
    TRM_RUIN_SIDE_DOWN = 4,
    TRM_RUIN_HAS_DROWNED = 8,
    TRM_RUIN_HAS_CHEST = 16
};

extern const trm_piece_kind trm_ruin_kinds[TRM_RUIN_KINDS];
extern const trm_legend trm_cold_ruin_legend, trm_warm_ruin_legend;

#endif
