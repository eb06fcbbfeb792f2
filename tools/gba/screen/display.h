/* All that happens sixty times a second, whatever the generator is doing: keys are read, the cursor
 * moves, and the hardware scrolls and magnifies a bitmap that is larger than the view. */
#ifndef GBA_DISPLAY_H
#define GBA_DISPLAY_H

#include "tools/gba/screen/hardware.h"

#include <stdbool.h>

/* A block in a picture of the world, y growing downward. */
typedef struct point {
    int32_t x, y;
} point;

/* Ends included. */
typedef struct rectangle {
    int32_t left, top, right, bottom;
} rectangle;

static inline bool rectangle_holds(const rectangle *area, point place) {
    return place.x >= area->left && place.x <= area->right && place.y >= area->top &&
           place.y <= area->bottom;
}

void display_init(void);

/* The page on the screen, and the other. Each is SCREEN_WIDTH bytes a row. */
volatile uint32_t *display_front(void);
volatile uint32_t *display_back(void);

/* Both swap the pages. A view's top left pixel is `origin`, and the cursor roams within `range`. */
void display_show_still(void);
void display_show_view(point origin, const rectangle *range);

/* Pins the cursor there until the next view is shown. */
void display_place_cursor(point place);
point display_cursor(void);

/* Pixels to a block: 2 or 4. */
void display_zoom(int32_t zoom);

/* The keys pressed since the last call. A key that is held repeats if it is an arrow, L or R. */
uint32_t display_take_keys(void);

uint32_t display_held_keys(void);

/* Leaves only the sprites, on the palette's first colour. */
void display_blank(void);

/* Swaps the pages. The game's pictures have 15-bit colour and half the size, and each stays for
 * GAME_FRAMES. */
#define GAME_FRAMES 5
#define TICK_CYCLES (GAME_FRAMES * SCANLINES * CYCLES_PER_SCANLINE)
void display_begin_game(void);

/* Ends a tick of the game, with a new picture on the back page or without. It does not wait. */
void display_end_tick(bool swaps);
bool display_tick_is_over(void);
int32_t display_cycles_left_in_tick(void);

/* How many frames have passed while a tick that was due had not ended. */
uint32_t display_lost_frames(void);

uint32_t display_frame(void);
void display_sleep(void);

#endif
