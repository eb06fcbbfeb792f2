/* Block entities and entities: what the library shows of them, and their tags for export. */
#include "gen/core/fixed.h"
#include "tools/format/nbt.h"
#include "tools/format/nbt_tag.h"
#include "tools/format/tree_writer.h"
#include "tools/pack/compiler/block_facts.h"
#include "tools/pack/compiler/parts.h"
#include "tools/pack/java/loot.h"
#include "tools/pack/java/upgrade.h"
#include "tools/pack/source/patterns.h"

#include <string.h>

#define MAX_TAG_BYTES 65536 /* of one entity */

/* They differ from one copy to the next, or tie it to the world in which it was saved. */
#define LOCAL_TAGS                                                                                 \
    "id x y z keepPacked LootTableSeed Pos Motion UUID* WorldUUID* Dimension Tile* Brain Leash "   \
    "leash Sleeping* Passengers Paper.* Bukkit* Spigot.* Purpur.*"

static int32_t slots_of(const char *id) {
    if (trm_name_matches(id, "!ender_chest *chest barrel *shulker_box chest_minecart *chest_boat"))
        return TRM_CONTAINER_SLOTS;
    if (trm_name_matches(id, "dispenser dropper crafter"))
        return 9;
    if (trm_name_matches(id, "hopper hopper_minecart"))
        return 5;
    return trm_name_matches(id, "brushable_block decorated_pot") ? 1 : 0;
}

static int32_t add_contents(pack_compiler *compiler, const char *id, trm_pack_contents contents,
                            const byte_buffer *tags) {
    static const uint8_t end_and_trailer[1 + 8];
    pack_builder *builder = &compiler->builder;
    contents.id = builder_bytes(builder, id, strlen(id)).first;
    builder_bytes(builder, end_and_trailer, sizeof end_and_trailer);
    contents.nbt = builder_bytes(builder, tags->bytes, tags->count);
    return builder_add(builder, TRM_PACK_CONTENTS, &contents);
}

static const char *text_at(const tree_value *nbt, const char *path) {
    const char *text = pack_bare_id(tree_text(tree_path(nbt, path), ""));
    return strlen(text) <= TRM_PACK_MAX_ID_BYTES ? text : "";
}

static const char *variant_of(const tree_value *nbt, const char *id) {
    static const char *const paths[] = {"SpawnData/entity/id",  "SpawnData/id",
                                        "spawn_data/entity/id", "VillagerData/profession",
                                        "config/loot_table",    "LootTable"};
    for (size_t i = 0; i < TRM_COUNT(paths); i++)
        if (*text_at(nbt, paths[i]) != '\0')
            return text_at(nbt, paths[i]);
    if (strcmp(id, "sheep") == 0)
        return java_dye(tree_int32(tree_get(nbt, "Color"), 0));
    return text_at(tree_at(tree_path(nbt, "normal_config/spawn_potentials"), 0), "data/entity/id");
}

static void write_tags(pack_compiler *compiler, byte_buffer *tags, const tree_value *nbt) {
    const size_t start = tags->count;
    for (size_t i = 0; i < tree_count(nbt); i++) {
        const tree_value *tag = tree_at(nbt, i);
        if (!trm_name_matches(tag->key, LOCAL_TAGS))
            tree_write_nbt(tags, tag->key, tag);
    }
    if (tags->count > MAX_TAG_BYTES) {
        pack_warn(compiler, NULL, "an entity's data of more than %d bytes is not exported",
                  MAX_TAG_BYTES);
        tags->count = start;
    }
}

/* Takes the tags. */
static int32_t intern_contents(pack_compiler *compiler, const char *id, const tree_value *nbt,
                               byte_buffer *tags) {
    write_tags(compiler, tags, nbt);
    const size_t tag_bytes = tags->count;
    buffer_append_text(tags, id);
    name_entry *known =
        name_map_entry(&compiler->indices[TRM_PACK_CONTENTS], tags->bytes, tags->count);
    tags->count = tag_bytes;
    if (known->value == NAME_ABSENT) {
        trm_pack_contents contents = {.variant = pack_string(compiler, variant_of(nbt, id)),
                                      .loot = TRM_PACK_NONE,
                                      .slots = slots_of(id)};
        if (*text_at(nbt, "LootTable") != '\0')
            contents.loot = pack_loot_table(compiler, text_at(nbt, "LootTable"));
        else if (tree_count(tree_get(nbt, "Items")) > 0)
            contents.loot = pack_fixed_items(compiler, tree_get(nbt, "Items"));
        if (contents.loot != TRM_PACK_NONE && contents.slots == 0)
            contents.slots = TRM_CONTAINER_SLOTS;
        known->value = add_contents(compiler, id, contents, tags);
    }
    buffer_free(tags);
    return known->value;
}

