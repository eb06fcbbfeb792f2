/* A drawing has the shades 0 to 5 of one hue and a to f of another. A dot is clear. */
#include "tools/gba/game/textures.h"

typedef char drawing[TEXTURE_SIDE][TEXTURE_SIDE + 1];

/* clang-format off */
static const drawing rock    = {"33433323", "32233433", "33333223", "34433333", "23332443", "33233333", "43334332", "22322232"};
static const drawing grains  = {"44344344", "43444454", "44443444", "54344443", "44444344", "43454444", "44443443", "34333343"};
static const drawing lawn    = {"33433343", "34333233", "33334333", "23433343", "33332333", "43333433", "33243333", "23322323"};
static const drawing soil    = {"33233343", "32333233", "33342333", "23333323", "34323333", "33333243", "23233333", "22322322"};
static const drawing turf    = {"ddeddded", "dcdddcdd", "c1cdc1c1", "232c1323", "34323333", "33333243", "23233333", "22322322"};
static const drawing drift   = {"ffffffff", "feffefff", "e1efe1e1", "232e1323", "34323333", "33333243", "23233333", "22322322"};
static const drawing powder  = {"55555555", "55455555", "55555545", "55555555", "45555555", "55554555", "55555555", "54555455"};
static const drawing pebbles = {"34232432", "23143324", "42332143", "33424332", "13233423", "34142334", "23433142", "32213323"};
static const drawing strata  = {"44444444", "43444344", "33333333", "44434444", "34444434", "33233333", "43444344", "22222222"};
static const drawing waves   = {"33333333", "34433333", "33333223", "33333333", "33334433", "22333333", "33333333", "33333332"};
static const drawing molten  = {"33443223", "34554332", "23443333", "32333443", "22334554", "33233443", "44332233", "54332334"};
static const drawing glaze   = {"44444444", "44454444", "44544444", "45444454", "44444544", "44445444", "44444444", "33333333"};
static const drawing bark    = {"24324233", "24323243", "23423243", "13423142", "23324242", "24324233", "24313243", "23423243"};
static const drawing birch   = {"45545554", "4aa45554", "45545554", "45545ba4", "45545554", "ab545554", "4554aa54", "45545554"};
static const drawing rings   = {"22222222", "2eeeeee2", "2ecccce2", "2eceece2", "2eceece2", "2ecccce2", "2eeeeee2", "22222222"};
static const drawing leaves  = {"34233423", "23412342", "42333233", "13342413", "34231334", "23433242", "31242333", "12321212"};
static const drawing ribs    = {"24342432", "24345432", "25342432", "24342452", "24342432", "24542432", "24342532", "24342432"};
static const drawing ore     = {"33433323", "3ee33433", "3cc33ee3", "34433cc3", "233ee443", "3e3cc333", "4c334ed2", "22322232"};
static const drawing cobbles = {"34414431", "33313321", "21121112", "14431443", "13321332", "11211121", "44134413", "32123212"};
static const drawing ashlar  = {"44444441", "43333331", "33323331", "11111111", "44414444", "33314333", "23313332", "11111111"};
static const drawing bricks  = {"333d333d", "222d232d", "dddddddd", "3d333d33", "2d322d22", "dddddddd", "333d333d", "122d222d"};
static const drawing boards  = {"44444344", "43344344", "33333233", "11111111", "44344444", "44343344", "33233333", "11111111"};
static const drawing crate   = {"11111111", "13333331", "134ff431", "111ee111", "13344331", "13443331", "13333331", "11111111"};
static const drawing pane    = {"55555555", "52242225", "52422225", "54222225", "52222225", "52222425", "52224225", "55555555"};
static const drawing weave   = {"34343434", "43334333", "34343434", "33433343", "34343434", "43334333", "34343434", "23232323"};
static const drawing tuft    = {"........", "........", "........", "..4...4.", "4.3.4.3.", "3.3.3.2.", ".22.2.2.", ".1.111.."};
static const drawing flower  = {"........", "........", "...ee...", "..efde..", "...dd...", "...3.3..", "..332...", "...2...."};
static const drawing stalks  = {".4..4..4", ".4..3..4", ".2..4..3", ".4..4..4", ".4..2..4", ".3..4..2", ".4..4..4", ".4..3..4"};
static const drawing cap     = {"........", "........", "........", "........", "...ee...", "..dfdd..", "...44...", "...33..."};
static const drawing twigs   = {"........", "........", ".4...4..", ".4.4.4.4", "..34.33.", "...333..", "...33...", "...2...."};
static const drawing lattice = {"44444444", "3..33..3", "3..33..3", "44444444", "3..33..3", "3..33..3", "3..33..3", "22222222"};
static const drawing torch   = {"........", "...ed...", "...ff...", "...cb...", "...43...", "...43...", "...43...", "...32..."};
/* clang-format on */

typedef struct painting {
    const drawing *lines;
    uint8_t hue, other_hue;
} painting;

