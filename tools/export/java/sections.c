#include "tools/export/java/sections.h"

#include <assert.h>
#include <string.h>

#define SECTION_CELLS 64
#define MIN_BLOCK_BITS 4
#define MAX_BITS 12
#define NO_INDEX UINT16_MAX
#define MOD_BLOCK 0x10000U

void java_write_packed(nbt_writer *nbt, const char *key, const uint16_t *values, size_t count,
                       uint32_t bits) {
    uint64_t longs[SECTION_BLOCKS / (64 / MAX_BITS) + 1];
    size_t long_count = 0;
    for (size_t next = 0; next < count;) {
        uint64_t packed = 0;
        for (uint32_t shift = 0; shift + bits <= 64 && next < count; shift += bits)
            packed |= (uint64_t)values[next++] << shift;
        longs[long_count++] = packed;
    }
    nbt_longs(nbt, key, longs, long_count);
}

/* A palette of one entry has no data. */
static void write_indices(nbt_writer *nbt, const uint16_t *indices, size_t count,
                          size_t palette_size, uint32_t bits) {
    while ((size_t)1 << bits < palette_size)
        bits++;
    if (palette_size > 1)
        java_write_packed(nbt, "data", indices, count, bits);
}

static uint16_t index_in_palette(uint32_t *palette, size_t *size, uint32_t entry) {
    size_t index = 0;
    while (index < *size && palette[index] != entry)
        index++;
    palette[index] = entry;
    *size += index == *size;
    return (uint16_t)index;
}

/* Returns the palette's size. */
static size_t index_blocks(const neighbourhood *around, int32_t bottom, section_work *work) {
    const trm_chunk *const chunk = around->chunks[4];
    const block_grid grid = grid_around(around);
    uint16_t plain_indices[256]; /* of the blocks that are the same everywhere */
    size_t size = 0;
    memset(plain_indices, 0xFF, sizeof plain_indices);
    for (int32_t column = 0; column < 256; column++) {
        const trm_block *const blocks =
            &chunk->blocks[(ptrdiff_t)column * chunk->height + bottom - chunk->min_y];
        for (int32_t y = 0; y < 16; y++) {
            const trm_block block = blocks[y];
            uint16_t index = plain_indices[block];
            if (index == NO_INDEX) {
                const trm_state state =
                    joined_state(&grid, place_in_chunk(chunk, column, bottom + y));
                index = index_in_palette(work->palette, &size,
                                         state == TRM_NO_STATE ? MOD_BLOCK | block : state);
                plain_indices[block] = can_join(&around->blocks[4][block]) ? NO_INDEX : index;
            }
            work->indices[y * 256 + column] = index;
        }
    }
    return size;
}

/* Returns the palette's new size. */
static size_t index_added(const java_chunk *source, int32_t bottom, section_work *work,
                          size_t size) {
    for (size_t i = 0; i < source->added_count && size < SECTION_BLOCKS; i++) {
        const trm_position at = source->added[i].position;
        if (at.y >> 4 == bottom >> 4)
            work->indices[(at.y & 15) * 256 + (at.z & 15) * 16 + (at.x & 15)] =
                index_in_palette(work->palette, &size, source->added[i].state);
    }
    return size;
}

/* The game fills in a property that is left out, but other readers do not. */
static void write_state(nbt_writer *nbt, const char *name) {
    trm_state_parts parts;
    const bool parsed = trm_parts_parse(&parts, name);
    nbt_open_compound(nbt, NULL);
    nbt_id(nbt, "Name", parsed ? parts.block : "air");
    if (parsed && parts.count > 0) {
        nbt_open_compound(nbt, "Properties");
        for (size_t i = 0; i < parts.count; i++)
            nbt_string(nbt, parts.properties[i].key, parts.properties[i].value);
        nbt_close_compound(nbt);
    }
    nbt_close_compound(nbt);
}

