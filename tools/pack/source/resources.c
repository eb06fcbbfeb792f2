#include "tools/pack/source/resources.h"

#include "structures/pack/pack.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct kind_folders {
    const char *name, *extension;
    const char *folder, *older_folder; /* before 1.21 */
} kind_folders;

static const kind_folders kinds[RESOURCE_KINDS] = {
    [RESOURCE_SET] = {"structure set", ".json", "worldgen/structure_set/", NULL},
    [RESOURCE_STRUCTURE] = {"structure", ".json", "worldgen/structure/", NULL},
    [RESOURCE_POOL] = {"pool", ".json", "worldgen/template_pool/", NULL},
    [RESOURCE_PROCESSORS] = {"processor list", ".json", "worldgen/processor_list/", NULL},
    [RESOURCE_LOOT] = {"loot table", ".json", "loot_table/", "loot_tables/"},
    [RESOURCE_TEMPLATE] = {"template", ".nbt", "structure/", "structures/"},
    [RESOURCE_BIOME_TAG] = {"biome tag", ".json", "tags/worldgen/biome/", NULL},
    [RESOURCE_BLOCK_TAG] = {"block tag", ".json", "tags/block/", "tags/blocks/"},
    [RESOURCE_ITEM_TAG] = {"item tag", ".json", "tags/item/", "tags/items/"},
};

/* The id of "NAMESPACE/FOLDER/PATH.EXTENSION", or NULL if the file lies elsewhere. */
static const char *id_of(const char *name, const char *folder, const char *extension,
                         memory_pool *pool) {
    const char *space = name;
    const char *rest = strchr(space, '/');
    if (!folder || !rest || strncmp(rest + 1, folder, strlen(folder)) != 0)
        return NULL;
    const char *path = rest + 1 + strlen(folder);
    const int length = (int)strlen(path) - (int)strlen(extension);
    if (length <= 0 || strcmp(path + length, extension) != 0)
        return NULL;
    if (strncmp(space, "minecraft/", strlen("minecraft/")) == 0)
        return pool_text(pool, path, (size_t)length);
    return pool_print(pool, "%.*s:%.*s", (int)(rest - space), space, length, path);
}

void resources_add_one(pack_resources *resources, pack_resource resource) {
    name_entry *entry =
        name_map_entry(&resources->by_id[resource.kind], resource.id, strlen(resource.id));
    resource.id = entry->name;
    resource.beneath = entry->value;
    if (entry->value != NAME_ABSENT)
        resources->all[entry->value].is_overridden = true;
    entry->value = (int32_t)resources->count;
    if (resources->count == resources->capacity) {
        resources->capacity = 2 * resources->capacity + 64;
        resources->all = reallocate(resources->all, resources->capacity * sizeof resource);
    }
    resources->all[resources->count++] = resource;
}

/* Counts it under "data/NAMESPACE/FOLDER", or one deeper for worldgen and tags. */
static void count_ignored(pack_resources *resources, const pack_files *files, const char *name,
                          memory_pool *pool) {
    const char *end = name;
    int32_t depth = 3;
    for (const char *slash = strchr(name, '/'); slash && depth > 0; depth--) {
        depth += strncmp(end, "/worldgen/", 10) == 0 || strncmp(end, "/tags/", 6) == 0;
        end = slash;
        slash = strchr(slash + 1, '/');
    }
    const char *key = pool_print(pool, "%s: %.*s", pack_files_path(files), (int)(end - name), name);
    name_entry *entry = name_map_entry(&resources->ignored, key, strlen(key));
    entry->value = trm_max(entry->value, 0) + 1;
}

