/* Bedrock's worldgen JSON is Java's with other keys, more defaults and its own blocks. Whatever is
 * malformed is passed on for the compiler to refuse. */
#include "tools/pack/bedrock/translate.h"

#include "structures/pack/records.h"
#include "tools/pack/bedrock/biome_filter.h"
#include "tools/pack/bedrock/blocks.h"
#include "tools/pack/bedrock/contents.h"
#include "tools/pack/bedrock/words.h"
#include "tools/pack/source/patterns.h"

#include <string.h>

#define SEA_LEVEL 63
#define USUAL_DEPTH 7
#define USUAL_DISTANCE 80

static const char *text_of(const tree_draft *object, const char *key) {
    return tree_text(tree_get(&object->value, key), NULL);
}

static void add_namespace(tree_draft *object, const char *key) {
    if (text_of(object, key))
        draft_set(object,
                  tree_of_text(key, with_game_namespace(object->pool, text_of(object, key))));
}

static const tree_value *translate(pack_files *addon, size_t file, memory_pool *pool,
                                   const char *kind, tree_change *change) {
    const tree_value *const root = pack_files_read_json(addon, file, pool);
    const tree_value *const body = kind ? tree_get(root, kind) : root;
    if (!body) /* unreadable, or changed since it was listed */
        return root;
    return tree_keep(pool, tree_rewrite(pool, *body, change, addon));
}

static void change_in_structure(void *addon, tree_draft *object) {
    (void)addon;
    add_namespace(object, "type");
    if (strcmp(object->value.key, "start_height") == 0) {
        draft_rename(object, "min", "min_inclusive");
        draft_rename(object, "max", "max_inclusive");
    }
    if (strcmp(object->value.key, "max_distance_from_center") == 0)
        draft_default(object, tree_of_integer("horizontal", TAG_INT, USUAL_DISTANCE));
    const tree_value *const from_sea = tree_get(&object->value, "from_sea");
    if (from_sea) {
        draft_set(object, tree_of_integer("absolute", TAG_INT,
                                          (int64_t)SEA_LEVEL + tree_int32(from_sea, 0)));
        draft_remove(object, "from_sea");
    }
}

static void set_start(tree_draft *structure) {
    const tree_value *const height = tree_get(&structure->value, "start_height");
    if (!height || tree_is_number(height)) {
        tree_draft anchor = draft_object(structure->pool, "start_height");
        draft_add(&anchor, tree_of_integer("absolute", TAG_INT, tree_integer(height, 0)));
        draft_set(structure, anchor.value);
    }
    const char *const written = text_of(structure, "heightmap_projection");
    const char *const projection = written ? without_game_namespace(written) : "none";
    const char *const heightmap = words_value(
        structure->pool,
        "world_surface:WORLD_SURFACE_WG ocean_floor:OCEAN_FLOOR_WG sea_floor:OCEAN_FLOOR_WG",
        projection);
    if (heightmap)
        draft_set(structure, tree_of_text("heightmap_projection", heightmap));
    if (strcmp(projection, "none") != 0)
        draft_rename(structure, "heightmap_projection", "project_start_to_heightmap");
}

const tree_value *bedrock_structure(pack_files *addon, size_t file, memory_pool *pool) {
    const tree_value *const body =
        translate(addon, file, pool, BEDROCK_STRUCTURE, change_in_structure);
    if (!tree_is(body, TREE_OBJECT))
        return body;
    tree_draft structure = draft_copy(pool, body);
    draft_set(&structure, tree_of_text("type", "minecraft:jigsaw"));
    draft_set(&structure, bedrock_biomes(pool, "biomes", tree_get(body, "biome_filters"),
                                         pack_files_label(addon, file)));
    draft_default(&structure, tree_of_integer("max_depth", TAG_INT, USUAL_DEPTH));
    draft_default(&structure, tree_of_text("step", "surface_structures"));
    draft_default(&structure, tree_of_integer("max_distance_from_center", TAG_INT, USUAL_DISTANCE));
    draft_default(&structure, (tree_value){.key = "use_expansion_hack", .kind = TREE_BOOL});
    draft_default(&structure, draft_object(pool, "spawn_overrides").value);
    set_start(&structure);
    return tree_keep(pool, structure.value);
}

