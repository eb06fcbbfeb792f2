/* Stand-ins for the game's loot tables, for packs that have no copy of the game beneath them. */
#include "gen/decorate/placers.h"
#include "structures/piece/built_in_loot.h"
#include "tools/pack/java/enchanting.h"
#include "tools/pack/java/loot.h"
#include "tools/pack/source/patterns.h"

#include <string.h>

typedef struct stand_in {
    const char *tables;
    const trm_loot *loot;
} stand_in;

/* The first that fits counts. */
static const stand_in stand_ins[] = {
    {"chests/abandoned_mineshaft", &trm_shaft_loot},
    {"chests/ancient_city", &trm_ancient_loot},
    {"chests/ancient_city_ice_box", &trm_ancient_cold_loot},
    {"chests/bastion_bridge", &trm_bastion_bridge_loot},
    {"chests/bastion_hoglin_stable", &trm_bastion_stable_loot},
    {"chests/bastion_other", &trm_bastion_loot},
    {"chests/bastion_treasure", &trm_bastion_treasure_loot},
    {"chests/buried_treasure", &trm_treasure_loot},
    {"chests/desert_pyramid chests/jungle_temple", &trm_temple_loot},
    {"chests/jungle_temple_dispenser dispensers/*", &trm_temple_trap_loot},
    {"chests/end_city_treasure", &trm_end_city_loot},
    {"chests/igloo_chest", &trm_igloo_loot},
    {"chests/nether_bridge", &trm_fort_loot},
    {"chests/pillager_outpost", &trm_outpost_loot},
    {"chests/ruined_portal", &trm_portal_loot},
    {"chests/shipwreck_map", &trm_wreck_chart_loot},
    {"chests/shipwreck_supply", &trm_wreck_supply_loot},
    {"chests/shipwreck_treasure", &trm_wreck_treasure_loot},
    {"chests/simple_dungeon", &trm_dungeon_loot},
    {"chests/stronghold_corridor", &trm_hold_altar_loot},
    {"chests/stronghold_crossing", &trm_hold_store_loot},
    {"chests/stronghold_library", &trm_hold_library_loot},
    {"chests/trial_chambers/reward*", &trm_trial_prize_loot},
    {"chests/trial_chambers/*", &trm_trial_supply_loot},
    {"pots/*", &trm_trial_pot_loot},
    {"chests/underwater_ruin_big", &trm_ruin_large_loot},
    {"chests/underwater_ruin_small", &trm_ruin_small_loot},
    {"chests/woodland_mansion", &trm_mansion_loot},
    {"chests/village/village_armorer chests/village/village_toolsmith "
     "chests/village/village_weaponsmith",
     &trm_town_forge_loot},
    {"chests/village/* chests/spawn_bonus_chest", &trm_town_home_loot},
    {"archaeology/trail_ruins_rare", &trm_trail_rare_find},
    {"archaeology/*", &trm_trail_common_find},
};

const trm_loot *stand_in_loot(const char *table) {
    for (size_t i = 0; i < TRM_COUNT(stand_ins); i++)
        if (trm_name_matches(table, stand_ins[i].tables))
            return stand_ins[i].loot;
    return NULL;
}

static int32_t add_stand_in_entry(pack_compiler *compiler, const trm_loot_entry *source) {
    trm_pack_loot_entry entry = {.item = pack_string(compiler, source->id),
                                 .table = TRM_PACK_NONE,
                                 .weight = source->weight,
                                 .chance = LOOT_CERTAIN,
                                 .min_count = source->min_count,
                                 .max_count = source->max_count,
                                 .slot = TRM_PACK_NONE};
    if (strcmp(source->id, "enchanted_book") == 0)
        entry.enchantments = pack_enchantments(compiler, source->id, NULL, 0);
    return builder_add(&compiler->builder, TRM_PACK_LOOT_ENTRIES, &entry);
}

trm_pack_range add_stand_in_pools(pack_compiler *compiler, const trm_loot *loot) {
    pack_builder *builder = &compiler->builder;
    const int32_t first_pool = builder_count(builder, TRM_PACK_LOOT_POOLS);
    for (size_t i = 0; i < loot->item_count; i++) {
        const trm_item *item = &loot->items[i];
        const trm_loot_entry always = {item->id, item->count, item->count, 1};
        add_loot_pool(builder, add_stand_in_entry(compiler, &always), (loot_amount){1, 1},
                      LOOT_CERTAIN);
    }
    const int32_t first_entry = builder_count(builder, TRM_PACK_LOOT_ENTRIES);
    for (size_t i = 0; i < loot->entry_count; i++)
        add_stand_in_entry(compiler, &loot->entries[i]);
    add_loot_pool(builder, first_entry, (loot_amount){loot->min_draws, loot->max_draws},
                  LOOT_CERTAIN);
    return builder_since(builder, TRM_PACK_LOOT_POOLS, first_pool);
}
