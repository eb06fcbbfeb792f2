/* A harness gives any bytes to one parser, uses what that accepts, and aborts where a promise is
 * broken. fuzzer.c runs one under libFuzzer, and replay.c runs them all on their samples. */
#ifndef TESTS_FUZZ_HARNESS_H
#define TESTS_FUZZ_HARNESS_H

#include "gen/terrarium.h"
#include "tests/support/samples.h"

#include <stdlib.h>

/* It takes a valid input, and leaves the buffer empty. */
typedef void sample_taker(byte_buffer *sample);

/* Where nearly any change of bytes would be refused at the door, most changes are gentler. */
typedef enum fuzz_mutation { MUTATE_BYTES, MUTATE_WORDS, MUTATE_IN_PLACE } fuzz_mutation;

typedef struct fuzz_harness {
    const char *name;
    bool (*accepts)(const uint8_t *bytes, size_t count);
    void (*give_samples)(sample_taker *take);
    fuzz_mutation mutation;
} fuzz_harness;

extern const fuzz_harness json_harness, nbt_harness, inflate_harness, zip_harness, rules_harness,
    options_harness, saved_harness, pack_harness, compiled_harness, packed_harness,
    level_save_harness;

/* Ends with NULL. */
extern const fuzz_harness *const fuzz_harnesses[];

/* A file that a harness may write. Whoever runs the harness sets it. */
extern const char *fuzz_scratch_path;

static inline void require(bool promise) {
    if (!promise)
        abort();
}

/* Lists the starts in some chunks, and asks the other queries about each. */
void query_structures(trm_world *world, trm_dimension dimension, trm_area chunks);

/* Makes a chunk up to its structures, and reads its palette, entities and loot. */
void build_structures(trm_world *world, trm_dimension dimension, int32_t chunk_x, int32_t chunk_z);

#endif
