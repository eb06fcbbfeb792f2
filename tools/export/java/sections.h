/* The blocks, biomes and light of a chunk, as Java Edition's list of sections. */
#ifndef TOOLS_JAVA_SECTIONS_H
#define TOOLS_JAVA_SECTIONS_H

#include "tools/export/java/java.h"
#include "tools/export/java/source.h"
#include "tools/format/nbt.h"

#define SECTION_BLOCKS 4096
#define SECTION_LIGHT_BYTES 2048

/* One thread's memory. */
typedef struct section_work {
    TRM_ARENA(light_work, TRM_LIGHT_BYTES);
    uint8_t sky[JAVA_MAX_HEIGHT / 16 + 1][SECTION_LIGHT_BYTES];
    uint8_t glow[JAVA_MAX_HEIGHT / 16][SECTION_LIGHT_BYTES];
    uint32_t palette[SECTION_BLOCKS]; /* states, and MOD_BLOCK with a mod's block's byte */
    uint16_t indices[SECTION_BLOCKS];
} section_work;

void java_write_sections(nbt_writer *nbt, const java_chunk *source, section_work *work);

/* At most SECTION_BLOCKS values, low bits first, and none across two longs. */
void java_write_packed(nbt_writer *nbt, const char *key, const uint16_t *values, size_t count,
                       uint32_t bits);

#endif
