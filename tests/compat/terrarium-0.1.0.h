/* The declarations of release 0.1.0's terrarium.h, without its comments. Never change them. */
#ifndef TERRARIUM_H
#define TERRARIUM_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#ifdef __cplusplus
extern "C" {
#endif
#define TRM_VERSION "0.1.0"
typedef enum trm_status {
    TRM_OK,
    TRM_BUSY,
    TRM_ERR_ARGUMENT,
    TRM_ERR_SIZE,
    TRM_ERR_ARENA,
    TRM_ERR_OUTSIDE,
    TRM_ERR_NO_CHUNK,
    TRM_ERR_NOT_FOUND,
    TRM_ERR_BUFFER,
    TRM_ERR_DATA
} trm_status;
const char *trm_status_text(trm_status status);
#define TRM_SIZE_CLASSIC 54
#define TRM_SIZE_SMALL 64
#define TRM_SIZE_MEDIUM 192
#define TRM_SIZE_LARGE 320
#define TRM_SIZE_MIN 16
#define TRM_SIZE_MAX 65536
typedef enum trm_dimension { TRM_OVERWORLD, TRM_NETHER, TRM_END } trm_dimension;
typedef enum trm_edition { TRM_EDITION_CONSOLE, TRM_EDITION_JAVA } trm_edition;
typedef struct trm_terrain trm_terrain;
typedef struct trm_structures trm_structures;
typedef struct trm_rules trm_rules;
typedef struct trm_city_profile trm_city_profile;
typedef struct trm_pack {
    const uint8_t *data;
} trm_pack;
trm_status trm_open_pack(trm_pack *pack, const void *data, size_t bytes);
extern const trm_terrain trm_classic;
extern const trm_terrain trm_classic_bare;
extern const trm_terrain trm_flat;
extern const trm_terrain trm_modern;
extern const trm_terrain trm_amplified;
typedef struct trm_config {
    int64_t seed;
    int32_t size;
    const trm_terrain *terrain;
    const trm_structures *structures;
    const trm_rules *rules;
    const trm_city_profile *cities;
    const trm_pack *pack;
    trm_edition edition;
    bool large_biomes;
} trm_config;
int64_t trm_seed_from_text(const char *text);
int32_t trm_dimension_size(const trm_config *config, trm_dimension dimension);
#define TRM_TERRAIN_BYTES 65536
#define TRM_CLASSIC_BYTES 92160
#define TRM_CITY_BYTES 98304
#define TRM_TALL_CITY_BYTES 131072
#define TRM_MODERN_TERRAIN_BYTES 208896
#define TRM_MODERN_BYTES 262144
#define TRM_MODERN_CITY_BYTES 270336
#define TRM_ARENA(name, bytes) uint64_t name[((bytes) + 7) / 8]
size_t trm_arena_bytes(const trm_config *config);
typedef enum trm_stage {
    TRM_STAGE_BIOMES,
    TRM_STAGE_TERRAIN,
    TRM_STAGE_SURFACE,
    TRM_STAGE_CARVED,
    TRM_STAGE_STRUCTURES,
    TRM_STAGE_DECORATED,
    TRM_STAGE_FULL
} trm_stage;
#define TRM_STAGE_COUNT 7
#define TRM_MAX_REGIONS 40
typedef struct trm_region {
    const char *name;
    size_t offset, bytes;
    trm_stage stage;
    bool shared;
} trm_region;
size_t trm_arena_regions(const trm_config *config, size_t bytes,
                         trm_region regions[TRM_MAX_REGIONS]);
typedef uint8_t trm_block;
typedef struct trm_palette trm_palette;
typedef struct trm_position {
    int32_t x, y, z;
} trm_position;
typedef struct trm_area {
    int32_t x0, z0, x1, z1;
} trm_area;
#define TRM_CONTAINER_SLOTS 27
typedef struct trm_item {
    const char *id;
    const char *enchantment;
    uint8_t count, slot, enchantment_level;
} trm_item;
typedef struct trm_loot_entry {
    const char *id;
    uint8_t min_count, max_count, weight;
} trm_loot_entry;
struct trm_entity;
typedef struct trm_loot {
    const trm_item *items;
    const trm_loot_entry *entries;
    uint8_t item_count, entry_count;
    uint8_t min_draws, max_draws;
    uint8_t slots;
    size_t (*draw)(const struct trm_entity *entity, trm_item items[TRM_CONTAINER_SLOTS]);
} trm_loot;
typedef struct trm_entity {
    const char *id;
    const char *variant;
    const trm_loot *loot;
    uint32_t loot_seed;
    trm_position position;
} trm_entity;
typedef struct trm_chunk {
    int32_t x, z;
    int32_t min_y, height;
    trm_dimension dimension;
    trm_stage stage;
    const trm_palette *palette;
    const trm_block *blocks;
    const uint8_t *biomes;
    const uint8_t *biome_cells;
    const uint16_t *terrain_heights;
    const trm_entity *block_entities;
    const trm_entity *entities;
    uint16_t block_entity_count, entity_count;
} trm_chunk;
static inline trm_block trm_block_at(const trm_chunk *chunk, int32_t x, int32_t y, int32_t z) {
    return chunk->blocks[(z * 16 + x) * chunk->height + y - chunk->min_y];
}
const char *trm_block_name(const trm_palette *palette, trm_block block);
#define TRM_PALETTE_BYTES (800 + 256 * sizeof(const char *))
const trm_palette *trm_copy_palette(const trm_palette *palette, void *memory);
const char *trm_biome_name(uint8_t biome);
const char *trm_any_biome_name(uint8_t biome);
size_t trm_entity_items(const trm_entity *entity, trm_item items[TRM_CONTAINER_SLOTS]);
typedef enum trm_heightmap {
    TRM_WORLD_SURFACE_WG,
    TRM_OCEAN_FLOOR_WG,
    TRM_WORLD_SURFACE,
    TRM_OCEAN_FLOOR,
    TRM_MOTION_BLOCKING,
    TRM_MOTION_BLOCKING_NO_LEAVES
} trm_heightmap;
int32_t trm_height(const trm_chunk *chunk, trm_heightmap map, int32_t x, int32_t z);
uint64_t trm_chunk_hash(const trm_chunk *chunk);
typedef struct trm_layout {
    const uint16_t *ids;
    ptrdiff_t x_stride, y_stride, z_stride;
    uint8_t element_bytes;
} trm_layout;
trm_status trm_copy_column(const trm_chunk *chunk, int32_t x, int32_t z, const trm_layout *layout,
                           void *out);
trm_status trm_copy_section(const trm_chunk *chunk, int32_t section, const trm_layout *layout,
                            void *out);
extern const uint16_t trm_legacy_ids[256];
extern const uint16_t trm_classic_ids[256];
trm_status trm_copy_legacy_section(const trm_chunk *chunk, int32_t section, uint8_t ids[4096],
                                   uint8_t metadata[2048]);
#define TRM_LIGHT_BYTES 31744
trm_status trm_light(const trm_chunk *const around[9], int32_t first, int32_t count, void *work,
                     uint8_t *sky, uint8_t *block);
typedef struct trm_world trm_world;
trm_status trm_open(trm_world **world, const trm_config *config, void *arena, size_t bytes);
trm_status trm_begin(trm_world *world, trm_dimension dimension, int32_t chunk_x, int32_t chunk_z);
trm_status trm_begin_until(trm_world *world, trm_dimension dimension, int32_t chunk_x,
                           int32_t chunk_z, trm_stage last);
trm_status trm_step(trm_world *world);
trm_stage trm_next_stage(const trm_world *world);
void trm_abandon(trm_world *world);
trm_status trm_generate(trm_world *world, trm_dimension dimension, int32_t chunk_x,
                        int32_t chunk_z);
const trm_chunk *trm_result(const trm_world *world);
uint32_t trm_cuts(const trm_world *world);
trm_status trm_biome_at(const trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                        uint8_t *biome);
trm_status trm_biome_map(trm_world *world, const trm_area *cells, uint8_t *biomes);
trm_status trm_ground_at(trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                         int32_t *y);
extern const trm_structures trm_console_structures;
extern const trm_structures trm_pack_structures;
extern const trm_structures trm_modern_structures;
typedef enum trm_structure_type {
    TRM_VILLAGE,
    TRM_STRONGHOLD,
    TRM_MINESHAFT,
    TRM_FORTRESS,
    TRM_DESERT_PYRAMID,
    TRM_JUNGLE_TEMPLE,
    TRM_WITCH_HUT,
    TRM_ANY_STRUCTURE = 0x7FFE,
    TRM_ANY_TEMPLE
} trm_structure_type;
#define TRM_CONSOLE_TYPES 7
const char *trm_structure_name(const trm_config *config, trm_structure_type type);
trm_structure_type trm_structure_named(const trm_config *config, const char *name);
trm_dimension trm_structure_dimension(const trm_config *config, trm_structure_type type);
typedef struct trm_box {
    int32_t x0, y0, z0, x1, y1, z1;
} trm_box;
typedef struct trm_forced_start {
    trm_structure_type type;
    int32_t chunk_x, chunk_z;
} trm_forced_start;
typedef struct trm_custom_part {
    trm_box box;
    trm_block edge, fill;
    bool skip_air;
    const char *block_entity;
    const char *mob;
    const trm_loot *loot;
} trm_custom_part;
typedef struct trm_custom_structure {
    trm_dimension dimension;
    trm_position origin;
    uint8_t turns;
    const trm_custom_part *parts;
    size_t part_count;
} trm_custom_structure;
struct trm_rules {
    const trm_forced_start *starts;
    size_t start_count;
    const trm_custom_structure *customs;
    size_t custom_count;
};
typedef struct trm_start {
    trm_structure_type type;
    trm_dimension dimension;
    int32_t chunk_x, chunk_z;
    trm_position position;
    trm_area blocks;
    uint16_t piece_count;
} trm_start;
typedef struct trm_piece {
    const char *name;
    trm_box box;
} trm_piece;
typedef struct trm_spawn {
    const char *mob;
    uint8_t weight, min_group, max_group;
} trm_spawn;
typedef bool trm_start_visitor(void *context, const trm_start *start);
trm_status trm_each_start(trm_world *world, trm_dimension dimension, trm_structure_type type,
                          const trm_area *chunks, trm_start_visitor *visit, void *context);
trm_status trm_start_piece(trm_world *world, const trm_start *start, uint16_t index,
                           trm_piece *piece);
trm_status trm_nearest_start(trm_world *world, trm_dimension dimension, trm_structure_type type,
                             int32_t x, int32_t z, trm_start *start);
trm_status trm_structure_at(trm_world *world, trm_dimension dimension, trm_position position,
                            trm_start *start, trm_piece *piece);
trm_status trm_spawns_at(trm_world *world, trm_dimension dimension, trm_position position,
                         const trm_spawn **spawns, size_t *count);
trm_status trm_spawn_point(trm_world *world, trm_position *feet);
trm_status trm_safe_spawn_point(trm_world *world, trm_position *feet);
trm_status trm_save_structures(trm_world *world, const trm_area *chunks, void *buffer,
                               size_t capacity, size_t *bytes);
trm_status trm_load_structures(trm_world *world, const void *data, size_t bytes);
#define TRM_CERTAIN 1000000
typedef struct trm_city_builder trm_city_builder;
typedef struct trm_blast_profile {
    int32_t chance;
    int32_t min_radius, max_radius;
    int32_t min_y, max_y;
} trm_blast_profile;
struct trm_city_profile {
    const trm_city_builder *builder;
    int32_t height;
    int32_t city_chance;
    int32_t min_radius, max_radius;
    int32_t threshold;
    bool sprawl;
    int32_t building_chance, large_building_chance;
    int32_t min_floors, max_floors;
    int32_t edge_floors, centre_floors;
    int32_t max_cellars;
    int32_t doorway_chance, front_chance, park_chance, fountain_chance, corridor_chance;
    int32_t bridge_chance;
    bool highways, supports;
    int32_t highway_cities;
    bool railways, railways_can_end;
    int32_t rail_dungeon_chance;
    trm_blast_profile explosions, small_explosions;
    int32_t debris_divisor;
    int32_t ruin_chance, min_ruin_share, max_ruin_share;
    bool rubble;
    int32_t rubble_dirt_scale, rubble_leaf_scale;
    int32_t leaf_chance, leaf_reach, vine_chance;
    bool loot, spawners, lights, water, foliage;
    int32_t bare_building_chance, empty_chest_chance;
};
extern const trm_city_profile trm_default_cities, trm_nodamage_cities, trm_rare_cities,
    trm_only_cities, trm_large_cities, trm_tall_cities, trm_safe_cities, trm_ancient_cities,
    trm_wasteland_cities;
const char *trm_check_cities(const trm_city_profile *profile);
int32_t trm_overworld_height(const trm_config *config);
typedef enum trm_city_use { TRM_CITY_STREET, TRM_CITY_BUILDING, TRM_CITY_STATION } trm_city_use;
typedef struct trm_city_chunk {
    trm_city_use use;
    int32_t level;
    int32_t floors, cellars;
    trm_position position;
} trm_city_chunk;
trm_status trm_city_at(trm_world *world, int32_t chunk_x, int32_t chunk_z, trm_city_chunk *answer);
trm_status trm_nearest_in_city(trm_world *world, trm_city_use use, int32_t x, int32_t z,
                               int32_t chunks, trm_city_chunk *answer);
#ifdef __cplusplus
}
#endif
#endif