/* Under the chunk is bedrock, so that nothing spawns or glows there. Over it is air. */
static void write_blocks(nbt_writer *nbt, const java_chunk *source, int32_t bottom,
                         section_work *work) {
    const trm_chunk *const chunk = source->around.chunks[4];
    const bool inside = bottom >= chunk->min_y && bottom < chunk->min_y + chunk->height;
    const size_t size =
        inside ? index_added(source, bottom, work, index_blocks(&source->around, bottom, work)) : 0;
    nbt_open_compound(nbt, "block_states");
    nbt_open_list(nbt, "palette");
    if (!inside)
        write_state(nbt, bottom < chunk->min_y ? "bedrock" : "air");
    for (size_t i = 0; i < size; i++) {
        char name[TRM_STATE_NAME_BYTES];
        const uint32_t entry = work->palette[i];
        write_state(nbt, entry & MOD_BLOCK ? trm_block_name(chunk->palette, (trm_block)entry)
                                           : trm_state_name((trm_state)entry, name));
    }
    nbt_close_list(nbt);
    write_indices(nbt, work->indices, SECTION_BLOCKS, size, MIN_BLOCK_BITS);
    nbt_close_compound(nbt);
}

static void write_biomes(nbt_writer *nbt, const trm_chunk *chunk, int32_t bottom) {
    const char *names[SECTION_CELLS];
    uint16_t indices[SECTION_CELLS];
    size_t size = 0;
    nbt_open_compound(nbt, "biomes");
    nbt_open_list(nbt, "palette");
    for (int32_t cell = 0; cell < SECTION_CELLS; cell++) {
        const trm_position place = {(cell & 3) * 4, bottom + (cell >> 4) * 4, cell & 12};
        const char *const name = java_biome_at(chunk, place);
        uint16_t index = 0;
        while (index < size && names[index] != name && strcmp(names[index], name) != 0)
            index++;
        if (index == size) {
            names[size++] = name;
            nbt_id(nbt, NULL, name);
        }
        indices[cell] = index;
    }
    nbt_close_list(nbt);
    write_indices(nbt, indices, SECTION_CELLS, size, 1);
    nbt_close_compound(nbt);
}

static bool is_dark(const uint8_t nibbles[SECTION_LIGHT_BYTES]) {
    return nibbles[0] == 0 && memcmp(nibbles, nibbles + 1, SECTION_LIGHT_BYTES - 1) == 0;
}

/* Where sky light is missing, the game continues that of the section above: so a dark section
 * under a lit one must be written. One of open sky goes on top. */
static void write_light(nbt_writer *nbt, const trm_chunk *chunk, int32_t bottom,
                        const section_work *work) {
    const int32_t section = (bottom - chunk->min_y) >> 4;
    const int32_t count = chunk->height / 16;
    if (section >= 0 && section < count && !is_dark(work->glow[section]))
        nbt_bytes(nbt, "BlockLight", work->glow[section], SECTION_LIGHT_BYTES);
    if (chunk->dimension != TRM_OVERWORLD || section < -1 || section > count)
        return;
    static const uint8_t darkness[SECTION_LIGHT_BYTES];
    const uint8_t *const sky = section < 0 ? darkness : work->sky[section];
    if (!is_dark(sky) || !is_dark(work->sky[section + 1]))
        nbt_bytes(nbt, "SkyLight", sky, SECTION_LIGHT_BYTES);
}

void java_write_sections(nbt_writer *nbt, const java_chunk *source, section_work *work) {
    const neighbourhood *const around = &source->around;
    const trm_chunk *const chunk = around->chunks[4];
    const java_dimension *const dimension = &java_dimensions[chunk->dimension];
    assert(chunk->height <= JAVA_MAX_HEIGHT);
    const trm_status status = trm_light(around->chunks, 0, chunk->height / 16, work->light_work,
                                        (uint8_t *)work->sky, (uint8_t *)work->glow);
    assert(status == TRM_OK);
    (void)status;
    memset(work->sky[chunk->height / 16], 0xFF, SECTION_LIGHT_BYTES);

    nbt_open_list(nbt, "sections");
    for (int32_t y = dimension->min_y; y < dimension->min_y + dimension->height; y += 16) {
        nbt_open_compound(nbt, NULL);
        nbt_byte(nbt, "Y", y >> 4);
        write_blocks(nbt, source, y, work);
        write_biomes(nbt, chunk, y);
        write_light(nbt, chunk, y, work);
        nbt_close_compound(nbt);
    }
    nbt_close_list(nbt);
}
