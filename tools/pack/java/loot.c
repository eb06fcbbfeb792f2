/* Loot tables, as far as a trm_item can show what they give. */
#include "tools/pack/java/loot.h"

#include "gen/core/fixed.h"
#include "tools/io/parse.h"
#include "tools/pack/java/enchanting.h"
#include "tools/pack/source/item_ids.h"
#include "tools/pack/source/patterns.h"

#include <math.h>
#include <string.h>

/* A table that is written out inside another. */
typedef struct waiting_table {
    const tree_value *root;
    int32_t index;
} waiting_table;

typedef struct loot_reader {
    pack_compiler *compiler;
    byte_buffer waiting;
    const tree_value *table, *pool; /* whose functions apply to each item too */
} loot_reader;

static int32_t rounded(double number) {
    return (int32_t)fmax(INT16_MIN, fmin(floor(number + 0.5), INT16_MAX));
}

/* A number, or a provider of one. Only a constant provider counts. */
static double plain_number(pack_compiler *compiler, const tree_value *value, double fallback) {
    if (value && !tree_is_number(value) && !tree_is(value, TREE_OBJECT))
        pack_fail(compiler, value, "\"%s\" must be a number, not %s", value->key,
                  tree_kind_name(value));
    return tree_real(value, tree_real(tree_get(value, "value"), fallback));
}

/* A binomial becomes the even spread with its mean and about its variance. */
loot_amount loot_amount_of(pack_compiler *compiler, const tree_value *value) {
    if (tree_get(value, "n")) {
        const double chance = fmax(0, fmin(plain_number(compiler, tree_get(value, "p"), 0), 1));
        const double mean = rounded(plain_number(compiler, tree_get(value, "n"), 0)) * chance;
        const double reach = fmin(mean, sqrt(fmax(0, 3 * mean * (1 - chance))));
        return (loot_amount){rounded(mean - reach), rounded(mean + reach)};
    }
    const double constant = plain_number(compiler, value, 1);
    const int32_t least = rounded(plain_number(compiler, tree_get(value, "min"), constant));
    return (loot_amount){
        least, trm_max(least, rounded(plain_number(compiler, tree_get(value, "max"), least)))};
}

static const char *kind_of(const tree_value *object, const char *key) {
    return pack_bare_id(tree_text(tree_get(object, key), ""));
}

static double chance_of(pack_compiler *compiler, const tree_value *object) {
    const tree_value *conditions = tree_get(object, "conditions");
    double chance = 1;
    for (size_t i = 0; i < tree_count(conditions); i++) {
        const tree_value *condition = tree_at(conditions, i);
        const char *kind = kind_of(condition, "condition");
        if (trm_name_matches(kind, "random_chance*"))
            chance *= plain_number(compiler, tree_get(condition, "chance"),
                                   tree_real(tree_get(condition, "unenchanted_chance"), 1));
        else if (trm_name_matches(kind, "killed_by_player match_tool"))
            chance = 0;
        else
            pack_note(compiler, condition, "the loot condition %s counts as met", kind);
    }
    return chance;
}

/* `levels` is an object of ids and amounts, perhaps under the key "levels". */
static void take_first_enchantment(pack_compiler *compiler, const tree_value *levels,
                                   trm_pack_loot_entry *entry) {
    levels = tree_get(levels, "levels") ? tree_get(levels, "levels") : levels;
    if (!tree_is(levels, TREE_OBJECT) || tree_count(levels) == 0)
        return;
    const loot_amount level = loot_amount_of(compiler, tree_at(levels, 0));
    entry->enchantments =
        pack_one_enchantment(compiler, tree_at(levels, 0)->key, level.least, level.most);
}

static void take_components(pack_compiler *compiler, const tree_value *components,
                            trm_pack_loot_entry *entry) {
    for (size_t i = 0; i < tree_count(components); i++)
        if (trm_name_matches(pack_bare_id(tree_at(components, i)->key), "*enchantments"))
            take_first_enchantment(compiler, tree_at(components, i), entry);
}

