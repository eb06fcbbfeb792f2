/* Turns a column's runs into codes, or only counts them. */
#ifndef TRM_COLUMN_WRITER_H
#define TRM_COLUMN_WRITER_H

#include "gen/packed/packed_format.h"

typedef struct trm_column_writer {
    uint8_t *out;
    uint32_t capacity; /* beyond it the codes are only counted */
    uint32_t bytes;
    uint32_t recent; /* the last codes, the newest in the low byte */
} trm_column_writer;

/* Starts a column whose highest block that is not air lies just below `height`. */
trm_column_writer trm_begin_column(uint8_t *out, uint32_t capacity, int32_t layers, int32_t height);

/* The next run down. That of the base slot at the bottom of a column needs none. */
void trm_write_run(trm_column_writer *writer, uint32_t slot, int32_t length);

#endif
