#include "tools/render/map/font.h"

#include <string.h>

#define GLYPHS_PER_STRIP 12

static const char characters[] = "abcdefghijklmnopqrstuvwxyz0123456789";

static const char *const strips[][FONT_HEIGHT] = {
    {
        " ###  ####   #### ####  ##### #####  #### #   #  ###      # #   # #     ",
        "#   # #   # #     #   # #     #     #     #   #   #       # #  #  #     ",
        "#   # #   # #     #   # #     #     #     #   #   #       # # #   #     ",
        "##### ####  #     #   # ####  ####  #  ## #####   #       # ##    #     ",
        "#   # #   # #     #   # #     #     #   # #   #   #       # # #   #     ",
        "#   # #   # #     #   # #     #     #   # #   #   #   #   # #  #  #     ",
        "#   # ####   #### ####  ##### #      ###  #   #  ###   ###  #   # ##### ",
    },
    {
        "#   # #   #  ###  ####   ###  ####   #### ##### #   # #   # #   # #   # ",
        "## ## ##  # #   # #   # #   # #   # #       #   #   # #   # #   #  # #  ",
        "# # # # # # #   # #   # #   # #   # #       #   #   # #   # #   #   #   ",
        "#   # #  ## #   # ####  #   # ####   ###    #   #   # #   # #   #   #   ",
        "#   # #   # #   # #     # # # #   #     #   #   #   #  # #  # # #  # #  ",
        "#   # #   # #   # #     #  #  #   #     #   #   #   #  # #  ## ## #   # ",
        "#   # #   #  ###  #      ## # #   # ####    #    ###    #   #   # #   # ",
    },
    {
        "#   # #####  ###    #   ####  ####  #   # #####  ###  #####  ###   ###  ",
        "#   #     # #   #  ##       #     # #   # #     #         # #   # #   # ",
        " # #     #  #  ##   #       #     # #   # #     #        #  #   # #   # ",
        "  #     #   # # #   #    ###   ###  ##### ####  ####    #    ###   #### ",
        "  #    #    ##  #   #   #         #     #     # #   #   #   #   #     # ",
        "  #   #     #   #   #   #         #     #     # #   #   #   #   #     # ",
        "  #   #####  ###  ##### ##### ####      # ####   ###    #    ###   ###  ",
    },
};

int32_t font_width(const char *text) {
    return (int32_t)strlen(text) * FONT_ADVANCE - 1;
}

bool font_has_ink(const char *text, int32_t x, int32_t y) {
    if (x < 0 || x >= font_width(text) || y < 0 || y >= FONT_HEIGHT)
        return false;
    const char *const found = strchr(characters, text[x / FONT_ADVANCE]);
    if (!found)
        return false;
    const ptrdiff_t glyph = found - characters;
    const char *const row = strips[glyph / GLYPHS_PER_STRIP][y];
    return row[glyph % GLYPHS_PER_STRIP * FONT_ADVANCE + x % FONT_ADVANCE] == '#';
}
