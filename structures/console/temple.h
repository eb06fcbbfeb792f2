#ifndef TRM_TEMPLE_H
#define TRM_TEMPLE_H

#include "structures/piece/family.h"

/* A kind for each type, from TRM_DESERT_PYRAMID on. */
#define TRM_TEMPLE_KINDS 3

extern const trm_piece_kind trm_temple_kinds[TRM_TEMPLE_KINDS];

/* The pyramid has the first, the jungle temple and the hut the second. */
extern const trm_legend trm_pyramid_legend, trm_jungle_legend;

#endif
