/* The pieces of an End city. A tower is a stack of square ones around a mast with a ladder. */
#ifndef TRM_END_CITY_H
#define TRM_END_CITY_H

#include "structures/piece/family.h"

enum {
    TRM_END_CITY_GATEHOUSE,
    TRM_END_CITY_POD, /* the foot of a tower that hangs from a bridge */
    TRM_END_CITY_NARROW_HALL,
    TRM_END_CITY_HALL,
    TRM_END_CITY_WIDE_HALL,
    TRM_END_CITY_TREASURY,
    TRM_END_CITY_SHAFT,
    TRM_END_CITY_LANDING,
    TRM_END_CITY_KEEP,
    TRM_END_CITY_SPIRE,
    TRM_END_CITY_BRIDGE,
    TRM_END_CITY_STAIR_BRIDGE,
    TRM_END_CITY_SHIP,
    TRM_END_CITY_KINDS
};

enum { TRM_END_CITY_GUARDED = 1, TRM_END_CITY_RICH = 2 };

#define TRM_END_CITY_STAIR_RISE 4

extern const trm_piece_kind trm_end_city_kinds[TRM_END_CITY_KINDS];
extern const trm_legend trm_end_city_legend;

#endif