static void change_in_set(void *addon, tree_draft *object) {
    (void)addon;
    add_namespace(object, "type");
    if (text_of(object, "structure"))
        draft_default(object, tree_of_integer("weight", TAG_INT, 1));
}

const tree_value *bedrock_set(pack_files *addon, size_t file, memory_pool *pool) {
    return translate(addon, file, pool, BEDROCK_SET, change_in_set);
}

const char *bedrock_template_id(memory_pool *pool, const char *path) {
    if (trm_name_matches(path, "*.mcstructure *.nbt"))
        path = pool_text(pool, path, (size_t)(strrchr(path, '.') - path));
    if (strchr(path, ':'))
        return path;
    return strchr(path, '/') ? words_replace(pool, path, "/", ":")
                             : pool_print(pool, "mystructure:%s", path);
}

static bool has_template(const pack_files *addon, memory_pool *pool, const char *path) {
    return pack_files_find(addon, pool_print(pool, "structures/%s.mcstructure", path)) !=
               PACK_NO_FILE ||
           pack_files_find(addon, pool_print(pool, "structures/%s.nbt", path)) != PACK_NO_FILE;
}

/* A location's namespace may be the first folder, or may not be part of the path at all. */
static const char *located_template(const pack_files *addon, memory_pool *pool,
                                    const char *location) {
    const char *const colon = strchr(location, ':');
    const bool without_folder = colon && has_template(addon, pool, colon + 1) &&
                                !has_template(addon, pool, words_replace(pool, location, ":", "/"));
    return bedrock_template_id(pool, without_folder ? colon + 1 : location);
}

/* Java's weights have an upper bound and Bedrock's have none. */
static void bound_weights(tree_draft *pool, const tree_value *elements) {
    int64_t heaviest = 0;
    for (size_t i = 0; i < elements->count; i++) {
        const int64_t weight = tree_int32(tree_get(tree_at(elements, i), "weight"), 1);
        heaviest = weight > heaviest ? weight : heaviest;
    }
    if (heaviest <= TRM_PACK_MAX_WEIGHT)
        return;
    tree_draft list = draft_copy(pool->pool, elements);
    for (size_t i = 0; i < list.value.count; i++) {
        const int64_t weight = tree_int32(tree_get(&list.items[i], "weight"), 0);
        if (weight <= 0)
            continue;
        const int64_t scaled = (weight * TRM_PACK_MAX_WEIGHT + heaviest / 2) / heaviest;
        tree_draft entry = draft_copy(pool->pool, &list.items[i]);
        draft_set(&entry, tree_of_integer("weight", TAG_INT, scaled > 0 ? scaled : 1));
        list.items[i] = entry.value;
    }
    draft_set(pool, list.value);
}

static void change_in_pool(void *addon, tree_draft *object) {
    const tree_value *const elements = tree_get(&object->value, "elements");
    if (strcmp(object->value.key, BEDROCK_POOL) == 0) {
        if (tree_is(elements, TREE_LIST))
            bound_weights(object, elements);
        draft_default(object, tree_of_text("fallback", "minecraft:empty"));
    }
    if (tree_get(&object->value, "element"))
        draft_default(object, tree_of_integer("weight", TAG_INT, 1));
    if (!tree_get(&object->value, "element_type"))
        return;
    const char *const projection = text_of(object, "projection");
    const char *const location = text_of(object, "location");
    add_namespace(object, "element_type");
    draft_set(object, tree_of_text("projection",
                                   projection ? without_game_namespace(projection) : "rigid"));
    if (location) {
        draft_set(object,
                  tree_of_text("location", located_template(addon, object->pool, location)));
        draft_default(object, tree_of_text("processors", "minecraft:empty"));
    }
}

const tree_value *bedrock_pool(pack_files *addon, size_t file, memory_pool *pool) {
    return translate(addon, file, pool, BEDROCK_POOL, change_in_pool);
}

