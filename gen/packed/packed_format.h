/* Where things lie in a packed chunk, and how to read its columns. The data is trusted here.
 *
 *     | header | index of 32 groups of 8 columns | palette | columns | biomes | entities |
 *
 * A layer is a y counted from the chunk's bottom, and a column's number is z * 16 + x. */
#ifndef TRM_PACKED_FORMAT_H
#define TRM_PACKED_FORMAT_H

#include "gen/core/little_endian.h"
#include "gen/packed/run_codes.h"
#include "gen/terrarium.h"

#define TRM_PACKED_MAGIC 0x4354 /* "TC" */
#define TRM_PACKED_VERSION 1
#define TRM_PACKED_HAS_CELLS 0x80 /* beside the dimension */
#define TRM_PACKED_MOST_LAYERS 384

#define TRM_GROUP_COUNT 32
#define TRM_GROUP_COLUMNS 8
#define TRM_GROUP_ENTRY_BYTES 7 /* an offset of 3 bytes, and a nibble for each column's length */
#define TRM_SHORT_COLUMN_BYTES 15
/* A group with a longer column has no nibbles, and starts with where each column ends. */
#define TRM_GROUP_ENDS_BYTES (2 * TRM_GROUP_COLUMNS)

#define TRM_SLOT_BYTES 3    /* a state, and emission * 16 + opacity */
#define TRM_MOST_SLOTS 4096 /* with the prefixes of more, a group could pass 64 KiB */

typedef enum trm_packed_field {
    TRM_PACKED_VERSION_AT = 2,
    TRM_PACKED_DIMENSION_AT = 3,
    TRM_PACKED_X_AT = 4,
    TRM_PACKED_Z_AT = 6,
    TRM_PACKED_MIN_SECTION_AT = 8,
    TRM_PACKED_SECTIONS_AT = 9,
    TRM_PACKED_BASE_AT = 10, /* the slot that fills a column below its last run */
    TRM_PACKED_BYTES_AT = 11,
    TRM_PACKED_INDEX_AT = 14,
    /* The biomes' offset stands where that of one more group would. */
    TRM_PACKED_BIOMES_AT = TRM_PACKED_INDEX_AT + TRM_GROUP_COUNT * TRM_GROUP_ENTRY_BYTES,
    TRM_PACKED_PALETTE_AT = TRM_PACKED_BIOMES_AT + 3
} trm_packed_field;

TRM_INLINE uint32_t trm_group_entry_at(uint32_t group) {
    return TRM_PACKED_INDEX_AT + group * TRM_GROUP_ENTRY_BYTES;
}

TRM_INLINE uint32_t trm_packed_size(const uint8_t *data) {
    return trm_load24(data + TRM_PACKED_BYTES_AT);
}

TRM_INLINE int32_t trm_packed_layers(const uint8_t *data) {
    return data[TRM_PACKED_SECTIONS_AT] * 16;
}

/* A column's height is one byte: in a chunk of 256 layers or more it counts pairs of them. */
TRM_INLINE uint32_t trm_height_shift(uint32_t sections) {
    return sections >> 4;
}

/* ---- The palette ---- */

TRM_INLINE uint32_t trm_slot_count(const uint8_t *data) {
    return (trm_load24(data + TRM_PACKED_INDEX_AT) - TRM_PACKED_PALETTE_AT) / TRM_SLOT_BYTES;
}

TRM_INLINE trm_state trm_slot_state(const uint8_t *data, uint32_t slot) {
    return (trm_state)trm_load16(data + TRM_PACKED_PALETTE_AT + slot * TRM_SLOT_BYTES);
}

/* All that light needs to know of a block. */
typedef uint8_t trm_optics;

TRM_INLINE trm_optics trm_optics_of(trm_block_kind kind) {
    return (trm_optics)(kind.emission << 4 | (kind.opacity > 1 ? 15 : kind.opacity));
}

TRM_INLINE trm_optics trm_slot_optics(const uint8_t *data, uint32_t slot) {
    return data[TRM_PACKED_PALETTE_AT + slot * TRM_SLOT_BYTES + 2];
}

TRM_INLINE int32_t trm_emission_of(trm_optics optics) {
    return optics >> 4;
}

/* Whether full sky light ends at it. */
TRM_INLINE bool trm_shades(trm_optics optics) {
    return (optics & 1) != 0;
}

