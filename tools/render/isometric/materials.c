#include "tools/render/isometric/materials.h"

#include "gen/terrarium.h"

#define MOSS 0x5C7A40

/* The first row that matches wins. */
static const struct {
    const char *pattern;
    block_material material;
} families[] = {
    {"*ice", {TEXTURE_RIPPLES, 0, 0}},
    {"*dirt", {TEXTURE_ROUGH, 0, 0}},
    {"*rock", {TEXTURE_ROUGH, 0, 0}},
    {"soul_s*", {TEXTURE_ROUGH, 0, 0}},
    {"snow*", {TEXTURE_SMOOTH, 0, 0}},
    {"flowering_azalea*", {TEXTURE_SPOTS, 0xD078D0, 0}},
    {"*_leaves", {TEXTURE_LEAVES, 0, 0}},
    {"*_log", {TEXTURE_LOG, 0, 0}},
    {"*coal_ore", {TEXTURE_ORE, 0x26262A, 0}},
    {"*iron_ore", {TEXTURE_ORE, 0xDCB090, 0}},
    {"*copper_ore", {TEXTURE_ORE, 0xD0784C, 0}},
    {"*gold_ore", {TEXTURE_ORE, 0xF8DC40, 0}},
    {"*redstone_ore", {TEXTURE_ORE, 0xE01814, 0}},
    {"*diamond_ore", {TEXTURE_ORE, 0x5CECE8, 0}},
    {"*lapis_ore", {TEXTURE_ORE, 0x2450C0, 0}},
    {"*emerald_ore", {TEXTURE_ORE, 0x24D860, 0}},
    {"mossy_cobblestone*", {TEXTURE_COBBLE, MOSS, 0x78787A}},
    {"mossy_*", {TEXTURE_BRICKS, MOSS, 0x808184}},
    {"cracked_polished_*", {TEXTURE_BRICKS, 0x221E24, 0}},
    {"cracked_deepslate_*", {TEXTURE_BRICKS, 0x3C3C40, 0}},
    {"cracked_*", {TEXTURE_BRICKS, 0x68686C, 0}},
    {"*cobble*", {TEXTURE_COBBLE, 0, 0}},
    {"*_tile*", {TEXTURE_SMALL_BRICKS, 0, 0}},
    {"*tuff_brick*", {TEXTURE_BRICKS, 0, 0}},
    {"*deepslate_brick*", {TEXTURE_BRICKS, 0, 0}},
    {"prismarine_brick*", {TEXTURE_BRICKS, 0, 0}},
    {"dark_prismarine*", {TEXTURE_FRAMED, 0, 0}},
    {"prismarine*", {TEXTURE_COBBLE, 0, 0}},
    {"purpur_*", {TEXTURE_BRICKS, 0, 0}},
    {"*copper_grate", {TEXTURE_CAGE, 0, 0}},
    {"*copper_bulb", {TEXTURE_CHISELED, 0, 0}},
    {"*_cut_*", {TEXTURE_FRAMED, 0, 0}},
    {"*_glazed_terracotta", {TEXTURE_CHISELED, 0, 0}},
    {"*sponge", {TEXTURE_SPOTS, 0x8C8430, 0}},
    {"*_wood", {TEXTURE_LOG, 0, 0}},
    {"suspicious_*", {TEXTURE_SPOTS, 0x5C5040, 0}},
    {"attached_*", {TEXTURE_TUFT, 0, 0}},
    {"*_concrete", {TEXTURE_SMOOTH, 0, 0}},
    {"*chiseled_*", {TEXTURE_CHISELED, 0, 0}},
    {"*stone_brick*", {TEXTURE_BRICKS, 0, 0}},
    {"*nether_brick*", {TEXTURE_SMALL_BRICKS, 0, 0x4C242E}},
    {"*brick*", {TEXTURE_SMALL_BRICKS, 0, 0}},
    {"polished_*", {TEXTURE_FRAMED, 0, 0}},
    {"smooth_sandstone*", {TEXTURE_SMOOTH, 0, 0}},
    {"smooth_stone*", {TEXTURE_FRAMED, 0, 0xA2A3A5}},
    {"cut_*", {TEXTURE_FRAMED, 0, 0}},
    {"*sandstone*", {TEXTURE_SANDSTONE, 0, 0}},
    {"*stone*", {TEXTURE_ROCK, 0, 0}},
    {"*deepslate*", {TEXTURE_ROCK, 0, 0}},
    {"*chest", {TEXTURE_BAND, 0x3A2810, 0xC08830}},
    {"*glass*", {TEXTURE_GLASS, 0, 0}},
    {"*grass", {TEXTURE_TUFT, 0, 0}},
    {"*fern", {TEXTURE_TUFT, 0, 0}},
    {"*_sapling", {TEXTURE_TUFT, 0, 0}},
    {"*_tulip", {TEXTURE_FLOWER, STALK_GREEN, 0}},
    {"*azalea", {TEXTURE_LEAVES, 0, 0}},
    {"*mangrove_roots", {TEXTURE_CAGE, 0, 0}},
    {"*_roots", {TEXTURE_TUFT, 0, 0}},
    {"*_coral", {TEXTURE_TWIGS, 0, 0}},
    {"*_coral_fan", {TEXTURE_TUFT, 0, 0}},
    {"*_coral_block", {TEXTURE_ROUGH, 0, 0}},
    {"kelp*", {TEXTURE_CANES, 0, 0}},
    {"*_vines*", {TEXTURE_CROP, 0, 0}},
    {"*_fungus", {TEXTURE_MUSHROOM, 0xC89868, 0}},
    {"*_nylium", {TEXTURE_ROUGH, 0, 0}},
    {"*_wart_block", {TEXTURE_ROUGH, 0, 0}},
    {"moss_*", {TEXTURE_GRAIN, 0, 0}},
    {"*amethyst*", {TEXTURE_ROUGH, 0, 0}},
    {"*basalt", {TEXTURE_ROCK, 0, 0}},
    {"*terracotta", {TEXTURE_SMOOTH, 0, 0}},
    {"*_mushroom", {TEXTURE_MUSHROOM, 0xDCD2BC, 0}},
    {"*fire", {TEXTURE_FLAMES, 0xF0601C, 0}},
    {"*rail", {TEXTURE_RAIL, 0x6E5030, 0xA8A8AC}},
    {"quartz_*", {TEXTURE_SMOOTH, 0, 0}},
    {"*_planks", {TEXTURE_PLANKS, 0, 0}},
    {"*_stairs", {TEXTURE_PLANKS, 0, 0}},
    {"*_slab", {TEXTURE_PLANKS, 0, 0}},
    {"*mushroom*", {TEXTURE_GRAIN, 0, 0}},
    {"*_block", {TEXTURE_FRAMED, 0, 0}},
    {"*", {TEXTURE_GRAIN, 0, 0}},
};

block_material block_material_of(const char *state, const block_look *look) {
    if (look->material.texture != TEXTURE_OF_BLOCK)
        return look->material;
    size_t row = 0;
    while (!trm_name_matches(state, families[row].pattern))
        row++;
    return families[row].material;
}
