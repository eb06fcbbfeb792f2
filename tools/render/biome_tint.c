#include "tools/render/biome_tint.h"

#include "gen/terrarium.h"

typedef struct biome_colours {
    const char *pattern;
    uint32_t grass, foliage, water;
} biome_colours;

/* The first row that matches wins. */
static const biome_colours colours[] = {
    {"*savanna*", 0xB0AC54, 0x8C8C2C, 0x3A8AD0},   {"*badlands", 0x94884C, 0x8C7C44, 0x3A8AD0},
    {"dark_forest", 0x507C34, 0x3C7C28, 0x3A8AD0}, {"cherry_grove", 0xA4CC5C, 0x88B048, 0x54B0E4},
    {"warm_ocean", 0x86B452, 0x4C8830, 0x40C4E0},  {"snowy_*", 0x78A280, 0x4A7A54, 0x4478C4},
    {"windswept_*", 0x74A068, 0x487A42, 0x3A8AD0}, {"meadow", 0x78B068, 0x508C48, 0x3470D0},
    {"*swamp*", 0x667A42, 0x476230, 0x4A8078},     {"*jungle*", 0x62AC3A, 0x2F8A22, 0x34A0C4},
    {"*forest*", 0x6EA84A, 0x3E7E2C, 0x3A8AD0},    {"desert*", 0xA8A858, 0x848A34, 0x389CCC},
    {"*taiga*", 0x72A070, 0x447448, 0x4080C8},     {"ice_*", 0x78A280, 0x4A7A54, 0x4478C4},
    {"frozen_*", 0x78A280, 0x4A7A54, 0x4478C4},    {"extreme_*", 0x74A068, 0x487A42, 0x3A8AD0},
    {"mushroom*", 0x5CB040, 0x348E24, 0x4886CE},   {"*", 0x86B452, 0x4C8830, 0x3A8AD0},
};

biome_tint biome_tint_of(const char *biome) {
    const char *const name = biome ? biome : "plains";
    const biome_colours *row = colours;
    while (!trm_name_matches(name, row->pattern))
        row++;
    return (biome_tint){rgb_of(row->grass), rgb_of(row->foliage), rgb_of(row->water)};
}

rgb tinted_colour(const block_look *look, const biome_tint *tint) {
    const rgb colour = rgb_of(look->colour);
    switch (look->finish) {
    case FINISH_GRASS:
        return rgb_filter(tint->grass, colour);
    case FINISH_FOLIAGE:
        return rgb_filter(tint->foliage, colour);
    case FINISH_WATER:
        return rgb_filter(tint->water, colour);
    default:
        return colour;
    }
}