TRM_INLINE bool trm_is_opaque(trm_optics optics) {
    return (optics & 2) != 0;
}

TRM_INLINE void trm_store_slot(uint8_t *data, uint32_t slot, trm_state state, trm_optics optics) {
    uint8_t *const entry = data + TRM_PACKED_PALETTE_AT + slot * TRM_SLOT_BYTES;
    trm_store16(entry, state);
    entry[2] = optics;
}

/* ---- Columns ---- */

typedef struct trm_column_bytes {
    const uint8_t *start, *end;
} trm_column_bytes;

TRM_INLINE trm_column_bytes trm_find_column(const uint8_t *data, uint32_t column) {
    const uint8_t *const entry = data + trm_group_entry_at(column / TRM_GROUP_COLUMNS);
    const uint8_t *const group = data + (trm_load32(entry) & 0xFFFFFF);
    const uint32_t lengths = trm_load32(entry + 3);
    const uint32_t index = column % TRM_GROUP_COLUMNS;
    if (lengths == 0) {
        const uint8_t *const end = group + 2 * index;
        return (trm_column_bytes){group + (index ? trm_load16(end - 2) : TRM_GROUP_ENDS_BYTES),
                                  group + trm_load16(end)};
    }
    /* The product adds up the four sums of two nibbles in its top byte. */
    const uint32_t upto = lengths << (28 - 4 * index);
    const uint32_t pairs = (upto & 0x0F0F0F0F) + (upto >> 4 & 0x0F0F0F0F);
    const uint8_t *const end = group + (pairs * 0x01010101 >> 24);
    return (trm_column_bytes){end - (upto >> 28), end};
}

TRM_INLINE int32_t trm_column_height(const uint8_t *data, trm_column_bytes column) {
    return *column.start << trm_height_shift(data[TRM_PACKED_SECTIONS_AT]);
}

TRM_INLINE uint32_t trm_slot_at(const uint8_t *data, uint32_t number, int32_t layer) {
    const trm_column_bytes column = trm_find_column(data, number);
    int32_t above = trm_column_height(data, column) - 1 - layer;
    if (above < 0)
        return TRM_SLOT_AIR;
    const uint8_t *at = column.start + 1;
    const trm_run_code *code = NULL;
    do {
        if (at == column.end)
            return data[TRM_PACKED_BASE_AT];
        code = &trm_run_codes[*at++];
        above -= code->layers;
    } while (above >= 0);
    while (code->rest != 0 && -above <= trm_run_codes[code->rest].layers)
        code = &trm_run_codes[code->rest];
    uint32_t slot = code->slot;
    if (slot >= TRM_SLOT_PAGED)
        for (at -= 2; at != column.start && *at >= TRM_CODE_PREFIX; at--)
            slot += trm_prefix_slots(*at);
    return slot;
}

/* The layers from `bottom` to below `top`. Two runs in a row may be of one slot. */
typedef struct trm_run {
    int32_t bottom, top;
    uint32_t slot;
} trm_run;

typedef struct trm_run_walk {
    const uint8_t *data, *at, *end;
    int32_t top; /* of the next run */
    uint32_t rest;
} trm_run_walk;

/* Starts at the column's height; above that is air. */
TRM_INLINE trm_run_walk trm_walk_column(const uint8_t *data, uint32_t number) {
    const trm_column_bytes column = trm_find_column(data, number);
    return (trm_run_walk){data, column.start + 1, column.end, trm_column_height(data, column), 0};
}

/* Only while walk->top is above 0. */
TRM_INLINE trm_run trm_next_run(trm_run_walk *walk) {
    trm_run run = {0, walk->top, 0};
    uint32_t code = walk->rest;
    if (code == 0) {
        if (walk->at == walk->end) {
            walk->top = 0;
            run.slot = walk->data[TRM_PACKED_BASE_AT];
            return run;
        }
        for (code = *walk->at++; code >= TRM_CODE_PREFIX; code = *walk->at++)
            run.slot += trm_prefix_slots(code);
    }
    walk->rest = trm_run_codes[code].rest;
    walk->top -= trm_run_codes[code].length;
    run.bottom = walk->top;
    run.slot += trm_run_codes[code].slot;
    return run;
}

/* The states of `count` layers from `bottom` up, none of them below 0. */
void trm_unpack_column(const uint8_t *data, uint32_t number, int32_t bottom, int32_t count,
                       trm_state *states);

#endif
