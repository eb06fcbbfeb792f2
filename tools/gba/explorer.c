/* The second screen: what its keys do. It also logs its progress, for scripts to wait on. */
#include "tools/gba/hud.h"
#include "tools/gba/screen/text.h"

#define CUT_Y 52 /* has both treetops and deep caves in sight */

static void log_progress(const scene *view, const char *event) {
    const trm_position cursor = scene_cursor(view);
    text_line line = {0};
    text_add(&line, event);
    text_add(&line, view->shows_cut ? " view=cut" : " view=map");
    text_add_number(&line, " x=", cursor.x);
    text_add_number(&line, " y=", cursor.y);
    text_add_number(&line, " z=", cursor.z);
    text_add_number(&line, " frame=", (int32_t)display_frame());
    text_add_number(&line, " chunks=", (int32_t)view->chunks_made);
    text_add_number(&line, " cycles=", (int32_t)scene_mean_cycles(view));
    port_log(line.letters);
}

static void jump_to(scene *view, hud *bars, trm_structure_type type) {
    const char *const name = trm_structure_name(&view->demo->config, type);
    const trm_position from = scene_cursor(view);
    hud_say(bars, "seeking a", name);
    scene_drop_chunk(view);
    trm_start start;
    if (trm_nearest_start(view->world, TRM_OVERWORLD, type, from.x, from.z, &start) != TRM_OK) {
        hud_say(bars, "this world has no", name);
        log_progress(view, "none");
        return;
    }
    scene_go_to(view, start.position, type == TRM_STRONGHOLD);
    hud_say(bars, "found a", name);
    log_progress(view, name);
}

static void take_keys(scene *view, hud *bars, uint32_t keys) {
    trm_position cursor = scene_cursor(view);
    if (keys & KEY_SELECT) {
        view->zoom = view->zoom == 2 ? 4 : 2;
        display_zoom(view->zoom);
    }
    if (keys & KEY_START) {
        jump_to(view, bars, TRM_STRONGHOLD);
    } else if (keys & (KEY_A | KEY_B)) {
        cursor.y = CUT_Y;
        scene_go_to(view, cursor, !view->shows_cut);
        hud_show_keys(bars, view);
    } else if (view->shows_cut && (keys & (KEY_L | KEY_R))) {
        cursor.z += keys & KEY_L ? -1 : 1;
        scene_go_to(view, cursor, true);
    } else if (keys & KEY_R) {
        jump_to(view, bars, TRM_VILLAGE);
    }
}

screen run_explorer(demo_state *demo, trm_position *place) {
    static const char *const finished[] = {NULL, "biomes", "heights", "complete"};
    scene view;
    scene_open(&view, demo);
    hud bars;
    hud_open(&bars, &view);
    scene_go_to(&view, *place, false);
    hud_show_keys(&bars, &view);
    log_progress(&view, "opened");
    detail last_work = DETAIL_NONE;
    uint32_t keys = 0;
    for (; view.shows_cut || !(keys & (KEY_B | KEY_L)); keys = display_take_keys()) {
        take_keys(&view, &bars, keys);
        const detail work = scene_work(&view);
        hud_update(&bars, &view);
        if (last_work != DETAIL_NONE && (work > last_work || work == DETAIL_NONE))
            log_progress(&view, finished[last_work]);
        last_work = work;
        if (work == DETAIL_NONE)
            display_sleep();
    }
    scene_drop_chunk(&view);
    *place = scene_cursor(&view);
    return keys & KEY_L ? SCREEN_GAME : SCREEN_TITLE;
}
