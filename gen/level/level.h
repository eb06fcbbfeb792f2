/* The state of a level. docs/level.md explains how the parts work together.
 *
 *     | level | grid | holders | the save's log, without a flash | generator | heap |
 *
 * The grid is the view and one more ring of chunks, which the light of the view's edge depends on.
 * In these files x and z count from the grid's corner, and a layer is a y from the world's bottom.
 */
#ifndef TRM_LEVEL_H
#define TRM_LEVEL_H

#include "gen/core/fixed.h"
#include "gen/level/heap.h"
#include "gen/level/save/save.h"
#include "gen/packed/packed_edit.h"
#include "gen/packed/packer.h"

#define TRM_FULL_LIGHT 15
#define TRM_LIGHT_REACH 14 /* the most steps that light takes */

typedef enum trm_channel { TRM_SKY_LIGHT, TRM_BLOCK_LIGHT, TRM_CHANNEL_COUNT } trm_channel;

#define TRM_BOTH_CHANNELS 3 /* a set has a bit for each */

/* A chunk's place in the grid. */
typedef struct trm_holder {
    trm_blob blocks; /* a packed chunk; the holder is held if it has one */
    trm_blob peaks, entities;
    uint32_t changed;           /* a bit for each section that the game is to hear of */
    uint32_t lacked_border;     /* and for each that it copied without all of its border */
    uint32_t made_at;           /* chunks_made, when it came */
    uint16_t dirty_columns[16]; /* whose light has not been offered to their neighbours */
    uint16_t rank;              /* in a spiral from the focus */
    uint16_t band;              /* the lowest layer of the band for which it was packed */
    uint16_t top;               /* from this layer up all is air */
    uint16_t entities_taken;
    uint16_t emitter_rows; /* a bit for each z that may have one */
    uint8_t x, z;          /* in chunks */
    uint8_t dirty_channels;
    bool is_outside : 1; /* of the world */
    bool is_lit : 1;     /* its light is final */
    bool may_be_lit : 1; /* to be looked at when the light has spread */
    bool is_new : 1;     /* it came since light last did */
    bool is_untidy : 1;  /* its peaks have room to spare */
    bool is_outline : 1; /* it has only what the view's light and border need */
} trm_holder;

/* The light of a column is the highest of its peaks. A peak has `level` from layer y0 to y1, and 1
 * less with each layer from there, as far as `low` and `high`. */
typedef struct trm_peak {
    int16_t y0, y1, low, high;
    uint16_t x, z;
    uint8_t level;
    uint8_t channel;
    uint8_t served; /* a bit for each side on which it can light nothing */
} trm_peak;

/* A side and its opposite differ in the lowest bit. */
typedef enum trm_column_side {
    TRM_SIDE_EAST,
    TRM_SIDE_WEST,
    TRM_SIDE_SOUTH,
    TRM_SIDE_NORTH
} trm_column_side;

TRM_INLINE int32_t trm_side_east(trm_column_side side) {
    return (side == TRM_SIDE_EAST) - (side == TRM_SIDE_WEST);
}

TRM_INLINE int32_t trm_side_south(trm_column_side side) {
    return (side == TRM_SIDE_SOUTH) - (side == TRM_SIDE_NORTH);
}

/* Full sky light goes down to `floor`, and some to `low`. All is opaque from there down to above
 * `under`, unless it was the light that ran out. */
typedef struct trm_sky_shape {
    int16_t floor, low, under;
} trm_sky_shape;

typedef struct trm_survey {
    trm_holder *holder;       /* NULL if none is under way */
    int32_t row;              /* -1 to 16 */
    trm_sky_shape shapes[18]; /* of the row before */
} trm_survey;

/* A peak of one layer and the open layers around it, counted from the emitter's. All is opaque
 * between `low` and `under`, and between `high` and `over`. */
typedef struct trm_swept_column {
    int8_t y, level, low, high, over, under;
} trm_swept_column;

#define TRM_SWEPT_COLUMNS (2 * TRM_LIGHT_REACH + 1)

typedef struct trm_emitter_sweep {
    trm_position place;
    int32_t emission; /* 0 if none is under way */
    int32_t south;    /* the next row, from the emitter's */
    trm_swept_column middle[TRM_SWEPT_COLUMNS], last[TRM_SWEPT_COLUMNS];
} trm_emitter_sweep;

#define TRM_QUEUED_PEAKS 128
#define TRM_COLUMN_PEAKS 16

/* Neither list can overflow: what does not fit is left to the holders' dirty columns. */
typedef struct trm_flood {
    trm_peak queue[TRM_QUEUED_PEAKS];  /* new ones, in the order in which they were found */
    trm_peak column[TRM_COLUMN_PEAKS]; /* those of the dirty column under way */
    uint32_t first, queued, column_count;
    bool has_dirty_holders, is_sweeping;
    bool has_queued_all; /* all stored peaks of a new chunk, so that its columns need not offer them
                          */
    uint32_t sweep_holder, sweep_row, sweep_channels, sifted_row;
    /* What is left of the dirty column: these channels, and of the first those below `top`. */
    int32_t x, z, top, window;
    uint32_t channels;
    trm_survey survey;
    trm_emitter_sweep emitter;
} trm_flood;

typedef enum trm_load_phase {
    TRM_LOAD_IDLE,
    TRM_LOAD_GENERATING,
    TRM_LOAD_FINDING_EDITS,
    TRM_LOAD_CROPPING,
    TRM_LOAD_PACKING,
    TRM_LOAD_ENTITIES,
    TRM_LOAD_REPLAYING
} trm_load_phase;

