#include "tools/gba/screen/display.h"

#include "tools/gba/screen/colours.h"
#include "tools/gba/screen/numbers.h"
#include "tools/gba/screen/overlay.h"

#define ONE 256 /* a block, in the hardware's units */
#define PIXELS_PER_FRAME 2
#define ZOOM_SPEED 8
#define REPEATING_KEYS (KEY_LEFT | KEY_RIGHT | KEY_UP | KEY_DOWN | KEY_L | KEY_R)
#define REPEAT_DELAY 18
#define REPEAT_PERIOD 4
#define BAR_DARKNESS 11

typedef enum display_mode { SHOWS_NOTHING, SHOWS_STILL, SHOWS_VIEW, SHOWS_GAME } display_mode;

/* Shared with the interrupt. */
typedef struct display_state {
    uint32_t frame, held, pressed, held_frames, page;
    display_mode mode;
    uint32_t tick_frames, lost_frames;
    bool tick_ended, swaps;
    point cursor, origin; /* in the hardware's units, like `range` and the steps */
    rectangle range;
    int32_t step, wanted_step;
} display_state;

static volatile display_state state;

static void read_keys(void) {
    const uint32_t held = ~(uint32_t)KEYS_UP & ALL_KEYS;
    state.pressed |= held & ~state.held;
    state.held_frames = held == state.held ? state.held_frames + 1 : 0;
    if (state.held_frames >= REPEAT_DELAY && state.held_frames % REPEAT_PERIOD == 0)
        state.pressed |= held & REPEATING_KEYS;
    state.held = held;
}

static int32_t stride(uint32_t back, uint32_t forward) {
    const int32_t direction = ((state.held & forward) != 0) - ((state.held & back) != 0);
    return direction * state.step * PIXELS_PER_FRAME;
}

static void move_view(void) {
    state.step += clamped(state.wanted_step - state.step, -ZOOM_SPEED, ZOOM_SPEED);
    state.cursor.x =
        clamped(state.cursor.x + stride(KEY_LEFT, KEY_RIGHT), state.range.left, state.range.right);
    state.cursor.y =
        clamped(state.cursor.y + stride(KEY_UP, KEY_DOWN), state.range.top, state.range.bottom);
    BITMAP_TRANSFORM->x_per_column = (int16_t)state.step;
    BITMAP_TRANSFORM->y_per_row = (int16_t)state.step;
    BITMAP_TRANSFORM->x = state.cursor.x - state.origin.x - state.step * (SCREEN_WIDTH / 2);
    BITMAP_TRANSFORM->y = state.cursor.y - state.origin.y - state.step * (SCREEN_HEIGHT / 2);
}

static void hold_still(int16_t step) {
    BITMAP_TRANSFORM->x_per_column = step;
    BITMAP_TRANSFORM->y_per_row = step;
    BITMAP_TRANSFORM->x = 0;
    BITMAP_TRANSFORM->y = 0;
}

static void pace_game(void) {
    if (++state.tick_frames < GAME_FRAMES)
        return;
    if (!state.tick_ended) {
        state.lost_frames++;
        return;
    }
    state.page ^= state.swaps;
    state.tick_ended = false;
    state.tick_frames = 0;
}

static bool pinned(void) {
    return state.range.left == state.range.right;
}

/* The BIOS calls this as ARM code, on a stack of its own with 136 bytes to spare. */
__attribute__((target("arm"))) static void on_vertical_blank(void) {
    static const uint16_t controls[] = {[SHOWS_NOTHING] = PALETTED_BITMAP & ~BITMAP_ON,
                                        [SHOWS_STILL] = PALETTED_BITMAP,
                                        [SHOWS_VIEW] = PALETTED_BITMAP | WINDOW_ON,
                                        [SHOWS_GAME] = COLOUR_BITMAP | WINDOW_ON};
    read_keys();
    const display_mode mode = state.mode;
    if (mode == SHOWS_GAME)
        pace_game();
    if (mode != SHOWS_VIEW)
        hold_still(mode == SHOWS_GAME ? ONE / 2 : ONE);
    else if (!pinned())
        move_view();
    DISPLAY_CONTROL = (uint16_t)(controls[mode] | SPRITES_ON | (state.page ? SECOND_PAGE : 0));
    WINDOW_ROWS = TOP_BAR_HEIGHT << 8 | (SCREEN_HEIGHT - (mode == SHOWS_VIEW ? STRIP_HEIGHT : 0));
    EFFECT = mode >= SHOWS_VIEW ? DARKEN_BITMAP : 0;
    state.frame++;
    colours_animate(state.frame);
    overlay_animate_cursor(mode >= SHOWS_VIEW, mode == SHOWS_VIEW ? state.frame : 16);
    INTERRUPTS_SEEN = VERTICAL_BLANK;
}

