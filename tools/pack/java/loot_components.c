/* The loot functions that give an item components, which a trm_item has no fields for. */
#include "tools/format/nbt_text.h"
#include "tools/format/tree_writer.h"
#include "tools/pack/java/loot.h"
#include "tools/pack/java/upgrade.h"
#include "tools/pack/source/patterns.h"

#include <string.h>

#define TICKS_PER_SECOND 20

static const char *json_text(memory_pool *pool, const tree_value *value) {
    byte_buffer json = {0};
    tree_write_json(&json, value);
    const char *const text = pool_text(pool, buffer_text(&json), json.count);
    buffer_free(&json);
    return text;
}

/* A function gives tags as SNBT in a string, or as JSON, which reads as SNBT too. */
static const tree_value *tags_of(memory_pool *pool, const tree_value *value) {
    read_error error;
    if (!value || value->tag == TAG_COMPOUND)
        return value;
    return snbt_read(pool, tree_is(value, TREE_TEXT) ? value->text : json_text(pool, value),
                     &error);
}

bool add_components(tree_draft *components, const tree_value *given) {
    const tree_value *const tags = tags_of(components->pool, given);
    for (size_t i = 0; i < tree_count(tags); i++) {
        tree_value component = *tree_at(tags, i);
        if (!strchr(component.key, ':'))
            component.key = pool_print(components->pool, GAME_NAMESPACE "%s", component.key);
        draft_set(components, component);
    }
    return tags != NULL;
}

static int32_t middle_of(pack_compiler *compiler, const tree_value *value) {
    const loot_amount amount = loot_amount_of(compiler, value);
    return (amount.least + amount.most) / 2;
}

static void set_stew_effect(pack_compiler *compiler, tree_draft *components,
                            const tree_value *effect) {
    const char *const id = tree_text(tree_get(effect, "type"), "saturation");
    const bool is_instant = trm_name_matches(id, "*saturation *instant_*");
    draft_snbt(components, "'minecraft:suspicious_stew_effects':[{id:%s,duration:%d}]",
               snbt_id(components->pool, id),
               (int)middle_of(compiler, tree_get(effect, "duration")) *
                   (is_instant ? 1 : TICKS_PER_SECOND));
}

/* Text components are JSON in a string. */
static bool set_text(tree_draft *components, const char *kind, const tree_value *function) {
    memory_pool *const pool = components->pool;
    if (strcmp(kind, "set_name") == 0 && tree_get(function, "name")) {
        const bool is_own = tree_text_is(tree_get(function, "target"), "item_name");
        draft_set(components, tree_of_text(is_own ? "minecraft:item_name" : "minecraft:custom_name",
                                           json_text(pool, tree_get(function, "name"))));
        return true;
    }
    const tree_value *const lines = tree_get(function, "lore");
    tree_draft lore = draft_list(pool, "minecraft:lore");
    for (size_t i = 0; i < tree_count(lines); i++)
        draft_add(&lore, tree_of_text("", json_text(pool, tree_at(lines, i))));
    if (lines)
        draft_set(components, lore.value);
    return lines != NULL;
}

/* set_nbt is of before 1.20.5. */
static bool set_tag(tree_draft *components, const char *kind, const tree_value *function,
                    const char *item) {
    const tree_value *const tag = tags_of(components->pool, tree_get(function, "tag"));
    if (!tag)
        return false;
    tree_value given = *tag;
    if (strcmp(kind, "set_nbt") == 0) {
        given = components_of_tag(components->pool, item, tag);
        return add_components(components,
                              upgrade_tags(components->pool, &given, JAVA_DATA_VERSION));
    }
    given.key = "minecraft:custom_data";
    draft_set(components, given);
    return true;
}

bool apply_component_function(pack_compiler *compiler, const tree_value *function, const char *item,
                              tree_draft *components) {
    const char *const kind = pack_bare_id(tree_text(tree_get(function, "function"), ""));
    if (strcmp(kind, "set_components") == 0)
        return add_components(components, tree_get(function, "components"));
    if (trm_name_matches(kind, "set_name set_lore"))
        return set_text(components, kind, function);
    if (trm_name_matches(kind, "set_nbt set_custom_data"))
        return set_tag(components, kind, function, item);
    if (strcmp(kind, "set_potion") == 0)
        draft_snbt(components, "'minecraft:potion_contents':{potion:%s}",
                   snbt_id(components->pool, tree_text(tree_get(function, "id"), "water")));
    else if (strcmp(kind, "set_stew_effect") == 0)
        set_stew_effect(compiler, components, tree_at(tree_get(function, "effects"), 0));
    else if (strcmp(kind, "set_instrument") == 0)
        draft_snbt(components, "'minecraft:instrument':'minecraft:ponder_goat_horn'");
    else if (strcmp(kind, "set_ominous_bottle_amplifier") == 0)
        draft_snbt(components, "'minecraft:ominous_bottle_amplifier':%d",
                   (int)middle_of(compiler, tree_get(function, "amplifier")));
    else if (strcmp(kind, "set_custom_model_data") == 0)
        draft_snbt(components, "'minecraft:custom_model_data':%d",
                   (int)middle_of(compiler, tree_get(function, "value")));
    else
        return false;
    return true;
}
