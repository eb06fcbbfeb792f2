#include "tools/export/classicube/head.h"

#include "gen/biome/biome.h"
#include "gen/block/old_blocks.h"
#include "tools/format/compress/checksum.h"
#include "tools/format/nbt.h"
#include "tools/io/endian.h"

#include <inttypes.h>
#include <stdio.h>

#define MAX_NAME_BYTES 64
#define UUID_BYTES 16

/* What ClassiCube draws around the map. */
typedef struct map_edge {
    trm_old_block surface, side;
    int32_t y;
} map_edge;

static const map_edge map_edges[] = {
    [TRM_OVERWORLD] = {TRM_OLD_WATER, TRM_OLD_BEDROCK, TRM_SEA_LEVEL},
    [TRM_NETHER] = {TRM_OLD_LAVA, TRM_OLD_BEDROCK, 32},
    [TRM_END] = {TRM_OLD_AIR, TRM_OLD_AIR, 0},
};
static const map_edge flat_edge = {TRM_OLD_GRASS, TRM_OLD_BEDROCK, 4};

void classicube_append_opening(byte_buffer *out) {
    nbt_open_compound(&(nbt_writer){.out = out}, "ClassicWorld");
}

/* The same export has the same UUID. */
static void write_uuid(nbt_writer *nbt, const chunk_job *job) {
    const trm_config *const config = job->config;
    const int32_t choices[] = {config->size,
                               (int32_t)config->edition,
                               config->large_biomes,
                               (int32_t)job->dimension,
                               config->terrain == &trm_flat,
                               job->area.first.x,
                               job->area.first.z,
                               job->area.last.x,
                               job->area.last.z};
    uint8_t uuid[UUID_BYTES] = {0};
    store_big32(uuid, (uint32_t)((uint64_t)config->seed >> 32));
    store_big32(uuid + 4, (uint32_t)config->seed);
    for (size_t i = 0; i < sizeof choices / sizeof choices[0]; i++) {
        store_big32(uuid + 8, (uint32_t)choices[i]);
        store_big32(uuid + 12, checksum_crc32(CRC32_START, uuid, sizeof uuid));
    }
    nbt_bytes(nbt, "UUID", uuid, sizeof uuid);
}

void classicube_append_head(byte_buffer *out, const export_plan *plan,
                            const world_overview *overview) {
    const chunk_area area = plan->job.area;
    char name[MAX_NAME_BYTES];
    snprintf(name, sizeof name, "terrarium %" PRId64, plan->job.config->seed);
    nbt_writer nbt = {.out = out};
    nbt_byte(&nbt, "FormatVersion", 1);
    nbt_string(&nbt, "Name", name);
    write_uuid(&nbt, &plan->job);
    nbt_short(&nbt, "X", area_width(area) * 16);
    nbt_short(&nbt, "Y", overview->height);
    nbt_short(&nbt, "Z", area_depth(area) * 16);
    nbt_open_compound(&nbt, "MapGenerator");
    nbt_string(&nbt, "Software", "terrarium");
    nbt_string(&nbt, "MapGeneratorName", "terrarium " TRM_VERSION);
    nbt_close_compound(&nbt);
    nbt_open_compound(&nbt, "Spawn");
    nbt_short(&nbt, "X", overview->spawn.x - area.first.x * 16);
    nbt_short(&nbt, "Y", overview->spawn.y - overview->min_y);
    nbt_short(&nbt, "Z", overview->spawn.z - area.first.z * 16);
    nbt_byte(&nbt, "H", 0);
    nbt_byte(&nbt, "P", 0);
    nbt_close_compound(&nbt);
    nbt_bytes(&nbt, "BlockArray", NULL, (size_t)area_count(area) * 256 * (size_t)overview->height);
}

void classicube_append_ending(byte_buffer *out, const export_plan *plan,
                              const world_overview *overview) {
    const trm_dimension dimension = plan->job.dimension;
    const bool flat = dimension == TRM_OVERWORLD && plan->job.config->terrain == &trm_flat;
    const map_edge edge = flat ? flat_edge : map_edges[dimension];
    nbt_writer nbt = {.out = out};
    nbt_open_compound(&nbt, "Metadata");
    nbt_open_compound(&nbt, "CPE");
    nbt_open_compound(&nbt, "EnvMapAppearance");
    nbt_int(&nbt, "ExtensionVersion", 1);
    nbt_string(&nbt, "TextureURL", "");
    nbt_byte(&nbt, "SideBlock", (int32_t)edge.side);
    nbt_byte(&nbt, "EdgeBlock", (int32_t)edge.surface);
    nbt_short(&nbt, "SideLevel", edge.y - overview->min_y);
    nbt_close_compound(&nbt);
    nbt_close_compound(&nbt);
    nbt_close_compound(&nbt);
    nbt_close_compound(&nbt);
}
