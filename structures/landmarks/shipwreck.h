/* The pieces of a shipwreck. */
#ifndef TRM_SHIPWRECK_H
#define TRM_SHIPWRECK_H

#include "structures/piece/family.h"

enum { TRM_WRECK_BOW, TRM_WRECK_STERN, TRM_WRECK_CAPSIZED, TRM_WRECK_FLOTSAM, TRM_WRECK_KINDS };
enum { TRM_WRECK_MASTED = 1, TRM_WRECK_ROTTEN = 2, TRM_WRECK_HOLED = 4, TRM_WRECK_TORN = 8 };

#define TRM_WRECK_WOODS 5

extern const trm_piece_kind trm_wreck_kinds[TRM_WRECK_KINDS];
extern const trm_legend trm_wreck_legends[TRM_WRECK_WOODS];

#endif
