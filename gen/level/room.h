/* Finds room in the heap: by closing its gaps, and by giving up the chunks that matter least. */
#ifndef TRM_ROOM_H
#define TRM_ROOM_H

#include "gen/level/level.h"

#define TRM_ROOM_PIECE 6000 /* about the most instructions in one */

/* What may be given up. Each includes those before it. */
typedef enum trm_urgency {
    TRM_FOR_RESERVE, /* chunks beyond the view that no chunk is waiting for */
    TRM_FOR_TARGET,  /* those farther than the target that are not its neighbours */
    TRM_FOR_EDIT     /* any; and for light, which an edit may have set off */
} trm_urgency;

/* Does one piece of the work for a gap at the heap's cursor. TRM_OK when there is one, TRM_BUSY, or
 * TRM_ERR_FULL if nothing more may be given up. */
trm_status trm_make_room(trm_level *level, uint32_t gap, trm_urgency urgency);

#endif
