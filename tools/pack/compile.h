/* Data packs become the blob that trm_open_pack takes. Whatever fails has been reported. */
#ifndef TOOLS_PACK_COMPILE_H
#define TOOLS_PACK_COMPILE_H

#include "gen/terrarium.h"
#include "tools/pack/source/files.h"

typedef struct pack_options {
    /* NULL; or patterns for trm_name_matches: only what these structures reach is kept. */
    const char *only;
    /* Keep the JSON too, so that the result can be combined with other packs. Not with `only`. */
    bool keeps_sources;
    /* NULL, and warnings go to standard error; or it gets a line for all that an author may want
     * to know, and one that sums up. */
    byte_buffer *findings;
} pack_options;

/* One of several packs. */
typedef struct pack_layer {
    pack_files *files; /* of a compiled pack: none yet */
    trm_pack compiled; /* or no data */
} pack_layer;

/* Later layers win. */
bool pack_compile(const pack_layer *layers, size_t count, const pack_options *options,
                  byte_buffer *blob);

/* The same from folders, zips, jars and compiled packs. `pack` is open on `blob` afterwards. */
bool pack_load(const char *const *paths, size_t count, const pack_options *options,
               byte_buffer *blob, trm_pack *pack);

#endif
