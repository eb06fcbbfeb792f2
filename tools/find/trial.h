/* The seed that one thread is trying, and its means. Each is made ready on its first use. */
#ifndef TOOLS_TRIAL_H
#define TOOLS_TRIAL_H

#include "structures/sets/preview.h"
#include "tools/find/climate_probe.h"
#include "tools/find/layer_search.h"

typedef struct seed_trial {
    trm_config config;
    layer_search *layers;   /* for classic terrain, or NULL */
    climate_probe *climate; /* for modern terrain, or NULL */

    void *arena, *preview_arena;
    size_t arena_bytes;
    trm_world *world;
    trm_preview preview;
    bool was_cut; /* in a world before this one */
} seed_trial;

/* The configuration must be valid. The trial must stay where it is. */
void trial_open(seed_trial *trial, const trm_config *config, size_t arena_bytes);
void trial_close(seed_trial *trial);

trm_world *trial_world(seed_trial *trial);

/* Whether a fixed pool was full in any of its worlds. */
bool trial_was_cut(const seed_trial *trial);

trm_preview *trial_preview(seed_trial *trial);

#endif
