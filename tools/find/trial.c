#include "tools/find/trial.h"

#include "gen/biome/biome.h"
#include "gen/world/world.h"
#include "structures/sets/sets.h"
#include "tools/io/report.h"

#include <stdlib.h>

typedef struct scout_senses {
    trm_terrain terrain; /* first, so that the scout's configuration leads here */
    trm_terrain_probe probe;
    seed_trial *trial;
} scout_senses;

static bool level_ground(trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                         int32_t *y) {
    (void)world;
    (void)dimension;
    (void)x;
    (void)z;
    *y = TRM_SEA_LEVEL;
    return true;
}

/* The scout's heights mean nothing, so this answers for the whole column. */
static bool column_biomes(trm_world *scout, trm_dimension dimension, trm_position block,
                          int32_t top, trm_biome_set *biomes) {
    seed_trial *const trial = ((const scout_senses *)scout->config.terrain)->trial;
    const trm_biome_set suiting =
        trm_record_of(scout, trm_structures_of(scout)->cache.layout.plan.type)->biomes;
    (void)top;
    *biomes = climate_biomes_at(trial->climate, dimension, block.x >> 2, block.z >> 2);
    trial->scout_doubts |= (*biomes & suiting) && (*biomes & ~suiting);
    return true;
}

static void open_scout(seed_trial *trial) {
    scout_senses *const senses = trial->senses;
    *senses = (scout_senses){*trial->config.terrain, {.try_biomes = column_biomes}, trial};
    senses->terrain.try_ground = level_ground;
    senses->terrain.try_waterline = NULL;
    trm_open(&trial->scout, &trial->config, trial->scout_arena, trial->arena_bytes);
    trial->scout->config.terrain = &senses->terrain;
    if (trial->climate && trial->config.structures) {
        trm_sets_state *const sets = trm_sets_of(trial->scout);
        senses->probe.try_rock = sets->probe->try_rock;
        sets->probe = &senses->probe;
    }
}

void trial_open(seed_trial *trial, const trm_config *config, size_t arena_bytes) {
    *trial = (seed_trial){.config = *config,
                          .arena = allocate(1, arena_bytes),
                          .scout_arena = allocate(1, arena_bytes),
                          .arena_bytes = arena_bytes,
                          .senses = allocate(1, sizeof(scout_senses))};
    if (config->terrain->modern)
        trial->climate = climate_probe_create(&trial->config);
    else if (!config->terrain->flat)
        trial->layers = layer_search_create(&trial->config);
    open_scout(trial);
}

void trial_close(seed_trial *trial) {
    free(trial->layers);
    free(trial->climate);
    free(trial->arena);
    free(trial->scout_arena);
    free(trial->senses);
}

trm_world *trial_world(seed_trial *trial) {
    if (trial->world && trial->world->config.seed == trial->config.seed)
        return trial->world;
    trm_open(&trial->world, &trial->config, trial->arena, trial->arena_bytes);
    if (trial->climate)
        climate_lend(trial->climate, trial->world);
    return trial->world;
}

trm_world *trial_scout(seed_trial *trial) {
    trm_world *const scout = trial->scout;
    if (scout->config.seed != trial->config.seed) {
        scout->config.seed = trial->config.seed;
        scout->seeder = trm_chunk_seeder_from((uint64_t)trial->config.seed);
    }
    return scout;
}
