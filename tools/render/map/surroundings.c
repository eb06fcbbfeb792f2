/* A box blur by running sums. They are integers, so that a column's mean does not depend on where
 * the map began. */
#include "tools/render/map/surroundings.h"

#include "tools/io/report.h"

#include <stdlib.h>

#define RADIUS 4
#define SIDE (2 * RADIUS + 1)

typedef enum channel {
    CHANNEL_GRASS = 0, /* red, green and blue, as are the next two */
    CHANNEL_FOLIAGE = 3,
    CHANNEL_WATER = 6,
    CHANNEL_HEIGHT = 9,
    CHANNEL_GLOW,
    CHANNEL_GROUND,
    CHANNEL_COUNT
} channel;

typedef struct channel_sums {
    int32_t of[CHANNEL_COUNT];
} channel_sums;

struct surroundings_scanner {
    channel_sums biomes[256];
    channel_sums *strips; /* north to south over SIDE rows, from x = -RADIUS */
    surroundings *means;
};

static void store_colour(int32_t *channels, rgb colour) {
    channels[0] = (int32_t)colour.red;
    channels[1] = (int32_t)colour.green;
    channels[2] = (int32_t)colour.blue;
}

surroundings_scanner *surroundings_create(int32_t width) {
    surroundings_scanner *const scanner = allocate(1, sizeof *scanner);
    scanner->strips = allocate((size_t)width + SIDE, sizeof *scanner->strips);
    scanner->means = allocate((size_t)width, sizeof *scanner->means);
    for (size_t biome = 0; biome < 256; biome++) {
        const biome_tint tint = biome_tint_of(trm_any_biome_name((uint8_t)biome));
        store_colour(&scanner->biomes[biome].of[CHANNEL_GRASS], tint.grass);
        store_colour(&scanner->biomes[biome].of[CHANNEL_FOLIAGE], tint.foliage);
        store_colour(&scanner->biomes[biome].of[CHANNEL_WATER], tint.water);
    }
    return scanner;
}

void surroundings_destroy(surroundings_scanner *scanner) {
    free(scanner->means);
    free(scanner->strips);
    free(scanner);
}

static void accumulate(channel_sums *restrict sums, const channel_sums *restrict part,
                       int32_t sign) {
    for (size_t i = 0; i < CHANNEL_COUNT; i++)
        sums->of[i] += sign * part->of[i];
}

static bool glows(look_row look) {
    return look_in_row(look)->finish == FINISH_GLOWING;
}

static void accumulate_row(surroundings_scanner *scanner, const map_window *window, int32_t z,
                           int32_t sign) {
    const map_column *const row = window_row(window, z) - RADIUS;
    for (int32_t x = 0; x < window->width + 2 * RADIUS; x++) {
        channel_sums *const strip = &scanner->strips[x];
        accumulate(strip, &scanner->biomes[row[x].biome], sign);
        strip->of[CHANNEL_HEIGHT] += sign * row[x].height;
        strip->of[CHANNEL_GLOW] += sign * (glows(row[x].ground) || glows(row[x].cover));
        strip->of[CHANNEL_GROUND] += sign * (row[x].ground != 0);
    }
}

static float mean(const channel_sums *square, size_t index) {
    return (float)square->of[index] * (1.0F / (SIDE * SIDE));
}

static rgb mean_colour(const channel_sums *square, size_t first) {
    return (rgb){mean(square, first), mean(square, first + 1), mean(square, first + 2)};
}

const surroundings *surroundings_of_row(surroundings_scanner *scanner, const map_window *window,
                                        int32_t z) {
    for (int32_t row = -RADIUS; z == 0 && row < RADIUS; row++)
        accumulate_row(scanner, window, row, 1);
    accumulate_row(scanner, window, z + RADIUS, 1);
    channel_sums square = {0};
    for (int32_t x = 0; x < SIDE - 1; x++)
        accumulate(&square, &scanner->strips[x], 1);
    for (int32_t x = 0; x < window->width; x++) {
        accumulate(&square, &scanner->strips[x + SIDE - 1], 1);
        scanner->means[x] = (surroundings){
            .tint = {mean_colour(&square, CHANNEL_GRASS), mean_colour(&square, CHANNEL_FOLIAGE),
                     mean_colour(&square, CHANNEL_WATER)},
            .height = mean(&square, CHANNEL_HEIGHT),
            .glow = mean(&square, CHANNEL_GLOW),
            .ground = mean(&square, CHANNEL_GROUND),
        };
        accumulate(&square, &scanner->strips[x], -1);
    }
    accumulate_row(scanner, window, z - RADIUS, -1);
    return scanner->means;
}
