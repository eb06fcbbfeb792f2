#include "tools/render/isometric/sprite.h"

#include "tools/io/buffer.h"
#include "tools/io/report.h"
#include "tools/numbers.h"

#include <math.h>
#include <stdlib.h>

#define SIDE 16.0F
#define EPSILON 0.001F
#define SLOPE ((float)STEP_UP / (2 * STEP_DOWN)) /* x and z that a ray gains with each y */
#define CARD_HALF_WIDTH 12.0F

/* It runs towards the viewer, in 16ths of a block; `t` along it is the height in the cell. */
typedef struct ray {
    float origin[3], direction[3];
} ray;

typedef struct surface_hit {
    float t;
    view_face face;
    texel paint;
} surface_hit;

typedef struct sprite_tracer {
    const block_model *model;
    uint32_t salt;
} sprite_tracer;

/* The ray as a shape sees it that was turned and perhaps stood on its head. */
static ray ray_for_shape(ray line, int32_t turns, bool upside_down) {
    for (int32_t i = 0; i < turns; i++)
        line = (ray){{line.origin[2], line.origin[1], SIDE - line.origin[0]},
                     {line.direction[2], line.direction[1], -line.direction[0]}};
    if (upside_down) {
        line.origin[1] = SIDE - line.origin[1];
        line.direction[1] = -line.direction[1];
    }
    return line;
}

static float ray_at(const ray *line, size_t axis, float t) {
    return line->origin[axis] + line->direction[axis] * t;
}

static int32_t texel_index(float position) {
    return int_clamp((int32_t)position, 0, 15);
}

static void offer_hit(const sprite_tracer *tracer, const shape_part *part, texture_point point,
                      surface_hit hit, surface_hit *nearest) {
    const block_material *const material = &tracer->model->material;
    point.salt = tracer->salt * FACE_COUNT + hit.face;
    point.accent = material->accent;
    hit.paint = texture_sample(part->texture ? part->texture : material->texture, &point);
    if (!hit.paint.colour)
        hit.paint.colour = part->colour ? part->colour : material->colour;
    if (hit.paint.alpha > 0 && hit.t > nearest->t)
        *nearest = hit;
}

static texture_point point_on_box(const ray *line, size_t axis, float t) {
    const int32_t x = texel_index(ray_at(line, 0, t));
    const int32_t down = 15 - texel_index(ray_at(line, 1, t));
    const int32_t z = texel_index(ray_at(line, 2, t));
    if (axis == 1)
        return (texture_point){.side = SIDE_TOP, .u = x, .v = z};
    if (axis == 0)
        return (texture_point){.side = SIDE_FLANK, .u = z, .v = down};
    return (texture_point){
        .side = line->direction[2] < 0 ? SIDE_FRONT : SIDE_BACK, .u = x, .v = down};
}

static void trace_box(const sprite_tracer *tracer, const shape_part *part, int32_t turns,
                      const ray *seen, surface_hit *nearest) {
    const ray line = ray_for_shape(*seen, turns, tracer->model->upside_down);
    float enters = -INFINITY;
    float leaves = INFINITY;
    size_t last_axis = 0;
    for (size_t axis = 0; axis < 3; axis++) {
        const float low = ((float)part->low[axis] - line.origin[axis]) / line.direction[axis];
        const float high = ((float)part->high[axis] - line.origin[axis]) / line.direction[axis];
        enters = fmaxf(enters, fminf(low, high));
        if (fmaxf(low, high) < leaves) {
            leaves = fmaxf(low, high);
            last_axis = axis;
        }
    }
    if (enters >= leaves)
        return;
    const surface_hit hit = {.t = leaves,
                             .face = (view_face)(turns & 1 ? 2 - last_axis : last_axis)};
    offer_hit(tracer, part, point_on_box(&line, last_axis, leaves), hit, nearest);
}

