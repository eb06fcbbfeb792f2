#include "tools/pack/source/name_map.h"

#include <stdlib.h>
#include <string.h>

static uint32_t hash_of(const uint8_t *bytes, size_t length) {
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ bytes[i]) * 16777619U;
    return hash ^ hash >> 15;
}

/* The slot that holds the name, or the free one where it belongs. Half the slots stay free. */
static uint32_t *slot_of(const name_map *map, const void *name, size_t length, uint32_t hash) {
    const size_t mask = 2 * map->capacity - 1;
    for (size_t at = hash & mask;; at = (at + 1) & mask) {
        if (map->slots[at] == 0)
            return &map->slots[at];
        const name_entry *entry = &map->entries[map->slots[at] - 1];
        if (entry->hash == hash && entry->length == length &&
            memcmp(entry->name, name, length) == 0)
            return &map->slots[at];
    }
}

static void grow(name_map *map) {
    map->capacity = map->capacity ? 2 * map->capacity : 16;
    map->entries = reallocate(map->entries, map->capacity * sizeof *map->entries);
    free(map->slots);
    map->slots = allocate(2 * map->capacity, sizeof *map->slots);
    for (size_t i = 0; i < map->count; i++) {
        const name_entry *entry = &map->entries[i];
        *slot_of(map, entry->name, entry->length, entry->hash) = (uint32_t)i + 1;
    }
}

name_entry *name_map_entry(name_map *map, const void *name, size_t length) {
    if (map->count == map->capacity)
        grow(map);
    const uint32_t hash = hash_of(name, length);
    uint32_t *slot = slot_of(map, name, length, hash);
    if (*slot == 0) {
        map->entries[map->count++] =
            (name_entry){pool_text(&map->names, name, length), length, hash, NAME_ABSENT};
        *slot = (uint32_t)map->count;
    }
    return &map->entries[*slot - 1];
}

int32_t name_map_get(const name_map *map, const char *name) {
    if (map->count == 0)
        return NAME_ABSENT;
    const size_t length = strlen(name);
    const uint32_t slot = *slot_of(map, name, length, hash_of((const uint8_t *)name, length));
    return slot ? map->entries[slot - 1].value : NAME_ABSENT;
}

void name_map_put(name_map *map, const char *name, int32_t value) {
    name_map_entry(map, name, strlen(name))->value = value;
}

void name_map_free(name_map *map) {
    free(map->entries);
    free(map->slots);
    pool_free(&map->names);
    *map = (name_map){0};
}
