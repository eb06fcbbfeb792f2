#include "tools/export/java/chunk.h"

#include "tools/export/java/block_entities.h"
#include "tools/export/java/structures.h"
#include "tools/format/java.h"
#include "tools/numbers.h"

#include <string.h>

#define HEIGHT_BITS 9

typedef struct heightmap_key {
    trm_heightmap map;
    const char *key;
} heightmap_key;

/* A finished chunk does not keep the two that serve generation. */
static const heightmap_key heightmap_keys[] = {
    {TRM_WORLD_SURFACE, "WORLD_SURFACE"},
    {TRM_OCEAN_FLOOR, "OCEAN_FLOOR"},
    {TRM_MOTION_BLOCKING, "MOTION_BLOCKING"},
    {TRM_MOTION_BLOCKING_NO_LEAVES, "MOTION_BLOCKING_NO_LEAVES"},
};

static void write_heightmaps(nbt_writer *nbt, const java_chunk *source) {
    const trm_chunk *const chunk = source->around.chunks[4];
    const int32_t bottom = java_dimensions[chunk->dimension].min_y;
    nbt_open_compound(nbt, "Heightmaps");
    for (size_t i = 0; i < COUNT_OF(heightmap_keys); i++) {
        uint16_t heights[256];
        for (int32_t column = 0; column < 256; column++)
            heights[column] =
                (uint16_t)(trm_height(chunk, heightmap_keys[i].map, column & 15, column >> 4) -
                           bottom);
        for (size_t j = 0; j < source->added_count; j++) {
            const trm_position at = source->added[j].position;
            uint16_t *const height = &heights[(at.z & 15) * 16 + (at.x & 15)];
            *height = (uint16_t)int_max(*height, at.y + 1 - bottom);
        }
        java_write_packed(nbt, heightmap_keys[i].key, heights, 256, HEIGHT_BITS);
    }
    nbt_close_compound(nbt);
}

/* NULL for a block that is neither water nor lava. */
static const char *fluid_of(const join_block *block) {
    const char *const name = block->material == TRM_LIQUID ? trm_state_block(block->state) : NULL;
    if (!name || !trm_name_matches(name, "water lava"))
        return NULL;
    if (trm_state_has(block->state, "level", "0"))
        return name;
    return strcmp(name, "water") == 0 ? "flowing_water" : "flowing_lava";
}

/* Beyond the border is no air: the sea would run out of the world. */
static bool has_air_to_flow_into(const neighbourhood *around, trm_position place) {
    for (int32_t side = 0; side < SIDE_COUNT; side++) {
        const join_block *const block = block_around(around, place_beside(place, side));
        if (side != SIDE_UP && block && block->material == TRM_EMPTY)
            return true;
    }
    return false;
}

static void write_fluid_tick(nbt_writer *nbt, const char *fluid, trm_position place) {
    nbt_open_compound(nbt, NULL);
    nbt_id(nbt, "i", fluid);
    nbt_int(nbt, "x", place.x);
    nbt_int(nbt, "y", place.y);
    nbt_int(nbt, "z", place.z);
    nbt_int(nbt, "t", 0);
    nbt_int(nbt, "p", 0);
    nbt_close_compound(nbt);
}

/* Most of a sea has the same water below it and on all four sides. */
static bool lies_among_its_like(const trm_block *block, ptrdiff_t height, int32_t column,
                                int32_t y) {
    const bool is_inner = y > 0 && (column & 15) % 15 != 0 && (column >> 4) % 15 != 0;
    return is_inner && block[-1] == *block && block[-height] == *block && block[height] == *block &&
           block[-16 * height] == *block && block[16 * height] == *block;
}

/* A liquid flows only once the game is told to look at it. */
static void write_fluid_ticks(nbt_writer *nbt, const neighbourhood *around) {
    const trm_chunk *const chunk = around->chunks[4];
    const char *fluids[256] = {NULL};
    for (size_t block = 0; block < trm_palette_size(chunk->palette); block++)
        fluids[block] = fluid_of(&around->blocks[4][block]);
    nbt_open_list(nbt, "fluid_ticks");
    for (int32_t column = 0; column < 256; column++) {
        const trm_block *const blocks = &chunk->blocks[(ptrdiff_t)column * chunk->height];
        for (int32_t y = 0; y < chunk->height; y++) {
            if (!fluids[blocks[y]] || lies_among_its_like(&blocks[y], chunk->height, column, y))
                continue;
            const trm_position place = place_in_chunk(chunk, column, chunk->min_y + y);
            if (has_air_to_flow_into(around, place))
                write_fluid_tick(nbt, fluids[blocks[y]], place);
        }
    }
    nbt_close_list(nbt);
}

/* A list of blocks for each section. Joins and ticks have left none to process. */
static void write_post_processing(nbt_writer *nbt, const trm_chunk *chunk) {
    nbt_open_list(nbt, "PostProcessing");
    for (int32_t y = 0; y < java_dimensions[chunk->dimension].height; y += 16)
        nbt_empty_list(nbt, NULL);
    nbt_close_list(nbt);
}

void java_append_chunk(byte_buffer *out, const java_chunk *source, section_work *work) {
    const trm_chunk *const chunk = source->around.chunks[4];
    nbt_writer nbt = {.out = out};
    nbt_open_compound(&nbt, "");
    nbt_int(&nbt, "DataVersion", JAVA_DATA_VERSION);
    nbt_int(&nbt, "xPos", chunk->x);
    nbt_int(&nbt, "yPos", java_dimensions[chunk->dimension].min_y >> 4);
    nbt_int(&nbt, "zPos", chunk->z);
    nbt_id(&nbt, "Status", "full");
    nbt_long(&nbt, "LastUpdate", 0);
    nbt_long(&nbt, "InhabitedTime", 0);
    nbt_byte(&nbt, "isLightOn", true);
    java_write_sections(&nbt, source, work);
    write_heightmaps(&nbt, source);
    java_write_block_entities(&nbt, source);
    nbt_empty_list(&nbt, "block_ticks");
    write_fluid_ticks(&nbt, &source->around);
    write_post_processing(&nbt, chunk);
    java_write_structures(&nbt, source->starts, chunk);
    nbt_close_compound(&nbt);
}
