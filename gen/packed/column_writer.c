#include "gen/packed/column_writer.h"

#include "gen/core/fixed.h"

typedef struct code_range {
    uint8_t first, longest;
} code_range;

static const code_range unpaged_codes[TRM_SLOT_PAGED] = {
    [TRM_SLOT_AIR] = {TRM_CODE_AIR, TRM_CODE_DIRT - TRM_CODE_AIR},
    [TRM_SLOT_ROCK] = {TRM_CODE_ROCK, TRM_CODE_SECOND - TRM_CODE_ROCK},
    [TRM_SLOT_SECOND] = {TRM_CODE_SECOND, TRM_CODE_AIR - TRM_CODE_SECOND},
    [TRM_SLOT_DIRT] = {TRM_CODE_DIRT, TRM_CODE_TURF - TRM_CODE_DIRT},
    [TRM_SLOT_TURF] = {TRM_CODE_TURF, 1},
    [TRM_SLOT_SNOW] = {TRM_CODE_SNOW, 1},
    [TRM_SLOT_GRASS] = {TRM_CODE_GRASS, 1},
};

TRM_INLINE void write_code(trm_column_writer *writer, uint32_t code) {
    if (writer->bytes < writer->capacity)
        writer->out[writer->bytes] = (uint8_t)code;
    writer->bytes++;
    writer->recent = writer->recent << 8 | code;
}

/* Takes back the turf that was just written, and any cover on it. */
TRM_INLINE void write_soil(trm_column_writer *writer, int32_t depth) {
    const uint8_t cover = (uint8_t)(writer->recent >> 8);
    uint32_t first = TRM_CODE_SOIL;
    writer->bytes--;
    if (cover == TRM_CODE_SNOW || cover == TRM_CODE_GRASS) {
        first = cover == TRM_CODE_SNOW ? TRM_CODE_SNOWY_SOIL : TRM_CODE_GRASSY_SOIL;
        writer->bytes--;
    }
    write_code(writer, first + (uint32_t)depth - 1);
}

TRM_INLINE void write_paged_run(trm_column_writer *writer, uint32_t slot, int32_t length) {
    const uint32_t first = TRM_CODE_PAGED + slot % TRM_PAGE_SLOTS * TRM_PAGED_LENGTHS;
    while (length > 0) {
        for (int32_t pages = (int32_t)(slot / TRM_PAGE_SLOTS); pages > 0; pages -= TRM_PREFIX_PAGES)
            write_code(writer, (uint32_t)(TRM_CODE_PREFIX + trm_min(pages, TRM_PREFIX_PAGES) - 1));
        const int32_t index = length >= TRM_PAGED_LONG_RUN ? TRM_PAGED_LENGTHS
                                                           : trm_min(length, TRM_PAGED_LENGTHS - 1);
        const uint32_t code = first + (uint32_t)index - 1;
        write_code(writer, code);
        length -= trm_run_codes[code].length;
    }
}

void trm_write_run(trm_column_writer *writer, uint32_t slot, int32_t length) {
    if (slot >= TRM_SLOT_PAGED) {
        write_paged_run(writer, slot - TRM_SLOT_PAGED, length);
        return;
    }
    if (slot == TRM_SLOT_DIRT && (uint8_t)writer->recent == TRM_CODE_TURF &&
        length <= TRM_SOIL_DEPTHS) {
        write_soil(writer, length);
        return;
    }
    const code_range range = unpaged_codes[slot];
    for (; length > 0; length -= range.longest)
        write_code(writer, range.first + (uint32_t)trm_min(length, range.longest) - 1);
}

trm_column_writer trm_begin_column(uint8_t *out, uint32_t capacity, int32_t layers,
                                   int32_t height) {
    const uint32_t shift = trm_height_shift((uint32_t)layers / 16);
    const uint32_t stored = ((uint32_t)height + shift) >> shift;
    trm_column_writer writer = {out, capacity, 1, 0};
    if (capacity > 0)
        *out = (uint8_t)stored;
    if (stored << shift != (uint32_t)height)
        write_code(&writer, TRM_CODE_AIR);
    return writer;
}