/* The chunk under way. It enters its holder only when it is whole. */
typedef struct trm_loader {
    trm_load_phase phase;
    trm_holder *holder;
    trm_blob blocks, entities;
    int32_t bottom, top; /* the layers that are kept as they are */
    int32_t edited_top;  /* above the highest edit */
    uint32_t column;
    uint32_t wanted_gap; /* that it waits for */
    bool is_outline;
    bool is_for_target; /* the focus has not moved since it began */
    bool has_edits, has_edit_waiting;
    trm_edit edit;
    trm_packer packer;
} trm_loader;

struct trm_level {
    trm_heap heap;
    trm_holder *holders;
    trm_holder **grid;           /* index z * side + x */
    int32_t corner_x, corner_z;  /* the grid's, in the world's blocks */
    int32_t view_x, view_z;      /* the view's corner, in the world's chunks */
    uint32_t view_side;          /* in chunks; 0 without a focus */
    int32_t side, holder_count;  /* of the grid, in chunks */
    int32_t min_y, height;       /* of the dimension */
    int32_t band, layers;        /* the band's lowest layer, and how many it has */
    int32_t radius, band_layers; /* as configured */
    trm_dimension dimension;
    trm_world *world;

    int32_t budget;       /* what is left of the step */
    uint32_t wanted_gap;  /* that the light waits for */
    bool has_sought_gap;  /* since the heap last gained one */
    bool has_candidates;  /* a holder may be lit */
    bool is_done;         /* nothing is left to make until the focus moves or a block changes */
    bool wants_reserve;   /* but a gap for the next edit */
    bool save_has_failed; /* it is left alone until the game next writes */
    uint32_t target;      /* the rank of the chunk that is being got ready for its light */
    uint32_t rank_limit;  /* from here on there was no room */
    uint32_t chunks_made;

    trm_flood flood;
    trm_loader loader;
    trm_save save;
};

TRM_INLINE void trm_level_spend(trm_level *level, int32_t instructions) {
    level->budget -= instructions;
}

/* Ends the step instead of a long piece, if less than `least` of it is left. */
TRM_INLINE bool trm_level_affords(trm_level *level, int32_t least) {
    if (level->budget >= least)
        return true;
    level->budget = 0;
    return false;
}

/* x and z are in chunks, within the grid. */
TRM_INLINE trm_holder *trm_holder_at(const trm_level *level, int32_t x, int32_t z) {
    return level->grid[z * level->side + x];
}

/* The holder around a column, or NULL if that is beyond the grid or not held. */
TRM_INLINE trm_holder *trm_holder_of_column(const trm_level *level, int32_t x, int32_t z) {
    if ((uint32_t)(x >> 4) >= (uint32_t)level->side || (uint32_t)(z >> 4) >= (uint32_t)level->side)
        return NULL;
    trm_holder *const holder = trm_holder_at(level, x >> 4, z >> 4);
    return holder->blocks ? holder : NULL;
}

TRM_INLINE const uint8_t *trm_holder_blocks(const trm_level *level, const trm_holder *holder) {
    return (const uint8_t *)level + holder->blocks; /* the level is the heap's base */
}

TRM_INLINE uint32_t trm_column_number(int32_t x, int32_t z) {
    return (uint32_t)((z & 15) * 16 + (x & 15));
}

static inline uint32_t trm_view_ranks(const trm_level *level) {
    return (uint32_t)((level->side - 2) * (level->side - 2));
}

static inline bool trm_is_in_view(const trm_level *level, const trm_holder *holder) {
    return holder->rank < trm_view_ranks(level);
}

/* How many steps a column is from the view. */
TRM_INLINE int32_t trm_steps_to_view(const trm_level *level, int32_t x, int32_t z) {
    const int32_t last = (int32_t)level->view_side * 16 + 15;
    return trm_max(trm_max(16 - x, x - last), 0) + trm_max(trm_max(16 - z, z - last), 0);
}

/* Whether it is all that it can be for the light of its neighbours. */
static inline bool trm_is_current(const trm_level *level, const trm_holder *holder) {
    return holder->is_outside || (holder->blocks && holder->band == level->band);
}

static inline bool trm_is_finished(const trm_level *level, const trm_holder *holder) {
    return holder->is_outside || (holder->is_lit && holder->band == level->band);
}

/* That of a column of the world, if it is in the view; or NULL. */
TRM_INLINE trm_holder *trm_holder_in_view(const trm_level *level, int32_t x, int32_t z) {
    const uint32_t east = (uint32_t)((x >> 4) - level->view_x);
    const uint32_t south = (uint32_t)((z >> 4) - level->view_z);
    const uint32_t side = level->view_side;
    return east < side && south < side ? level->grid[(south + 1) * (side + 2) + east + 1] : NULL;
}

/* The holder that has a block of the world in its band, or NULL. */
TRM_INLINE trm_holder *trm_holder_of_block(const trm_level *level, int32_t x, int32_t y,
                                           int32_t z) {
    trm_holder *const holder = trm_holder_in_view(level, x, z);
    const uint32_t layer = (uint32_t)y - (uint32_t)level->min_y;
    return holder && layer - holder->band < (uint32_t)level->layers && holder->blocks ? holder
                                                                                      : NULL;
}

/* A position of the world as a place of the grid. */
TRM_INLINE trm_position trm_place_of(const trm_level *level, trm_position position) {
    return (trm_position){position.x - level->corner_x, position.y - level->min_y,
                          position.z - level->corner_z};
}

/* Why a block of the world is not held: TRM_ERR_OUTSIDE or TRM_BUSY. */
trm_status trm_why_not_held(const trm_level *level, int32_t x, int32_t y, int32_t z);

#endif
