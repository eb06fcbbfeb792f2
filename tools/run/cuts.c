#include "tools/run/cuts.h"

#include "tools/io/names.h"
#include "tools/io/report.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct cut_chunk {
    trm_dimension dimension;
    chunk_position position;
} cut_chunk;

void cuts_note_chunk(cut_tally *tally, trm_dimension dimension, chunk_position chunk) {
    if (tally)
        buffer_append(&tally->chunks, &(cut_chunk){dimension, chunk}, sizeof(cut_chunk));
}

void cuts_note_queries(cut_tally *tally, const trm_world *world) {
    if (tally && trm_cuts(world) > 0)
        tally->in_query = true;
}

static int in_row_order(const void *left, const void *right) {
    const cut_chunk *const a = left;
    const cut_chunk *const b = right;
    if (a->dimension != b->dimension)
        return (int)a->dimension - (int)b->dimension;
    return a->position.z != b->position.z ? a->position.z - b->position.z
                                          : a->position.x - b->position.x;
}

void cuts_report(cut_tally *tally) {
    cut_chunk *const chunks = (void *)tally->chunks.bytes;
    const size_t count = tally->chunks.count / sizeof *chunks;
    if (count > 0) {
        size_t different = 1;
        qsort(chunks, count, sizeof *chunks, in_row_order);
        for (size_t i = 1; i < count; i++)
            different += in_row_order(&chunks[i - 1], &chunks[i]) != 0;
        report("warning: a fixed pool was full in %zu chunk%s, first at %" PRId32 ",%" PRId32
               " of the %s; what did not fit was cut",
               different, different == 1 ? "" : "s", chunks->position.x, chunks->position.z,
               dimension_names[chunks->dimension]);
    } else if (tally->in_query) {
        report("warning: a fixed pool was full while a structure was laid out; what did not fit "
               "was cut");
    }
    buffer_free(&tally->chunks);
}