void display_init(void) {
    state.mode = SHOWS_STILL;
    state.step = ONE / 2;
    display_zoom(2);
    WINDOW_COLUMNS = SCREEN_WIDTH;
    INSIDE_WINDOW = SHOW_BITMAP_AND_SPRITES;
    OUTSIDE_WINDOW = SHOW_BITMAP_AND_SPRITES | SHOW_EFFECT;
    EFFECT_SIXTEENTHS = BAR_DARKNESS;
    INTERRUPT_HANDLER = on_vertical_blank;
    DISPLAY_STATUS = SIGNAL_VERTICAL_BLANK;
    INTERRUPTS_WANTED = VERTICAL_BLANK;
    INTERRUPTS_ON = 1;
}

volatile uint32_t *display_front(void) {
    return BITMAP_PAGES + state.page * PAGE_WORDS;
}

volatile uint32_t *display_back(void) {
    return BITMAP_PAGES + (state.page ^ 1) * PAGE_WORDS;
}

static void set_range(const rectangle *blocks) {
    state.range.left = blocks->left * ONE;
    state.range.top = blocks->top * ONE;
    state.range.right = blocks->right * ONE;
    state.range.bottom = blocks->bottom * ONE;
}

void display_show_still(void) {
    INTERRUPTS_ON = 0;
    state.mode = SHOWS_STILL;
    state.page ^= 1;
    INTERRUPTS_ON = 1;
    display_sleep();
}

void display_show_view(point origin, const rectangle *range) {
    INTERRUPTS_ON = 0;
    state.mode = SHOWS_VIEW;
    state.page ^= 1;
    state.origin.x = origin.x * ONE;
    state.origin.y = origin.y * ONE;
    set_range(range);
    INTERRUPTS_ON = 1;
    display_sleep(); /* until then the screen still shows what is now the back page */
}

void display_place_cursor(point place) {
    INTERRUPTS_ON = 0;
    state.cursor.x = place.x * ONE;
    state.cursor.y = place.y * ONE;
    set_range(&(rectangle){place.x, place.y, place.x, place.y});
    INTERRUPTS_ON = 1;
}

point display_cursor(void) {
    return (point){state.cursor.x >> 8, state.cursor.y >> 8};
}

void display_zoom(int32_t zoom) {
    state.wanted_step = ONE / zoom;
}

uint32_t display_take_keys(void) {
    INTERRUPTS_ON = 0;
    const uint32_t pressed = state.pressed;
    state.pressed = 0;
    INTERRUPTS_ON = 1;
    return pressed;
}

uint32_t display_held_keys(void) {
    return state.held;
}

void display_blank(void) {
    state.mode = SHOWS_NOTHING;
    display_sleep();
}

void display_begin_game(void) {
    INTERRUPTS_ON = 0;
    state.page ^= 1;
    state.mode = SHOWS_GAME;
    state.tick_frames = state.lost_frames = 0;
    state.tick_ended = false;
    INTERRUPTS_ON = 1;
}

void display_end_tick(bool swaps) {
    state.swaps = swaps;
    state.tick_ended = true;
}

bool display_tick_is_over(void) {
    return !state.tick_ended;
}

int32_t display_cycles_left_in_tick(void) {
    const int32_t line = SCANLINE;
    const int32_t since_blank = line - SCREEN_HEIGHT + (line < SCREEN_HEIGHT ? SCANLINES : 0);
    return TICK_CYCLES -
           ((int32_t)state.tick_frames * SCANLINES + since_blank) * CYCLES_PER_SCANLINE;
}

uint32_t display_lost_frames(void) {
    return state.lost_frames;
}

uint32_t display_frame(void) {
    return state.frame;
}

void display_sleep(void) {
    for (const uint32_t frame = state.frame; frame == state.frame;)
        __asm__ volatile("swi 2" ::: "r0", "r1", "r2", "r3", "memory"); /* the BIOS's Halt */
}