static void apply_function(pack_compiler *compiler, const tree_value *function, const char *item,
                           trm_pack_loot_entry *entry, tree_draft *components) {
    const char *kind = kind_of(function, "function");
    if (strcmp(kind, "set_count") == 0) {
        const loot_amount count = loot_amount_of(compiler, tree_get(function, "count"));
        const bool adds = pack_flag(compiler, function, "add", false);
        entry->min_count = rounded(count.least + adds * entry->min_count);
        entry->max_count = rounded(count.most + adds * entry->max_count);
    } else if (trm_name_matches(kind, "enchant_randomly enchant_with_levels")) {
        const tree_value *levels = tree_get(function, "levels");
        const tree_value *options = tree_get(function, "options");
        const loot_amount cost = loot_amount_of(compiler, levels);
        entry->enchantments = pack_enchantments(
            compiler, item, options ? options : tree_get(function, "enchantments"),
            levels ? trm_max(1, (cost.least + cost.most) / 2) : 0);
    } else if (strcmp(kind, "set_enchantments") == 0) {
        take_first_enchantment(compiler, tree_get(function, "enchantments"), entry);
    } else if (apply_component_function(compiler, function, item, components)) {
        take_components(compiler, &components->value, entry);
    } else {
        pack_note(compiler, function, "the loot function %s is not used", kind);
    }
}

static void add_item(loot_reader *reader, const tree_value *value, const char *item,
                     trm_pack_loot_entry entry) {
    pack_compiler *compiler = reader->compiler;
    const tree_value *const holders[] = {value, reader->pool, reader->table};
    memory_pool pool = {0};
    tree_draft components = draft_object(&pool, "components");
    for (size_t holder = 0; holder < TRM_COUNT(holders); holder++) {
        const tree_value *functions = tree_get(holders[holder], "functions");
        for (size_t i = 0; i < tree_count(functions); i++)
            if (chance_of(compiler, tree_at(functions, i)) >= 0.5)
                apply_function(compiler, tree_at(functions, i), item, &entry, &components);
    }
    if (entry.enchantments.count > 0 && strcmp(item, "book") == 0)
        item = "enchanted_book";
    entry.item = strcmp(item, "air") == 0 ? 0 : pack_item(compiler, item, &components.value);
    pool_free(&pool);
    builder_add(&compiler->builder, TRM_PACK_LOOT_ENTRIES, &entry);
}

/* The game drops an item that it does not know. A mod's cannot be judged. */
static const char *checked_item(pack_compiler *compiler, const tree_value *place, const char *id) {
    if (*id == '\0' || is_game_item(id))
        return id;
    const plain_name plain = plain_name_of(id);
    if (is_game_item(plain.text)) {
        pack_warn(compiler, place, "the game has no item '%s%s'; using minecraft:%s",
                  pack_namespace(id), id, plain.text);
        return pool_print(&compiler->scratch, "%s", plain.text);
    }
    if (!strchr(plain.text, ':'))
        pack_warn(compiler, place, "Java Edition 1.21.1 has no item minecraft:%s", id);
    return id;
}

static void add_tagged_items(loot_reader *reader, const tree_value *value,
                             trm_pack_loot_entry entry) {
    pack_compiler *compiler = reader->compiler;
    const char *tag = pack_id(compiler, value, "name");
    name_map items = {0};
    if (resources_find(&compiler->resources, RESOURCE_ITEM_TAG, tag))
        pack_tag_members(compiler, RESOURCE_ITEM_TAG, value, tag, &items);
    else
        pack_note(compiler, value, "no pack has the item tag %s%s", pack_namespace(tag), tag);
    for (size_t i = 0; i < items.count && i <= TRM_PACK_MAX_ELEMENTS; i++)
        add_item(reader, value, checked_item(compiler, value, items.entries[i].name), entry);
    name_map_free(&items);
}

static int32_t nested_table(loot_reader *reader, const tree_value *value) {
    pack_compiler *compiler = reader->compiler;
    const char *key = tree_get(value, "name") ? "name" : "value";
    if (!tree_is(tree_get(value, key), TREE_OBJECT))
        return pack_loot_table(compiler, pack_id(compiler, value, key));
    const waiting_table table = {tree_get(value, key),
                                 builder_add(&compiler->builder, TRM_PACK_LOOT_TABLES, NULL)};
    buffer_append(&reader->waiting, &table, sizeof table);
    return table.index;
}

