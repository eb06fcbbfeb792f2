#include "tools/gba/scene.h"

#include "platform/port.h"
#include "tools/gba/screen/looks.h"

#define FIRST_CHUNK (-WORLD_CHUNKS / 2)
#define LAST_CHUNK (WORLD_CHUNKS / 2 - 1)

void scene_open(scene *view, demo_state *demo) {
    *view = (scene){
        .demo = demo,
        .world = demo->preview.world,
        .map = {.tiles = demo->map_tiles,
                .rows = MAP_ROWS,
                .extent = {FIRST_CHUNK, FIRST_CHUNK, LAST_CHUNK, LAST_CHUNK},
                .ink_above = ink(HUE_NIGHT, 0)},
        .cut = {.tiles = demo->cut_tiles,
                .rows = CUT_ROWS,
                .extent = {FIRST_CHUNK, 0, LAST_CHUNK, CUT_ROWS - 1},
                .ink_above = ink(HUE_HIGH_SKY, 0)},
        .zoom = 2,
    };
    picture_forget(&view->map);
    picture_forget(&view->cut);
    display_zoom(view->zoom);
}

static picture *shown(scene *view) {
    return view->shows_cut ? &view->cut : &view->map;
}

trm_position scene_cursor(const scene *view) {
    const point cursor = display_cursor();
    if (view->shows_cut)
        return (trm_position){cursor.x, WORLD_HEIGHT - 1 - cursor.y, view->cut_z};
    return (trm_position){cursor.x, 0, cursor.y};
}

static int32_t within_world(int32_t block) {
    return clamped(block, -WORLD_RADIUS, WORLD_RADIUS - 1);
}

void scene_go_to(scene *view, trm_position place, bool as_cut) {
    scene_drop_chunk(view);
    const int32_t z = within_world(place.z);
    if (as_cut && z != view->cut_z) {
        view->cut_z = z;
        picture_forget(&view->cut);
    }
    view->shows_cut = as_cut;
    display_place_cursor((point){within_world(place.x), as_cut ? WORLD_HEIGHT - 1 - place.y : z});
    picture_show(shown(view));
}

/* The tiles of the picture on the screen that a chunk covers. */
static rectangle tiles_of(const scene *view, point chunk) {
    return view->shows_cut ? (rectangle){chunk.x, 0, chunk.x, CUT_ROWS - 1}
                           : (rectangle){chunk.x, chunk.y, chunk.x, chunk.y};
}

static void refresh_chunk(scene *view, point chunk) {
    const rectangle tiles = tiles_of(view, chunk);
    for (int32_t row = tiles.top; row <= tiles.bottom; row++)
        picture_refresh(shown(view), (point){chunk.x, row});
}

void scene_drop_chunk(scene *view) {
    if (!view->has_chunk_under_way)
        return;
    trm_abandon(view->world);
    view->has_chunk_under_way = false;
    refresh_chunk(view, view->chunk);
}

static rectangle chunks_in_sight(const scene *view) {
    const trm_position cursor = scene_cursor(view);
    const int32_t half_width = SCREEN_WIDTH / 2 / view->zoom;
    const int32_t half_depth = view->shows_cut ? 0 : SCREEN_HEIGHT / 2 / view->zoom;
    return (rectangle){
        within_world(cursor.x - half_width) >> 4, within_world(cursor.z - half_depth) >> 4,
        within_world(cursor.x + half_width) >> 4, within_world(cursor.z + half_depth) >> 4};
}

typedef struct job {
    detail level;
    point chunk;
} job;

