/* Counts the chunks in which a fixed pool was full, so that a command can say so once. */
#ifndef TOOLS_CUTS_H
#define TOOLS_CUTS_H

#include "tools/io/area.h"
#include "tools/io/buffer.h"

/* A zeroed tally is empty. It is for one thread. */
typedef struct cut_tally {
    byte_buffer chunks;
    bool in_query;
} cut_tally;

/* These two take NULL for no tally. A chunk counts once, however often it is made. */
void cuts_note_chunk(cut_tally *tally, trm_dimension dimension, chunk_position chunk);
void cuts_note_queries(cut_tally *tally, const trm_world *world);

/* Warns if anything was cut, and frees the tally. */
void cuts_report(cut_tally *tally);

#endif
