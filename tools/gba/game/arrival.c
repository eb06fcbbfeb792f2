#include "tools/gba/game/arrival.h"

#include "tools/gba/game/hotbar.h"
#include "tools/gba/screen/display.h"
#include "tools/gba/screen/text.h"

#define LOADING_BUDGET 100000
#define GUESSED_GROUND 70
#define PROGRESS_WIDTH 108
#define FIRST_CHUNKS 9

void find_saved_seed(game_state *game, trm_config *config, char seed[SEED_LETTERS + 1]) {
    saved_game saved;
    memset(seed, 0, SEED_LETTERS + 1);
    if (cartridge_open_saved(&game->held, config) && cartridge_load(&game->held, &saved))
        memcpy(seed, saved.seed, SEED_LETTERS);
}

static void show_notice(const char *words) {
    overlay_hide_all();
    display_blank();
    overlay_text((SCREEN_WIDTH - overlay_text_width(words)) / 2, 0, words, PEN_WHITE);
    overlay_show(0, 66);
}

static bool agrees_to_erase(trm_status why) {
    static const hint choices[] = {{"select", "erase it"}, {"B", "keep it"}};
    show_notice(why == TRM_ERR_FOREIGN ? "the cartridge holds another world"
                                       : "the save on the cartridge is damaged");
    overlay_hints(choices, COUNT(choices));
    overlay_show(1, 84);
    port_log(why == TRM_ERR_FOREIGN ? "foreign" : "damaged");
    uint32_t keys = 0;
    for (display_take_keys(); !(keys & (KEY_SELECT | KEY_B)); keys = display_take_keys())
        display_sleep();
    return (keys & KEY_SELECT) != 0;
}

static bool open_level(game_state *game, const trm_config *config) {
    trm_status status = cartridge_open(&game->held, config);
    if (status == TRM_ERR_FOREIGN || status == TRM_ERR_DATA) {
        if (!agrees_to_erase(status))
            return false;
        status = cartridge_erase();
        if (status == TRM_OK)
            status = cartridge_open(&game->held, config);
    }
    if (status == TRM_OK)
        return true;
    show_notice(trm_status_text(status));
    while (!(display_take_keys() & KEY_B))
        display_sleep();
    return false;
}

/* Until its chunk is lit, which takes the eight around it too. */
static void load_around(trm_level *level, trm_position place) {
    trm_level_focus(level, TRM_OVERWORLD, place);
    trm_level_usage usage = {.lit_radius = -1};
    int32_t shown = -1;
    while (usage.lit_radius < 0 && trm_level_step(level, LOADING_BUDGET) != TRM_OK) {
        trm_level_measure(level, &usage);
        if (usage.held == shown)
            continue;
        shown = usage.held;
        const int32_t left = (SCREEN_WIDTH - PROGRESS_WIDTH) / 2;
        overlay_box(left, 0, PROGRESS_WIDTH, 4, PEN_SLATE);
        overlay_box(left, 0, lesser(shown, FIRST_CHUNKS) * PROGRESS_WIDTH / FIRST_CHUNKS, 4,
                    PEN_GREEN);
        overlay_show(1, 84);
    }
}

/* The nearest ground in the chunk that is no tree and no water, or else the top of the column. */
static trm_position find_footing(const trm_level *level, trm_position place) {
    trm_position best = place;
    int32_t best_rank = INT32_MAX;
    for (int32_t i = 0; i < 64; i++) {
        trm_position feet = {(place.x & -16) + i % 8 * 2, 0, (place.z & -16) + i / 8 * 2};
        trm_state top = 0;
        if (trm_level_height(level, feet.x, feet.z, &feet.y, &top) != TRM_OK)
            continue;
        const trm_material material = (trm_material)trm_state_kind(top).material;
        const int32_t rank = magnitude(feet.x - place.x) + magnitude(feet.z - place.z) +
                             (material == TRM_SOLID ? 0 : 8) +
                             4 * magnitude(feet.y - GUESSED_GROUND) +
                             (material == TRM_LIQUID || material == TRM_FOLIAGE ? 1000 : 0);
        if (rank < best_rank) {
            best = feet;
            best_rank = rank;
        }
    }
    return best;
}

bool arrive(game_state *game, const game_request *request) {
    if (!open_level(game, request->config))
        return false;
    show_notice("making the world");
    trm_level *const level = game->held.level;
    saved_game saved = {.slot = 0};
    const bool is_new = !cartridge_load(&game->held, &saved) || request->leaves_saved_place;
    if (is_new) {
        const trm_position place = {request->place.x, GUESSED_GROUND, request->place.z};
        load_around(level, place);
        const trm_position feet = find_footing(level, place);
        saved.pose = (player_pose){
            .feet = {feet.x * BLOCK + BLOCK / 2, feet.y * BLOCK, feet.z * BLOCK + BLOCK / 2}};
    }
    game->who = (player){.pose = saved.pose};
    game->slot = clamped(saved.slot, 0, HOTBAR_SLOTS - 1);
    game->ticks_unsaved = is_new;
    game->has_unsaved_edits = is_new;
    load_around(level, eye_block(&saved.pose));
    return true;
}
