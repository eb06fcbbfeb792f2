/* An item's "tag", which 1.20.5 divided into components. */
#include "tools/format/nbt_text.h"
#include "tools/numbers.h"
#include "tools/pack/java/upgrade.h"
#include "tools/pack/source/patterns.h"

#include <string.h>

#define COMPONENT(name) GAME_NAMESPACE name

typedef struct item_upgrade {
    memory_pool *pool;
    const char *item;
    tree_draft tag; /* what is left of it */
    tree_draft components;
} item_upgrade;

static void set_unless_empty(item_upgrade *upgrade, tree_value component) {
    if (tree_count(&component) > 0)
        draft_set(&upgrade->components, component);
}

/* An empty object if the member is none. */
static tree_draft take_object(tree_draft *from, const char *key, const char *new_key) {
    const tree_value *const member = draft_take(from, key);
    tree_draft object = tree_is(member, TREE_OBJECT) ? draft_copy(from->pool, member)
                                                     : draft_object(from->pool, key);
    object.value.key = new_key;
    return object;
}

static void move_plain_tags(item_upgrade *upgrade) {
    static const char *const keys[][2] = {
        {"Damage", COMPONENT("damage")},
        {"RepairCost", COMPONENT("repair_cost")},
        {"CustomModelData", COMPONENT("custom_model_data")},
        {"EntityTag", COMPONENT("entity_data")},
        {"BlockStateTag", COMPONENT("block_state")},
        {"Trim", COMPONENT("trim")},
        {"map", COMPONENT("map_id")},
        {"instrument", COMPONENT("instrument")},
        {"ChargedProjectiles", COMPONENT("charged_projectiles")},
        {"Items", COMPONENT("bundle_contents")},
        {"Recipes", COMPONENT("recipes")},
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const tree_value *const tag = tree_get(&upgrade->tag.value, keys[i][0]);
        /* No damage is no component, and an item that cannot take any may not have one. */
        if (tree_integer(tag, 1) == 0 && strcmp(keys[i][0], "map") != 0)
            draft_remove(&upgrade->tag, keys[i][0]);
        draft_move(&upgrade->tag, keys[i][0], &upgrade->components, keys[i][1]);
    }
    if (tree_bool(draft_take(&upgrade->tag, "Unbreakable"), false))
        draft_snbt(&upgrade->components, "'minecraft:unbreakable':{}");
    draft_remove(&upgrade->tag, "Charged");
    draft_remove(&upgrade->tag, "HideFlags");
}

static void move_display(item_upgrade *upgrade) {
    tree_draft display = take_object(&upgrade->tag, "display", "");
    draft_move(&display, "Name", &upgrade->components, COMPONENT("custom_name"));
    draft_move(&display, "Lore", &upgrade->components, COMPONENT("lore"));
    draft_move(&display, "MapColor", &upgrade->components, COMPONENT("map_color"));
    tree_draft dye = draft_object(upgrade->pool, COMPONENT("dyed_color"));
    draft_move(&display, "color", &dye, "rgb");
    set_unless_empty(upgrade, dye.value);
}

static void move_enchantments(item_upgrade *upgrade, const char *key, const char *component) {
    const tree_value *const list = draft_take(&upgrade->tag, key);
    tree_draft levels = draft_object(upgrade->pool, "levels");
    for (size_t i = 0; i < tree_count(list); i++) {
        const char *const id = tree_text(tree_get(tree_at(list, i), "id"), "");
        const int32_t level = tree_int32(tree_get(tree_at(list, i), "lvl"), 0);
        if (*id != '\0' && level > 0)
            draft_snbt(&levels, "%s:%d", snbt_id(upgrade->pool, upgraded_id(id, 0)),
                       (int)int_min(level, UINT8_MAX));
    }
    tree_draft enchantments = draft_object(upgrade->pool, component);
    if (levels.value.count > 0)
        draft_add(&enchantments, levels.value);
    set_unless_empty(upgrade, enchantments.value);
}

static void move_list(item_upgrade *upgrade, const char *key, tree_draft *to, const char *new_key,
                      void (*upgrade_item)(tree_draft *item)) {
    const tree_value *const list = draft_take(&upgrade->tag, key);
    if (tree_count(list) > 0)
        draft_set(to, upgrade_each(upgrade->pool, new_key, list, upgrade_item));
}

static void move_effects(item_upgrade *upgrade) {
    tree_draft potion = draft_object(upgrade->pool, COMPONENT("potion_contents"));
    draft_move(&upgrade->tag, "Potion", &potion, "potion");
    if (trm_name_matches(tree_text(tree_get(&potion.value, "potion"), ""), "*empty"))
        draft_remove(&potion, "potion");
    draft_move(&upgrade->tag, "CustomPotionColor", &potion, "custom_color");
    draft_rename(&upgrade->tag, "CustomPotionEffects", "custom_potion_effects");
    move_list(upgrade, "custom_potion_effects", &potion, "custom_effects", upgrade_effect);
    set_unless_empty(upgrade, potion.value);
    draft_rename(&upgrade->tag, "Effects", "effects");
    move_list(upgrade, "effects", &upgrade->components, COMPONENT("suspicious_stew_effects"),
              upgrade_effect);
}

static void upgrade_item_modifier(tree_draft *modifier) {
    const char *const name = tree_text(draft_take(modifier, "AttributeName"), "");
    draft_snbt(modifier, "type:%s",
               snbt_id(modifier->pool, upgraded_attribute(modifier->pool, name)));
    draft_rename(modifier, "Slot", "slot");
    upgrade_modifier(modifier);
}

