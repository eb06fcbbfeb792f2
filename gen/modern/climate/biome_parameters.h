/* From climate to biome. Each biome has boxes in a space of six parameters, and the nearest wins.
 */
#ifndef TRM_BIOME_PARAMETERS_H
#define TRM_BIOME_PARAMETERS_H

#include "gen/biome/biome.h"
#include "gen/modern/noise/real.h"

/* In ten-thousandths, as the game compares them. */
typedef struct trm_climate {
    int32_t temperature, humidity, continentalness, erosion, weirdness;
} trm_climate;

int32_t trm_climate_units(trm_q24 value);

/* In the order of trm_climate, and of their noises. */
enum {
    TRM_TEMPERATURE,
    TRM_HUMIDITY,
    TRM_CONTINENTALNESS,
    TRM_EROSION,
    TRM_WEIRDNESS,
    TRM_CLIMATE_PARAMETERS
};

/* The surface biome depends only on how many of each parameter's bounds lie below its value. */
typedef struct trm_climate_scale {
    int16_t count, bounds[12];
} trm_climate_scale;

extern const trm_climate_scale trm_climate_scales[TRM_CLIMATE_PARAMETERS];

static inline int32_t trm_climate_level(const trm_climate_scale *scale, int32_t value) {
    int32_t level = 0;
    while (level < scale->count && value > scale->bounds[level])
        level++;
    return level;
}

#define TRM_CAVE_BIOMES 3

/* What decides the biomes above one another, with the depth. */
typedef struct trm_biome_column {
    int32_t cave_handicaps[TRM_CAVE_BIOMES]; /* squared distance beyond that of the surface biome */
    uint8_t surface;
} trm_biome_column;

trm_biome_column trm_overworld_biomes(const trm_climate *climate);
uint8_t trm_biome_at_depth(const trm_biome_column *column, trm_q24 depth);

/* Adds all that a column can have at some depth, if its climate is at the same levels as this one.
 */
void trm_add_possible_biomes(trm_biome_set *biomes, const trm_climate *climate);

uint8_t trm_nether_biome(int32_t temperature, int32_t humidity);

/* The squared distance to the climates that a player may start in: inland, and not in a river. */
int64_t trm_spawn_unfitness(const trm_climate *climate);

#endif
