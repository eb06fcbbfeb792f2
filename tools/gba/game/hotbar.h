/* The blocks that the player can place. */
#ifndef GBA_HOTBAR_H
#define GBA_HOTBAR_H

#include "tools/gba/game/player.h"

#define HOTBAR_SLOTS 7

const char *hotbar_name(int32_t slot);

/* A torch leans on the block that is aimed at. TRM_NO_STATE if it cannot. */
trm_state hotbar_state(int32_t slot, const player_aim *aim);

void hotbar_draw(int32_t chosen, uint16_t *page);

#endif
