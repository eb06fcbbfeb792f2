/* The structures of modern worlds. */
#include "gen/modern/density/cell.h"
#include "gen/modern/density/climate.h"

#include "structures/adapt/adapt.h"
#include "structures/console/console.h"
#include "structures/pack/pack.h"
#include "structures/sets/sets.h"

#define ROCK_TEST_COST 1500

static bool try_modern_biomes(trm_world *world, trm_dimension dimension, trm_position block,
                              int32_t top, trm_biome_set *biomes) {
    if (!trm_try_seed_climate(world) || trm_slice_spent(world))
        return false;
    if (dimension != TRM_OVERWORLD) {
        uint8_t biome = 0;
        if (!trm_try_lesser_biome(world, dimension, block.x >> 2, block.z >> 2, &biome))
            return false;
        *biomes = trm_only_biome(biome);
        return true;
    }
    const trm_climate_sample *sample = trm_try_climate_sample(world, block.x >> 2, block.z >> 2);
    if (sample)
        trm_spend(world, TRM_CELL_BIOME_COST * trm_biomes_between(sample, block.y, top, biomes));
    return sample != NULL;
}

static bool try_modern_rock(trm_world *world, trm_dimension dimension, trm_position foot,
                            uint8_t *rock) {
    trm_cell_stack stack;
    if (!trm_try_enter_dimension(world, dimension) ||
        !trm_try_cell_stack(world, foot.x, foot.z, &stack))
        return false;
    const int32_t bits = stack.shape->height_bits;
    *rock = 0;
    for (int32_t y = 0; y < 8; y += 1 << bits) {
        const int32_t index = (foot.y + y - stack.shape->min_y) >> bits;
        trm_cell *cell = trm_modern_of(world)->loose_cell;
        trm_q24 densities[TRM_TALLEST_CELL];
        if (index < 0 || index >= stack.air_from)
            continue;
        if (!trm_try_cell(world, &stack, index, NULL, cell))
            return false;
        trm_cell_densities(cell, foot.x - cell->corner.x, foot.z - cell->corner.z, densities);
        for (int32_t i = 0; i < 1 << bits; i++)
            *rock |= (uint8_t)((densities[i] > 0) << (y + i));
    }
    trm_spend(world, ROCK_TEST_COST);
    return true;
}

static const trm_terrain_probe modern_probe = {try_modern_biomes, try_modern_rock};

static void reserve_modern_structures(trm_world *world, trm_arena *arena) {
    trm_reserve_sets(world, arena, &modern_probe);
}

static trm_status check_modern_structures(const trm_config *config) {
    return config->terrain->biome_source == TRM_MULTI_NOISE ? trm_check_rules(config)
                                                            : TRM_ERR_ARGUMENT;
}

const trm_structures trm_modern_structures = {
    .catalogue = &trm_game_catalogue,
    .reserve = reserve_modern_structures,
    .check = check_modern_structures,
    .passes = trm_structure_passes,
    .adapter = &trm_footing_adapter,
    .describe_type = trm_describe_listed_type,
    .mod_states = &trm_pack_mod_states,
};
