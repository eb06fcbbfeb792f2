#include "tools/render/isometric/lighting.h"

#include "tools/numbers.h"

#include <stdlib.h>

#include <math.h>

#define CUT_SHADE 0.56F /* cut rock is dark, so that the rooms in it stand out */
#define BLOCKED_SHADE 0.36F
#define DEEP_FILTER 0x5C7CAC

static const rgb sunlight = {1.04F, 1.02F, 0.98F};
static const rgb skylight = {0.76F, 0.79F, 0.86F};
static const rgb firelight = {0.62F, 0.36F, 0.04F};
static const rgb soullight = {0.12F, 0.5F, 0.6F};
static const float face_shades[FACE_COUNT] = {[FACE_X] = 0.64F, [FACE_Y] = 1, [FACE_Z] = 0.82F};

static rgb light_in_cell(const view_scene *scene, const int32_t cell[3]) {
    if (scene_model_at(scene, cell[0], cell[1], cell[2])->opaque)
        return rgb_scale(sunlight, BLOCKED_SHADE);
    if (!volume_has_column(scene->volume, cell[0], cell[2]))
        return sunlight;
    const scene_column *const column = scene_column_at(scene, cell[0], cell[2]);
    const float buried = column->shadow - (float)cell[1];
    const rgb day = rgb_mix(sunlight, skylight, clamp_float(buried * 0.7F, 0, 1));
    const float glow = column->glow - 0.09F * (float)abs(cell[1] - column->glow_y);
    return rgb_add(day, rgb_scale(column->cold_glow ? soullight : firelight, fmaxf(glow, 0)));
}

/* Each corner gets the mean of the four cells that meet there. */
static face_light smooth_light(const view_scene *scene, const int32_t front[3], view_face face) {
    face_light light = {0};
    for (int32_t i = 0; i < 9; i++) {
        const int32_t first = i % 3;
        const int32_t second = i / 3;
        int32_t cell[3] = {front[0], front[1], front[2]};
        cell[(face + 1) % 3] += first - 1;
        cell[(face + 2) % 3] += second - 1;
        const rgb share = rgb_scale(light_in_cell(scene, cell), 0.25F);
        for (int32_t a = first / 2; a <= (first + 1) / 2; a++)
            for (int32_t b = second / 2; b <= (second + 1) / 2; b++)
                light.corners[a][b] = rgb_add(light.corners[a][b], share);
    }
    return light;
}

static face_light even_light(float shade) {
    const rgb all = {shade, shade, shade};
    return (face_light){.corners = {{all, all}, {all, all}}};
}

/* Lava has hotter and cooler patches, which run on from one block to the next. */
static face_light molten_light(trm_position block, view_face face) {
    face_light light = {0};
    for (int32_t i = 0; i < 4; i++) {
        int32_t at[3] = {block.x, block.y, block.z};
        at[face]++;
        at[(face + 1) % 3] += i / 2;
        at[(face + 2) % 3] += i % 2;
        const float heat = 0.4F * speckle(at[0], at[2], (uint32_t)at[1]) +
                           0.6F * speckle(at[0] / 3, at[2] / 3, (uint32_t)at[1] / 3);
        light.corners[i / 2][i % 2] = rgb_scale((rgb){0.93F + 0.07F * heat, 0.88F + 0.3F * heat, 1},
                                                0.45F + 0.55F * face_shades[face]);
    }
    return light;
}

static void dim(face_light *light, float factor) {
    for (size_t i = 0; i < 4; i++)
        light->corners[i / 2][i % 2] = rgb_scale(light->corners[i / 2][i % 2], factor);
}

static void submerge(const view_scene *scene, const int32_t cell[3], face_light *light) {
    const int32_t level = scene_column_at(scene, cell[0], cell[2])->water_level;
    const float depth = (float)int_max(level - cell[1], 1);
    const float murk = (depth + 2) / (depth + 8);
    const rgb water = scene_tint_at(scene, FINISH_WATER, cell[0], cell[2]);
    dim(light, 1 - murk);
    light->haze = rgb_scale(rgb_filter(water, rgb_of(DEEP_FILTER)), murk);
}

static bool is_cut(const view_scene *scene, trm_position block) {
    const block_volume *const volume = scene->volume;
    return block.y == volume->height - 1 &&
           scene->models[volume->cut_off[volume_column(volume, block.x, block.z)]].opaque;
}

face_light light_of_face(const view_scene *scene, trm_position block, view_face face, bool outer) {
    const block_model *const model = scene_model_at(scene, block.x, block.y, block.z);
    if (model->look->finish == FINISH_GLOWING && model->cube)
        return model->cold ? even_light(0.6F + 0.4F * face_shades[face])
                           : molten_light(block, face);
    if (model->look->finish == FINISH_GLOWING)
        return even_light(1);
    if (face == FACE_Y && model->opaque && is_cut(scene, block))
        return even_light(CUT_SHADE);
    int32_t front[3] = {block.x, block.y, block.z};
    front[face] += outer;
    face_light light = smooth_light(scene, front, face);
    dim(&light, face_shades[face]);
    if (scene_model_at(scene, front[0], front[1], front[2])->wet)
        submerge(scene, front, &light);
    if (face == FACE_Y && model->paves) {
        light.rims[0] = !scene_model_at(scene, block.x, block.y, block.z - 1)->visible;
        light.rims[1] = !scene_model_at(scene, block.x - 1, block.y, block.z)->visible;
    }
    return light;
}
