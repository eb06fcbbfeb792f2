/* All that the demo keeps in EWRAM, and its three screens. */
#ifndef GBA_DEMO_H
#define GBA_DEMO_H

#include "tools/gba/game/game.h"
#include "tools/gba/paint.h"
#include "tools/gba/screen/overlay.h"

#define MAP_ROWS 16

typedef struct demo_state {
    trm_config config;
    char seed[SEED_LETTERS + 1];
    overlay_memory overlay;
    /* The game takes over the memory of the title and the explorer. */
    union {
        struct {
            TRM_ARENA(arena, TRM_CLASSIC_BYTES);
            world_preview preview;
            tile map_tiles[MAP_ROWS * PICTURE_COLUMNS];
            tile cut_tiles[CUT_ROWS * PICTURE_COLUMNS];
        };
        game_state game;
    };
} demo_state;

typedef enum screen { SCREEN_TITLE, SCREEN_EXPLORER, SCREEN_GAME } screen;

/* Takes the seed, or suggests one if it is empty, and opens its world and preview. */
void title_init(demo_state *demo, const char *seed);

/* Each returns when the player leaves it. `place` is where a game would start. */
screen run_title(demo_state *demo, trm_position *place);
screen run_explorer(demo_state *demo, trm_position *place);

#endif
