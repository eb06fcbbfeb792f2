/* The third screen: a player in the lit world, who digs and builds. */
#ifndef GBA_GAME_H
#define GBA_GAME_H

#include "tools/gba/game/atmosphere.h"
#include "tools/gba/game/cartridge.h"
#include "tools/gba/game/status_bar.h"

typedef struct game_figures {
    uint32_t ticks, pictures, chores;
    int32_t last_picture, longest_picture, longest_chore; /* in cycles */
    uint64_t picture_cycles;
} game_figures;

typedef struct game_state {
    cartridge_level held;
    voxel_space space;
    atmosphere air;
    uint8_t tops[CUBE_LOOKS];
    status_bar bar;

    player who;
    player_aim aim;
    player_aim edit_aim;
    uint32_t edit_key; /* L or R, until there is time for it */
    int32_t slot;
    int32_t sight;          /* in blocks: fog closes in where the land has not come yet */
    int32_t lead_x, lead_z; /* from the player to the level's focus */
    const char *seed;
    uint32_t chunks_made, next_status_tick;
    uint32_t ticks_unsaved; /* 0 while the save is up to date */
    bool has_unsaved_edits, is_idle;
    game_figures figures;
} game_state;

typedef struct game_request {
    const trm_config *config;
    const char *seed;
    trm_position place;      /* for a new player; its y is of no use */
    bool leaves_saved_place; /* for a saved one too */
} game_request;

/* The seed of the cartridge's save as it was spelled, or an empty one. */
void find_saved_seed(game_state *game, trm_config *config, char seed[SEED_LETTERS + 1]);

/* Returns when the player leaves. */
void run_game(game_state *game, const game_request *request);

#endif
