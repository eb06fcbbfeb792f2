/* The loot of the built-in structures that stands in for the game's tables where a pack names
 * those. Each is defined beside its structure's drawings. */
#ifndef TRM_BUILT_IN_LOOT_H
#define TRM_BUILT_IN_LOOT_H

#include "gen/terrarium.h"

extern const trm_loot trm_ancient_cold_loot, trm_ancient_loot, trm_bastion_bridge_loot,
    trm_bastion_loot, trm_bastion_stable_loot, trm_bastion_treasure_loot, trm_end_city_loot,
    trm_fort_loot, trm_hold_altar_loot, trm_hold_library_loot, trm_hold_store_loot, trm_igloo_loot,
    trm_mansion_loot, trm_outpost_loot, trm_portal_loot, trm_ruin_large_loot, trm_ruin_small_loot,
    trm_shaft_loot, trm_temple_loot, trm_temple_trap_loot, trm_town_forge_loot, trm_town_home_loot,
    trm_trail_common_find, trm_trail_rare_find, trm_treasure_loot, trm_trial_pot_loot,
    trm_trial_prize_loot, trm_trial_supply_loot, trm_wreck_chart_loot, trm_wreck_supply_loot,
    trm_wreck_treasure_loot;

#endif
