/* The first screen: spell a seed, and see its whole world beside it. */
#include "tools/gba/demo.h"
#include "tools/gba/screen/colours.h"
#include "tools/gba/screen/text.h"

#define ATLAS_MARGIN 8
#define BLOCKS_PER_PIXEL 6
#define ATLAS_SIDE (2 * WORLD_RADIUS / BLOCKS_PER_PIXEL)
#define PANEL_X 160
#define LETTER_PITCH 7

static const char alphabet[] = " abcdefghijklmnopqrstuvwxyz0123456789-";
static const char *const suggestions[] = {"glacier", "gargamel", "terrarium", "moss",  "lantern",
                                          "harbour", "ember",    "juniper",   "pocket"};

typedef struct title_screen {
    demo_state *demo;
    char wheels[SEED_LETTERS];
    int32_t chosen_wheel;
    size_t suggestion;
    int32_t patches_drawn;
    point patch, heading; /* of a spiral from the middle */
    uint32_t first_frame;
} title_screen;

static void plot(volatile uint32_t *page, int32_t x, int32_t y, uint32_t colour) {
    volatile uint32_t *const word = &page[(y * SCREEN_WIDTH + x) >> 2];
    const int32_t shift = (x & 3) * 8;
    *word = (*word & ~(UINT32_C(0xFF) << shift)) | colour << shift;
}

static void draw_backdrop(void) {
    volatile uint32_t *const page = display_back();
    for (int32_t word = 0; word < SCREEN_WIDTH * SCREEN_HEIGHT / 4; word++)
        page[word] = ink(HUE_NIGHT, 1) * UINT32_C(0x01010101);
    const int32_t near = ATLAS_MARGIN - 2;
    const int32_t far = ATLAS_MARGIN + ATLAS_SIDE + 1;
    for (int32_t i = near + 1; i < far; i++) {
        plot(page, i, near, ink(HUE_ICE, 3));
        plot(page, near, i, ink(HUE_ICE, 3));
        plot(page, i, far, ink(HUE_ICE, 0));
        plot(page, far, i, ink(HUE_ICE, 0));
    }
    display_show_still();
}

/* A strip has room for two lines. */
static void draw_key(int32_t line, const char *button, const char *meaning) {
    const int32_t y = line % 2 * GLYPH_HEIGHT;
    overlay_text(overlay_text(PANEL_X, y, button, PEN_GOLD) + 4, y, meaning, PEN_GREY);
}

static void draw_panel(void) {
    overlay_hide_all();
    overlay_title(PANEL_X - 1, "terrarium");
    overlay_show(0, 8);
    overlay_text(PANEL_X, 0, "pocket worlds", PEN_GREY);
    overlay_show(1, 26);
    draw_key(0, "+", "spell a seed");
    draw_key(1, "R", "suggest one");
    overlay_show(4, 104);
    draw_key(0, "A", "explore");
    overlay_show(5, 130);
    draw_key(0, "start", "play");
    overlay_show(6, 142);
}

static void draw_wheels(const title_screen *title) {
    const int32_t chosen_x = PANEL_X + title->chosen_wheel * LETTER_PITCH + 1;
    overlay_text(chosen_x, 0, "^", PEN_GOLD);
    for (int32_t i = 0; i < SEED_LETTERS; i++) {
        const char letter[] = {title->wheels[i], '\0'};
        overlay_text(PANEL_X + i * LETTER_PITCH + (LETTER_PITCH - overlay_text_width(letter)) / 2,
                     7, letter, i == title->chosen_wheel ? PEN_GOLD : PEN_WHITE);
    }
    overlay_show(2, 58);
    for (int32_t i = 0; i < SEED_LETTERS; i++)
        overlay_box(PANEL_X + i * LETTER_PITCH + 1, 0, LETTER_PITCH - 2, 1, PEN_SLATE);
    overlay_text(chosen_x, 1, "_", PEN_GOLD);
    overlay_show(3, 74);
}

static void set_wheels(title_screen *title, const char *word) {
    memset(title->wheels, ' ', SEED_LETTERS);
    for (size_t i = 0; word[i] != '\0'; i++)
        title->wheels[i] = word[i];
}

static void turn_wheel(char *wheel, int32_t turns) {
    const int32_t count = (int32_t)sizeof alphabet - 1;
    int32_t index = 0;
    while (alphabet[index] != *wheel)
        index++;
    *wheel = alphabet[(index + turns + count) % count];
}

static void restart_atlas(title_screen *title) {
    title->patches_drawn = 0;
    title->patch = (point){0, 0};
    title->heading = (point){1, 0};
    title->first_frame = display_frame();
}

