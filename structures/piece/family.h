/* A family of structures: how their pieces are laid out and what those look like. A set (sites.h)
 * says where they start, and the framework does the rest. */
#ifndef TRM_FAMILY_H
#define TRM_FAMILY_H

#include "structures/draw/drawing.h"

/* The way a piece leads, in the order in which the game draws it. */
typedef enum trm_heading {
    TRM_HEADING_SOUTH,
    TRM_HEADING_WEST,
    TRM_HEADING_NORTH,
    TRM_HEADING_EAST
} trm_heading;

/* Left is the side of a drawing's x = 0: west or north, whichever way the piece leads. */
typedef enum trm_side { TRM_NO_SIDE, TRM_AHEAD, TRM_LEFT, TRM_RIGHT } trm_side;

typedef struct trm_exit {
    uint8_t side; /* a trm_side */
    uint8_t y;
    uint8_t offset; /* from the piece's western or northern end */
} trm_exit;

#define TRM_MAX_EXITS 5

typedef struct trm_piece_kind {
    const char *name;
    trm_drawing drawing;
    uint8_t width, height, depth;
    /* Where it joins its parent. On the surface: the block that lies just above the terrain. */
    int8_t entry_x, entry_y, entry_z;
    uint8_t cellar;        /* how far it is drawn below its box */
    uint8_t second_height; /* to try where the first does not fit, or 0 */
    uint8_t weight;
    uint8_t limit; /* 0: as many as fit */
    uint8_t min_depth;
    bool repeats;         /* may be chosen twice running */
    bool follows_terrain; /* its drawing needs no height */
    bool on_sea_bed;      /* settles on the ground, not on the water above it */
    trm_exit exits[TRM_MAX_EXITS];
} trm_piece_kind;

/* The first fields of a kind. */
#define TRM_KIND(label, strokes, x, y, z)                                                          \
    .name = (label), .drawing = TRM_DRAWING(strokes), .width = (x), .height = (y), .depth = (z)

/* The depth of a piece on the surface once it has moved to the ground's height. */
#define TRM_SETTLED UINT8_MAX

/* x and z count from the corner of the start's chunk. */
typedef struct trm_plan_piece {
    int16_t x0, x1, z0, z1, y0, y1;
    uint8_t kind, variant;
    uint8_t depth;   /* how many pieces lie between it and the start, or TRM_SETTLED */
    uint8_t heading; /* a trm_heading */
} trm_plan_piece;

typedef struct trm_site {
    int32_t x, z; /* in chunks */
} trm_site;

typedef struct trm_growth trm_growth;
typedef struct trm_plan trm_plan;

/* TRM_ASK_AGAIN: the slice ran out first. */
typedef enum trm_answer { TRM_YES, TRM_NO, TRM_ASK_AGAIN } trm_answer;

/* How the terrain gives way to a structure. */
typedef enum trm_adaptation {
    TRM_ADAPT_NONE,
    TRM_ADAPT_BEARD_THIN,
    TRM_ADAPT_BEARD_BOX,
    TRM_ADAPT_BURY,
    TRM_ADAPT_ENCAPSULATE
} trm_adaptation;

/* What the terrain adapts to: a rigid piece, or the point where two pieces join. */
typedef struct trm_footing {
    trm_box box;
    int32_t ground_y;
    bool is_junction;
} trm_footing;

typedef enum trm_footing_slot {
    TRM_HAS_FOOTING,
    TRM_NO_FOOTING,
    TRM_PAST_FOOTINGS
} trm_footing_slot;

/* A family whose pieces are not kinds: those of the jigsaw assembler. */
typedef struct trm_assembly {
    /* Chooses the first piece and sets the layout's anchor; TRM_NO if there can be none. */
    trm_answer (*try_start)(trm_growth *layout);
    const char *(*piece_name)(const trm_world *world, const trm_plan *plan, uint16_t index);
    /* Places a piece's part of the chunk under way. False when the slice ran out. */
    bool (*try_build)(trm_world *world, const trm_plan *plan, uint16_t index,
                      trm_paint_progress *progress);
    /* The footings, counted from 0. */
    trm_footing_slot (*footing)(const trm_world *world, const trm_plan *plan, uint32_t index,
                                trm_footing *footing);
} trm_assembly;

#define TRM_MAX_STYLES 8

typedef struct trm_family {
    int32_t reach; /* in chunks from the start, claimed ground included */
    /* Where a start's position can lie, from its chunk's corner; NULL for anywhere in reach. */
    const trm_area *position;
    trm_manner manner;
    const trm_piece_kind *kinds;
    uint8_t kind_count;
    const trm_legend *legends[TRM_MAX_STYLES]; /* by the plan's style */
    trm_drawing doorway;                       /* drawn at the entry of every piece but the first */

    /* Does a bounded part of a layout; true when that is finished. No pieces means no start. */
    bool (*grow)(trm_growth *layout);
    /* Whether further pieces can no longer undo the start or move its position; NULL if that is
     * known only at the end. */
    bool (*is_settled)(const trm_growth *layout);
    const trm_assembly *assembly; /* or NULL */
    /* Shapes the ground in place of the first piece's early strokes, or is NULL. False when the
     * slice ran out. */
    bool (*try_grade)(trm_world *world, const trm_plan *plan, trm_paint_progress *progress);
} trm_family;

extern const trm_area trm_in_start_chunk;

/* A laid-out structure. */
struct trm_plan {
    const void *set;          /* the record of the set that it starts from */
    const trm_family *family; /* may be NULL if it has no pieces */
    trm_plan_piece *pieces;
    trm_site site;
    trm_area blocks;
    uint32_t last_use;
    uint16_t count;
    uint16_t notes;    /* records after the pieces, which are the family's own */
    uint16_t landmark; /* the piece that gives its position */
    uint16_t type;     /* a trm_structure_type */
    uint8_t style;
    uint8_t dimension;  /* a trm_dimension */
    uint8_t adaptation; /* a trm_adaptation */
    bool claims;        /* keeps trees and lakes off its pieces' ground */
};

static inline bool trm_leads_along_z(const trm_plan_piece *piece) {
    return piece->heading == TRM_HEADING_SOUTH || piece->heading == TRM_HEADING_NORTH;
}

/* Whether its entry is at its eastern or southern end. */
static inline bool trm_leads_backwards(const trm_plan_piece *piece) {
    return piece->heading == TRM_HEADING_WEST || piece->heading == TRM_HEADING_NORTH;
}

trm_box trm_piece_box(const trm_plan *plan, const trm_plan_piece *piece);
trm_frame trm_piece_frame(const trm_plan *plan, const trm_plan_piece *piece);
trm_position trm_piece_size(const trm_plan_piece *piece);

/* The y above a column's bare ground, or above the overworld's sea; 0 over the End's void. False
 * when the slice ran out. */
bool trm_try_top(trm_world *world, trm_dimension dimension, trm_position column, bool with_sea,
                 int32_t *y);

/* Moves a piece on the surface to the ground at its entry. False when the slice ran out. */
bool trm_try_settle(trm_world *world, const trm_plan *plan, trm_plan_piece *piece);

#endif
