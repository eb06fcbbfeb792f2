#include "tools/render/map/map.h"

#include "tools/format/png.h"
#include "tools/render/map/shade.h"

#include <stdlib.h>
#include <string.h>

typedef struct map_painter {
    const map_style *style;
    trm_dimension dimension;
    chunk_area area;
    map_window window;
    surroundings_scanner *scanner;
    map_band band;
    png_writer *png;
} map_painter;

static size_t row_bytes(const map_band *band) {
    return (size_t)band->width * PNG_PIXEL_BYTES;
}

/* z counts from the map's northern edge. */
static void paint_row(map_painter *painter, int32_t z, uint8_t *pixels) {
    const map_window *const window = &painter->window;
    const int32_t scale = painter->band.scale;
    shaded_row row = {
        .dimension = painter->dimension,
        .south = window_row(window, z + 1),
        .around = surroundings_of_row(painter->scanner, window, z),
        .world_x = painter->area.first.x * 16,
        .world_z = painter->area.first.z * 16 + z,
    };
    for (int32_t step = 0; step <= SHADOW_LENGTH; step++)
        row.north[step] = window_row(window, z - step);
    uint8_t *next = pixels;
    for (int32_t x = 0; x < window->width; x++) {
        const rgb colour = shade_column(&row, x);
        for (int32_t i = 0; i < scale; i++, next += PNG_PIXEL_BYTES)
            rgb_store(next, colour);
    }
    for (int32_t i = 1; i < scale; i++, next += row_bytes(&painter->band))
        memcpy(next, pixels, row_bytes(&painter->band));
}

static bool write_band(map_painter *painter, int32_t chunk_row) {
    map_band *const band = &painter->band;
    band->top = chunk_row * band->height;
    band->block_z = (painter->area.first.z + chunk_row) * 16;
    for (int32_t z = 0; z < 16; z++)
        paint_row(painter, chunk_row * 16 + z,
                  band->pixels + (size_t)z * (size_t)band->scale * row_bytes(band));
    if (painter->style->overlay)
        painter->style->overlay(painter->style->overlay_context, band);
    for (int32_t y = 0; y < band->height; y++)
        if (!png_write_row(painter->png, band->pixels + (size_t)y * row_bytes(band)))
            return false;
    return true;
}

static void digest(const void *context, const made_chunk *made, byte_buffer *record) {
    (void)context;
    map_column columns[256];
    survey_chunk(made->chunk, columns);
    buffer_append(record, columns, sizeof columns);
}

/* A row of chunks can be painted when the one south of it is complete. */
static outcome collect(void *context, const chunk_record *record) {
    map_painter *const painter = context;
    const chunk_area area = painter->area;
    const int32_t chunk_row = record->position.z - area.first.z;
    window_store(&painter->window, record->position.x - area.first.x, chunk_row, record->bytes);
    if (record->position.x != area.last.x)
        return OUTCOME_OK;
    if (chunk_row > 0 && !write_band(painter, chunk_row - 1))
        return OUTCOME_FAILED;
    if (record->position.z == area.last.z && !write_band(painter, chunk_row))
        return OUTCOME_FAILED;
    return OUTCOME_OK;
}

outcome map_draw(chunk_job job, const map_style *style, byte_sink sink) {
    const int32_t width = area_width(job.area) * 16;
    const int32_t depth = area_depth(job.area) * 16;
    map_painter painter = {
        .style = style,
        .dimension = job.dimension,
        .area = job.area,
        .band = {.width = width * style->scale,
                 .height = 16 * style->scale,
                 .block_x = job.area.first.x * 16,
                 .scale = style->scale},
    };
    painter.window = window_create(width, depth);
    painter.scanner = surroundings_create(width);
    painter.band.pixels = allocate((size_t)painter.band.height, row_bytes(&painter.band));
    painter.png = png_begin(sink, (uint32_t)painter.band.width, (uint32_t)(depth * style->scale));

    job.digest = digest;
    job.collect = collect;
    job.context = &painter;
    const outcome result = run_chunks(&job);

    const bool whole = png_finish(painter.png);
    free(painter.band.pixels);
    surroundings_destroy(painter.scanner);
    window_destroy(&painter.window);
    return result == OUTCOME_OK && !whole ? OUTCOME_FAILED : result;
}