static void adopt_seed(title_screen *title) {
    demo_state *const demo = title->demo;
    size_t length = 0;
    for (size_t i = 0; i < SEED_LETTERS; i++)
        if (title->wheels[i] != ' ')
            demo->seed[length++] = title->wheels[i];
    demo->seed[length] = '\0';
    demo->config.seed = trm_seed_from_text(demo->seed);
    trm_world *world = NULL;
    expect_ok(trm_open(&world, &demo->config, demo->arena, sizeof demo->arena));
    preview_open(&demo->preview, world);
    restart_atlas(title);
}

static int32_t first_pixel(int32_t patch) {
    const int32_t block = greater(patch * PATCH_BLOCKS - PATCH_OVERHANG, 0);
    return lesser((block + BLOCKS_PER_PIXEL - 1) / BLOCKS_PER_PIXEL, ATLAS_SIDE);
}

static void draw_patch(demo_state *demo, int32_t patch_x, int32_t patch_z) {
    preview_need_patch(&demo->preview, patch_x, patch_z);
    const rectangle pixels = {first_pixel(patch_x), first_pixel(patch_z),
                              first_pixel(patch_x + 1) - 1, first_pixel(patch_z + 1) - 1};
    volatile uint32_t *const page = display_front();
    for (int32_t y = pixels.top; y <= pixels.bottom; y++) {
        for (int32_t x = pixels.left; x <= pixels.right; x++) {
            const uint8_t biome = preview_biome(&demo->preview, x * BLOCKS_PER_PIXEL - WORLD_RADIUS,
                                                y * BLOCKS_PER_PIXEL - WORLD_RADIUS);
            plot(page, ATLAS_MARGIN + x, ATLAS_MARGIN + y, biome_ink(biome, x, y));
        }
    }
}

_Static_assert(WORLD_PATCHES % 2 == 0, "the spiral fills a square with an even side");

static void grow_atlas(title_screen *title) {
    const point at = title->patch;
    draw_patch(title->demo, WORLD_PATCHES / 2 - 1 + at.x, WORLD_PATCHES / 2 - 1 + at.y);
    const bool at_corner = (at.x == at.y && at.x != 0) || (at.x < 0 && at.x == -at.y) ||
                           (at.x > 0 && at.x == 1 - at.y);
    if (at_corner)
        title->heading = (point){-title->heading.y, title->heading.x};
    title->patch = (point){at.x + title->heading.x, at.y + title->heading.y};
    if (++title->patches_drawn < WORLD_PATCHES * WORLD_PATCHES)
        return;
    text_line line = {0};
    text_add(&line, "atlas seed=");
    text_add(&line, title->demo->seed);
    text_add_number(&line, " frames=", (int32_t)(display_frame() - title->first_frame));
    port_log(line.letters);
}

static void take_keys(title_screen *title, uint32_t keys) {
    const int32_t moves = ((keys & KEY_RIGHT) != 0) - ((keys & KEY_LEFT) != 0);
    const int32_t turns = ((keys & KEY_UP) != 0) - ((keys & KEY_DOWN) != 0);
    title->chosen_wheel = (title->chosen_wheel + moves + SEED_LETTERS) % SEED_LETTERS;
    turn_wheel(&title->wheels[title->chosen_wheel], turns);
    if (keys & KEY_R) {
        title->suggestion = (title->suggestion + 1) % COUNT(suggestions);
        set_wheels(title, suggestions[title->suggestion]);
    }
    if (keys & KEY_L) {
        text_line number = {0};
        text_add_number(&number, "", (int32_t)(display_frame() * UINT32_C(0x9E3779B1) >> 2));
        set_wheels(title, number.letters);
    }
    if (turns != 0 || (keys & (KEY_L | KEY_R)))
        adopt_seed(title);
    draw_wheels(title);
}

void title_init(demo_state *demo, const char *seed) {
    title_screen title = {.demo = demo};
    set_wheels(&title, seed[0] != '\0' ? seed : suggestions[0]);
    adopt_seed(&title);
}

screen run_title(demo_state *demo, trm_position *place) {
    title_screen title = {.demo = demo};
    set_wheels(&title, demo->seed);
    restart_atlas(&title);
    draw_backdrop();
    draw_panel();
    draw_wheels(&title);
    uint32_t keys = 0;
    for (; !(keys & (KEY_A | KEY_START)); keys = display_take_keys()) {
        if (keys)
            take_keys(&title, keys);
        if (title.patches_drawn < WORLD_PATCHES * WORLD_PATCHES)
            grow_atlas(&title);
        else
            display_sleep();
    }
    *place = preview_find_greenery(&demo->preview);
    return keys & KEY_START ? SCREEN_GAME : SCREEN_EXPLORER;
}
