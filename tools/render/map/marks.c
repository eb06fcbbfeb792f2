#include "tools/render/map/marks.h"

#include "tools/numbers.h"
#include "tools/render/map/font.h"
#include "tools/run/city_search.h"

#include <stdlib.h>
#include <string.h>

#define PIXELS_FOR_LARGER_DOTS 1200 /* such a picture is seen scaled down */
#define LEAST_MARKED_CITY 6         /* in chunks */
#define LARGEST_DOT 3
#define MOST_LABELS_OF_A_KIND 40 /* beyond this it counts as common */

typedef struct mark_finder {
    const trm_config *config;
    byte_buffer marks;
    chunk_position corner;
    int32_t scale;
} mark_finder;

static bool boxes_meet(pixel_box a, pixel_box b) {
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height &&
           b.y < a.y + a.height;
}

static bool is_free(const map_marks *marks, pixel_box box) {
    if (box.x < 0 || box.y < 0 || box.x + box.width > marks->width ||
        box.y + box.height > marks->height)
        return false;
    const int32_t reach = MARK_RADIUS * marks->dot;
    const pixel_box spaced = {box.x - 1, box.y - 1, box.width + 2, box.height + 2};
    for (const map_mark *mark = marks->marks; mark < marks->marks + marks->count; mark++) {
        const pixel_box symbol = {mark->x - reach, mark->y - reach, 2 * reach + marks->dot,
                                  2 * reach + marks->dot};
        if ((mark->label.width > 0 && boxes_meet(spaced, mark->label)) ||
            (mark->look.rank != MARK_COMMON && boxes_meet(box, symbol)))
            return false;
    }
    return true;
}

/* Tries above, below, right, left and the corners, and then the same farther off. */
static void place_label(const map_marks *marks, map_mark *mark) {
    const int32_t width = (font_width(mark->look.label) + 2 * LABEL_PADDING) * marks->dot;
    const int32_t height = (FONT_HEIGHT + 2 * LABEL_PADDING) * marks->dot;
    const int32_t centred_x = int_clamp(mark->x - width / 2, 0, marks->width - width);
    const int32_t centred_y = int_clamp(mark->y - height / 2, 0, marks->height - height);
    for (int32_t ring = 0; ring < 3; ring++) {
        const int32_t gap = (MARK_RADIUS + 2) * marks->dot + ring * (height + 1);
        const int32_t above = int_min(mark->y - gap, mark->top) - height;
        const int32_t below = int_max(mark->y + gap, mark->bottom);
        const pixel_box choices[] = {{centred_x, above, width, height},
                                     {centred_x, below, width, height},
                                     {mark->x + gap, centred_y, width, height},
                                     {mark->x - gap - width, centred_y, width, height},
                                     {mark->x, mark->y - gap - height, width, height},
                                     {mark->x - width, mark->y - gap - height, width, height},
                                     {mark->x, mark->y + gap, width, height},
                                     {mark->x - width, mark->y + gap, width, height}};
        for (size_t i = 0; i < COUNT_OF(choices); i++) {
            if (is_free(marks, choices[i])) {
                mark->label = choices[i];
                return;
            }
        }
    }
}

static bool are_alike(const map_mark *a, const map_mark *b) {
    return a->look.colour == b->look.colour && strcmp(a->look.label, b->look.label) == 0;
}

static void rank_by_number(map_marks *marks) {
    map_mark *const all = marks->marks;
    for (size_t first = 0; first < marks->count; first++) {
        size_t count = 0;
        for (size_t i = first; i < marks->count && all[first].look.rank != MARK_COMMON; i++)
            count += are_alike(&all[i], &all[first]);
        for (size_t i = first; i < marks->count && count > MOST_LABELS_OF_A_KIND; i++)
            if (are_alike(&all[i], &all[first]))
                all[i].look.rank = MARK_COMMON;
    }
}

static bool kind_has_label(const map_marks *marks, const map_mark *mark) {
    for (size_t i = marks->count; i-- > 0;)
        if (marks->marks[i].label.width > 0 && are_alike(&marks->marks[i], mark))
            return true;
    return false;
}

