/* The level, with its save in the cartridge's SRAM, and the game's own record in that. */
#ifndef GBA_CARTRIDGE_H
#define GBA_CARTRIDGE_H

#include "tools/gba/game/player.h"

#define SEED_LETTERS 10
#define LEVEL_BYTES (174 * 1024)

typedef struct saved_game {
    player_pose pose;
    int32_t slot;
    char seed[SEED_LETTERS + 2]; /* as it was spelled: the level's save has only its number */
} saved_game;

typedef struct cartridge_level {
    TRM_ARENA(memory, LEVEL_BYTES);
    trm_level *level;
} cartridge_level;

/* TRM_ERR_FOREIGN or TRM_ERR_DATA if the SRAM holds something else. */
trm_status cartridge_open(cartridge_level *held, const trm_config *config);
trm_status cartridge_erase(void);

/* False if there is no save. It sets the configuration's seed. */
bool cartridge_open_saved(cartridge_level *held, trm_config *config);

bool cartridge_load(cartridge_level *held, saved_game *game);

/* With all edits so far. */
trm_status cartridge_store(cartridge_level *held, const saved_game *game);

#endif
