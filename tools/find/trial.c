#include "tools/find/trial.h"

#include "tools/io/report.h"

#include <stdlib.h>

static void column_biomes(void *probe, trm_dimension dimension, int32_t cell_x, int32_t cell_z,
                          trm_biome_set *biomes) {
    *biomes = climate_biomes_at(probe, dimension, cell_x, cell_z);
}

void trial_open(seed_trial *trial, const trm_config *config, size_t arena_bytes) {
    *trial = (seed_trial){.config = *config,
                          .arena = allocate(1, arena_bytes),
                          .preview_arena = allocate(1, arena_bytes),
                          .arena_bytes = arena_bytes};
    if (config->terrain->biome_source == TRM_MULTI_NOISE)
        trial->climate = climate_probe_create(&trial->config);
    else if (config->terrain->biome_source == TRM_BIOME_LAYERS)
        trial->layers = layer_search_create(&trial->config);
    trm_open_preview(&trial->preview, &trial->config, trial->preview_arena, arena_bytes,
                     trial->climate ? column_biomes : NULL, trial->climate);
}

void trial_close(seed_trial *trial) {
    free(trial->layers);
    free(trial->climate);
    free(trial->arena);
    free(trial->preview_arena);
}

trm_world *trial_world(seed_trial *trial) {
    if (trial->world && trial->world->config.seed == trial->config.seed)
        return trial->world;
    trial->was_cut = trial_was_cut(trial);
    trm_open(&trial->world, &trial->config, trial->arena, trial->arena_bytes);
    if (trial->climate)
        climate_lend(trial->climate, trial->world);
    return trial->world;
}

bool trial_was_cut(const seed_trial *trial) {
    return trial->was_cut || (trial->world && trm_cuts(trial->world) > 0);
}

trm_preview *trial_preview(seed_trial *trial) {
    trm_set_preview_seed(&trial->preview, trial->config.seed);
    return &trial->preview;
}
