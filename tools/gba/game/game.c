/* Each tick moves the player and draws a picture, and gives what is left of its GAME_FRAMES to
 * chores: the level's steps, the voxels, the text and the save. A chore may run over into the
 * next tick, as far as its picture is expected to leave time. */
#include "tools/gba/game/game.h"

#include "tools/gba/game/arrival.h"
#include "tools/gba/game/hotbar.h"
#include "tools/gba/game/raycaster.h"
#include "tools/gba/game/textures.h"
#include "tools/gba/screen/display.h"
#include "tools/gba/screen/text.h"

#define STEP_BUDGET 20000
#define TICKS_PER_STATUS 3
#define TICKS_TO_SAVE_EDITS 12
#define TICKS_TO_SAVE_PLACE 120
#define LONGEST_CHORE 470000    /* in cycles */
#define PICTURE_GROWTH 150000   /* what one may cost more than the one before */
#define DEAREST_PICTURE 1000000 /* that leaves a walking player time for chores */
#define LEAST_SIGHT 8
#define FOCUS_LEAD 10
#define AIR_STATE 0

static trm_position feet_block(const player_pose *pose) {
    trm_position feet = eye_block(pose);
    feet.y = pose->feet[AXIS_Y] >> BLOCK_BITS;
    return feet;
}

/* For scripts to wait on and to check. */
static void log_event(const game_state *game, const char *event, trm_position at) {
    text_line line = {0};
    text_add(&line, event);
    text_add_number(&line, " x=", at.x);
    text_add_number(&line, " y=", at.y);
    text_add_number(&line, " z=", at.z);
    text_add_number(&line, " tick=", (int32_t)game->figures.ticks);
    text_add_number(&line, " frame=", (int32_t)display_frame());
    text_add_number(&line, " lost=", (int32_t)display_lost_frames());
    text_add_number(&line, " chunks=", (int32_t)game->chunks_made);
    port_log(line.letters);
}

static void log_figures(const game_state *game) {
    const game_figures *const figures = &game->figures;
    text_line line = {0};
    text_add_number(&line, "left lost=", (int32_t)display_lost_frames());
    text_add_number(&line, " chunks=", (int32_t)game->chunks_made);
    text_add_number(&line, " pictures=", (int32_t)figures->pictures);
    text_add_number(&line, " mean=",
                    (int32_t)(figures->picture_cycles / (figures->pictures + !figures->pictures)));
    text_add_number(&line, " longest=", figures->longest_picture);
    text_add_number(&line, " chore=", figures->longest_chore);
    port_log(line.letters);
}

static void report_error(game_state *game, trm_status status) {
    if (status == TRM_ERR_FULL || status == TRM_ERR_FLASH || status == TRM_ERR_DATA)
        status_bar_say(&game->bar, "not saved", trm_status_text(status));
}

static bool set_block(game_state *game, const char *event, trm_position at, trm_state state) {
    const trm_status status = trm_level_set(game->held.level, at, state);
    report_error(game, status);
    if (status != TRM_OK)
        return false;
    voxels_refresh_at(&game->space, game->held.level, at);
    game->ticks_unsaved = game->has_unsaved_edits ? game->ticks_unsaved : 1;
    game->has_unsaved_edits = true;
    log_event(game, event, at);
    return true;
}

static void dig(game_state *game) {
    const player_aim *const aim = &game->edit_aim;
    if (aim->of == LOOK_BEDROCK || aim->of == LOOK_WATER || aim->of == LOOK_LAVA ||
        !set_block(game, "dug", aim->block, AIR_STATE))
        return;
    const trm_position above = {aim->block.x, aim->block.y + 1, aim->block.z};
    trm_state state = AIR_STATE;
    if (trm_level_block(game->held.level, above, &state) == TRM_OK &&
        trm_state_kind(state).material == TRM_PLANT)
        set_block(game, "dug", above, AIR_STATE);
}

