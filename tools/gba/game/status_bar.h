/* The game's text: where the player is, what the level holds, and a passing hint. */
#ifndef GBA_STATUS_BAR_H
#define GBA_STATUS_BAR_H

#include "tools/gba/screen/overlay.h"

typedef struct game_status {
    trm_position feet;
    int32_t chunks_lit, chunks_wanted;
    int32_t is_saved;
} game_status;

typedef struct status_bar {
    game_status shown;
    uint32_t next_update, hint_ends; /* frames */
    const hint *hints;               /* still to be drawn, or NULL */
    size_t hint_count;
    hint message;
} status_bar;

void status_bar_open(status_bar *bar);

/* These only note it, for text is slow to draw. The hints must stay. */
void status_bar_hint(status_bar *bar, const hint *hints, size_t count);
void status_bar_say(status_bar *bar, const char *bright, const char *plain);

/* Draws at most one strip. */
void status_bar_update(status_bar *bar, const game_status *now);

#endif
