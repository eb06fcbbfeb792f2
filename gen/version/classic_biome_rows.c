#include "gen/biome/biome.h"
#include "gen/block/classic_blocks.h"

#define CLASSIC_BIOME_ROW(id, constant, name, dimension, temperature, depth, scale, top, filler,   \
                          successor, tags)                                                         \
    [id] = {name,                                                                                  \
            TRM_TAG_BIT(dimension) | (tags),                                                       \
            temperature,                                                                           \
            id,                                                                                    \
            TRM_BIOME_##successor,                                                                 \
            depth,                                                                                 \
            scale,                                                                                 \
            TRM_##top,                                                                             \
            TRM_##filler},

const trm_biome_info trm_classic_biomes[TRM_BIOME_COUNT] = {
    TRM_CLASSIC_BIOMES(CLASSIC_BIOME_ROW, TRM_TAG_BIT)};

const char *trm_biome_name(uint8_t biome) {
    return biome < TRM_BIOME_COUNT ? trm_classic_biomes[biome].name : NULL;
}
