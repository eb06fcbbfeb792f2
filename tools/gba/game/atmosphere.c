#include "tools/gba/game/atmosphere.h"

#define HORIZON_RGB 0xC0DCF8
#define ZENITH_RGB 0x5890F0
#define CLEAR_BLOCKS 10
#define DARKEST_SKY 2

/* By the level of light. The darkest is not black, so that a player can find the way out. */
static const uint8_t brightness[16] = {4, 5, 6, 7, 8, 9, 11, 13, 15, 17, 20, 23, 26, 28, 30, 32};

/* What a torch adds to the sky's light is a quarter warmth, which leaves a channel room for it. */
static voxel_light light_of(int32_t sky, int32_t glow) {
    const int32_t added = greater(brightness[glow] - brightness[sky], 0);
    return (voxel_light){(uint8_t)(brightness[sky] + added * 3 / 4), (uint8_t)added};
}

void atmosphere_init(atmosphere *air) {
    for (int32_t of = 0; of < 256; of++) {
        if (of < FIRST_CUBE)
            air->lights[of] = light_of(of >> 3, of & 7 ? (of & 7) * 2 + 1 : 0);
        else if (look_of_voxel((voxel)of) == LOOK_TORCH)
            air->lights[of] = light_of(12, 15);
        else
            air->lights[of] = light_of((of & 7) * 2 + 1, 0);
    }
    const int32_t misty = (SIGHT - CLEAR_BLOCKS) * FOG_STEPS_PER_BLOCK;
    for (int32_t i = 0; i < FOG_STEPS; i++) {
        const int32_t depth = clamped(i - CLEAR_BLOCKS * FOG_STEPS_PER_BLOCK, 0, misty);
        air->fog[i].clearness =
            (uint32_t)(FULL_WEIGHT - FULL_WEIGHT * depth * depth / (misty * misty));
    }
    for (int32_t z = 0; z < CLOUD_SIDE; z++) {
        air->clouds[z] = 0;
        for (int32_t x = 0; x < CLOUD_SIDE; x++)
            air->clouds[z] |= (uint32_t)(grain(x / 4, z / 2) * 2 + grain(x / 2, z + 99) > 31) << x;
    }
    air->daylight = FULL_WEIGHT;
    air->painted_daylight = 0;
}

bool atmosphere_adapt(atmosphere *air, voxel at_eye) {
    if (at_eye >= FIRST_CUBE)
        return false;
    /* The shade of a tree or a roof is still outdoors. */
    const int32_t wanted = clamped((at_eye >> 3) * 4, DARKEST_SKY, FULL_WEIGHT);
    const int32_t change = clamped(wanted - air->daylight, -3, 3);
    air->daylight += change;
    return change != 0;
}

static wide_colour mixed(wide_colour from, wide_colour to, int32_t weight) {
    return (from * (uint32_t)(FULL_WEIGHT - weight) + to * (uint32_t)weight) >> 5 & WIDE_CHANNELS;
}

void atmosphere_paint_sky(atmosphere *air, int32_t pitch) {
    if (air->daylight == air->painted_daylight && pitch == air->painted_pitch)
        return;
    air->painted_daylight = air->daylight;
    air->painted_pitch = pitch;
    const wide_colour zenith = mixed(0, widened(screen_colour(ZENITH_RGB)), air->daylight);
    const wide_colour cloud = mixed(0, WIDE_CHANNELS, air->daylight);
    const wide_colour fog = mixed(0, widened(screen_colour(HORIZON_RGB)), air->daylight);
    for (size_t i = 0; i < FOG_STEPS; i++)
        air->fog[i].added = fog * (FULL_WEIGHT - air->fog[i].clearness);
    for (int32_t row = 0; row < VIEW_HEIGHT; row++) {
        const int32_t height = row - VIEW_HEIGHT / 2 + pitch;
        const wide_colour clear = mixed(fog, zenith, clamped(height / 2 - 2, 0, FULL_WEIGHT));
        const int32_t cover = clamped((height - LOWEST_CLOUD_ROW) * 2, 0, FULL_WEIGHT - 6);
        air->rows[row] = (picture_row){
            {narrowed(clear * FULL_WEIGHT), narrowed(mixed(clear, cloud, cover) * FULL_WEIGHT)},
            UINT16_MAX / (uint32_t)magnitude(2 * height + 1)};
    }
}
