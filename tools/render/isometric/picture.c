#include "tools/render/isometric/picture.h"

#include "tools/format/png.h"
#include "tools/io/progress.h"
#include "tools/numbers.h"
#include "tools/render/isometric/painter.h"
#include "tools/render/isometric/sprite.h"

#include <stdlib.h>

#define SAMPLES 2 /* along each side of a pixel */
#define MARGIN_PIXELS 16
#define BAND_PIXELS 64
#define DEPTHS 0x1C1C24

/* At the top of the picture and at its foot. */
static const uint32_t skies[][2] = {
    [TRM_OVERWORLD] = {0x9CC4F0, 0xE6F0FA},
    [TRM_NETHER] = {0x120606, 0x30100C},
    [TRM_END] = {0x0D0A1A, 0x2A1C48},
};

int32_t picture_width(int32_t width_and_depth, int32_t scale) {
    return width_and_depth * STEP_ACROSS * scale / SAMPLES + 2 * MARGIN_PIXELS;
}

/* Whether a sample looks at the scene's underside: caves that go deeper must not show the sky. */
static bool meets_floor(const view_scene *scene, int32_t scale, int32_t right, int32_t down) {
    const int32_t sum = (down + scene->floor * STEP_UP * scale) * (STEP_ACROSS / STEP_DOWN);
    const int32_t block = 2 * STEP_ACROSS * scale;
    return !scene->floats && sum + right > 0 && sum + right < scene->volume->width * block - 3 &&
           sum - right > 0 && sum - right < scene->volume->depth * block - 3;
}

static void resolve_row(const view_scene *scene, int32_t scale, const canvas_band *band,
                        int32_t row, rgb sky, uint8_t *pixels) {
    for (int32_t x = 0; x < band->width / SAMPLES; x++) {
        const bool deep =
            meets_floor(scene, scale, x * SAMPLES - band->origin_x, row * SAMPLES - band->origin_y);
        const rgb behind = deep ? rgb_of(DEPTHS) : sky;
        rgb sum = {0};
        for (int32_t i = 0; i < SAMPLES * SAMPLES; i++) {
            const int32_t y = row * SAMPLES + i / SAMPLES;
            const canvas_sample *const sample =
                &band->samples[y * band->width + x * SAMPLES + i % SAMPLES];
            sum = rgb_add(sum, rgb_add(sample->colour, rgb_scale(behind, 1 - sample->cover)));
        }
        rgb_store(pixels + x * PNG_PIXEL_BYTES, rgb_scale(sum, 1.0F / (SAMPLES * SAMPLES)));
    }
}

/* How far the scene rises above its corner 0,0,0 in the picture, in samples at scale 1. */
static int32_t rise_of(const view_scene *scene) {
    int32_t rise = scene->floor * STEP_UP;
    for (int32_t z = 0; z < scene->volume->depth; z++)
        for (int32_t x = 0; x < scene->volume->width; x++)
            rise = int_max(rise, scene_column_at(scene, x, z)->top * STEP_UP - (x + z) * STEP_DOWN);
    return rise;
}

static bool write_bands(const view_scene *scene, int32_t scale, byte_sink sink) {
    const block_volume *const volume = scene->volume;
    const int32_t span = volume->width + volume->depth;
    const int32_t rise = rise_of(scene);
    const int32_t width = picture_width(span, scale);
    const int32_t height =
        (rise + span * STEP_DOWN - scene->floor * STEP_UP) * scale / SAMPLES + 2 * MARGIN_PIXELS;
    canvas_band band = {
        .samples = allocate((size_t)width * BAND_PIXELS * SAMPLES * SAMPLES, sizeof *band.samples),
        .width = width * SAMPLES,
        .height = BAND_PIXELS * SAMPLES,
        .origin_x = volume->depth * STEP_ACROSS * scale + MARGIN_PIXELS * SAMPLES,
    };
    uint8_t *const pixels = allocate((size_t)width, PNG_PIXEL_BYTES);
    scene_painter *const painter = painter_create(scene, scale);
    png_writer *const png = png_begin(sink, (uint32_t)width, (uint32_t)height);
    const uint32_t *const sky = skies[volume->dimension];
    progress_bar bar = progress_start("draw", (uint64_t)height);
    bool written = true;
    for (int32_t y = 0; y < height && written; y++) {
        if (y % BAND_PIXELS == 0) {
            band.origin_y = rise * scale + (MARGIN_PIXELS - y) * SAMPLES;
            painter_paint(painter, &band);
            progress_show(&bar, (uint64_t)y);
        }
        resolve_row(scene, scale, &band, y % BAND_PIXELS,
                    rgb_mix(rgb_of(sky[0]), rgb_of(sky[1]), (float)y / (float)height), pixels);
        written = png_write_row(png, pixels);
    }
    progress_erase();
    painter_destroy(painter);
    free(pixels);
    free(band.samples);
    return png_finish(png);
}

bool picture_draw(const block_volume *volume, int32_t scale, byte_sink sink) {
    view_scene *const scene = scene_create(volume);
    const bool written = write_bands(scene, scale, sink);
    scene_destroy(scene);
    return written;
}
