/* Each step knows an old form by its keys, so it also finds the mob in a spawner and the sword in
 * that mob's hand. A new form passes unchanged. */
#include "tools/pack/java/upgrade.h"

#include "tools/format/nbt_text.h"
#include "tools/numbers.h"
#include "tools/pack/source/patterns.h"

#include <string.h>

#define SIGN_LINES 4

static const char *id_of(const tree_draft *object) {
    return without_game_namespace(tree_text(tree_get(&object->value, "id"), ""));
}

static bool has(const tree_draft *object, const char *key) {
    return tree_get(&object->value, key) != NULL;
}

static void replace_list(tree_draft *object, const char *key, const char *new_key,
                         void (*upgrade)(tree_draft *item)) {
    const tree_value *const list = draft_take(object, key);
    if (list)
        draft_set(object, upgrade_each(object->pool, new_key, list, upgrade));
}

static void upgrade_item(tree_draft *item, int32_t data_version) {
    const int32_t count = tree_int32(draft_take(item, "Count"), 1);
    const char *const id = upgraded_id(id_of(item), data_version);
    const tree_value *const tag = draft_take(item, "tag");
    if (count <= 0 || strcmp(id, "air") == 0) { /* an empty slot is now an empty compound */
        draft_remove(item, "id");
        return;
    }
    draft_snbt(item, "id:%s,count:%d", snbt_id(item->pool, id), (int)count);
    if (!tree_is(tag, TREE_OBJECT))
        return;
    const tree_value components = components_of_tag(item->pool, id, tag);
    if (components.count > 0)
        draft_set(item, components);
}

/* Signs got a back in 1.20. */
static void upgrade_sign(tree_draft *sign) {
    static const char *const keys[SIGN_LINES] = {"Text1", "Text2", "Text3", "Text4"};
    static const char blank[] = "\"\"";
    const char *lines[SIGN_LINES];
    for (size_t i = 0; i < SIGN_LINES; i++) {
        const char *const line = tree_text(draft_take(sign, keys[i]), "");
        lines[i] = snbt_quote(sign->pool, *line != '\0' ? line : blank);
    }
    const char *const colour =
        snbt_quote(sign->pool, tree_text(draft_take(sign, "Color"), "black"));
    draft_snbt(sign, "front_text:{messages:[%s,%s,%s,%s],color:%s,has_glowing_text:%db}", lines[0],
               lines[1], lines[2], lines[3], colour,
               tree_bool(draft_take(sign, "GlowingText"), false));
    draft_snbt(sign,
               "back_text:{messages:['%s','%s','%s','%s'],color:black,has_glowing_text:0b},"
               "is_waxed:0b",
               blank, blank, blank, blank);
}

/* Since 1.18 a spawner's mob lies in "entity", beside the rules for its light. */
static tree_value spawn_data_of(memory_pool *pool, const char *key, tree_value mob) {
    tree_draft data = draft_object(pool, key);
    mob.key = "entity";
    draft_add(&data, mob);
    return data.value;
}

static void upgrade_potential(tree_draft *potential) {
    const tree_value *const mob = draft_take(potential, "Entity");
    if (mob)
        draft_set(potential, spawn_data_of(potential->pool, "data", *mob));
    draft_rename(potential, "Weight", "weight");
}

static void upgrade_bee(tree_draft *bee) {
    draft_rename(bee, "EntityData", "entity_data");
    draft_rename(bee, "TicksInHive", "ticks_in_hive");
    draft_rename(bee, "MinOccupationTicks", "min_ticks_in_hive");
}

/* A position was a compound of X, Y and Z. */
static void upgrade_position(tree_draft *object, const char *key, const char *new_key) {
    const tree_value *const at = draft_take(object, key);
    if (at)
        draft_snbt(object, "%s:[I;%d,%d,%d]", new_key, (int)tree_int32(tree_get(at, "X"), 0),
                   (int)tree_int32(tree_get(at, "Y"), 0), (int)tree_int32(tree_get(at, "Z"), 0));
}

static void upgrade_beacon_effect(tree_draft *beacon, const char *key, const char *new_key) {
    tree_draft effect = draft_object(beacon->pool, "");
    draft_move(beacon, key, &effect, "Id");
    upgrade_effect(&effect);
    draft_move(&effect, "id", beacon, new_key);
}

static void upgrade_block_entity(tree_draft *block) {
    if (has(block, "Text1") || has(block, "Text2") || has(block, "Text3") || has(block, "Text4"))
        upgrade_sign(block);
    replace_list(block, "Patterns", "patterns", upgrade_banner_pattern);
    replace_list(block, "SpawnPotentials", "SpawnPotentials", upgrade_potential);
    replace_list(block, "Bees", "bees", upgrade_bee);
    upgrade_position(block, "ExitPortal", "exit_portal");
    upgrade_position(block, "FlowerPos", "flower_pos");
    if (tree_path(&block->value, "SpawnData/id"))
        draft_set(block, spawn_data_of(block->pool, "SpawnData", *draft_take(block, "SpawnData")));
    if (strcmp(id_of(block), "beacon") == 0) {
        upgrade_beacon_effect(block, "Primary", "primary_effect");
        upgrade_beacon_effect(block, "Secondary", "secondary_effect");
    }
    if (strcmp(id_of(block), "skull") == 0)
        draft_rename(block, "Owner", "SkullOwner");
    const tree_value *const owner = draft_take(block, "SkullOwner");
    if (owner)
        draft_set(block, upgraded_profile(block->pool, "profile", owner));
}

