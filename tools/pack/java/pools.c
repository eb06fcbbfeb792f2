#include "gen/core/fixed.h"
#include "tools/pack/compiler/parts.h"
#include "tools/pack/java/elements.h"

#include <string.h>

/* The game's box for a template that it cannot find. */
#define MISSING_TEMPLATE_HEIGHT 2

static int32_t add_pool(pack_compiler *compiler, const char *name) {
    const trm_pack_pool pool = {.name = pack_string(compiler, name)};
    return builder_add(&compiler->builder, TRM_PACK_POOLS, &pool);
}

int32_t pack_pool_name(pack_compiler *compiler, const char *id) {
    name_entry *entry = name_map_entry(&compiler->indices[TRM_PACK_POOLS], id, strlen(id));
    if (entry->value == NAME_ABSENT)
        entry->value = add_pool(compiler, id);
    return entry->value;
}

void pack_expect_pool(pack_compiler *compiler, const tree_value *place, const char *id) {
    if (strcmp(id, "empty") != 0 && !resources_find(&compiler->resources, RESOURCE_POOL, id) &&
        name_map_get(&compiler->indices[TRM_PACK_ALIASES], id) == NAME_ABSENT)
        pack_warn_missing(compiler, place, RESOURCE_POOL, id);
}

int32_t pack_pool(pack_compiler *compiler, const tree_value *place, const char *id) {
    pack_expect_pool(compiler, place, id);
    return pack_pool_name(compiler, id);
}

static int32_t weight_of(pack_compiler *compiler, const tree_value *item) {
    return pack_integer(compiler, item, "weight", 1, TRM_PACK_MAX_SHARE, 1);
}

/* Mods lift the game's limit on weights; such a pool keeps its proportions. */
static int32_t scale_of(pack_compiler *compiler, const tree_value *items) {
    int32_t most = TRM_PACK_MAX_WEIGHT;
    for (size_t i = 0; i < tree_count(items); i++)
        most = trm_max(most, weight_of(compiler, tree_at(items, i)));
    if (most > TRM_PACK_MAX_WEIGHT)
        pack_warn(compiler, items, "weights above %d are scaled down", TRM_PACK_MAX_WEIGHT);
    return most;
}

static int32_t height_of(const pack_builder *builder, const trm_pack_element *element) {
    if (element->template_index == TRM_PACK_NONE)
        return 0;
    const trm_pack_template *source =
        builder_record(builder, TRM_PACK_TEMPLATES, element->template_index);
    return source->height > 0 ? source->height : MISSING_TEMPLATE_HEIGHT;
}

static void read_elements(pack_compiler *compiler, const tree_value *root, trm_pack_pool *pool) {
    pack_builder *builder = &compiler->builder;
    const tree_value *items = pack_list(compiler, root, "elements", TRM_PACK_MAX_ELEMENTS);
    const int32_t scale = scale_of(compiler, items);
    const int32_t first = builder_count(builder, TRM_PACK_ELEMENTS);
    for (size_t i = 0; i < tree_count(items); i++)
        builder_add(builder, TRM_PACK_ELEMENTS, NULL);
    pool->elements = builder_since(builder, TRM_PACK_ELEMENTS, first);
    for (int32_t i = 0; i < pool->elements.count && !compiler->failed; i++) {
        const tree_value *item = tree_at(items, (size_t)i);
        trm_pack_element element =
            compile_element(compiler, pack_field(compiler, item, "element", TREE_OBJECT));
        element.weight = trm_max(1, weight_of(compiler, item) * TRM_PACK_MAX_WEIGHT / scale);
        pool->total_weight += element.weight;
        pool->max_height = trm_max(pool->max_height, height_of(builder, &element));
        *(trm_pack_element *)builder_record(builder, TRM_PACK_ELEMENTS, first + i) = element;
    }
}

/* And its fallbacks, as far as they are written out in place. */
static void read_pool(pack_compiler *compiler, const tree_value *root, int32_t index) {
    while (root) {
        trm_pack_pool pool =
            *(trm_pack_pool *)builder_record(&compiler->builder, TRM_PACK_POOLS, index);
        read_elements(compiler, root, &pool);
        const tree_value *fallback = tree_get(root, "fallback");
        root = tree_is(fallback, TREE_OBJECT) ? fallback : NULL;
        if (root)
            pool.fallback = add_pool(compiler, "(in place)");
        else if (fallback)
            pool.fallback =
                pack_pool(compiler, fallback, pack_id_of(compiler, fallback, "\"fallback\""));
        *(trm_pack_pool *)builder_record(&compiler->builder, TRM_PACK_POOLS, index) = pool;
        index = pool.fallback;
    }
}

int32_t pack_pool_of(pack_compiler *compiler, const tree_value *value, const char *what) {
    if (!tree_is(value, TREE_OBJECT))
        return pack_pool(compiler, value, pack_id_of(compiler, value, what));
    const int32_t index = add_pool(compiler, "(in place)");
    read_pool(compiler, value, index);
    return index;
}

/* Compiling one names more. */
void compile_pools(pack_compiler *compiler) {
    const name_map *named = &compiler->indices[TRM_PACK_POOLS];
    for (size_t i = 0; i < named->count && !compiler->failed; i++) {
        const name_entry pool = named->entries[i];
        pack_resource *resource = resources_find(&compiler->resources, RESOURCE_POOL, pool.name);
        if (resource && pool.value != TRM_PACK_EMPTY_POOL)
            read_pool(compiler, pack_read(compiler, resource, &compiler->scratch), pool.value);
        pool_free(&compiler->scratch);
    }
}
