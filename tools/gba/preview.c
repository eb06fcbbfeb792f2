#include "tools/gba/preview.h"

#include "tools/gba/screen/numbers.h"
#include "tools/gba/screen/text.h"

#define WORLD_CELLS (WORLD_CHUNKS * 4)
#define PATCH_CELLS (PATCH_BLOCKS / 4)
#define OCEAN 0
#define SEARCH_RINGS 3
#define SUNKEN_CELLS 6 /* about where the land has sunk into the sea at the border */

void preview_open(world_preview *preview, trm_world *world) {
    preview->world = world;
    memset(preview->has_patch, 0, sizeof preview->has_patch);
    memset(preview->heights, 0, sizeof preview->heights);
}

static bool is_sunken(int32_t cell) {
    return cell < SUNKEN_CELLS || cell >= WORLD_CELLS - SUNKEN_CELLS;
}

void preview_need_patch(world_preview *preview, int32_t patch_x, int32_t patch_z) {
    if (preview->has_patch[patch_z][patch_x])
        return;
    const int32_t west = patch_x * PATCH_CELLS - PATCH_OVERHANG / 4;
    const int32_t north = patch_z * PATCH_CELLS - PATCH_OVERHANG / 4;
    const int32_t half = WORLD_CELLS / 2;
    const trm_area cells = {greater(west, 0) - half, greater(north, 0) - half,
                            lesser(west + PATCH_CELLS, WORLD_CELLS) - 1 - half,
                            lesser(north + PATCH_CELLS, WORLD_CELLS) - 1 - half};
    uint8_t biomes[PATCH_CELLS * PATCH_CELLS];
    expect_ok(trm_biome_map(preview->world, &cells, biomes));
    const uint8_t *biome = biomes;
    for (int32_t z = cells.z0 + half; z <= cells.z1 + half; z++)
        for (int32_t x = cells.x0 + half; x <= cells.x1 + half; x++, biome++)
            preview->biomes[z][x] = is_sunken(x) || is_sunken(z) ? OCEAN : *biome;
    preview->has_patch[patch_z][patch_x] = true;
}

static bool is_green(uint8_t biome) {
    return trm_name_matches(trm_biome_name(biome), "plains forest jungle taiga");
}

trm_position preview_find_greenery(world_preview *preview) {
    /* On a chunk's southern edge, a cut has the whole chunk behind it. */
    const trm_position middle = {0, 0, 15};
    for (int32_t ring = 0; ring <= SEARCH_RINGS; ring++) {
        for (int32_t south = -ring; south <= ring; south++) {
            for (int32_t east = -ring; east <= ring; east++) {
                const trm_position place = {east * PATCH_BLOCKS, 0,
                                            middle.z + south * PATCH_BLOCKS};
                preview_need_patch(preview, patch_of(place.x), patch_of(place.z));
                if (is_green(preview_biome(preview, place.x, place.z)))
                    return place;
            }
        }
    }
    return middle;
}

static int32_t corner_height(world_preview *preview, int32_t chunk_x, int32_t chunk_z) {
    uint8_t *const known =
        &preview->heights[chunk_z + WORLD_CHUNKS / 2][chunk_x + WORLD_CHUNKS / 2];
    int32_t y = 0;
    if (*known == 0 &&
        trm_ground_at(preview->world, TRM_OVERWORLD, lesser(chunk_x * 16, WORLD_RADIUS - 1),
                      lesser(chunk_z * 16, WORLD_RADIUS - 1), &y) == TRM_OK)
        *known = (uint8_t)y;
    return *known;
}

corner_heights preview_heights(world_preview *preview, int32_t chunk_x, int32_t chunk_z) {
    corner_heights heights;
    heights.north_west = corner_height(preview, chunk_x, chunk_z);
    heights.north_east = corner_height(preview, chunk_x + 1, chunk_z);
    heights.south_west = corner_height(preview, chunk_x, chunk_z + 1);
    heights.south_east = corner_height(preview, chunk_x + 1, chunk_z + 1);
    return heights;
}