static const painting sides[DRAWN_LOOKS] = {
    [LOOK_STONE] = {&rock, HUE_STONE, 0},
    [LOOK_GRASS] = {&turf, HUE_DIRT, HUE_LUSH_GRASS},
    [LOOK_SNOWY_GRASS] = {&drift, HUE_DIRT, HUE_SNOW},
    [LOOK_DIRT] = {&soil, HUE_DIRT, 0},
    [LOOK_SAND] = {&grains, HUE_SAND, 0},
    [LOOK_SANDSTONE] = {&strata, HUE_SANDSTONE, 0},
    [LOOK_GRAVEL] = {&pebbles, HUE_GRAVEL, 0},
    [LOOK_BEDROCK] = {&pebbles, HUE_BEDROCK, 0},
    [LOOK_WATER] = {&waves, HUE_WATER, 0},
    [LOOK_LAVA] = {&molten, HUE_LAVA, 0},
    [LOOK_ICE] = {&glaze, HUE_ICE, 0},
    [LOOK_SNOW] = {&powder, HUE_SNOW, 0},
    [LOOK_MYCELIUM] = {&lawn, HUE_MYCELIUM, 0},
    [LOOK_LOG] = {&bark, HUE_BARK, 0},
    [LOOK_BIRCH_LOG] = {&birch, HUE_SNOW, HUE_COAL},
    [LOOK_OAK_LEAVES] = {&leaves, HUE_OAK, 0},
    [LOOK_SPRUCE_LEAVES] = {&leaves, HUE_SPRUCE, 0},
    [LOOK_SNOWY_LEAVES] = {&drift, HUE_SPRUCE, HUE_SNOW},
    [LOOK_BIRCH_LEAVES] = {&leaves, HUE_BIRCH, 0},
    [LOOK_JUNGLE_LEAVES] = {&leaves, HUE_JUNGLE, 0},
    [LOOK_CACTUS] = {&ribs, HUE_OAK, 0},
    [LOOK_COAL] = {&ore, HUE_STONE, HUE_COAL},
    [LOOK_IRON] = {&ore, HUE_STONE, HUE_IRON},
    [LOOK_GOLD] = {&ore, HUE_STONE, HUE_YELLOW},
    [LOOK_REDSTONE] = {&ore, HUE_STONE, HUE_RED},
    [LOOK_LAPIS] = {&ore, HUE_STONE, HUE_BLUE},
    [LOOK_DIAMOND] = {&ore, HUE_STONE, HUE_DIAMOND},
    [LOOK_OBSIDIAN] = {&rock, HUE_OBSIDIAN, 0},
    [LOOK_COBBLESTONE] = {&cobbles, HUE_STONE, 0},
    [LOOK_MOSSY] = {&cobbles, HUE_MOSS, 0},
    [LOOK_STONE_BRICKS] = {&ashlar, HUE_STONE, 0},
    [LOOK_BRICKS] = {&bricks, HUE_RED, HUE_GRAVEL},
    [LOOK_PLANKS] = {&boards, HUE_PLANKS, 0},
    [LOOK_CHEST] = {&crate, HUE_ORANGE, HUE_MASONRY},
    [LOOK_GLASS] = {&pane, HUE_ICE, 0},
    [LOOK_GLOWSTONE] = {&pebbles, HUE_FLAME, 0},
    [LOOK_RED] = {&weave, HUE_RED, 0},
    [LOOK_ORANGE] = {&weave, HUE_ORANGE, 0},
    [LOOK_BLUE] = {&weave, HUE_BLUE, 0},
    [LOOK_TUFT] = {&tuft, HUE_GRASS, 0},
    [LOOK_POPPY] = {&flower, HUE_OAK, HUE_RED},
    [LOOK_DANDELION] = {&flower, HUE_OAK, HUE_YELLOW},
    [LOOK_STALKS] = {&stalks, HUE_BIRCH, 0},
    [LOOK_MUSHROOM] = {&cap, HUE_SAND, HUE_RED},
    [LOOK_TWIGS] = {&twigs, HUE_BARK, 0},
    [LOOK_LATTICE] = {&lattice, HUE_PLANKS, 0},
    [LOOK_TORCH] = {&torch, HUE_BARK, HUE_FLAME},
};

static const struct {
    look of;
    painting top;
} other_tops[] = {
    {LOOK_GRASS, {&lawn, HUE_LUSH_GRASS, 0}},    {LOOK_SNOWY_GRASS, {&powder, HUE_SNOW, 0}},
    {LOOK_SNOWY_LEAVES, {&powder, HUE_SNOW, 0}}, {LOOK_SANDSTONE, {&grains, HUE_SANDSTONE, 0}},
    {LOOK_LOG, {&rings, HUE_BARK, HUE_PLANKS}},  {LOOK_BIRCH_LOG, {&rings, HUE_SNOW, HUE_SAND}},
};

_Static_assert((DRAWN_LOOKS + COUNT(other_tops)) * sizeof(texture) <=
                   SPARE_WORDS * sizeof(uint32_t),
               "the textures must fit below the picture");

static void paint(size_t index, const painting *from) {
    wide_colour colours[2][SHADES];
    for (uint32_t shade = 0; shade < SHADES; shade++) {
        colours[0][shade] = widened(shade_colour((hue)from->hue, shade));
        colours[1][shade] = widened(shade_colour((hue)from->other_hue, shade));
    }
    wide_colour *texel = TEXTURES[index];
    for (int32_t row = TEXTURE_SIDE - 1; row >= 0; row--) {
        for (const char *letter = (*from->lines)[row]; *letter != '\0'; letter++) {
            if (*letter == '.')
                *texel++ = CLEAR_TEXEL;
            else
                *texel++ = *letter >= 'a' ? colours[1][*letter - 'a'] : colours[0][*letter - '0'];
        }
    }
}

void textures_init(uint8_t tops[CUBE_LOOKS]) {
    for (size_t i = 0; i < DRAWN_LOOKS; i++)
        paint(i, &sides[i]);
    for (size_t i = 0; i < CUBE_LOOKS; i++)
        tops[i] = (uint8_t)i;
    for (size_t i = 0; i < COUNT(other_tops); i++) {
        paint(DRAWN_LOOKS + i, &other_tops[i].top);
        tops[other_tops[i].of] = (uint8_t)(DRAWN_LOOKS + i);
    }
}