/* The game passes over towers.JSON, towers.json.txt and structure_sets/towers.json in silence. */
static void note_if_misnamed(pack_resources *resources, pack_files *files, size_t file,
                             size_t skipped, memory_pool *pool) {
    char *const name = pool_print(pool, "%s", pack_files_name(files, file) + skipped);
    for (char *letter = name; *letter != '\0'; letter++)
        *letter = (char)tolower((unsigned char)*letter);
    const char *const path = strchr(name, '/');
    for (int32_t kind = 0; path && kind < RESOURCE_KINDS; kind++) {
        const size_t stem = strlen(kinds[kind].folder) - 1;
        if (strncmp(path + 1, kinds[kind].folder, stem) != 0)
            continue;
        const char *const rest = path + 1 + stem + (path[1 + stem] == 's');
        const char *const extension = strstr(rest, kinds[kind].extension);
        const char *const more = extension ? extension + strlen(kinds[kind].extension) : NULL;
        /* A .bak or the like is switched off on purpose. */
        if (*rest == '/' && more && (*more == '\0' || strcmp(more, ".txt") == 0))
            name_map_put(&resources->misnamed, pack_files_label(files, file), kind);
    }
}

static bool add_file(pack_resources *resources, pack_files *files, size_t file, size_t skipped,
                     bool older, memory_pool *pool) {
    for (int32_t kind = 0; kind < RESOURCE_KINDS; kind++) {
        const char *folder = older ? kinds[kind].older_folder : kinds[kind].folder;
        const char *id =
            id_of(pack_files_name(files, file) + skipped, folder, kinds[kind].extension, pool);
        if (id) {
            resources_add_one(resources,
                              (pack_resource){files, file, id, .kind = (resource_kind)kind});
            return true;
        }
    }
    return false;
}

/* A pack for several versions has both folders; the newer one counts. */
void resources_add(pack_resources *resources, pack_files *files, const char *data_folder) {
    const pack_file_range data = pack_files_under(files, data_folder);
    const size_t skipped = strlen(data_folder);
    memory_pool pool = {0};
    bool *is_older = pool_take(&pool, data.end + 1, sizeof *is_older);
    for (size_t file = data.first; file < data.end; file++)
        is_older[file] = add_file(resources, files, file, skipped, true, &pool);
    for (size_t file = data.first; file < data.end; file++) {
        if (is_older[file] || add_file(resources, files, file, skipped, false, &pool))
            continue;
        count_ignored(resources, files, pack_files_name(files, file), &pool);
        note_if_misnamed(resources, files, file, skipped, &pool);
    }
    pool_free(&pool);
}

void resources_free(pack_resources *resources) {
    free(resources->all);
    for (size_t kind = 0; kind < RESOURCE_KINDS; kind++)
        name_map_free(&resources->by_id[kind]);
    name_map_free(&resources->ignored);
    name_map_free(&resources->misnamed);
}

pack_resource *resources_find(const pack_resources *resources, resource_kind kind, const char *id) {
    const int32_t index = name_map_get(&resources->by_id[kind], id);
    return index == NAME_ABSENT ? NULL : &resources->all[index];
}

static int compare_ids(const void *first, const void *second) {
    return trm_compare_ids(*(const char *const *)first, *(const char *const *)second);
}

const char **sorted_ids(const name_map *map, memory_pool *pool) {
    const char **ids = (const char **)pool_take(pool, map->count + 1, sizeof *ids);
    for (size_t i = 0; i < map->count; i++)
        ids[i] = map->entries[i].name;
    qsort((void *)ids, map->count, sizeof *ids, compare_ids);
    return ids;
}

const char *resource_label(const pack_resource *resource) {
    return pack_files_label(resource->files, resource->file);
}

const char *resource_kind_name(resource_kind kind) {
    return kinds[kind].name;
}

const char *resource_pattern(resource_kind kind, memory_pool *pool) {
    return pool_print(pool, "%sNAME%s", kinds[kind].folder, kinds[kind].extension);
}

const char *resource_path(resource_kind kind, const char *id, memory_pool *pool) {
    const char *path = trm_path_of_id(id);
    const char *space = path == id ? "minecraft" : pool_text(pool, id, (size_t)(path - id - 1));
    return pool_print(pool, "data/%s/%s%s%s", space, kinds[kind].folder, path,
                      kinds[kind].extension);
}
