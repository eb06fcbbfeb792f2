/* Numbers by name, in the order in which the names were added. A zeroed map is empty. */
#ifndef TOOLS_NAME_MAP_H
#define TOOLS_NAME_MAP_H

#include "tools/io/pool.h"

#include <stdint.h>

#define NAME_ABSENT (-1)

typedef struct name_entry {
    const char *name; /* the map's own copy, with a zero after it */
    size_t length;
    uint32_t hash;
    int32_t value;
} name_entry;

typedef struct name_map {
    name_entry *entries;
    uint32_t *slots; /* an entry's index plus one */
    size_t count, capacity;
    memory_pool names;
} name_map;

/* The entry for any bytes, added with NAME_ABSENT if it is new. Valid until the next is added. */
name_entry *name_map_entry(name_map *map, const void *name, size_t length);

int32_t name_map_get(const name_map *map, const char *name);
void name_map_put(name_map *map, const char *name, int32_t value);
void name_map_free(name_map *map);

#endif
