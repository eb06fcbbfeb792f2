#include "tools/render/isometric/scene.h"

#include "tools/numbers.h"

#include <math.h>
#include <stdlib.h>

#define SUN_RISE 1.7F   /* how far a sunbeam climbs with each block */
#define GLOW_FADE 0.14F /* for each block */
#define BASE_DEPTH 12   /* of the ground shown under the lowest surface */

static size_t nearest_column(const block_volume *volume, int32_t x, int32_t z) {
    return volume_column(volume, int_clamp(x, 0, volume->width - 1),
                         int_clamp(z, 0, volume->depth - 1));
}

const scene_column *scene_column_at(const view_scene *scene, int32_t x, int32_t z) {
    return &scene->columns[nearest_column(scene->volume, x, z)];
}

/* Looks down to the first opaque block. Returns its y, or -1. */
static int32_t survey_column(const view_scene *scene, int32_t x, int32_t z, scene_column *column) {
    for (int32_t y = scene->volume->height - 1; y >= 0; y--) {
        const block_model *const model = scene_model_at(scene, x, y, z);
        if (!model->visible)
            continue;
        if (column->top == 0)
            column->top = (int16_t)(y + 1);
        if (model->look->finish == FINISH_WATER && column->water_level == 0)
            column->water_level = (int16_t)(y + 1);
        if (model->look->finish == FINISH_GLOWING) {
            column->glow = model->cube ? 1 : 0.7F;
            column->glow_y = (int16_t)y;
            column->cold_glow = model->cold;
        }
        if (model->opaque) {
            column->shadow = (float)(y + 1);
            return y;
        }
    }
    return -1;
}

static int32_t lowest_block(const view_scene *scene, int32_t x, int32_t z) {
    int32_t y = 0;
    while (y < scene->volume->height && !scene_model_at(scene, x, y, z)->visible)
        y++;
    return y;
}

static void survey(view_scene *scene) {
    const block_volume *const volume = scene->volume;
    scene->floor = volume->height;
    for (int32_t z = 0; z < volume->depth; z++) {
        for (int32_t x = 0; x < volume->width; x++) {
            scene_column *const column = &scene->columns[volume_column(volume, x, z)];
            const int32_t ground = survey_column(scene, x, z, column);
            const int32_t lowest = lowest_block(scene, x, z);
            /* What floats is shown whole. */
            const int32_t base = lowest > 0 ? lowest : int_max(ground - BASE_DEPTH, 0);
            scene->floats |= lowest > 0;
            scene->floor = int_min(scene->floor, base);
            scene->ceiling = int_max(scene->ceiling, column->top);
        }
    }
    if (volume->has_floor)
        scene->floor = volume->floor;
    scene->floor = int_min(scene->floor, scene->ceiling);
}

/* The sun stands to the viewer's left. */
static void cast_shadows(view_scene *scene) {
    const block_volume *const volume = scene->volume;
    for (int32_t z = volume->depth - 2; z >= 0; z--) {
        for (int32_t x = 0; x < volume->width; x++) {
            scene_column *const column = &scene->columns[volume_column(volume, x, z)];
            const float beam = 0.65F * scene_column_at(scene, x, z + 1)->shadow +
                               0.35F * scene_column_at(scene, x - 1, z + 1)->shadow;
            column->shadow = fmaxf(column->shadow, beam - SUN_RISE);
        }
    }
}

static void take_glow(scene_column *column, const scene_column *neighbour) {
    if (neighbour->glow - GLOW_FADE > column->glow) {
        column->glow = neighbour->glow - GLOW_FADE;
        column->glow_y = neighbour->glow_y;
        column->cold_glow = neighbour->cold_glow;
    }
}

/* One sweep forwards and one backwards carry it every way. */
static void spread_glow(view_scene *scene, int32_t step) {
    const block_volume *const volume = scene->volume;
    const int32_t count = volume->width * volume->depth;
    for (int32_t i = step > 0 ? 0 : count - 1; i >= 0 && i < count; i += step) {
        const int32_t x = i % volume->width;
        const int32_t z = i / volume->width;
        take_glow(&scene->columns[i], scene_column_at(scene, x - step, z));
        take_glow(&scene->columns[i], scene_column_at(scene, x, z - step));
    }
}

view_scene *scene_create(const block_volume *volume) {
    view_scene *const scene = allocate(1, sizeof *scene);
    scene->volume = volume;
    for (size_t i = 0; i < VOLUME_STATES && volume->states[i]; i++) {
        scene->models[i] = block_model_of(volume->states[i], volume->turns);
        scene->models[i].wet &= !volume->drained;
    }
    for (size_t i = 0; i < 256; i++)
        scene->tints[i] = biome_tint_of(trm_any_biome_name((uint8_t)i));
    scene->columns =
        allocate((size_t)volume->width * (size_t)volume->depth, sizeof *scene->columns);
    survey(scene);
    if (volume->dimension != TRM_NETHER)
        cast_shadows(scene);
    spread_glow(scene, 1);
    spread_glow(scene, -1);
    return scene;
}

void scene_destroy(view_scene *scene) {
    free(scene->columns);
    free(scene);
}

rgb scene_tint_at(const view_scene *scene, block_finish finish, int32_t x, int32_t z) {
    const block_look white = {.colour = 0xFFFFFF, .finish = finish};
    if (finish == FINISH_PLAIN || finish == FINISH_GLOWING)
        return rgb_of(white.colour);
    rgb sum = {0};
    for (int32_t i = 0; i < 9; i++) {
        const size_t column = nearest_column(scene->volume, x + i % 3 * 2 - 2, z + i / 3 * 2 - 2);
        sum = rgb_add(sum, tinted_colour(&white, &scene->tints[scene->volume->biomes[column]]));
    }
    return rgb_scale(sum, 1.0F / 9);
}
