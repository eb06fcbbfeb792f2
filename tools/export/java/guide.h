/* Eyes of Ender ask the game's generator, which knows nothing of our strongholds. So a chest by the
 * spawn holds a compass that points to one. */
#ifndef TOOLS_JAVA_GUIDE_H
#define TOOLS_JAVA_GUIDE_H

#include "tools/export/overview.h"

typedef struct end_guide {
    bool found; /* a stronghold's portal room lies in the exported chunks */
    trm_position portal_room, chest;
} end_guide;

/* Of the nearest such room to the spawn. */
end_guide guide_find(const world_overview *overview, chunk_area exported);

/* Says it on standard output. */
void guide_print(const end_guide *guide);

#endif