/* A card stands on the cell's diagonal, and is lit as the ground is. */
static void trace_card(const sprite_tracer *tracer, const shape_part *part, const ray *line,
                       surface_hit *nearest) {
    const float t = (SIDE - line->origin[0] - line->origin[2]) / (2 * SLOPE);
    const float across = (line->origin[0] - line->origin[2]) / CARD_HALF_WIDTH;
    const float down = ((float)part->high[1] - t) / (float)(part->high[1] - part->low[1]);
    if (fabsf(across) >= 1 || down < 0 || down >= 1)
        return;
    const float mirrored = tracer->salt & 1 ? -across : across;
    const texture_point point = {.side = SIDE_FRONT,
                                 .u = texel_index((mirrored + 1) * SIDE / 2),
                                 .v = texel_index(down * SIDE)};
    offer_hit(tracer, part, point, (surface_hit){.t = t, .face = FACE_Y}, nearest);
}

static surface_hit trace_shape(const sprite_tracer *tracer, const ray *line) {
    surface_hit nearest = {.t = -INFINITY};
    for (size_t i = 0; i < MAX_SHAPE_PARTS; i++) {
        const shape_part *const part = &tracer->model->shape->parts[i];
        if (part->kind == PART_BOX)
            trace_box(tracer, part, tracer->model->turns, line, &nearest);
        if (part->kind == PART_CARD)
            trace_card(tracer, part, line, &nearest);
        for (int32_t side = 0; side < 4 && part->kind == PART_ARM; side++)
            if (tracer->model->sides >> side & 1)
                trace_box(tracer, part, side, line, &nearest);
    }
    return nearest;
}

static ray ray_through(int32_t x, int32_t y, int32_t scale) {
    const float difference = SIDE * ((float)x + 0.5F) / (float)(STEP_ACROSS * scale);
    const float sum = SIDE * ((float)y + 0.5F) / (float)(STEP_DOWN * scale);
    return (ray){{(sum + difference) / 2, 0, (sum - difference) / 2}, {SLOPE, 1, SLOPE}};
}

static sprite_sample sample_of(const block_model *model, const ray *line, const surface_hit *hit) {
    const texel *const paint = &hit->paint;
    return (sprite_sample){
        .colour =
            rgb_scale(rgb_of(paint->colour ? paint->colour : model->look->colour), paint->shade),
        .alpha = paint->alpha * model->alpha,
        .along = {ray_at(line, (hit->face + 1) % 3, hit->t) / SIDE,
                  ray_at(line, (hit->face + 2) % 3, hit->t) / SIDE},
        .tinted = !paint->colour,
    };
}

static sprite_layer layer_of(const byte_buffer *samples) {
    return (sprite_layer){(sprite_sample *)samples->bytes, samples->count / sizeof(sprite_sample)};
}

block_sprite *sprite_trace(const block_model *model, uint32_t salt, int32_t scale) {
    const sprite_tracer tracer = {model, salt};
    byte_buffer outer[FACE_COUNT] = {{0}};
    byte_buffer inner[FACE_COUNT] = {{0}};
    for (int32_t y = -STEP_UP * scale; y < 2 * STEP_DOWN * scale; y++) {
        for (int32_t x = -STEP_ACROSS * scale; x < STEP_ACROSS * scale; x++) {
            const ray line = ray_through(x, y, scale);
            const surface_hit hit = trace_shape(&tracer, &line);
            if (hit.paint.alpha <= 0)
                continue;
            sprite_sample sample = sample_of(model, &line, &hit);
            sample.x = (int16_t)x;
            sample.y = (int16_t)y;
            const bool on_boundary = ray_at(&line, hit.face, hit.t) > SIDE - EPSILON;
            buffer_append(on_boundary ? &outer[hit.face] : &inner[hit.face], &sample,
                          sizeof sample);
        }
    }
    block_sprite *const sprite = allocate(1, sizeof *sprite);
    for (size_t face = 0; face < FACE_COUNT; face++) {
        sprite->outer[face] = layer_of(&outer[face]);
        sprite->inner[face] = layer_of(&inner[face]);
    }
    return sprite;
}

void sprite_free(block_sprite *sprite) {
    for (size_t face = 0; sprite && face < FACE_COUNT; face++) {
        free(sprite->outer[face].samples);
        free(sprite->inner[face].samples);
    }
    free(sprite);
}
