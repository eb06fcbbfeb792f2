#include "tools/render/map/shade.h"

#include <math.h>

#define SUN_RISE 1.3F /* how far a sunbeam climbs for each diagonal step */
#define SHADOW_FILTER 0xA8B2D0
#define SHALLOWS 0x50D0E8
#define DEEP_FILTER 0x5C7CAC
#define NETHER_ROCK 0x24100F
#define NETHER_DEPTHS_FILTER 0x907880
#define LAVA_LIGHT 0xFF6A18
#define LAVA_CRUST 0xB42C08
#define LAVA_SHORE 0xFFC040
#define LOWLAND_Y 63 /* land above this is paler, and land below it darker */
#define LAVA_SEA_Y 31
#define END_PLATEAU_Y 66
#define END_DEPTHS 0x54447C
#define VOID_COLOUR 0x0D0A1A
#define VOID_HALO 0x4A3080
#define STAR_COLOUR 0xC8B8F0

/* The same from 0 to 1 for a position, on every map that shows it. */
static float noise_at(int32_t x, int32_t z) {
    uint32_t hash = (uint32_t)x * UINT32_C(0x9E3779B1) ^ (uint32_t)z * UINT32_C(0x7FEB352D);
    hash = (hash ^ hash >> 15) * UINT32_C(0x846CA68B);
    hash = (hash ^ hash >> 13) * UINT32_C(0x9E3779B1);
    return (float)(hash >> 16) / 65536;
}

static float smooth_noise_at(int32_t x, int32_t z) {
    const float east = (float)(x & 7) / 8;
    const float south = (float)(z & 7) / 8;
    x >>= 3;
    z >>= 3;
    return (noise_at(x, z) * (1 - east) + noise_at(x + 1, z) * east) * (1 - south) +
           (noise_at(x, z + 1) * (1 - east) + noise_at(x + 1, z + 1) * east) * south;
}

/* Follows `value` near zero, and never reaches -1 or 1. */
static float soften(float value) {
    return value / (1 + fabsf(value));
}

/* A factor around 1: slopes that face the sun and crests are lighter, hollows darker. */
static float relief(const shaded_row *row, int32_t x) {
    const map_column *const here = row->north[0] + x;
    const map_column *const north = row->north[1] + x;
    const map_column *const south = row->south + x;
    const int32_t step = 2 * here->height - here[-1].height - north->height;
    const int32_t slope = here[1].height + south->height + south[1].height - here[-1].height -
                          north->height - north[-1].height;
    const float crest = (float)here->height - row->around[x].height;
    return 1 + 0.16F * soften((float)step * 0.3F) + 0.30F * soften((float)slope * 0.13F) +
           0.16F * soften(crest * 0.25F);
}

static float surface_of(const map_column *column) {
    return (float)(column->height + column->water_depth);
}

/* From 0 in the sun to 1 in full shadow. */
static float shadow(const shaded_row *row, int32_t x) {
    float beam = surface_of(row->north[0] + x);
    float deepest = 0;
    for (int32_t step = 1; step <= SHADOW_LENGTH; step++) {
        beam += SUN_RISE;
        const float above = surface_of(row->north[step] + x - step) - beam;
        deepest = above > deepest ? above : deepest;
    }
    return soften(deepest * 0.5F);
}

static rgb in_shadow(rgb colour, float depth) {
    return rgb_mix(colour, rgb_filter(colour, rgb_of(SHADOW_FILTER)), depth);
}

static rgb under_water(rgb floor, float light, const map_column *column, const biome_tint *tint) {
    const float depth = (float)column->water_depth;
    const rgb shallow = rgb_mix(tint->water, rgb_of(SHALLOWS), 0.5F / (1 + depth * 0.35F));
    const rgb deep = rgb_filter(tint->water, rgb_of(DEEP_FILTER));
    const rgb water = rgb_mix(shallow, deep, clamp_float((depth - 2) / 28, 0, 1));
    const rgb seen = rgb_mix(water, floor, 0.5F / (1 + depth * (0.3F + depth * 0.12F)));
    return rgb_scale(seen, 1 + (light - 1) * 0.3F);
}

static rgb with_cover(rgb colour, float light, const map_column *column, const biome_tint *tint) {
    if (!column->cover)
        return colour;
    return rgb_mix(colour, rgb_scale(tinted_colour(look_in_row(column->cover), tint), light),
                   (float)look_in_row(column->cover)->cover / LOOK_OPAQUE);
}

