/* The climate of a modern world, with no more octaves seeded and sampled than a question needs.
 * What the others could add is bounded, so a "no" is always right. */
#ifndef TOOLS_CLIMATE_PROBE_H
#define TOOLS_CLIMATE_PROBE_H

#include "gen/modern/climate/biome_parameters.h"

typedef struct climate_probe climate_probe;

/* The levels of the parameters at which a column can have one of some biomes. */
typedef struct climate_filter {
    trm_biome_set wanted;
    uint16_t levels[TRM_CLIMATE_PARAMETERS]; /* a bit for each */
    uint16_t weirdness[5][5][7][7];          /* the same, by the levels of the others */
    uint8_t order[TRM_CLIMATE_PARAMETERS];   /* the most telling for its cost first */
} climate_filter;

void climate_filter_of(climate_filter *filter, const trm_biome_set *biomes);

/* `config` gives the seed of each call, and must outlive it. Free it with free. */
climate_probe *climate_probe_create(const trm_config *config);

/* Spares a world that has just been opened the seeding of its climate. */
void climate_lend(climate_probe *probe, trm_world *world);

/* Climate is read this many cells off at most, in x and in z. */
int32_t climate_most_shift(const climate_probe *probe);

/* False if no cell that reads its climate within a square of cells can pass the filter. */
bool climate_may_be_in(climate_probe *probe, const climate_filter *filter, int32_t cell_x,
                       int32_t cell_z, int32_t side);

/* False if the cells above one another cannot pass it. The last two are exact, in any dimension. */
bool climate_may_be_at(climate_probe *probe, const climate_filter *filter, int32_t cell_x,
                       int32_t cell_z);
trm_biome_set climate_biomes_at(climate_probe *probe, trm_dimension dimension, int32_t cell_x,
                                int32_t cell_z);
bool climate_passes_at(climate_probe *probe, const climate_filter *filter, trm_dimension dimension,
                       int32_t cell_x, int32_t cell_z);

#endif
