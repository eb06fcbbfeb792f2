/* The game's named noises. */
#ifndef TRM_MODERN_NOISE_KINDS_H
#define TRM_MODERN_NOISE_KINDS_H

#include <stdint.h>

typedef enum trm_noise_id {
    /* Climate. */
    TRM_NOISE_TEMPERATURE,
    TRM_NOISE_VEGETATION,
    TRM_NOISE_CONTINENTALNESS,
    TRM_NOISE_EROSION,
    TRM_NOISE_RIDGE,
    TRM_NOISE_OFFSET,
    TRM_NOISE_NETHER_TEMPERATURE,
    TRM_NOISE_NETHER_VEGETATION,
    /* Terrain. A small arena lends the tables of these, from the last. */
    TRM_NOISE_AQUIFER_BARRIER,
    TRM_NOISE_AQUIFER_FLOODEDNESS,
    TRM_NOISE_AQUIFER_SPREAD,
    TRM_NOISE_AQUIFER_LAVA,
    TRM_NOISE_CAVE_ENTRANCE,
    TRM_NOISE_CAVE_LAYER,
    TRM_NOISE_CAVE_CHEESE,
    TRM_NOISE_SPAGHETTI_ROUGHNESS,
    TRM_NOISE_SPAGHETTI_ROUGHNESS_MODULATOR,
    TRM_NOISE_SPAGHETTI_2D,
    TRM_NOISE_SPAGHETTI_2D_ELEVATION,
    TRM_NOISE_SPAGHETTI_2D_MODULATOR,
    TRM_NOISE_SPAGHETTI_2D_THICKNESS,
    TRM_NOISE_SPAGHETTI_3D_1,
    TRM_NOISE_SPAGHETTI_3D_2,
    TRM_NOISE_SPAGHETTI_3D_RARITY,
    TRM_NOISE_SPAGHETTI_3D_THICKNESS,
    TRM_NOISE_PILLAR,
    TRM_NOISE_PILLAR_RARENESS,
    TRM_NOISE_PILLAR_THICKNESS,
    TRM_NOISE_NOODLE,
    TRM_NOISE_NOODLE_THICKNESS,
    TRM_NOISE_NOODLE_RIDGE_A,
    TRM_NOISE_NOODLE_RIDGE_B,
    TRM_NOISE_ORE_VEININESS,
    TRM_NOISE_ORE_VEIN_A,
    TRM_NOISE_ORE_VEIN_B,
    TRM_NOISE_ORE_GAP,
    TRM_NOISE_JAGGED,
    /* In place of the first four, with large biomes. */
    TRM_NOISE_TEMPERATURE_LARGE,
    TRM_NOISE_VEGETATION_LARGE,
    TRM_NOISE_CONTINENTALNESS_LARGE,
    TRM_NOISE_EROSION_LARGE,
    /* Surface: seeded by each chunk that needs them. */
    TRM_NOISE_SURFACE,
    TRM_NOISE_SURFACE_SECONDARY,
    TRM_NOISE_SURFACE_SWAMP,
    TRM_NOISE_CLAY_BANDS_OFFSET,
    TRM_NOISE_CALCITE,
    TRM_NOISE_GRAVEL,
    TRM_NOISE_ICE,
    TRM_NOISE_PACKED_ICE,
    TRM_NOISE_POWDER_SNOW,
    TRM_NOISE_BADLANDS_SURFACE,
    TRM_NOISE_BADLANDS_PILLAR,
    TRM_NOISE_BADLANDS_PILLAR_ROOF,
    TRM_NOISE_ICEBERG_SURFACE,
    TRM_NOISE_ICEBERG_PILLAR,
    TRM_NOISE_ICEBERG_PILLAR_ROOF,
    TRM_NOISE_PATCH,
    TRM_NOISE_NETHER_STATE_SELECTOR,
    TRM_NOISE_NETHERRACK,
    TRM_NOISE_NETHER_WART,
    TRM_NOISE_SOUL_SAND_LAYER,
    TRM_NOISE_GRAVEL_LAYER,
    TRM_NOISE_KINDS
} trm_noise_id;

/* The noises before this one stay in the arena. */
#define TRM_RESIDENT_NOISES TRM_NOISE_TEMPERATURE_LARGE
#define TRM_CLIMATE_NOISES TRM_NOISE_AQUIFER_BARRIER

/* Their octaves that are not silent. */
#define TRM_CLIMATE_PAIRS 27
#define TRM_TERRAIN_PAIRS 53
#define TRM_JAGGED_PAIRS 16 /* only mountains need these */
#define TRM_FIELD_PAIRS 8   /* of noodles and ores: only the filling of cells needs these */

#define TRM_FULL_AMPLITUDE 300

typedef struct trm_noise_kind {
    const char *name; /* NULL for those that are seeded the old way, one octave after the other */
    uint8_t widest;   /* the first octave's cells are 2^widest across */
    uint8_t octaves;  /* silent ones too: they set the loudness of the others */
    uint16_t amplitudes[16];
} trm_noise_kind;

extern const trm_noise_kind trm_noise_kinds[TRM_NOISE_KINDS];

#endif
