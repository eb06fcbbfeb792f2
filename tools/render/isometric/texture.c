#include "tools/render/isometric/texture.h"

#include "tools/numbers.h"
#include "tools/render/isometric/drawings.h"

#define SOIL 0x86603F
#define HEARTWOOD 0xB8955C
#define SOOT 0x1C1A1A

typedef texel texture_function(const texture_point *point);

static texel shaded(float shade) {
    return (texel){shade, 0, 1};
}

/* Speckle in patches of a size. */
static float patches(const texture_point *point, int32_t width, int32_t height) {
    return speckle(point->u / width, point->v / height, point->salt + (uint32_t)(width * 8));
}

/* 0 on the face's rim, 7 in its middle. */
static int32_t ring_of(const texture_point *point) {
    return int_min(int_min(point->u, 15 - point->u), int_min(point->v, 15 - point->v));
}

/* Moss, where the block has an accent. */
static texel overgrown(const texture_point *point, float shade) {
    const bool mossy = patches(point, 4, 4) + 0.6F * patches(point, 1, 2) > 0.25F;
    return (texel){shade, mossy ? point->accent : 0, 1};
}

static texel smooth(const texture_point *point) {
    return shaded(1 + 0.02F * patches(point, 2, 2));
}

static texel grain(const texture_point *point) {
    return shaded(1 + 0.045F * patches(point, 2, 2) + 0.03F * patches(point, 1, 1));
}

static texel rock(const texture_point *point) {
    return shaded(1 + 0.07F * patches(point, 4, 2) + 0.04F * patches(point, 2, 1));
}

static texel rough(const texture_point *point) {
    return shaded(1 + 0.15F * patches(point, 2, 2) + 0.06F * patches(point, 1, 1));
}

static texel cobble(const texture_point *point) {
    const int32_t row = (point->v + point->u / 6 % 2) / 4;
    const int32_t along = point->u + row * 3;
    const bool joint = (point->v + point->u / 6 % 2) % 4 == 3 || along % 5 == 4;
    const float stone = 1.14F + 0.16F * speckle(along / 5, row, point->salt);
    return overgrown(point, (joint ? 0.76F : stone) + 0.05F * patches(point, 1, 1));
}

static texel courses(const texture_point *point, int32_t height) {
    const int32_t row = point->v / height;
    const int32_t along = point->u + row % 2 * height;
    if (point->v % height == height - 1 || along % (2 * height) == 2 * height - 1)
        return overgrown(point, 0.68F);
    const float bevel = point->v % height == 0 ? 1.18F : 1.05F;
    return overgrown(point, bevel + 0.05F * speckle(along / (2 * height), row, point->salt) +
                                0.04F * patches(point, 2, 1));
}

static texel bricks(const texture_point *point) {
    return courses(point, 8);
}

static texel small_bricks(const texture_point *point) {
    return courses(point, 4);
}

static texel chiseled(const texture_point *point) {
    return shaded(grain(point).shade * (ring_of(point) % 3 == 2 ? 0.72F : 1.04F));
}

static texel framed(const texture_point *point) {
    return shaded(smooth(point).shade * (ring_of(point) == 0 ? 0.82F : 1.05F));
}

static texel sandstone(const texture_point *point) {
    if (point->side == SIDE_TOP || point->v < 3)
        return shaded(smooth(point).shade * 1.03F);
    return shaded((point->v % 5 == 3 ? 0.88F : 1) + 0.06F * patches(point, 4, 2));
}

static texel planks(const texture_point *point) {
    const bool gap = point->v % 4 == 3 || (point->u + point->v / 4 * 7) % 16 == 0;
    return shaded((gap ? 0.76F : 1.06F) + 0.06F * patches(point, 5, 1));
}

static texel year_rings(const texture_point *point) {
    const int32_t ring = ring_of(point);
    return ring < 2 ? grain(point) : (texel){ring % 2 ? 0.86F : 1, HEARTWOOD, 1};
}

static texel standing_log(const texture_point *point) {
    if (point->side == SIDE_TOP)
        return year_rings(point);
    if (point->accent)
        return (texel){grain(point).shade, patches(point, 4, 2) > 0.65F ? point->accent : 0, 1};
    return shaded(1 + 0.2F * patches(point, 2, 8) + 0.07F * patches(point, 1, 3));
}

static texel lying_log(const texture_point *point) {
    texture_point upright = *point;
    upright.side = point->side == SIDE_FRONT || point->side == SIDE_BACK ? SIDE_TOP : SIDE_FLANK;
    if (point->side == SIDE_FLANK) {
        upright.u = point->v;
        upright.v = point->u;
    }
    return standing_log(&upright);
}

static texel ribbed(const texture_point *point) {
    return shaded(grain(point).shade * (point->u % 4 == 1 ? 0.76F : 1.06F));
}

static texel leaves(const texture_point *point) {
    const float leaf = patches(point, 2, 2);
    return shaded(leaf < -0.55F ? 0.66F : 1.12F + 0.2F * leaf + 0.06F * patches(point, 1, 1));
}

