#include "tools/gba/game/hotbar.h"

#include "tools/gba/game/textures.h"

#define SLOT_PITCH (TEXTURE_SIDE + 1)
#define BAR_WIDTH (HOTBAR_SLOTS * SLOT_PITCH + 1)
#define BAR_LEFT ((VIEW_WIDTH - BAR_WIDTH) / 2)
#define BAR_TOP (VIEW_HEIGHT - SLOT_PITCH - 2)
#define FRAME_RGB 0x182030
#define CHOSEN_RGB 0xFFFFFF

static const struct {
    const char *name;
    look of;
} slots[HOTBAR_SLOTS] = {{"oak_planks", LOOK_PLANKS},  {"torch", LOOK_TORCH},
                         {"bricks", LOOK_BRICKS},      {"cobblestone", LOOK_COBBLESTONE},
                         {"oak_log", LOOK_LOG},        {"blue_wool", LOOK_BLUE},
                         {"glowstone", LOOK_GLOWSTONE}};

const char *hotbar_name(int32_t slot) {
    return slots[slot].name;
}

trm_state hotbar_state(int32_t slot, const player_aim *aim) {
    if (slots[slot].of != LOOK_TORCH || aim->of >= CUBE_LOOKS || aim->before.y > aim->block.y)
        return trm_state_named(slots[slot].name);
    if (aim->before.y < aim->block.y)
        return TRM_NO_STATE;
    const int32_t east = aim->before.x - aim->block.x;
    const int32_t quarters = east != 0 ? 2 - east : 1 + aim->before.z - aim->block.z;
    return trm_state_turned(trm_state_named("wall_torch[facing=north]"), quarters);
}

static void draw_frame(uint16_t *corner, uint16_t colour) {
    for (ptrdiff_t i = 0; i <= SLOT_PITCH; i++) {
        corner[i] = corner[(ptrdiff_t)SLOT_PITCH * PAGE_WIDTH + i] = colour;
        corner[i * PAGE_WIDTH] = corner[i * PAGE_WIDTH + SLOT_PITCH] = colour;
    }
}

void hotbar_draw(int32_t chosen, uint16_t *page) {
    uint16_t *const bar = page + (ptrdiff_t)BAR_TOP * PAGE_WIDTH + BAR_LEFT;
    const uint16_t dark = screen_colour(FRAME_RGB);
    for (ptrdiff_t slot = 0; slot < HOTBAR_SLOTS; slot++) {
        uint16_t *const corner = bar + slot * SLOT_PITCH;
        const wide_colour *texel = TEXTURES[slots[slot].of];
        draw_frame(corner, dark);
        for (ptrdiff_t y = TEXTURE_SIDE; y > 0; y--) {
            uint16_t *const row = corner + y * PAGE_WIDTH + 1;
            for (size_t x = 0; x < TEXTURE_SIDE; x++, texel++)
                row[x] = *texel == CLEAR_TEXEL ? dark : (uint16_t)(*texel | *texel >> 16);
        }
    }
    draw_frame(bar + (ptrdiff_t)chosen * SLOT_PITCH, screen_colour(CHOSEN_RGB));
}
