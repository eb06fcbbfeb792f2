#include "tools/render/isometric/drawings.h"

#define DRAWING_SIDE 8

/* '#' is the block's colour, '+' lighter, '-' darker, 'a' the accent and '.' a hole. */
static const char *const drawings[TEXTURE_COUNT] = {
    [TEXTURE_TUFT] = "........"
                     "........"
                     "...+...."
                     ".+.#..+."
                     ".#.#.+#."
                     ".#-#+#.."
                     "..###-#."
                     ".-#-##-.",
    [TEXTURE_FLOWER] = "........"
                       "...++..."
                       "..+##+.."
                       "..#--#.."
                       "...##..."
                       ".a.a...."
                       "..aa.a.."
                       "...aa...",
    [TEXTURE_MUSHROOM] = "........"
                         "........"
                         "........"
                         "...++..."
                         "..+###.."
                         "..----.."
                         "...aa..."
                         "...aa...",
    [TEXTURE_TWIGS] = "........"
                      ".+...+.."
                      ".#..#..+"
                      "..#.#.#."
                      "#..##.#."
                      ".##-##.."
                      "...-...."
                      "...-....",
    [TEXTURE_CANES] = ".#..+.#."
                      ".#..#.-."
                      ".+..#.#+"
                      "+-..-.#."
                      ".#..#.#."
                      ".#.+#.+."
                      ".#..+.-."
                      ".-..#.#.",
    [TEXTURE_CROP] = "...+...."
                     "+..#..+."
                     "#+.#+.#+"
                     "##+##+##"
                     "-#a-#a-#"
                     "a-aa-aa-"
                     "a.aa.aa."
                     "a.a..a.a",
    [TEXTURE_FLAMES] = "....a..."
                       ".a..a..."
                       ".a.aa.a."
                       ".aa#a.a."
                       "a#a##aa."
                       "a##+##aa"
                       "a#+++#+a"
                       "#++++++#",
    [TEXTURE_WEB] = "#...#..#"
                    ".#-###-."
                    ".-#.#.#."
                    "##.###-#"
                    ".####.#."
                    ".#.#.##."
                    ".-###-#."
                    "#..#...#",
    [TEXTURE_LADDER] = ".-....-."
                       "+######+"
                       ".-....-."
                       ".-....-."
                       ".-....-."
                       "+######+"
                       ".-....-."
                       ".-....-.",
    [TEXTURE_RAIL] = ".+....+."
                     "a+aaaa+a"
                     ".+....+."
                     ".+....+."
                     ".+....+."
                     "a+aaaa+a"
                     ".+....+."
                     ".+....+.",
    [TEXTURE_PAD] = "........"
                    "..####.."
                    ".##+###."
                    ".#+-##-."
                    ".###...."
                    ".####-.."
                    "..-###.."
                    "........",
};

texel drawing_sample(texture_id texture, const texture_point *point) {
    const float grain = 1 + 0.06F * speckle(point->u, point->v, point->salt);
    switch (drawings[texture][point->v / 2 * DRAWING_SIDE + point->u / 2]) {
    case '#':
        return (texel){grain, 0, 1};
    case '+':
        return (texel){grain * 1.2F, 0, 1};
    case '-':
        return (texel){grain * 0.78F, 0, 1};
    case 'a':
        return (texel){grain, point->accent, 1};
    default:
        return (texel){0, 0, 0};
    }
}