static void build(game_state *game) {
    const player_aim *const aim = &game->edit_aim;
    const bool gives_way = aim->of == LOOK_WATER || aim->of == LOOK_LAVA || aim->of >= CUBE_LOOKS;
    const trm_position at = gives_way ? aim->block : aim->before;
    const trm_state state = hotbar_state(game->slot, aim);
    if (state != TRM_NO_STATE &&
        !(trm_is_solid(trm_state_kind(state)) && player_occupies(&game->who.pose, at)))
        set_block(game, hotbar_name(game->slot), at, state);
}

/* The level looks ahead of a player who walks, so that the chunks in front come first. True if the
 * sight has changed. */
static bool follow_player(game_state *game, uint32_t keys) {
    const trm_position eye = eye_block(&game->who.pose);
    const int32_t east = sine(game->who.pose.yaw);
    const int32_t south = -cosine(game->who.pose.yaw);
    if ((keys & (KEY_UP | KEY_B)) == KEY_UP) {
        game->lead_x = east * FOCUS_LEAD >> UNIT_BITS;
        game->lead_z = south * FOCUS_LEAD >> UNIT_BITS;
    }
    trm_level_focus(game->held.level, TRM_OVERWORLD,
                    (trm_position){eye.x + game->lead_x, eye.y, eye.z + game->lead_z});
    voxels_follow(&game->space, eye);
    int32_t wanted = voxels_known_ahead(&game->space, eye, east, south);
    if (keys & (KEY_UP | KEY_DOWN | KEY_LEFT | KEY_RIGHT)) {
        const int32_t cost = game->figures.last_picture;
        wanted = lesser(wanted, game->sight - (cost > DEAREST_PICTURE) +
                                    (cost < DEAREST_PICTURE - PICTURE_GROWTH / 2));
    }
    wanted = greater(wanted, LEAST_SIGHT);
    const int32_t change = clamped(wanted - game->sight, -2, 1);
    game->sight += change;
    return change != 0;
}

/* True if the picture is out of date. */
static bool play(game_state *game, uint32_t pressed) {
    const player_pose before = game->who.pose;
    const int32_t slot_before = game->slot;
    if (pressed & KEY_SELECT)
        game->slot = (game->slot + 1) % HOTBAR_SLOTS;
    if (game->aim.hits && (pressed & (KEY_L | KEY_R))) {
        game->edit_key = pressed & (KEY_L | KEY_R);
        game->edit_aim = game->aim;
    }
    const uint32_t keys = pressed | display_held_keys();
    player_move(&game->who, &game->space, keys, game->sight);
    const bool fog_moves = follow_player(game, keys);
    const trm_position eye = eye_block(&game->who.pose);
    game->aim = player_look(&game->who.pose, &game->space);

    const bool moved =
        game->slot != slot_before || memcmp(&before, &game->who.pose, sizeof before) != 0;
    game->ticks_unsaved += moved || game->ticks_unsaved > 0;
    voxel at_eye = 0;
    const bool adapts =
        voxels_get(&game->space, eye, &at_eye) && atmosphere_adapt(&game->air, at_eye);
    return moved || fog_moves || adapts || game->space.changed;
}

static void draw_picture(game_state *game) {
    uint16_t *const page = (uint16_t *)display_back();
    const raycaster_scene scene = {&game->space,    &game->air, game->tops,
                                   &game->who.pose, &game->aim, game->sight};
    atmosphere_paint_sky(&game->air, game->who.pose.pitch);
    raycast(&scene, page);
    hotbar_draw(game->slot, page);
    game->space.changed = false;
}

static void save(game_state *game) {
    saved_game saved = {.pose = game->who.pose, .slot = game->slot};
    memcpy(saved.seed, game->seed, SEED_LETTERS + 1);
    const trm_status status = cartridge_store(&game->held, &saved);
    report_error(game, status);
    game->ticks_unsaved = status != TRM_OK;
    if (status == TRM_OK) {
        game->has_unsaved_edits = false;
        log_event(game, "saved", feet_block(&saved.pose));
    }
}