void marks_place_labels(map_marks *marks) {
    rank_by_number(marks);
    for (mark_rank rank = MARK_FIRST; rank < MARK_COMMON; rank++)
        for (size_t i = 0; i < marks->count; i++)
            if (marks->marks[i].look.rank == rank)
                place_label(marks, &marks->marks[i]);
    /* Of a common kind the last that has room, which is near the picture's foot. */
    for (size_t i = marks->count; i-- > 0;)
        if (marks->marks[i].look.rank == MARK_COMMON && !kind_has_label(marks, &marks->marks[i]))
            place_label(marks, &marks->marks[i]);
}

static bool add_mark(void *context, const trm_start *start) {
    mark_finder *const finder = context;
    /* A stronghold's position is its portal room, which may be off a map that holds its start. */
    const bool in_chunk =
        start->position.x >> 4 == start->chunk_x && start->position.z >> 4 == start->chunk_z;
    const int32_t x = in_chunk ? start->position.x : start->chunk_x * 16 + 8;
    const int32_t z = in_chunk ? start->position.z : start->chunk_z * 16 + 8;
    map_mark mark = {.look = look_of_structure(trm_structure_name(finder->config, start->type)),
                     .x = (x - finder->corner.x * 16) * finder->scale + finder->scale / 2,
                     .y = (z - finder->corner.z * 16) * finder->scale + finder->scale / 2};
    const bool in_sight = !mark.look.hidden;
    mark.top = mark.y - (in_sight ? (z - start->blocks.z0 + 1) * finder->scale : 0);
    mark.bottom = mark.y + (in_sight ? (start->blocks.z1 - z + 2) * finder->scale : 0);
    buffer_append(&finder->marks, &mark, sizeof mark);
    return true;
}

/* Empties `found`. */
static void add_city_marks(mark_finder *finder, const char *name, byte_buffer *found,
                           uint32_t least_chunks) {
    const found_city *const cities = (const void *)found->bytes;
    for (size_t i = 0; i < found->count / sizeof *cities; i++) {
        const int32_t x = (cities[i].position.x - finder->corner.x * 16) * finder->scale;
        const int32_t y = (cities[i].position.z - finder->corner.z * 16) * finder->scale;
        const map_mark mark = {
            .look = look_of_structure(name), .x = x, .y = y, .top = y, .bottom = y};
        if (cities[i].chunks >= least_chunks)
            buffer_append(&finder->marks, &mark, sizeof mark);
    }
    found->count = 0;
}

static void mark_cities(mark_finder *finder, trm_world *world, chunk_area area) {
    byte_buffer found = {0};
    find_cities(world, area, NULL, &found);
    add_city_marks(finder, "city", &found, LEAST_MARKED_CITY);
    find_stations(world, area, &found);
    add_city_marks(finder, "station", &found, 1);
    buffer_free(&found);
}

outcome marks_find(map_marks *marks, const chunk_job *job, int32_t scale) {
    const trm_area chunks = {job->area.first.x, job->area.first.z, job->area.last.x,
                             job->area.last.z};
    mark_finder finder = {.config = job->config, .corner = job->area.first, .scale = scale};
    void *const arena = allocate(job->arena_bytes, 1);
    trm_world *world = NULL;
    trm_status status = trm_open(&world, job->config, arena, job->arena_bytes);
    if (status == TRM_OK)
        status =
            trm_each_start(world, job->dimension, TRM_ANY_STRUCTURE, &chunks, add_mark, &finder);
    if (status == TRM_OK && job->config->cities && job->dimension == TRM_OVERWORLD)
        mark_cities(&finder, world, job->area);
    if (status == TRM_OK)
        cuts_note_queries(job->cuts, world);
    free(arena);
    *marks = (map_marks){.marks = (map_mark *)finder.marks.bytes,
                         .count = finder.marks.count / sizeof(map_mark),
                         .width = area_width(job->area) * 16 * scale,
                         .height = area_depth(job->area) * 16 * scale};
    marks->dot =
        int_min(1 + int_max(marks->width, marks->height) / PIXELS_FOR_LARGER_DOTS, LARGEST_DOT);
    if (status != TRM_OK)
        return FAIL("cannot list the structures: %s", trm_status_text(status));
    marks_place_labels(marks);
    return OUTCOME_OK;
}

void marks_free(map_marks *marks) {
    free(marks->marks);
}
