#include "tools/gba/hud.h"

#include "tools/gba/screen/numbers.h"
#include "tools/gba/screen/text.h"

#define MARGIN 4
#define GAUGE_WIDTH 64
#define HINT_FRAMES 300
#define HINT_Y (SCREEN_HEIGHT - STRIP_HEIGHT - 14)

enum { TOP_STRIP, BOTTOM_STRIP, HINT_STRIP };

static void draw_right_aligned(int32_t y, const char *text, pen colour) {
    overlay_text(SCREEN_WIDTH - MARGIN - overlay_text_width(text), y, text, colour);
}

static const char *place_at(const scene *view, trm_position cursor) {
    const world_preview *const preview = &view->demo->preview;
    if (!preview->has_patch[patch_of(cursor.z)][patch_of(cursor.x)])
        return "";
    return trm_biome_name(preview_biome(preview, cursor.x, cursor.z));
}

static void draw_top(const hud *bars, const scene *view) {
    text_line place = {0};
    text_add_name(&place, bars->place);
    overlay_text(overlay_text(MARGIN, 2, view->demo->seed, PEN_GREEN) + 5, 2, place.letters,
                 PEN_WHITE);
    text_line position = {0};
    text_add_number(&position, "x ", bars->cursor.x);
    if (view->shows_cut)
        text_add_number(&position, "  y ", bars->cursor.y);
    text_add_number(&position, "  z ", bars->cursor.z);
    draw_right_aligned(2, position.letters, PEN_GREY);
    overlay_show(TOP_STRIP, 0);
}

/* Each region has the colour of the stage that needs it. Returns where the last one ends. */
static size_t draw_gauge(const demo_state *demo, int32_t x) {
    trm_region regions[TRM_MAX_REGIONS];
    const size_t count = trm_arena_regions(&demo->config, sizeof demo->arena, regions);
    overlay_box(x, 4, GAUGE_WIDTH + 2, 7, PEN_SLATE);
    size_t used = 0;
    for (const trm_region *region = regions; region < regions + count; region++) {
        const size_t end = region->offset + region->bytes;
        const int32_t left = (int32_t)(region->offset * GAUGE_WIDTH / sizeof demo->arena);
        const int32_t right = (int32_t)(end * GAUGE_WIDTH / sizeof demo->arena);
        overlay_box(x + 1 + left, 5, right - left, 5, (pen)(PEN_STAGE + region->stage));
        used = end > used ? end : used;
    }
    return used;
}

static void draw_bottom(const scene *view) {
    const demo_state *const demo = view->demo;
    const int32_t gauge_x = overlay_text(MARGIN, 4, "arena", PEN_GREY) + 3;
    text_line arena = {0};
    text_add_number(&arena, "", (int32_t)((draw_gauge(demo, gauge_x) + 1023) / 1024));
    text_add_number(&arena, "/", sizeof demo->arena / 1024);
    text_add(&arena, " KiB");
    overlay_text(gauge_x + GAUGE_WIDTH + 6, 4, arena.letters, PEN_WHITE);
    if (view->chunks_made > 0) {
        text_line time = {0};
        text_add_number(&time, "", (int32_t)(scene_mean_cycles(view) / (CYCLES_PER_SECOND / 1000)));
        text_add(&time, " ms a chunk");
        draw_right_aligned(4, time.letters, PEN_GOLD);
    }
    overlay_show(BOTTOM_STRIP, SCREEN_HEIGHT - STRIP_HEIGHT);
}

void hud_open(hud *bars, const scene *view) {
    *bars = (hud){.place = NULL};
    overlay_hide_all();
    draw_bottom(view);
}

void hud_update(hud *bars, const scene *view) {
    const trm_position cursor = scene_cursor(view);
    const char *const place = place_at(view, cursor);
    if (place != bars->place || memcmp(&cursor, &bars->cursor, sizeof cursor) != 0) {
        bars->cursor = cursor;
        bars->place = place;
        draw_top(bars, view);
    }
    if (view->chunks_made != bars->chunks_made) {
        bars->chunks_made = view->chunks_made;
        draw_bottom(view);
    }
    if (bars->hint_ends != 0 && display_frame() >= bars->hint_ends) {
        bars->hint_ends = 0;
        overlay_hide(HINT_STRIP);
    }
    overlay_light_stage(view->has_chunk_under_way ? trm_next_stage(view->world) : TRM_STAGE_COUNT);
}

static void show_hints(hud *bars, const hint *hints, size_t count) {
    overlay_hints(hints, count);
    overlay_show(HINT_STRIP, HINT_Y);
    bars->hint_ends = display_frame() + HINT_FRAMES;
}

void hud_say(hud *bars, const char *words, const char *subject) {
    show_hints(bars, &(hint){words, subject}, 1);
}

void hud_show_keys(hud *bars, const scene *view) {
    static const hint on_map[] = {
        {"L", "play"}, {"A", "cut"}, {"R", "village"}, {"start", "stronghold"}};
    static const hint in_cut[] = {{"B", "map"}, {"L R", "north/south"}, {"select", "zoom"}};
    if (view->shows_cut)
        show_hints(bars, in_cut, COUNT(in_cut));
    else
        show_hints(bars, on_map, COUNT(on_map));
}