static tree_value state_of(memory_pool *pool, const tree_value *specifier) {
    if (!tree_is(specifier, TREE_TEXT) && !tree_is(tree_get(specifier, "name"), TREE_TEXT))
        return *specifier;
    const java_block block = bedrock_block(pool, specifier);
    return java_block_tree(&block, pool, specifier->key);
}

static void default_to_true(tree_draft *rule, const char *key) {
    tree_draft predicate = draft_object(rule->pool, key);
    draft_add(&predicate, tree_of_text("predicate_type", "minecraft:always_true"));
    draft_default(rule, predicate.value);
}

static void change_blocks(tree_draft *object) {
    memory_pool *const pool = object->pool;
    for (size_t i = 0; i < object->value.count; i++) {
        tree_value *const member = &object->items[i];
        if (trm_name_matches(member->key, "output_state block_state"))
            *member = state_of(pool, member);
        else if (strcmp(member->key, "block") == 0 && tree_is(member, TREE_TEXT))
            member->text = with_game_namespace(pool, bedrock_block(pool, member).name);
        else if (strcmp(member->key, "blocks") == 0 && tree_is(member, TREE_LIST)) {
            tree_draft blocks = draft_copy(pool, member);
            for (size_t k = 0; k < blocks.value.count; k++)
                blocks.items[k] = state_of(pool, &blocks.items[k]);
            *member = blocks.value;
        }
    }
}

static void change_in_processors(void *addon, tree_draft *object) {
    (void)addon;
    memory_pool *const pool = object->pool;
    if (strcmp(object->value.key, "block_entity_modifier") == 0)
        draft_rename(object, "predicate_type", "type");
    add_namespace(object, "type");
    add_namespace(object, "predicate_type");
    add_namespace(object, "processor_type");
    change_blocks(object);
    if (tree_get(&object->value, "output_state")) {
        default_to_true(object, "input_predicate");
        default_to_true(object, "location_predicate");
    }
    if (text_of(object, "loot_table"))
        draft_set(object,
                  tree_of_text("loot_table", bedrock_loot_id(pool, text_of(object, "loot_table"))));
    const char *const tag = text_of(object, "processor_type") ? text_of(object, "value") : NULL;
    if (tag && tag[0] != '#')
        draft_set(object, tree_of_text("value", pool_print(pool, "#%s", tag)));
}

const tree_value *bedrock_processors(pack_files *addon, size_t file, memory_pool *pool) {
    return translate(addon, file, pool, BEDROCK_PROCESSORS, change_in_processors);
}

/* An item's variant is a number after its name, or the data that a function sets. */
static int32_t loot_data(const tree_value *entry) {
    const tree_value *const functions = tree_get(entry, "functions");
    for (size_t i = 0; i < tree_count(functions); i++) {
        const tree_value *const function = tree_at(functions, i);
        if (trm_name_matches(tree_text(tree_get(function, "function"), ""), "*set_data"))
            return tree_int32(tree_get(function, "data"), 0);
    }
    return 0;
}

static void change_in_loot(void *addon, tree_draft *object) {
    (void)addon;
    memory_pool *const pool = object->pool;
    const char *const name = text_of(object, "name");
    if (tree_get(&object->value, "entries"))
        draft_default(object, tree_of_integer("rolls", TAG_INT, 1));
    add_namespace(object, "type");
    add_namespace(object, "function");
    add_namespace(object, "condition");
    const tree_value *const type = tree_get(&object->value, "type");
    if (name && tree_text_is(type, "minecraft:loot_table"))
        draft_set(object, tree_of_text("value", bedrock_loot_id(pool, name)));
    else if (name && tree_text_is(type, "minecraft:item"))
        draft_set(object,
                  tree_of_text("name", bedrock_item_id(pool, name, loot_data(&object->value))));
}

const tree_value *bedrock_loot_table(pack_files *addon, size_t file, memory_pool *pool) {
    return translate(addon, file, pool, NULL, change_in_loot);
}
