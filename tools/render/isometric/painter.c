#include "tools/render/isometric/painter.h"

#include "tools/numbers.h"
#include "tools/render/isometric/lighting.h"

#include <stdlib.h>
#include <string.h>

#define SPECKLES 4 /* sprites of each block */

#define RIM_WIDTH 0.1F
#define RIM_SHADE 0.78F

struct scene_painter {
    const view_scene *scene;
    int32_t scale;
    const canvas_band *band;
    block_sprite *sprites[VOLUME_STATES][SPECKLES]; /* traced when first needed */
};

typedef struct block_stamp {
    trm_position position;
    const block_model *model;
    int32_t x, y; /* on the band */
} block_stamp;

scene_painter *painter_create(const view_scene *scene, int32_t scale) {
    scene_painter *const painter = allocate(1, sizeof *painter);
    painter->scene = scene;
    painter->scale = scale;
    return painter;
}

void painter_destroy(scene_painter *painter) {
    for (size_t block = 0; block < VOLUME_STATES; block++)
        for (size_t i = 0; i < SPECKLES; i++)
            sprite_free(painter->sprites[block][i]);
    free(painter);
}

static const block_sprite *sprite_at(scene_painter *painter, volume_block block, trm_position at) {
    const uint32_t index = (uint32_t)((speckle(at.x, at.z, (uint32_t)at.y) + 1) * SPECKLES / 2);
    block_sprite **const sprite = &painter->sprites[block][index];
    if (!*sprite)
        *sprite = sprite_trace(&painter->scene->models[block], index, painter->scale);
    return *sprite;
}

/* NULL if the sample is off the band, or hidden by what is nearer. */
static canvas_sample *open_target(const canvas_band *band, const block_stamp *stamp,
                                  const sprite_sample *sample) {
    const int32_t y = stamp->y + sample->y;
    if (y < 0 || y >= band->height)
        return NULL;
    canvas_sample *const target = &band->samples[y * band->width + stamp->x + sample->x];
    return target->cover < 1 ? target : NULL;
}

static rgb lit_colour(const sprite_sample *sample, const face_light *light, rgb tint) {
    const rgb colour = sample->tinted ? rgb_filter(sample->colour, tint) : sample->colour;
    const rgb factor = rgb_mix(
        rgb_mix(light->corners[0][0], light->corners[0][1], sample->along[1]),
        rgb_mix(light->corners[1][0], light->corners[1][1], sample->along[1]), sample->along[0]);
    const bool on_rim = (light->rims[0] && sample->along[0] < RIM_WIDTH) ||
                        (light->rims[1] && sample->along[1] < RIM_WIDTH);
    return rgb_add(rgb_filter(colour, rgb_scale(factor, on_rim ? 255 * RIM_SHADE : 255)),
                   light->haze);
}

static void stamp_layer(const scene_painter *painter, const block_stamp *stamp,
                        const sprite_layer *layer, view_face face, bool outer) {
    size_t i = 0;
    while (i < layer->count && !open_target(painter->band, stamp, &layer->samples[i]))
        i++;
    if (i == layer->count)
        return;
    const trm_position at = stamp->position;
    const face_light light = light_of_face(painter->scene, at, face, outer);
    const rgb tint = scene_tint_at(painter->scene, stamp->model->look->finish, at.x, at.z);
    for (; i < layer->count; i++) {
        const sprite_sample *const sample = &layer->samples[i];
        canvas_sample *const target = open_target(painter->band, stamp, sample);
        if (!target)
            continue;
        const float share = sample->alpha * (1 - target->cover);
        target->colour =
            rgb_add(target->colour, rgb_scale(lit_colour(sample, &light, tint), share));
        target->cover = sample->alpha < 1 ? target->cover + share : 1;
    }
}

static bool hides(const block_model *neighbour, const block_model *model) {
    return neighbour->opaque || (neighbour->wet && model->look->finish == FINISH_WATER) ||
           (neighbour->cube && (neighbour == model || model->look->finish == FINISH_WATER));
}

static void stamp_block(scene_painter *painter, volume_block block, const block_stamp *stamp) {
    const view_scene *const scene = painter->scene;
    const trm_position at = stamp->position;
    const bool hidden[FACE_COUNT] = {
        hides(scene_model_at(scene, at.x + 1, at.y, at.z), stamp->model),
        hides(scene_model_at(scene, at.x, at.y + 1, at.z), stamp->model),
        hides(scene_model_at(scene, at.x, at.y, at.z + 1), stamp->model),
    };
    if (hidden[FACE_X] && hidden[FACE_Y] && hidden[FACE_Z])
        return;
    const block_sprite *const sprite = sprite_at(painter, block, at);
    for (view_face face = FACE_X; face < FACE_COUNT; face++) {
        if (!hidden[face])
            stamp_layer(painter, stamp, &sprite->outer[face], face, true);
        stamp_layer(painter, stamp, &sprite->inner[face], face, false);
    }
}

static void paint_column(scene_painter *painter, int32_t x, int32_t z) {
    const view_scene *const scene = painter->scene;
    const canvas_band *const band = painter->band;
    const int32_t rise = STEP_UP * painter->scale;
    const int32_t foot_x = band->origin_x + (x - z) * STEP_ACROSS * painter->scale;
    const int32_t foot_y = band->origin_y + (x + z) * STEP_DOWN * painter->scale;
    const int32_t highest = int_min(foot_y / rise + 1, scene_column_at(scene, x, z)->top - 1);
    const int32_t lowest = int_max((foot_y - band->height) / rise - 1, scene->floor);
    for (int32_t y = highest; y >= lowest; y--) {
        const volume_block block = volume_at(scene->volume, x, y, z);
        const block_stamp stamp = {{x, y, z}, &scene->models[block], foot_x, foot_y - y * rise};
        if (stamp.model->visible)
            stamp_block(painter, block, &stamp);
    }
}

void painter_paint(scene_painter *painter, const canvas_band *band) {
    const block_volume *const volume = painter->scene->volume;
    painter->band = band;
    memset(band->samples, 0, (size_t)(band->width * band->height) * sizeof *band->samples);
    for (int32_t z = volume->depth - 1; z >= 0; z--)
        for (int32_t x = volume->width - 1; x >= 0; x--)
            paint_column(painter, x, z);
}