static void add_entry(loot_reader *reader, const tree_value *value) {
    pack_compiler *compiler = reader->compiler;
    const char *kind = pack_id(compiler, value, "type");
    trm_pack_loot_entry entry = {
        .table = TRM_PACK_NONE, .min_count = 1, .max_count = 1, .slot = TRM_PACK_NONE};
    entry.weight =
        trm_max(0, pack_integer(compiler, value, "weight", INT32_MIN, TRM_PACK_MAX_SHARE, 1));
    entry.chance = pack_chance(chance_of(compiler, value));
    if (strcmp(kind, "item") == 0) {
        add_item(reader, value, checked_item(compiler, value, pack_id(compiler, value, "name")),
                 entry);
    } else if (strcmp(kind, "tag") == 0) {
        add_tagged_items(reader, value, entry);
    } else {
        if (strcmp(kind, "loot_table") == 0)
            entry.table = nested_table(reader, value);
        else if (strcmp(kind, "empty") != 0)
            pack_note(compiler, value, "a loot entry of the type %s gives nothing", kind);
        builder_add(&compiler->builder, TRM_PACK_LOOT_ENTRIES, &entry);
    }
}

/* The children of a group, a sequence or alternatives all count as entries of the pool. */
static void add_entries(loot_reader *reader, const tree_value *entries) {
    pack_compiler *compiler = reader->compiler;
    const tree_value *lists[PACK_MAX_NESTING] = {entries};
    size_t next[PACK_MAX_NESTING] = {0};
    const int32_t most =
        builder_count(&compiler->builder, TRM_PACK_LOOT_ENTRIES) + TRM_PACK_MAX_ELEMENTS;
    for (size_t depth = 1; depth > 0 && !compiler->failed;) {
        const tree_value *value = tree_at(lists[depth - 1], next[depth - 1]++);
        if (!value) {
            depth--;
        } else if (!tree_get(value, "children")) {
            add_entry(reader, value);
        } else if (depth == PACK_MAX_NESTING) {
            pack_fail(compiler, value, "entries are nested deeper than the limit of %d",
                      PACK_MAX_NESTING);
        } else {
            lists[depth] = tree_get(value, "children");
            next[depth++] = 0;
        }
        if (builder_count(&compiler->builder, TRM_PACK_LOOT_ENTRIES) > most)
            pack_fail(compiler, entries, "the pool has more than the limit of %d entries",
                      TRM_PACK_MAX_ELEMENTS);
    }
}

void add_loot_pool(pack_builder *builder, int32_t first_entry, loot_amount rolls, int32_t chance) {
    trm_pack_loot_pool pool = {builder_since(builder, TRM_PACK_LOOT_ENTRIES, first_entry), 0,
                               trm_max(0, rolls.least), trm_max(0, rolls.most), chance};
    for (int32_t i = 0; i < pool.entries.count && i < TRM_PACK_MAX_ELEMENTS; i++) {
        const trm_pack_loot_entry *entry =
            builder_record(builder, TRM_PACK_LOOT_ENTRIES, first_entry + i);
        pool.total_weight += entry->weight;
    }
    builder_add(builder, TRM_PACK_LOOT_POOLS, &pool);
}

static void set_pools(pack_compiler *compiler, int32_t table, trm_pack_range pools) {
    trm_pack_loot_table *record = builder_record(&compiler->builder, TRM_PACK_LOOT_TABLES, table);
    record->pools = pools;
}

