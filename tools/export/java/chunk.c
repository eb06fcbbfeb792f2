#include "tools/export/java/chunk.h"

#include "gen/core/fixed.h"
#include "tools/export/java/entities.h"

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

static void write_heightmaps(nbt_writer *nbt, const trm_chunk *chunk) {
    const int32_t bottom = java_dimensions[chunk->dimension].min_y;
    nbt_open_compound(nbt, "Heightmaps");
    for (size_t i = 0; i < TRM_COUNT(heightmap_keys); i++) {
        uint16_t heights[256];
        for (int32_t column = 0; column < 256; column++)
            heights[column] =
                (uint16_t)(trm_height(chunk, heightmap_keys[i].map, column & 15, column >> 4) -
                           bottom);
        java_write_packed(nbt, heightmap_keys[i].key, heights, 256, HEIGHT_BITS);
    }
    nbt_close_compound(nbt);
}

/* A liquid in a wall or a roof, with one way out. */
static bool is_spring(const neighbourhood *around, block_place place) {
    int32_t openings = 0;
    for (int32_t side = 0; side < SIDE_COUNT; side++) {
        const trm_material material = state_at(around, place_beside(place, side))->material;
        if (material != TRM_SOLID && (material != TRM_EMPTY || side == SIDE_UP))
            return false;
        openings += material == TRM_EMPTY;
    }
    return openings == 1;
}

static void write_fluid_tick(nbt_writer *nbt, const neighbourhood *around, block_place place) {
    const trm_chunk *const chunk = around->chunks[4];
    nbt_open_compound(nbt, NULL);
    nbt_id(nbt, "i", strcmp(state_at(around, place)->name, "lava") == 0 ? "lava" : "water");
    nbt_int(nbt, "x", chunk->x * 16 + place.x);
    nbt_int(nbt, "y", place.y);
    nbt_int(nbt, "z", chunk->z * 16 + place.z);
    nbt_int(nbt, "t", 0);
    nbt_int(nbt, "p", 0);
    nbt_close_compound(nbt);
}

/* A spring flows only once the game is told to look at it. */
static void write_fluid_ticks(nbt_writer *nbt, const neighbourhood *around) {
    const trm_chunk *const chunk = around->chunks[4];
    const trm_block_kind *const kinds = chunk->palette->kinds;
    nbt_open_list(nbt, "fluid_ticks");
    for (int32_t column = 0; column < 256; column++) {
        const trm_block *const blocks = &chunk->blocks[(ptrdiff_t)column * chunk->height];
        for (int32_t y = 0; y < chunk->height - 1; y++) {
            if (blocks[y] == blocks[y + 1] || kinds[blocks[y]].material != TRM_LIQUID)
                continue;
            const block_place place = {column & 15, chunk->min_y + y, column >> 4};
            if (is_spring(around, place))
                write_fluid_tick(nbt, around, place);
        }
    }
    nbt_close_list(nbt);
}

void java_append_chunk(byte_buffer *out, const neighbourhood *around, const start_list *starts,
                       section_work *work) {
    const trm_chunk *const chunk = around->chunks[4];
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
    java_write_sections(&nbt, around, work);
    write_heightmaps(&nbt, chunk);
    java_write_block_entities(&nbt, chunk, around->table, around->pack);
    nbt_empty_list(&nbt, "block_ticks");
    write_fluid_ticks(&nbt, around);
    nbt_empty_list(&nbt, "PostProcessing");
    java_write_structures(&nbt, starts, chunk);
    nbt_close_compound(&nbt);
}
