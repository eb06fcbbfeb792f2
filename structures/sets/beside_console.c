/* The structures of a classic or flat world with a pack: the pack's sets, then the console's. */
#include "gen/biome/biome.h"
#include "structures/adapt/adapt.h"
#include "structures/console/console.h"
#include "structures/sets/sets.h"

static bool try_classic_biomes(trm_world *world, trm_dimension dimension, trm_position block,
                               int32_t top, trm_biome_set *biomes) {
    uint8_t biome = dimension == TRM_NETHER ? TRM_HELL : TRM_SKY;
    (void)top;
    if (trm_slice_spent(world) ||
        (dimension == TRM_OVERWORLD &&
         !world->config.terrain->try_biome(world, block.x, block.z, &biome)))
        return false;
    trm_spend(world, 100);
    *biomes = UINT64_C(1) << biome;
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

static trm_answer describe_either_set(const trm_world *world, uint16_t index, trm_set *set) {
    const uint16_t listed = trm_sets_of(world)->registry.set_count;
    return index < listed ? trm_describe_listed_set(world, index, set)
                          : trm_describe_console_set(world, (uint16_t)(index - listed), set);
}

static trm_type_traits traits_of_either(const trm_world *world, trm_structure_type type) {
    return type < TRM_CONSOLE_TYPES ? trm_console_traits(world, type)
                                    : trm_listed_traits(world, type);
}

static const char *describe_either_type(const trm_config *config, trm_structure_type type,
                                        trm_dimension *dimension) {
    return (uint32_t)type < TRM_CONSOLE_TYPES ? trm_describe_console_type(config, type, dimension)
                                              : trm_describe_listed_type(config, type, dimension);
}

static const trm_catalogue mixed_catalogue = {
    .describe_set = describe_either_set,
    .traits_of = traits_of_either,
    .try_fixtures = trm_try_end_fixtures,
    .own_bytes = sizeof(trm_stronghold_search),
    .pool_records = TRM_SETS_POOL_RECORDS,
};

static void reserve_pack_structures(trm_world *world, trm_arena *arena) {
    trm_reserve_sets(world, arena, &mixed_catalogue, &classic_probe);
}

static trm_status check_pack_structures(const trm_config *config) {
    return config->terrain->modern ? TRM_ERR_ARGUMENT : trm_check_rules(config);
}

const trm_structures trm_pack_structures = {
    .reserve = reserve_pack_structures,
    .check = check_pack_structures,
    .step = trm_step_reshaped_structures,
    .describe_type = describe_either_type,
};
