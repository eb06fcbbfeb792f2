#include "tools/gba/game/status_bar.h"

#include "tools/gba/screen/display.h"
#include "tools/gba/screen/numbers.h"
#include "tools/gba/screen/text.h"

#define MARGIN 4
#define UPDATE_FRAMES 30
#define FRAMES_PER_HINT 90
#define HINT_Y 122

enum { STATUS_STRIP, PASSING_STRIP };

void status_bar_open(status_bar *bar) {
    *bar = (status_bar){.hints = NULL};
    overlay_hide_all();
}

void status_bar_hint(status_bar *bar, const hint *hints, size_t count) {
    bar->hints = hints;
    bar->hint_count = count;
}

void status_bar_say(status_bar *bar, const char *bright, const char *plain) {
    bar->message = (hint){bright, plain};
    status_bar_hint(bar, &bar->message, 1);
}

static void draw_status(const game_status *status) {
    text_line place = {0};
    text_add_number(&place, "x ", status->feet.x);
    text_add_number(&place, "  y ", status->feet.y);
    text_add_number(&place, "  z ", status->feet.z);
    overlay_text(MARGIN, 2, place.letters, PEN_WHITE);
    text_line chunks = {0};
    text_add_number(&chunks, "chunks ", status->chunks_lit);
    text_add_number(&chunks, "/", status->chunks_wanted);
    const int32_t saved_x = SCREEN_WIDTH - MARGIN - overlay_text_width("saved");
    overlay_text(saved_x - 8 - overlay_text_width(chunks.letters), 2, chunks.letters, PEN_GREY);
    overlay_text(saved_x, 2, "saved", status->is_saved ? PEN_GREEN : PEN_SLATE);
    overlay_show(STATUS_STRIP, 0);
}

void status_bar_update(status_bar *bar, const game_status *now) {
    const uint32_t frame = display_frame();
    if (bar->hints) {
        overlay_hints(bar->hints, bar->hint_count);
        overlay_show(PASSING_STRIP, HINT_Y);
        bar->hint_ends = frame + FRAMES_PER_HINT * (uint32_t)bar->hint_count;
        bar->hints = NULL;
    } else if (frame >= bar->next_update && memcmp(now, &bar->shown, sizeof *now) != 0) {
        bar->shown = *now;
        bar->next_update = frame + UPDATE_FRAMES;
        draw_status(now);
    }
    if (frame >= bar->hint_ends)
        overlay_hide(PASSING_STRIP);
}