static void save_or_write(game_state *game) {
    if (game->ticks_unsaved >
        (game->has_unsaved_edits ? TICKS_TO_SAVE_EDITS : TICKS_TO_SAVE_PLACE)) {
        save(game);
        return;
    }
    trm_level_usage usage;
    trm_level_measure(game->held.level, &usage);
    if (usage.chunks_made != game->chunks_made)
        voxels_retry_unknown(&game->space);
    game->chunks_made = usage.chunks_made;
    const game_status status = {feet_block(&game->who.pose), usage.lit, usage.wanted,
                                !game->has_unsaved_edits};
    status_bar_update(&game->bar, &status);
}

/* An edit comes first. Then, now and then, the text or the save; then the level and the
 * voxels take turns. False if there is nothing to do. */
static bool do_chore(game_state *game) {
    if (game->edit_key) {
        if (game->edit_key & KEY_R)
            dig(game);
        else
            build(game);
        game->edit_key = 0;
        return true;
    }
    if (game->figures.ticks >= game->next_status_tick) {
        game->next_status_tick = game->figures.ticks + TICKS_PER_STATUS;
        save_or_write(game);
        return true;
    }
    trm_level *const level = game->held.level;
    const bool voxels_first = game->figures.chores++ % 3 != 0;
    bool has_work = voxels_first && voxels_refresh_next(&game->space, level);
    if (!has_work) {
        const trm_status status = trm_level_step(level, STEP_BUDGET);
        report_error(game, status);
        has_work = status != TRM_OK || voxels_refresh_next(&game->space, level);
    }
    if (!has_work && !game->is_idle)
        log_event(game, "idle", feet_block(&game->who.pose));
    game->is_idle = !has_work;
    return has_work;
}

static void run_tick(game_state *game, uint32_t pressed) {
    game_figures *const figures = &game->figures;
    port_clock_start();
    const bool draws = play(game, pressed);
    if (draws) {
        draw_picture(game);
        figures->last_picture = (int32_t)port_clock_stop();
        figures->pictures++;
        figures->picture_cycles += (uint32_t)figures->last_picture;
        figures->longest_picture = greater(figures->longest_picture, figures->last_picture);
    }
    figures->ticks++;
    display_end_tick(draws);
    const int32_t spare_in_next = TICK_CYCLES - figures->last_picture - PICTURE_GROWTH;
    while (!display_tick_is_over()) {
        port_clock_start();
        const bool has_time = display_cycles_left_in_tick() + spare_in_next >= LONGEST_CHORE;
        if (has_time && do_chore(game))
            figures->longest_chore = greater(figures->longest_chore, (int32_t)port_clock_stop());
        else if (!display_tick_is_over())
            display_sleep();
    }
}

void run_game(game_state *game, const game_request *request) {
    static const hint keys[] = {
        {"A", "jump"}, {"R", "dig"}, {"L", "build"}, {"B", "look"}, {"select", "block"}};
    if (!arrive(game, request))
        return;
    game->seed = request->seed;
    game->aim = (player_aim){.hits = false};
    game->figures = (game_figures){0};
    game->is_idle = false;
    game->chunks_made = game->next_status_tick = game->edit_key = 0;
    game->sight = LEAST_SIGHT;
    game->lead_x = game->lead_z = 0;
    textures_init(game->tops);
    atmosphere_init(&game->air);
    voxels_open(&game->space, eye_block(&game->who.pose));
    while (voxels_refresh_next(&game->space, game->held.level)) {
    }
    draw_picture(game);
    game->space.changed = true;
    status_bar_open(&game->bar);
    status_bar_hint(&game->bar, keys, COUNT(keys));
    display_begin_game();
    display_take_keys();
    log_event(game, "playing", feet_block(&game->who.pose));
    for (uint32_t pressed = 0; !(pressed & KEY_START); pressed = display_take_keys())
        run_tick(game, pressed);
    save(game);
    log_figures(game);
    display_blank();
    overlay_hide_all();
}
