/* The files of several packs by kind and id, later packs over earlier ones. */
#ifndef TOOLS_PACK_RESOURCES_H
#define TOOLS_PACK_RESOURCES_H

#include "gen/terrarium.h"
#include "tools/pack/source/files.h"
#include "tools/pack/source/name_map.h"

typedef enum resource_kind {
    RESOURCE_SET,
    RESOURCE_STRUCTURE,
    RESOURCE_POOL,
    RESOURCE_PROCESSORS,
    RESOURCE_LOOT,
    RESOURCE_TEMPLATE,
    RESOURCE_BIOME_TAG,
    RESOURCE_BLOCK_TAG,
    RESOURCE_ITEM_TAG,
    RESOURCE_KINDS
} resource_kind;

typedef struct pack_resource {
    pack_files *files;
    size_t file;
    const char *id;
    resource_kind kind;
    const trm_pack *compiled; /* NULL, or the pack that holds this template */
    int32_t template_index;   /* there */
    int32_t beneath;          /* the one of the same id that it overrides, or NAME_ABSENT */
    bool is_used, is_overridden;
} pack_resource;

typedef struct pack_resources {
    pack_resource *all;
    size_t count, capacity;
    name_map by_id[RESOURCE_KINDS];
    name_map ignored;  /* how many files lie in each folder that is of no kind */
    name_map misnamed; /* labels of files that were meant for a kind, which is the value */
} pack_resources;

/* `data_folder` is "data/", or an overlay's. */
void resources_add(pack_resources *resources, pack_files *files, const char *data_folder);
void resources_add_one(pack_resources *resources, pack_resource resource);
void resources_free(pack_resources *resources);

/* NULL if no pack has it. */
pack_resource *resources_find(const pack_resources *resources, resource_kind kind, const char *id);

/* The names of a map in the game's order, by path and then by namespace; then NULL. */
const char **sorted_ids(const name_map *map, memory_pool *pool);

const char *resource_label(const pack_resource *resource);
const char *resource_kind_name(resource_kind kind);

/* "worldgen/structure/NAME.json" */
const char *resource_pattern(resource_kind kind, memory_pool *pool);

/* "data/minecraft/worldgen/structure/igloo.json" */
const char *resource_path(resource_kind kind, const char *id, memory_pool *pool);

static inline bool resource_is_tag(resource_kind kind) {
    return kind >= RESOURCE_BIOME_TAG;
}

#endif