static void upgrade_attribute(tree_draft *attribute) {
    const char *const name = tree_text(draft_take(attribute, "Name"), "");
    draft_snbt(attribute, "id:%s",
               snbt_id(attribute->pool, upgraded_attribute(attribute->pool, name)));
    draft_rename(attribute, "Base", "base");
    replace_list(attribute, "Modifiers", "modifiers", upgrade_modifier);
}

/* Before 1.14 a villager had one of six professions, and in it a career from 1. */
static void upgrade_profession(tree_draft *villager) {
    static const char *const careers[][4] = {
        {"farmer", "fisherman", "shepherd", "fletcher"}, {"librarian", "cartographer"}, {"cleric"},
        {"armorer", "weaponsmith", "toolsmith"},         {"butcher", "leatherworker"},  {"nitwit"},
    };
    const char *const *const career =
        careers[int_clamp(tree_int32(draft_take(villager, "Profession"), 0), 0, 5)];
    const int32_t number = int_clamp(tree_int32(draft_take(villager, "Career"), 1), 1, 4) - 1;
    draft_snbt(villager,
               "VillagerData:{profession:'minecraft:%s',type:'minecraft:plains',level:%d}",
               career[number] ? career[number] : career[0],
               (int)int_clamp(tree_int32(draft_take(villager, "CareerLevel"), 1), 1, 5));
}

static void upgrade_variants(tree_draft *mob) {
    static const char *const cats[] = {
        "tabby",   "black",   "red",   "siamese", "british_shorthair", "calico",
        "persian", "ragdoll", "white", "jellie",  "all_black"};
    if (has(mob, "CatType") && strcmp(id_of(mob), "cat") == 0)
        draft_snbt(mob, "variant:'minecraft:%s'",
                   cats[int_clamp(tree_int32(draft_take(mob, "CatType"), 0), 0, 10)]);
    if (has(mob, "Motive")) {
        draft_rename(mob, "Motive", "variant");
        draft_rename(mob, "Facing", "facing");
    }
    if (has(mob, "Profession"))
        upgrade_profession(mob);
}

static void upgrade_mob(tree_draft *mob, int32_t data_version) {
    const char *const id = upgraded_id(id_of(mob), data_version);
    if (trm_name_matches(id, "ravager zombified_piglin"))
        draft_snbt(mob, "id:'minecraft:%s'", id);
    replace_list(mob, "Attributes", "attributes", upgrade_attribute);
    replace_list(mob, "ActiveEffects", "active_effects", upgrade_effect);
    draft_rename(mob, "ArmorItem", "body_armor_item");
    draft_rename(mob, "DecorItem", "body_armor_item");
    upgrade_position(mob, "HivePos", "hive_pos");
    upgrade_position(mob, "BeamTarget", "beam_target");
    upgrade_position(mob, "PatrolTarget", "patrol_target");
    upgrade_variants(mob);
}

/* The game refuses a trade whose second price is an empty stack. */
static void upgrade_trade(tree_draft *trade) {
    const tree_value *const second = tree_get(&trade->value, "buyB");
    if (trm_name_matches(tree_text(tree_get(second, "id"), "air"), "air minecraft:air"))
        draft_remove(trade, "buyB");
}

static void upgrade_object(void *context, tree_draft *object) {
    const int32_t data_version = *(const int32_t *)context;
    if (strcmp(object->value.key, GAME_NAMESPACE "custom_data") == 0) {
        object->items = NULL;
    } else if (has(object, "id") && has(object, "Count")) {
        upgrade_item(object, data_version);
    } else if (data_version >= JAVA_DATA_VERSION) {
        return; /* an old key is then a mod's own */
    } else if (has(object, "buy")) {
        upgrade_trade(object);
    } else {
        upgrade_block_entity(object);
        upgrade_mob(object, data_version);
    }
}

const tree_value *upgrade_tags(memory_pool *pool, const tree_value *tags, int32_t data_version) {
    return tags ? tree_keep(pool, tree_rewrite(pool, *tags, upgrade_object, &data_version)) : NULL;
}

/* A wall's sides were true or false before 1.16, and one cauldron held any water before 1.17. */
static const char *upgrade_properties(const char *block, tree_draft *properties) {
    static const char *const sides[] = {"north", "east", "south", "west"};
    for (size_t i = 0; i < COUNT_OF(sides) && trm_name_matches(block, "*_wall"); i++) {
        const char *const side = tree_text(tree_get(&properties->value, sides[i]), "");
        if (trm_name_matches(side, "true false"))
            draft_set(properties, tree_of_text(sides[i], *side == 't' ? "low" : "none"));
    }
    if (strcmp(block, "cauldron") != 0)
        return block;
    if (tree_text_is(tree_get(&properties->value, "level"), "0"))
        draft_remove(properties, "level");
    return has(properties, "level") ? "water_cauldron" : block;
}

const tree_value *upgrade_state(memory_pool *pool, const tree_value *state, int32_t data_version) {
    const tree_value *const name = tree_get(state, "Name");
    if (!tree_is(name, TREE_TEXT))
        return state;
    const tree_value *const stated = tree_get(state, "Properties");
    tree_draft properties =
        tree_is(stated, TREE_OBJECT) ? draft_copy(pool, stated) : draft_object(pool, "Properties");
    tree_draft upgraded = draft_copy(pool, state);
    const char *const block = upgraded_id(name->text, data_version);
    draft_set(&upgraded, tree_of_text("Name", upgrade_properties(block, &properties)));
    draft_set(&upgraded, properties.value);
    return tree_keep(pool, upgraded.value);
}