static job most_wanted(scene *view, const rectangle *chunks) {
    const trm_position cursor = scene_cursor(view);
    const picture *const target = shown(view);
    job best = {DETAIL_NONE, {0, 0}};
    int32_t best_rank = INT32_MAX;
    for (int32_t z = chunks->top; z <= chunks->bottom; z++) {
        for (int32_t x = chunks->left; x <= chunks->right; x++) {
            const detail has = picture_detail(target, (point){x, view->shows_cut ? 0 : z});
            const int32_t dx = x * 16 + 8 - cursor.x;
            const int32_t dz = z * 16 + 8 - cursor.z;
            const int32_t rank = ((int32_t)has << 20) + dx * dx + dz * dz;
            if (has == DETAIL_BLOCKS || rank >= best_rank)
                continue;
            best_rank = rank;
            best = (job){(detail)(has + 1), {x, z}};
        }
    }
    if (view->shows_cut && best.level == DETAIL_BIOMES)
        best.level = DETAIL_HEIGHTS;
    return best;
}

static void sketch(scene *view, job task) {
    world_preview *const preview = &view->demo->preview;
    const point chunk = task.chunk;
    const point patch = {patch_of(chunk.x * 16), patch_of(chunk.y * 16)};
    if (!preview->has_patch[patch.y][patch.x])
        scene_drop_chunk(view);
    preview_need_patch(preview, patch.x, patch.y);
    if (task.level == DETAIL_BIOMES) {
        paint_map_biomes(picture_claim(&view->map, chunk, task.level), preview);
    } else {
        const corner_heights heights = preview_heights(preview, chunk.x, chunk.y);
        if (view->shows_cut)
            for (int32_t row = 0; row < CUT_ROWS; row++)
                paint_cut_heights(picture_claim(&view->cut, (point){chunk.x, row}, task.level),
                                  &heights, view->cut_z & 15);
        else
            paint_map_heights(picture_claim(&view->map, chunk, task.level), preview, &heights);
    }
    refresh_chunk(view, chunk);
}

static void begin_chunk(scene *view, point chunk) {
    port_clock_start();
    view->has_chunk_under_way = trm_begin(view->world, TRM_OVERWORLD, chunk.x, chunk.y) == TRM_OK;
    view->chunk_cycles = port_clock_stop();
    view->chunk = chunk;
    const rectangle tiles = tiles_of(view, chunk);
    picture_outline(shown(view), chunk.x, tiles.top, tiles.bottom);
}

static void advance_chunk(scene *view) {
    port_clock_start();
    const trm_status status = trm_step(view->world);
    view->chunk_cycles += port_clock_stop();
    if (status == TRM_BUSY)
        return;
    const trm_chunk *const chunk = trm_result(view->world);
    paint_map_blocks(picture_claim(&view->map, view->chunk, DETAIL_BLOCKS), chunk);
    for (int32_t row = 0; view->shows_cut && row < CUT_ROWS; row++)
        paint_cut_blocks(picture_claim(&view->cut, (point){chunk->x, row}, DETAIL_BLOCKS), chunk,
                         view->cut_z & 15);
    refresh_chunk(view, view->chunk);
    view->has_chunk_under_way = false;
    view->chunks_made++;
    view->total_cycles += view->chunk_cycles;
}

static bool same_rectangle(const rectangle *a, const rectangle *b) {
    return memcmp(a, b, sizeof *a) == 0;
}

detail scene_work(scene *view) {
    picture_follow_cursor(shown(view));
    const rectangle chunks = chunks_in_sight(view);
    if (!rectangle_holds(&chunks, view->chunk))
        scene_drop_chunk(view);
    if (!view->has_chunk_under_way || !same_rectangle(&chunks, &view->sketched)) {
        const job task = most_wanted(view, &chunks);
        /* Biomes alone can be had while a chunk is under way. */
        if (task.level == DETAIL_BIOMES ||
            (task.level == DETAIL_HEIGHTS && !view->has_chunk_under_way)) {
            sketch(view, task);
            return task.level;
        }
        view->sketched = chunks;
        if (task.level == DETAIL_NONE)
            return DETAIL_NONE;
        if (!view->has_chunk_under_way)
            begin_chunk(view, task.chunk);
    }
    advance_chunk(view);
    return DETAIL_BLOCKS;
}

uint32_t scene_mean_cycles(const scene *view) {
    return view->chunks_made ? (uint32_t)(view->total_cycles / view->chunks_made) : 0;
}
