#include "tools/export/classicube/head.h"

#include "tools/format/compress/checksum.h"
#include "tools/format/nbt.h"
#include "tools/io/endian.h"

#include <inttypes.h>
#include <stdio.h>

#define MAX_NAME_BYTES 64
#define UUID_BYTES 16

#define LAVA_SEA_LEVEL 32
#define NO_CLOUDS (-3000) /* ClassiCube draws none this low */

/* What ClassiCube draws around the map. */
typedef struct map_edge {
    classicube_block surface, side;
    int32_t y;
} map_edge;

static const char *const sky_keys[] = {"Sky", "Cloud", "Fog", "Ambient", "Sunlight"};
static const uint32_t nether_sky[] = {0x330808, 0x330808, 0x4A0E0A, 0xC8A090, 0xE0B8A0};
static const uint32_t end_sky[] = {0x100A18, 0x100A18, 0x1A1226, 0x9890A8, 0xE0DCE8};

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

/* A world without a sea is edged with the ground on which the player starts. */
static map_edge edge_of(const chunk_job *job, const world_overview *overview) {
    const int32_t sea_level = trm_sea_level(job->config->terrain);
    if (job->dimension == TRM_NETHER)
        return (map_edge){CLASSICUBE_LAVA, CLASSICUBE_BEDROCK, LAVA_SEA_LEVEL};
    if (job->dimension == TRM_END)
        return (map_edge){CLASSICUBE_AIR, CLASSICUBE_AIR, overview->min_y};
    if (sea_level > overview->min_y)
        return (map_edge){CLASSICUBE_WATER, CLASSICUBE_BEDROCK, sea_level};
    int32_t ground = overview->min_y;
    (void)trm_ground_at(overview->world, TRM_OVERWORLD, overview->spawn.x, overview->spawn.z,
                        &ground);
    return (map_edge){CLASSICUBE_GRASS, CLASSICUBE_BEDROCK, ground};
}

static void write_sky(nbt_writer *nbt, const uint32_t colours[COUNT_OF(sky_keys)]) {
    nbt_open_compound(nbt, "EnvColors");
    nbt_int(nbt, "ExtensionVersion", 1);
    for (size_t i = 0; i < COUNT_OF(sky_keys); i++) {
        nbt_open_compound(nbt, sky_keys[i]);
        nbt_short(nbt, "R", (int32_t)(colours[i] >> 16));
        nbt_short(nbt, "G", (int32_t)(colours[i] >> 8 & 0xFF));
        nbt_short(nbt, "B", (int32_t)(colours[i] & 0xFF));
        nbt_close_compound(nbt);
    }
    nbt_close_compound(nbt);
    nbt_open_compound(nbt, "EnvMapAspect");
    nbt_int(nbt, "CloudsHeight", NO_CLOUDS);
    nbt_close_compound(nbt);
}

void classicube_append_ending(byte_buffer *out, const export_plan *plan,
                              const world_overview *overview, const classicube_ids *ids) {
    const map_edge edge = edge_of(&plan->job, overview);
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
    if (plan->job.dimension != TRM_OVERWORLD)
        write_sky(&nbt, plan->job.dimension == TRM_NETHER ? nether_sky : end_sky);
    classicube_write_definitions(&nbt, ids);
    nbt_close_compound(&nbt);
    nbt_close_compound(&nbt);
    nbt_close_compound(&nbt);
}
