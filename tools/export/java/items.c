#include "tools/export/java/items.h"

#include "tools/numbers.h"

#include <string.h>

#define FULL_STACK 64

/* The loot tables of 1.21.1 for containers, without "minecraft:". */
static const struct {
    const char *folder, *names;
} game_tables[] = {
    {"chests/",
     "abandoned_mineshaft ancient_city ancient_city_ice_box bastion_bridge bastion_hoglin_stable "
     "bastion_other bastion_treasure buried_treasure desert_pyramid end_city_treasure igloo_chest "
     "jungle_temple jungle_temple_dispenser nether_bridge pillager_outpost ruined_portal "
     "shipwreck_map shipwreck_supply shipwreck_treasure simple_dungeon spawn_bonus_chest "
     "stronghold_corridor stronghold_crossing stronghold_library underwater_ruin_big "
     "underwater_ruin_small woodland_mansion"},
    {"chests/village/village_",
     "armorer butcher cartographer desert_house fisher fletcher mason plains_house savanna_house "
     "shepherd snowy_house taiga_house tannery temple toolsmith weaponsmith"},
    {"chests/trial_chambers/",
     "corridor entrance intersection intersection_barrel reward reward_common reward_ominous "
     "reward_ominous_common reward_ominous_rare reward_ominous_unique reward_rare reward_unique "
     "supply"},
    {"dispensers/trial_chambers/", "chamber corridor water"},
    {"pots/trial_chambers/", "corridor"},
    {"archaeology/", "desert_pyramid desert_well ocean_ruin_cold ocean_ruin_warm "
                     "trail_ruins_common trail_ruins_rare"},
};

static bool game_has_table(const char *id) {
    id += strncmp(id, "minecraft:", strlen("minecraft:")) == 0 ? strlen("minecraft:") : 0;
    for (size_t i = 0; i < COUNT_OF(game_tables); i++) {
        const size_t length = strlen(game_tables[i].folder);
        if (strncmp(id, game_tables[i].folder, length) == 0 &&
            trm_name_matches(id + length, game_tables[i].names))
            return true;
    }
    return false;
}

static int32_t largest_stack(const char *id) {
    if (trm_name_matches(id,
                         "bucket egg snowball ender_pearl honey_bottle armor_stand written_book "
                         "*_sign *_banner"))
        return 16;
    return trm_name_matches(
               id, "*_sword *_shovel *_pickaxe *_axe *_hoe *_helmet *_chestplate *_leggings "
                   "*_boots *_armor *_bucket *_boat *_raft *minecart *_bed *shulker_box "
                   "*potion *_stew *_soup *_on_a_stick *_banner_pattern music_disc_* bow "
                   "crossbow trident mace shield shears brush elytra saddle cake bundle "
                   "spyglass goat_horn fishing_rod flint_and_steel totem_of_undying "
                   "debug_stick enchanted_book writable_book knowledge_book")
               ? 1
               : FULL_STACK;
}

tree_draft java_item(memory_pool *pool, const char *key, const trm_item *item,
                     const trm_pack *pack) {
    tree_draft stack = draft_object(pool, key);
    if (!item->id)
        return stack;
    set_id(&stack, "id", item->id);
    draft_set(&stack, tree_of_integer("count", TAG_INT, item->count));
    trm_tags tags = {0};
    (void)trm_item_tags(pack, item, &tags);
    const tree_value *const given = tree_get(read_pack_tags(pool, &tags), "components");
    tree_draft components =
        tree_is(given, TREE_OBJECT) ? draft_copy(pool, given) : draft_object(pool, "components");
    /* A book only stores its enchantment. */
    const char *const enchantments = strcmp(item->id, "enchanted_book") == 0
                                         ? "minecraft:stored_enchantments"
                                         : "minecraft:enchantments";
    if (item->enchantment && !tree_get(given, enchantments))
        draft_snbt(&components, "'%s':{levels:{%s:%d}}", enchantments,
                   snbt_id(pool, item->enchantment), item->enchantment_level);
    if (components.value.count > 0)
        draft_set(&stack, components.value);
    return stack;
}

/* The library knows no item's largest stack. The surplus goes to free slots, while there are any.
 */
static size_t split_stacks(trm_item items[TRM_CONTAINER_SLOTS], size_t count, int32_t slots) {
    uint32_t taken = 0;
    for (size_t i = 0; i < count; i++)
        taken |= UINT32_C(1) << items[i].slot;
    for (size_t i = 0; i < count; i++) {
        const int32_t largest = largest_stack(items[i].id);
        const int32_t surplus = items[i].count - largest;
        if (surplus <= 0)
            continue;
        int32_t slot = 0;
        while (slot < slots && (taken >> slot & 1))
            slot++;
        items[i].count = (uint8_t)largest;
        if (slot == slots || count == TRM_CONTAINER_SLOTS)
            continue;
        taken |= UINT32_C(1) << slot;
        items[count] = items[i];
        items[count].count = (uint8_t)surplus;
        items[count++].slot = (uint8_t)slot;
    }
    return count;
}

static int32_t slots_in(const char *id) {
    if (trm_name_matches(id, "brushable_block decorated_pot"))
        return 1;
    if (trm_name_matches(id, "hopper hopper_minecart"))
        return 5;
    return trm_name_matches(id, "dispenser dropper crafter") ? 9 : TRM_CONTAINER_SLOTS;
}

static void set_drawn_items(tree_draft *tags, const trm_entity *entity, const trm_pack *pack) {
    trm_item items[TRM_CONTAINER_SLOTS];
    const int32_t slots = slots_in(entity->id);
    const size_t count = split_stacks(items, trm_entity_items(entity, items), slots);
    if (slots == 1) {
        if (count > 0)
            draft_set(tags, java_item(tags->pool, "item", &items[0], pack).value);
        return;
    }
    tree_draft list = draft_list(tags->pool, "Items");
    for (size_t i = 0; i < count; i++) {
        tree_draft stack = java_item(tags->pool, "", &items[i], pack);
        draft_set(&stack, tree_of_integer("Slot", TAG_BYTE, items[i].slot));
        draft_add(&list, stack.value);
    }
    draft_set(tags, list.value);
}

void java_set_contents(tree_draft *tags, const trm_entity *entity, const trm_pack *pack) {
    const char *const table = tree_text(tree_get(&tags->value, "LootTable"), NULL);
    trm_tags saved;
    if (table && game_has_table(table)) {
        draft_remove(tags, "Items");
        draft_set(tags, tree_of_integer("LootTableSeed", TAG_LONG, entity->loot_seed));
    } else if (entity->loot && (table || trm_entity_tags(pack, entity, &saved) != TRM_OK)) {
        /* A table that gave nothing may be in a pack that the player adds to the world. */
        trm_item items[TRM_CONTAINER_SLOTS];
        if (table && trm_entity_items(entity, items) == 0)
            return;
        draft_remove(tags, "LootTable");
        set_drawn_items(tags, entity, pack);
    }
}