int32_t pack_loot_contents(pack_compiler *compiler, const char *id, const char *loot_table) {
    const char *table = pack_bare_id(loot_table);
    const tree_value tag = {
        .key = "LootTable",
        .text = pool_print(&compiler->scratch, "%s%s", pack_namespace(table), table),
        .kind = TREE_TEXT,
        .tag = TAG_STRING};
    const tree_value nbt = {
        .key = "", .items = &tag, .count = 1, .kind = TREE_OBJECT, .tag = TAG_COMPOUND};
    byte_buffer tags = {0};
    return intern_contents(compiler, id, &nbt, &tags);
}

static bool has_writing(const tree_value *side) {
    const tree_value *lines = tree_get(side, "messages");
    for (size_t i = 0; i < tree_count(lines); i++)
        if (!trm_name_matches(tree_text(tree_at(lines, i), ""), "\"\" {\"text\":\"\"}"))
            return true;
    return false;
}

/* The chunk's list is short, so a bed or a cold furnace gets no place in it. */
static bool says_something(const tree_value *nbt) {
    if (tree_get(nbt, "front_text"))
        return has_writing(tree_get(nbt, "front_text")) || has_writing(tree_get(nbt, "back_text"));
    for (size_t i = 0; i < tree_count(nbt); i++) {
        const tree_value *tag = tree_at(nbt, i);
        if ((tree_count(tag) > 0 || *tree_text(tag, "") != '\0') &&
            !trm_name_matches(tag->key, LOCAL_TAGS " Cooking* listener Lock"))
            return true;
    }
    return false;
}

int32_t pack_block_contents(pack_compiler *compiler, const tree_value *nbt, const char *block) {
    const char *id = block_entity_id(block);
    id = id ? id : text_at(nbt, "id");
    if (*id == '\0' || !tree_is(nbt, TREE_OBJECT) || (slots_of(id) <= 1 && !says_something(nbt)))
        return TRM_PACK_NONE;
    byte_buffer tags = {0};
    return intern_contents(compiler, id, nbt, &tags);
}

int32_t pack_entity_contents(pack_compiler *compiler, const tree_value *nbt,
                             const double offset[3]) {
    const char *id = text_at(nbt, "id");
    if (*id == '\0')
        return TRM_PACK_NONE;
    byte_buffer tags = {0};
    nbt_writer writer = {.out = &tags};
    nbt_open_list(&writer, "Pos");
    for (size_t axis = 0; axis < 3; axis++)
        nbt_double(&writer, NULL, (double)(int32_t)(offset[axis] * 1024) / 1024);
    nbt_close_list(&writer);
    return intern_contents(compiler, id, nbt, &tags);
}

int32_t pack_copied_contents(pack_compiler *compiler, const char *id, const tree_value *nbt) {
    byte_buffer tags = {0};
    nbt = upgrade_tags(&compiler->scratch, nbt, DATA_VERSION_UNSTATED); /* release 0.1.0 did not */
    if (tree_get(nbt, "Pos"))
        tree_write_nbt(&tags, "Pos", tree_get(nbt, "Pos"));
    return intern_contents(compiler, id, nbt, &tags);
}

trm_pack_string pack_item(pack_compiler *compiler, const char *id, const tree_value *components) {
    if (tree_count(components) == 0 || *id == '\0' || strlen(id) > TRM_PACK_MAX_ID_BYTES)
        return pack_string(compiler, id);
    tree_value nbt = draft_object(NULL, "").value;
    nbt.items = components;
    nbt.count = 1;
    byte_buffer tags = {0};
    const int32_t index = intern_contents(compiler, id, &nbt, &tags);
    const trm_pack_contents *contents =
        builder_record(&compiler->builder, TRM_PACK_CONTENTS, index);
    return contents->id;
}