static void upgrade_explosion(tree_draft *explosion) {
    static const char *const shapes[] = {"small_ball", "large_ball", "star", "creeper", "burst"};
    draft_snbt(explosion, "shape:%s",
               shapes[int_clamp(tree_int32(draft_take(explosion, "Type"), 0), 0, 4)]);
    draft_rename(explosion, "Colors", "colors");
    draft_rename(explosion, "FadeColors", "fade_colors");
    draft_rename(explosion, "Trail", "has_trail");
    draft_rename(explosion, "Flicker", "has_twinkle");
}

static void move_modifiers_and_fireworks(item_upgrade *upgrade) {
    tree_draft modifiers = draft_object(upgrade->pool, COMPONENT("attribute_modifiers"));
    move_list(upgrade, "AttributeModifiers", &modifiers, "modifiers", upgrade_item_modifier);
    set_unless_empty(upgrade, modifiers.value);
    tree_draft rocket = take_object(&upgrade->tag, "Fireworks", COMPONENT("fireworks"));
    draft_rename(&rocket, "Flight", "flight_duration");
    const tree_value *const explosions = draft_take(&rocket, "Explosions");
    if (explosions)
        draft_set(&rocket,
                  upgrade_each(upgrade->pool, "explosions", explosions, upgrade_explosion));
    set_unless_empty(upgrade, rocket.value);
}

static void move_book(item_upgrade *upgrade) {
    const bool is_signed = strcmp(upgrade->item, "written_book") == 0;
    if (!is_signed && strcmp(upgrade->item, "writable_book") != 0)
        return;
    const tree_value *const old_pages = draft_take(&upgrade->tag, "pages");
    tree_draft pages = draft_list(upgrade->pool, "pages");
    for (size_t i = 0; i < tree_count(old_pages); i++) {
        tree_draft page = draft_object(upgrade->pool, "");
        draft_add(&page, tree_of_text("raw", tree_text(tree_at(old_pages, i), "")));
        draft_add(&pages, page.value);
    }
    tree_draft book = draft_object(upgrade->pool, is_signed ? COMPONENT("written_book_content")
                                                            : COMPONENT("writable_book_content"));
    draft_add(&book, pages.value);
    if (is_signed) {
        const char *const title = tree_text(draft_take(&upgrade->tag, "title"), "");
        draft_snbt(&book, "title:{raw:%s},author:''", snbt_quote(upgrade->pool, title));
        draft_move(&upgrade->tag, "author", &book, "author");
        draft_move(&upgrade->tag, "generation", &book, "generation");
        draft_move(&upgrade->tag, "resolved", &book, "resolved");
    }
    draft_set(&upgrade->components, book.value);
}

static void upgrade_slot(tree_draft *stack) {
    const int32_t slot = tree_int32(draft_take(stack, "Slot"), 0);
    tree_value item = stack->value;
    item.key = "item";
    *stack = draft_object(stack->pool, "");
    draft_add(stack, tree_of_integer("slot", TAG_INT, slot));
    draft_add(stack, item);
}

/* What the item's block gets when it is placed. */
static void move_block_entity(item_upgrade *upgrade) {
    tree_draft data = take_object(&upgrade->tag, "BlockEntityTag", COMPONENT("block_entity_data"));
    set_unless_empty(upgrade, upgrade_each(upgrade->pool, COMPONENT("banner_patterns"),
                                           draft_take(&data, "Patterns"), upgrade_banner_pattern));
    set_unless_empty(upgrade, upgrade_each(upgrade->pool, COMPONENT("container"),
                                           draft_take(&data, "Items"), upgrade_slot));
    const tree_value *const base = draft_take(&data, "Base");
    if (base)
        draft_snbt(&upgrade->components, "'minecraft:base_color':%s",
                   java_dye(tree_int32(base, 0)));
    tree_draft loot = draft_object(upgrade->pool, COMPONENT("container_loot"));
    draft_move(&data, "LootTable", &loot, "loot_table");
    draft_move(&data, "LootTableSeed", &loot, "seed");
    set_unless_empty(upgrade, loot.value);
    /* The game refuses this component, and its item, without an id. */
    if (tree_get(&data.value, "id") && data.value.count > 1)
        draft_set(&upgrade->components, data.value);
}

tree_value components_of_tag(memory_pool *pool, const char *item, const tree_value *tag) {
    item_upgrade upgrade = {pool, item, draft_copy(pool, tag), draft_object(pool, "components")};
    move_plain_tags(&upgrade);
    move_display(&upgrade);
    move_enchantments(&upgrade, "Enchantments", COMPONENT("enchantments"));
    move_enchantments(&upgrade, "StoredEnchantments", COMPONENT("stored_enchantments"));
    move_effects(&upgrade);
    move_modifiers_and_fireworks(&upgrade);
    move_book(&upgrade);
    move_block_entity(&upgrade);
    const tree_value *const owner = draft_take(&upgrade.tag, "SkullOwner");
    if (owner)
        draft_set(&upgrade.components, upgraded_profile(pool, COMPONENT("profile"), owner));
    upgrade.tag.value.key = COMPONENT("custom_data");
    set_unless_empty(&upgrade, upgrade.tag.value);
    return upgrade.components.value;
}
