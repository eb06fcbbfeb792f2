/* The structures of a classic or flat world with a pack: the pack's sets, then the console's. */
#include "gen/biome/biome.h"
#include "structures/adapt/adapt.h"
#include "structures/console/console.h"
#include "structures/pack/pack.h"
#include "structures/sets/sets.h"

#define CLASSIC_BIOME_TEST_COST 100

static bool try_classic_biomes(trm_world *world, trm_dimension dimension, trm_position block,
                               int32_t top, trm_biome_set *biomes) {
    uint8_t biome = dimension == TRM_NETHER ? TRM_HELL : TRM_SKY;
    (void)top;
    if (trm_slice_spent(world) ||
        (dimension == TRM_OVERWORLD &&
         !world->config.terrain->try_biome(world, block.x, block.z, &biome)))
        return false;
    trm_spend(world, CLASSIC_BIOME_TEST_COST);
    *biomes = trm_only_biome(biome);
    return true;
}

/* Classic terrain tells only its highest floor, so all below that counts as rock. */
static bool try_classic_rock(trm_world *world, trm_dimension dimension, trm_position foot,
                             uint8_t *rock) {
    int32_t top = 0;
    if (!trm_try_top(world, dimension, foot, false, &top))
        return false;
    *rock = (uint8_t)((1U << trm_clamp(top - foot.y, 0, 8)) - 1);
    return true;
}

static const trm_terrain_probe classic_probe = {try_classic_biomes, try_classic_rock};

static void reserve_pack_structures(trm_world *world, trm_arena *arena) {
    trm_reserve_sets(world, arena, &classic_probe);
}

static trm_status check_pack_structures(const trm_config *config) {
    return trm_terrain_biome(config->terrain, TRM_PLAINS) ? trm_check_rules(config)
                                                          : TRM_ERR_ARGUMENT;
}

const trm_structures trm_pack_structures = {
    .catalogue = &trm_console_catalogue,
    .reserve = reserve_pack_structures,
    .check = check_pack_structures,
    .passes = trm_reshaped_structure_passes,
    .describe_type = trm_describe_listed_type,
    .mod_states = &trm_pack_mod_states,
};