static texel turf(const texture_point *point) {
    const float fringe = 3.5F + 1.6F * speckle(point->u / 2, 0, point->salt);
    if (point->side == SIDE_TOP || (float)point->v < fringe)
        return shaded(1 + 0.065F * patches(point, 2, 2) + 0.04F * patches(point, 1, 1));
    return (texel){rough(point).shade, SOIL, 1};
}

static texel ore(const texture_point *point) {
    if (ring_of(point) > 1 && patches(point, 3, 2) > 0.25F)
        return (texel){rough(point).shade, point->accent, 1};
    return rock(point);
}

static texel spots(const texture_point *point) {
    const bool spot = point->u % 4 != 0 && point->v % 4 != 0 && patches(point, 4, 4) > 0.5F;
    return (texel){grain(point).shade, spot ? point->accent : 0, 1};
}

static texel ripples(const texture_point *point) {
    const float wave = patches(point, 6, 2);
    return shaded(wave > 0.8F ? 1.16F : 1 + 0.035F * wave);
}

static texel glass(const texture_point *point) {
    const bool glint = point->u + point->v == 9 && ring_of(point) > 2;
    return (texel){1.05F, 0, ring_of(point) == 0 || glint ? 0.95F : 0.32F};
}

static texel bars(const texture_point *point) {
    const bool metal = (point->u + 1) % 5 > 2 || point->v / 2 == 3 || point->side == SIDE_TOP;
    return (texel){grain(point).shade, 0, metal ? 1 : 0};
}

static texel cage(const texture_point *point) {
    const bool metal = point->u % 5 == 0 || point->v % 5 == 0 || ring_of(point) < 2;
    return (texel){rough(point).shade, 0, metal ? 1 : 0.35F};
}

static texel vine(const texture_point *point) {
    const bool leaf = patches(point, 2, 3) + 0.5F * patches(point, 3, 16) > -0.05F;
    return (texel){rough(point).shade, 0, leaf ? 1 : 0};
}

static texel books(const texture_point *point) {
    static const uint32_t spines[] = {0xA83428, 0x34569C, 0x4A8038, 0xC8A83C, 0x6A4428};
    if (point->side == SIDE_TOP || ring_of(point) == 0 || (point->v + 1) % 8 < 2)
        return planks(point);
    const size_t spine = (size_t)((patches(point, 2, 8) + 1) * 2.49F);
    return (texel){1, point->v % 8 == 1 ? SOOT : spines[spine], 1};
}

static texel band(const texture_point *point) {
    if (point->side != SIDE_TOP && point->v >= 6 && point->v < 8)
        return (texel){1, point->accent, 1};
    return shaded(rock(point).shade * (ring_of(point) < 2 ? 0.7F : 1.05F));
}

static texel oven(const texture_point *point) {
    if (point->side == SIDE_FRONT && ring_of(point) > 2 && point->v > 6)
        return (texel){1, SOOT, 1};
    return shaded(rock(point).shade * framed(point).shade);
}

static bool in_door_panel(const texture_point *point) {
    return point->side != SIDE_TOP && ring_of(point) > 2 && (point->u + 1) / 2 != 4 &&
           (point->v + 1) / 2 != 4;
}

static texel door(const texture_point *point) {
    return shaded(grain(point).shade * (in_door_panel(point) ? 0.66F : 0.88F));
}

static texel windowed_door(const texture_point *point) {
    return in_door_panel(point) ? (texel){1, SOOT, 0.6F} : door(point);
}

texel texture_sample(texture_id texture, const texture_point *point) {
    static texture_function *const functions[TEXTURE_FIRST_DRAWING] = {
        [TEXTURE_OF_BLOCK] = grain,
        [TEXTURE_SMOOTH] = smooth,
        [TEXTURE_GRAIN] = grain,
        [TEXTURE_ROCK] = rock,
        [TEXTURE_ROUGH] = rough,
        [TEXTURE_COBBLE] = cobble,
        [TEXTURE_BRICKS] = bricks,
        [TEXTURE_SMALL_BRICKS] = small_bricks,
        [TEXTURE_CHISELED] = chiseled,
        [TEXTURE_FRAMED] = framed,
        [TEXTURE_SANDSTONE] = sandstone,
        [TEXTURE_PLANKS] = planks,
        [TEXTURE_LOG] = standing_log,
        [TEXTURE_LYING_LOG] = lying_log,
        [TEXTURE_RIBBED] = ribbed,
        [TEXTURE_LEAVES] = leaves,
        [TEXTURE_TURF] = turf,
        [TEXTURE_ORE] = ore,
        [TEXTURE_SPOTS] = spots,
        [TEXTURE_RIPPLES] = ripples,
        [TEXTURE_GLASS] = glass,
        [TEXTURE_BARS] = bars,
        [TEXTURE_CAGE] = cage,
        [TEXTURE_VINE] = vine,
        [TEXTURE_BOOKS] = books,
        [TEXTURE_BAND] = band,
        [TEXTURE_OVEN] = oven,
        [TEXTURE_DOOR] = door,
        [TEXTURE_WINDOWED_DOOR] = windowed_door,
    };
    return texture < TEXTURE_FIRST_DRAWING ? functions[texture](point)
                                           : drawing_sample(texture, point);
}
