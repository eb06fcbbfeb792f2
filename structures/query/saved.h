/* Saved starts: their NBT, and finding things in it. docs/structures.md gives the format. */
#ifndef TRM_SAVED_H
#define TRM_SAVED_H

#include "structures/placement/structure_state.h"

/* One description of the format both writes it and, when `from` is set, reads and checks it. */
typedef struct trm_nbt_stream {
    const uint8_t *from;
    uint8_t *to; /* NULL only counts */
    size_t at, size;
    bool failed; /* what was read is not what would have been written */
} trm_nbt_stream;

typedef struct trm_saved_start {
    trm_start start;
    size_t kinds_at, boxes_at;
    /* An assembly's pieces have no kinds: each has the offset of its name, which ends with a 0. */
    bool named;
    size_t names_at;
    uint32_t name_bytes, names_written;
} trm_saved_start;

/* Everything up to the first start, ending with their count. */
void trm_transfer_header(trm_nbt_stream *stream, const trm_world *world, int32_t *count);

/* A start, with room for its pieces; those are transferred one by one. */
void trm_transfer_start(trm_nbt_stream *stream, const trm_world *world, trm_saved_start *saved);
void trm_transfer_piece(const trm_nbt_stream *stream, trm_saved_start *saved, uint16_t index,
                        uint8_t *kind, trm_piece *piece);
void trm_transfer_end(trm_nbt_stream *stream);

/* Reads the starts that trm_load_structures has accepted. */
typedef struct trm_saved_walk {
    const trm_world *world;
    trm_nbt_stream stream;
    int32_t left;
} trm_saved_walk;

trm_saved_walk trm_begin_saved_walk(const trm_world *world);
bool trm_next_saved(trm_saved_walk *walk, trm_saved_start *saved);

/* The bytes of a name and its closing 0. */
uint32_t trm_name_bytes(const char *name);

/* trm_start_piece, with the piece's index in its family's kinds. */
trm_status trm_find_piece(trm_world *world, const trm_start *start, uint16_t index, uint8_t *kind,
                          trm_piece *piece);

#endif
