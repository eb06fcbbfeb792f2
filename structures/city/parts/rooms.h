/* Furniture. The aisles from the doorways cut a floor into quarters: three rooms and the stairs. */
#ifndef TRM_CITY_ROOMS_H
#define TRM_CITY_ROOMS_H

#include "structures/city/parts/sheet_painter.h"

#define TRM_STAIRWELL 9 /* the first of its three blocks, along both axes */

typedef enum trm_floor_use {
    TRM_USE_FLAT,
    TRM_USE_STUDIO,
    TRM_USE_GUEST_ROOMS,
    TRM_USE_OFFICE,
    TRM_USE_BOARD,
    TRM_USE_COMPUTERS,
    TRM_USE_LOBBY,
    TRM_USE_SHOP,
    TRM_USE_RESTAURANT,
    TRM_USE_LIBRARY,
    TRM_USE_MUSEUM,
    TRM_USE_SCHOOL,
    TRM_USE_CLINIC,
    TRM_USE_WORKS,
    TRM_USE_DEPOT,
    TRM_USE_BOILERS, /* this and the rest are for cellars */
    TRM_USE_VAULTS,
    TRM_USE_SHELTER,
    TRM_FLOOR_USES
} trm_floor_use;

/* Furnishes the floor that was laid last. `near` and `far` are its first and last block along
 * both axes of the frame. The quarter of a large building, whose last is 15, has a fourth room
 * behind the stairs. The rooms leave their marks. */
void trm_furnish(trm_sheet_painter *painter, trm_floor_use use, const trm_frame *frame,
                 int32_t near, int32_t far);

#endif
