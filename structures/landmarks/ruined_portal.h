/* The pieces of a ruined portal. */
#ifndef TRM_RUINED_PORTAL_H
#define TRM_RUINED_PORTAL_H

#include "structures/landmarks/landmarks.h"

enum {
    TRM_PORTAL_SPREAD,
    TRM_PORTAL_DAIS,
    TRM_PORTAL_ARCH,
    TRM_PORTAL_PYLONS,
    TRM_PORTAL_FALLEN,
    TRM_PORTAL_STAIRWAY,
    TRM_PORTAL_GIANT,
    TRM_PORTAL_KINDS
};

/* A frame's variant: which of its parts have come down. */
enum { TRM_PORTAL_LINTEL_DOWN = 1, TRM_PORTAL_POST_DOWN = 2, TRM_PORTAL_LOOTED = 4 };

/* The spread's variant. */
enum { TRM_PORTAL_IN_CAVE = 1 };

extern const trm_piece_kind trm_portal_kinds[TRM_PORTAL_KINDS];
extern const trm_legend trm_portal_legends[TRM_PORTAL_NETHER + 1];

#endif
