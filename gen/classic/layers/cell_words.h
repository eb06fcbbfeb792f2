/* Eight cells of a layer in one word, for 64-bit CPUs. */
#ifndef TRM_CELL_WORDS_H
#define TRM_CELL_WORDS_H

#include "gen/core/fixed.h"

typedef uint64_t trm_cell_word;

#define TRM_WORD_CELLS 8
#define TRM_HAS_CELL_WORDS (sizeof(size_t) >= sizeof(trm_cell_word))
#define TRM_IN_EACH_CELL(value) (UINT64_C(0x0101010101010101) * (value))

TRM_INLINE trm_cell_word trm_load_cells(const uint8_t *from) {
    trm_cell_word word;
    memcpy(&word, from, sizeof word);
    return word;
}

TRM_INLINE void trm_store_cells(uint8_t *to, trm_cell_word word) {
    memcpy(to, &word, sizeof word);
}

/* 1 in each cell that is not zero. */
TRM_INLINE trm_cell_word trm_nonzero_cells(trm_cell_word word) {
    return (((word & TRM_IN_EACH_CELL(127)) + TRM_IN_EACH_CELL(127)) | word) >> 7 &
           TRM_IN_EACH_CELL(1);
}

/* `flags` has 0 or 1 in each cell. */
TRM_INLINE trm_cell_word trm_choose_cells(trm_cell_word flags, trm_cell_word set,
                                          trm_cell_word clear) {
    return clear ^ ((set ^ clear) & flags * 255);
}

/* Writes each of a word's cells twice. Spreading the bytes keeps their order, whichever that is. */
TRM_INLINE void trm_store_cells_twice(uint8_t *to, const uint8_t *from) {
    for (ptrdiff_t half = 0; half < 2; half++) {
        uint32_t four;
        memcpy(&four, from + 4 * half, sizeof four);
        const trm_cell_word pairs =
            (four | (trm_cell_word)four << 16) & UINT64_C(0x0000FFFF0000FFFF);
        trm_store_cells(to + 8 * half,
                        ((pairs | pairs << 8) & UINT64_C(0x00FF00FF00FF00FF)) * 0x101);
    }
}

/* Bit i for cell i of some flags: a product adds up the cells in its highest byte. */
TRM_INLINE uint32_t trm_cell_bits(trm_cell_word flags) {
    const trm_cell_word bits = trm_load_cells((const uint8_t[]){1, 2, 4, 8, 16, 32, 64, 128});
    return (uint32_t)((flags * 255 & bits) * TRM_IN_EACH_CELL(1) >> 56);
}

/* The first cell of those bits, by a de Bruijn sequence. */
TRM_INLINE int32_t trm_lowest_cell(uint32_t bits) {
    static const uint8_t cells[8] = {0, 1, 6, 2, 7, 5, 4, 3};
    return cells[(bits & (0 - bits)) * 0x1D >> 5 & 7];
}

/* Where the next word of a row begins; the last one overlaps the one before it. */
TRM_INLINE int32_t trm_next_word(int32_t x, int32_t width) {
    return x + TRM_WORD_CELLS == width ? width
                                       : trm_min(x + TRM_WORD_CELLS, width - TRM_WORD_CELLS);
}

#endif
