/* The pieces of a woodland mansion. */
#ifndef TRM_MANSION_H
#define TRM_MANSION_H

#include "structures/piece/family.h"

enum {
    TRM_MANSION_GROUNDS,
    TRM_MANSION_STOREY,
    TRM_MANSION_ROOF,
    TRM_MANSION_PORCH,
    TRM_MANSION_GALLERY,
    TRM_MANSION_FOYER,
    TRM_MANSION_STAIRS,
    TRM_MANSION_SHRINE,
    TRM_MANSION_BEDROOM, /* the first room of one cell that is chosen freely */
    TRM_MANSION_STUDY,
    TRM_MANSION_STOREROOM,
    TRM_MANSION_FORGE,
    TRM_MANSION_CONSERVATORY,
    TRM_MANSION_KITCHEN,
    TRM_MANSION_MUSHROOM_FARM,
    TRM_MANSION_PARLOUR,
    TRM_MANSION_SPIDER_ROOM,
    TRM_MANSION_DINING_HALL, /* the first that is two cells deep */
    TRM_MANSION_LIBRARY,
    TRM_MANSION_JAIL,
    TRM_MANSION_DORMITORY,
    TRM_MANSION_STATUE_HALL,
    TRM_MANSION_MAP_ROOM, /* the first that is two cells wide */
    TRM_MANSION_ARENA,
    TRM_MANSION_MASTER_BEDROOM,
    TRM_MANSION_KINDS
};

/* The variants of storeys and stairs, and of rooms. */
enum { TRM_MANSION_LOWEST = 1, TRM_MANSION_HIGHEST = 2 };
enum { TRM_MANSION_VINDICATOR = 1, TRM_MANSION_EVOKER = 2, TRM_MANSION_HAS_CHEST = 4 };

/* From wall to wall, and from floor to floor. A piece includes its walls. */
#define TRM_MANSION_CELL 8
#define TRM_MANSION_STOREY_HEIGHT 7

extern const trm_piece_kind trm_mansion_kinds[TRM_MANSION_KINDS];
extern const trm_legend trm_mansion_legend;

#endif