static void read_table(loot_reader *reader, waiting_table table) {
    pack_compiler *compiler = reader->compiler;
    pack_builder *builder = &compiler->builder;
    const int32_t first = builder_count(builder, TRM_PACK_LOOT_POOLS);
    const tree_value *pools = NULL;
    if (tree_get(table.root, "pools") || !tree_is(table.root, TREE_OBJECT))
        pools = pack_list(compiler, table.root, "pools", TRM_PACK_MAX_ELEMENTS);
    reader->table = table.root;
    for (size_t i = 0; i < tree_count(pools) && pack_has_room(compiler); i++) {
        const int32_t first_entry = builder_count(builder, TRM_PACK_LOOT_ENTRIES);
        reader->pool = tree_at(pools, i);
        add_entries(reader, pack_field(compiler, reader->pool, "entries", TREE_LIST));
        add_loot_pool(builder, first_entry,
                      loot_amount_of(compiler, tree_get(reader->pool, "rolls")),
                      pack_chance(chance_of(compiler, reader->pool)));
    }
    set_pools(compiler, table.index, builder_since(builder, TRM_PACK_LOOT_POOLS, first));
}

int32_t pack_loot_table(pack_compiler *compiler, const char *id) {
    if (!resources_find(&compiler->resources, RESOURCE_LOOT, id)) {
        if (!stand_in_loot(id))
            pack_warn_missing(compiler, NULL, RESOURCE_LOOT, id);
        else if (name_map_get(&compiler->indices[TRM_PACK_LOOT_TABLES], id) == NAME_ABSENT)
            pack_note(compiler, NULL,
                      "no pack has the loot table minecraft:%s, so built-in loot stands in", id);
    }
    name_entry *known = name_map_entry(&compiler->indices[TRM_PACK_LOOT_TABLES], id, strlen(id));
    if (known->value == NAME_ABSENT) {
        const trm_pack_loot_table table = {.name = pack_string(compiler, id)};
        known->value = builder_add(&compiler->builder, TRM_PACK_LOOT_TABLES, &table);
    }
    return known->value;
}

void compile_loot_tables(pack_compiler *compiler) {
    const name_map *named = &compiler->indices[TRM_PACK_LOOT_TABLES];
    for (size_t i = 0; i < named->count && !compiler->failed; i++) {
        pack_resource *resource =
            resources_find(&compiler->resources, RESOURCE_LOOT, named->entries[i].name);
        const trm_loot *stand_in = resource ? NULL : stand_in_loot(named->entries[i].name);
        if (stand_in)
            set_pools(compiler, named->entries[i].value, add_stand_in_pools(compiler, stand_in));
        if (!resource)
            continue;
        loot_reader reader = {.compiler = compiler};
        waiting_table table = {pack_read(compiler, resource, &compiler->scratch),
                               named->entries[i].value};
        buffer_append(&reader.waiting, &table, sizeof table);
        for (size_t at = 0; at < reader.waiting.count; at += sizeof table) {
            memcpy(&table, reader.waiting.bytes + at, sizeof table);
            read_table(&reader, table);
        }
        buffer_free(&reader.waiting);
        pool_free(&compiler->scratch);
    }
}

int32_t pack_fixed_items(pack_compiler *compiler, const tree_value *items) {
    pack_builder *builder = &compiler->builder;
    const int32_t first = builder_count(builder, TRM_PACK_LOOT_POOLS);
    for (size_t i = 0; i < tree_count(items) && i < TRM_CONTAINER_SLOTS; i++) {
        const tree_value *item = tree_at(items, i);
        const tree_value *count = tree_get(item, "count");
        trm_pack_loot_entry entry = {
            .item = pack_item(compiler, checked_item(compiler, NULL, kind_of(item, "id")),
                              tree_get(item, "components")),
            .table = TRM_PACK_NONE,
            .weight = 1,
            .chance = LOOT_CERTAIN,
            .slot = tree_int32(tree_get(item, "Slot"), 0)};
        entry.min_count = entry.max_count = rounded(tree_real(count, 1));
        take_components(compiler, tree_get(item, "components"), &entry);
        if (entry.slot >= 0 && entry.slot < TRM_CONTAINER_SLOTS)
            add_loot_pool(builder, builder_add(builder, TRM_PACK_LOOT_ENTRIES, &entry),
                          (loot_amount){1, 1}, LOOT_CERTAIN);
    }
    const trm_pack_loot_table table = {0, builder_since(builder, TRM_PACK_LOOT_POOLS, first)};
    return builder_add(builder, TRM_PACK_LOOT_TABLES, &table);
}