static rgb shade_overworld(const shaded_row *row, int32_t x) {
    const map_column *const column = row->north[0] + x;
    const biome_tint *const tint = &row->around[x].tint;
    const rgb ground = tinted_colour(look_in_row(column->ground), tint);
    if (look_in_row(column->ground)->finish == FINISH_GLOWING && column->water_depth == 0)
        return ground;
    const float light = relief(row, x);
    if (column->water_depth > 0)
        return in_shadow(with_cover(under_water(ground, light, column, tint), 1, column, tint),
                         0.7F * shadow(row, x));
    const float altitude = clamp_float((float)(column->height - LOWLAND_Y) / 64, -0.6F, 1);
    const float lit = light * (0.96F + 0.14F * altitude);
    return in_shadow(with_cover(rgb_scale(ground, lit), lit, column, tint), shadow(row, x));
}

/* How far lava has cooled, from 0 to 1. The noise is sheared to hide its grid. */
static float crust(const shaded_row *row, int32_t x) {
    const int32_t east = row->world_x + x;
    const int32_t south = row->world_z;
    return 0.55F * smooth_noise_at((2 * east + south) >> 2, (2 * south - east) >> 2) +
           0.35F * smooth_noise_at(2 * east - south, 2 * south + east);
}

/* A factor around 1 that keeps wide floors of one block from looking like paint. */
static float grain(const shaded_row *row, int32_t x) {
    return 0.965F + 0.07F * noise_at(row->world_x + x, row->world_z);
}

static rgb shade_nether(const shaded_row *row, int32_t x) {
    const map_column *const column = row->north[0] + x;
    const surroundings *const around = &row->around[x];
    if (!column->ground)
        return rgb_scale(rgb_of(NETHER_ROCK), 1 + around->ground);
    const rgb ground = tinted_colour(look_in_row(column->ground), &around->tint);
    if (look_in_row(column->ground)->finish == FINISH_GLOWING) {
        const rgb molten = rgb_mix(ground, rgb_of(LAVA_CRUST), crust(row, x) * around->glow);
        return rgb_mix(molten, rgb_of(LAVA_SHORE), (1 - around->glow) * 0.9F);
    }
    const float altitude = clamp_float((float)(column->height - LAVA_SEA_Y) / 56, 0, 1);
    const rgb low = rgb_filter(ground, rgb_of(NETHER_DEPTHS_FILTER));
    const rgb lit =
        rgb_scale(rgb_mix(low, ground, altitude), 1.1F * relief(row, x) * grain(row, x));
    const rgb glow = rgb_scale(rgb_of(LAVA_LIGHT), around->glow * (0.75F - 0.5F * altitude));
    const rgb covered = with_cover(in_shadow(lit, 0.8F * shadow(row, x)), 1, column, &around->tint);
    return rgb_add(covered, glow);
}

/* The island's flanks fade into the void. */
static rgb shade_end(const shaded_row *row, int32_t x) {
    const map_column *const column = row->north[0] + x;
    const biome_tint *const tint = &row->around[x].tint;
    const float depth = clamp_float((float)(END_PLATEAU_Y - column->height) / 48, 0, 0.8F);
    const rgb ground =
        rgb_mix(tinted_colour(look_in_row(column->ground), tint), rgb_of(END_DEPTHS), depth);
    const float light = (0.25F + 0.75F * relief(row, x)) * grain(row, x);
    return with_cover(in_shadow(rgb_scale(ground, light), shadow(row, x)), 1, column, tint);
}

static rgb shade_void(const shaded_row *row, int32_t x) {
    const float star = clamp_float((noise_at(row->world_x + x, row->world_z) - 0.996F) * 250, 0, 1);
    const rgb sky = rgb_mix(rgb_of(VOID_COLOUR), rgb_of(STAR_COLOUR), star * star);
    return rgb_mix(sky, rgb_of(VOID_HALO), clamp_float(row->around[x].ground * 1.5F, 0, 1));
}

rgb shade_column(const shaded_row *row, int32_t x) {
    if (row->dimension == TRM_NETHER)
        return shade_nether(row, x);
    if (!row->north[0][x].ground)
        return shade_void(row, x);
    return row->dimension == TRM_END ? shade_end(row, x) : shade_overworld(row, x);
}
