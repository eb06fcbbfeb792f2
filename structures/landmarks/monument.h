/* The pieces of an ocean monument. */
#ifndef TRM_MONUMENT_H
#define TRM_MONUMENT_H

#include "structures/piece/family.h"

enum {
    TRM_MONUMENT_BUILDING,
    TRM_MONUMENT_WING,
    TRM_MONUMENT_CORE,
    TRM_MONUMENT_PENTHOUSE,
    TRM_MONUMENT_ENTRY,
    TRM_MONUMENT_SPONGE_ROOM, /* the first of those that a cell may be */
    TRM_MONUMENT_PILLAR_ROOM,
    TRM_MONUMENT_CLOISTER,
    TRM_MONUMENT_ALTAR_ROOM,
    TRM_MONUMENT_VAULT,
    TRM_MONUMENT_KINDS
};

/* A room's variant. A wing's is 0 or 1. */
enum { TRM_MONUMENT_BACK_DOOR = 1, TRM_MONUMENT_GUARDED = 2 };

#define TRM_MONUMENT_SIDE 58

/* The rooms lie on a grid, between walls that are two thick. A room's piece includes its walls. */
#define TRM_MONUMENT_CELL 8
#define TRM_MONUMENT_STOREY 6
#define TRM_MONUMENT_GRID_X 8
#define TRM_MONUMENT_GRID_Z 23

extern const trm_piece_kind trm_monument_kinds[TRM_MONUMENT_KINDS];
extern const trm_legend trm_monument_legend;

#endif
