#include "gen/packed/packed_biomes.h"

static bool has_biome_cells(const uint8_t *data) {
    return (data[TRM_PACKED_DIMENSION_AT] & TRM_PACKED_HAS_CELLS) != 0;
}

trm_biome_list trm_biome_list_of(const trm_chunk *chunk, uint32_t list) {
    if (list == 0)
        return (trm_biome_list){chunk->biomes, 256, 1};
    return (trm_biome_list){chunk->biome_cells + list - 1, chunk->height / 4, 16};
}

uint32_t trm_write_biome_runs(trm_biome_list list, uint8_t *out) {
    uint32_t bytes = 0;
    for (int32_t first = 0, end = 0; first < list.count; first = end, bytes += 2) {
        const uint8_t id = list.ids[first * list.stride];
        while (end < list.count && list.ids[end * list.stride] == id)
            end++;
        if (out) {
            out[bytes] = (uint8_t)(end - first - 1);
            out[bytes + 1] = id;
        }
    }
    return bytes;
}

uint32_t trm_biomes_end(const uint8_t *data) {
    uint32_t at = trm_load24(data + TRM_PACKED_BIOMES_AT);
    for (uint32_t list = 0; list < trm_biome_list_count(has_biome_cells(data)); list++) {
        int32_t left = list == 0 ? 256 : trm_packed_layers(data) / 4;
        for (; left > 0 && at + 2 <= trm_packed_size(data); at += 2)
            left -= data[at] + 1;
        if (left != 0)
            return 0;
    }
    return at;
}

uint8_t trm_read_biome(const uint8_t *data, uint32_t column, int32_t layer) {
    int32_t before = (int32_t)column;
    if (layer >= 0 && has_biome_cells(data)) {
        const int32_t stack = (int32_t)(column / 64 * 4 + column % 16 / 4);
        before = 256 + stack * (trm_packed_layers(data) / 4) + layer / 4;
    }
    const uint8_t *run = data + trm_load24(data + TRM_PACKED_BIOMES_AT);
    for (; before > run[0]; run += 2)
        before -= run[0] + 1;
    return run[1];
}
