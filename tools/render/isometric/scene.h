/* A volume with its blocks' models, and what light and colour need to know of each column. */
#ifndef TOOLS_SCENE_H
#define TOOLS_SCENE_H

#include "tools/render/biome_tint.h"
#include "tools/render/isometric/model.h"
#include "tools/render/isometric/volume.h"

typedef struct scene_column {
    float shadow;   /* the sun reaches what is above this height */
    float glow;     /* 0 to 1, from lava and torches near by */
    int16_t glow_y; /* the height at which the glow is strongest */
    bool cold_glow;
    int16_t top;         /* above the highest block */
    int16_t water_level; /* above the highest water, or 0 */
} scene_column;

typedef struct view_scene {
    const block_volume *volume;
    block_model models[VOLUME_STATES];
    biome_tint tints[256];
    scene_column *columns;
    int32_t floor, ceiling; /* the picture shows floor <= y < ceiling */
    bool floats;            /* over the void */
} view_scene;

view_scene *scene_create(const block_volume *volume);
void scene_destroy(view_scene *scene);

static inline const block_model *scene_model_at(const view_scene *scene, int32_t x, int32_t y,
                                                int32_t z) {
    return &scene->models[volume_at(scene->volume, x, y, z)];
}

/* Beyond the edge, the nearest column. */
const scene_column *scene_column_at(const view_scene *scene, int32_t x, int32_t z);

/* The biomes' colour for a finish, blended with those around; white for an untinted finish. */
rgb scene_tint_at(const view_scene *scene, block_finish finish, int32_t x, int32_t z);

#endif
