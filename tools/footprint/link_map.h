/* What the library adds to a program's ROM, from the map that GNU ld wrote. */
#ifndef FOOTPRINT_LINK_MAP_H
#define FOOTPRINT_LINK_MAP_H

#include "tools/pack/source/name_map.h"

#include <stdbool.h>

typedef struct link_map {
    name_map module_bytes;      /* by the first two folders of a source: "gen/core" */
    name_map dropped_functions; /* by "gen/core/noise:trm_octave_line" */
    int32_t rom_bytes;          /* 0 if the map is another linker's */
    int32_t fast_bytes;         /* of those, what is copied to fast RAM */
    int32_t pack_bytes;         /* the compiled pack, which is not in rom_bytes */
} link_map;

/* `folder` holds the objects, in the folders of their sources. Reports a failure. */
bool link_map_read(link_map *map, const char *path, const char *folder);

/* `stem` is a source without its ".c". */
bool link_map_dropped(const link_map *map, const char *stem, const char *function);

void link_map_free(link_map *map);

#endif
