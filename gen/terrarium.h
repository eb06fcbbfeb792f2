/* terrarium: a Minecraft-style world generator in one arena, with integers only.
 *
 * A world uses no memory but the arena that it was opened in, so each thread can have its own.
 * Positions are in blocks unless they are called chunks. x grows to the east, z to the south. */
#ifndef TERRARIUM_H
#define TERRARIUM_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef TRM_STDIO
#include <stdio.h>
#endif

#if INT_MAX < INT32_MAX
#error "terrarium needs an int of at least 32 bits"
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define TRM_VERSION "0.2.0"

/* Goes up when a release generates other chunks than the one before it. The first had 0. */
#define TRM_REVISION 1

typedef enum trm_status {
    TRM_OK,
    TRM_BUSY,          /* a chunk, or other work in steps, is under way */
    TRM_ERR_ARGUMENT,  /* a null pointer, or a value that its enum does not have */
    TRM_ERR_SIZE,      /* the world's size is odd or out of range */
    TRM_ERR_ARENA,     /* the arena is smaller than trm_arena_bytes, or not aligned to 8 */
    TRM_ERR_OUTSIDE,   /* the position lies beyond the world's border */
    TRM_ERR_NO_CHUNK,  /* trm_step without trm_begin */
    TRM_ERR_NOT_FOUND, /* the query has no answer */
    TRM_ERR_BUFFER,    /* the caller's buffer is too small */
    TRM_ERR_DATA,      /* stored data is truncated, or not ours */
    TRM_ERR_FULL,      /* the save has no room for more */
    TRM_ERR_FLASH,     /* the flash failed, or did not keep what was written */
    TRM_ERR_FOREIGN    /* the save is of another world */
} trm_status;

const char *trm_status_text(trm_status status);

/* ---- Configuration ---- */

/* The side of a world in chunks. Any even number from TRM_SIZE_MIN to TRM_SIZE_MAX will do. */
#define TRM_SIZE_CLASSIC 54
#define TRM_SIZE_SMALL 64
#define TRM_SIZE_MEDIUM 192
#define TRM_SIZE_LARGE 320
#define TRM_SIZE_MIN 16
#define TRM_SIZE_MAX 65536

typedef enum trm_dimension { TRM_OVERWORLD, TRM_NETHER, TRM_END } trm_dimension;

typedef enum trm_edition {
    TRM_EDITION_CONSOLE, /* sea at the border, a small walled Nether, one stronghold */
    TRM_EDITION_JAVA     /* Java Edition 1.6.4, cut off at the world's size */
} trm_edition;

typedef struct trm_terrain trm_terrain;
typedef struct trm_structures trm_structures;
typedef struct trm_rules trm_rules;
typedef struct trm_city_profile trm_city_profile;

/* Data packs as `terrarium pack` compiled them. Only trm_open_pack fills it. */
typedef struct trm_pack {
    const uint8_t *data;
} trm_pack;

/* Checks all of the data, which needs no alignment and is then read in place: it must outlive the
 * pack. TRM_ERR_DATA if it is truncated, corrupt or of another version. */
trm_status trm_open_pack(trm_pack *pack, const void *data, size_t bytes);

/* The same in steps, whose budget is that of trm_step_for. A step gives TRM_BUSY until it gives
 * what trm_open_pack would. */
typedef struct trm_pack_opening {
    uint64_t state[8];
} trm_pack_opening;

trm_status trm_begin_pack_opening(trm_pack_opening *opening, const void *data, size_t bytes);
trm_status trm_step_pack_opening(trm_pack_opening *opening, uint32_t budget, trm_pack *pack);

extern const trm_terrain trm_classic;      /* 1.6.4 terrain, decorated */
extern const trm_terrain trm_classic_bare; /* the same without ores, plants and animals */
extern const trm_terrain trm_flat;         /* a superflat overworld */
extern const trm_terrain trm_modern;       /* 1.21.1 terrain, y -64 to 319 */
extern const trm_terrain trm_amplified;    /* the same, with much higher land */

/* All of them, up to a NULL. A program that names this links them all. */
extern const trm_terrain *const trm_terrains[];

/* "classic", "flat", "modern", ...: the same in every release. NULL for NULL. */
const char *trm_terrain_name(const trm_terrain *terrain);

/* The first y above the overworld's sea; its lowest y if it has none. */
int32_t trm_sea_level(const trm_terrain *terrain);

/* Zero is the default of every field but `terrain`. What no field points at is not linked. */
typedef struct trm_config {
    int64_t seed;
    int32_t size; /* in chunks, centred on 0,0; 0 is TRM_SIZE_CLASSIC */
    const trm_terrain *terrain;
    const trm_structures *structures;
    const trm_rules *rules;         /* forced and custom structures; must outlive the world */
    const trm_city_profile *cities; /* must outlive the world */
    const trm_pack *pack;           /* more structures, or other ones; must outlive the world too */
    trm_edition edition;
    bool large_biomes;
} trm_config;

/* A whole number is itself; other UTF-8 text is hashed as the game does. */
int64_t trm_seed_from_text(const char *text);

/* The side of a dimension in chunks. Its chunks run from -side/2 to side/2 - 1. */
int32_t trm_dimension_size(const trm_config *config, trm_dimension dimension);

/* The vertical range of a dimension's finished chunks. */
trm_status trm_dimension_range(const trm_config *config, trm_dimension dimension, int32_t *min_y,
                               int32_t *height);

/* ---- Memory ---- */

/* Enough for any seed and size, with caches for about the full speed. */
#define TRM_TERRAIN_BYTES 65536         /* classic or flat, without structures */
#define TRM_CLASSIC_BYTES 92160         /* the same with the console's structures */
#define TRM_CITY_BYTES 98304            /* the same with cities too */
#define TRM_TALL_CITY_BYTES 131072      /* the same where their profile has a height of 256 */
#define TRM_MODERN_TERRAIN_BYTES 208896 /* modern or amplified, without structures */
#define TRM_MODERN_BYTES 262144         /* the same with all structures, without a pack */
#define TRM_MODERN_CITY_BYTES 270336    /* the same with cities too */

/* The most stack that a call takes at -O2, without the caller's frames and interrupts. */
#define TRM_CLASSIC_STACK_BYTES 4096 /* classic or flat, with at most the console's structures */
#define TRM_STACK_BYTES 6144         /* any world, and a level */

/* Enough too, with all structures, for the same chunks a little slower: see docs/memory.md. */
#define TRM_SMALL_CLASSIC_BYTES 65536
#define TRM_SMALL_MODERN_BYTES 196608

/* Declares an aligned arena, as a variable or a member. Some CPUs align a uint64_t only to 4. */
#if defined(__GNUC__)
#define TRM_ARENA(name, bytes) uint64_t name[((bytes) + 7) / 8] __attribute__((aligned(8)))
#elif defined(__STDC_VERSION__) && __STDC_VERSION__ >= 201112L
#define TRM_ARENA(name, bytes) _Alignas(8) uint64_t name[((bytes) + 7) / 8]
#else
#define TRM_ARENA(name, bytes) uint64_t name[((bytes) + 7) / 8]
#endif

/* A static one: TRM_STATIC_ARENA(memory, TRM_CLASSIC_BYTES); If the build names a section, as
 * -DTRM_ARENA_SECTION=.sbss does for a Game Boy Advance's large RAM, it goes there. */
#ifdef TRM_ARENA_SECTION
#define TRM_IN_SECTION_AS_SPELT(name) __attribute__((section(#name)))
#define TRM_IN_SECTION(name) TRM_IN_SECTION_AS_SPELT(name)
#define TRM_STATIC_ARENA(name, bytes)                                                              \
    static TRM_ARENA(name, bytes) TRM_IN_SECTION(TRM_ARENA_SECTION)
#else
#define TRM_STATIC_ARENA(name, bytes) static TRM_ARENA(name, bytes)
#endif

/* The smallest arena for a configuration, or 0 if that is not valid. More becomes cache. */
size_t trm_arena_bytes(const trm_config *config);

/* What a chunk has been through. Each stage includes those before it. */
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
    trm_stage stage; /* the first stage that needs it */
    bool shared;     /* scratch: all shared regions start at the same offset */
} trm_region;

/* Lists how an arena of `bytes` would be divided; returns how many regions there are. */
size_t trm_arena_regions(const trm_config *config, size_t bytes,
                         trm_region regions[TRM_MAX_REGIONS]);

/* ---- Block states ----
 * A function that is given a state which the table of blocks lacks answers NULL or TRM_NO_STATE,
 * unless it says otherwise. docs/blocks.md says what each takes of the ROM. */

/* One number for a block state, in every chunk, terrain and release. Air is 0. The states of Java
 * Edition 1.21.1 have the game's own numbers. */
typedef uint16_t trm_state;

#define TRM_NO_STATE 0xFFFF
#define TRM_FIRST_MOD_STATE 0x8000 /* a pack's blocks that the table lacks */
#define TRM_FIRST_OWN_STATE 0xC000 /* a game's own */

typedef enum trm_material {
    TRM_EMPTY,   /* air */
    TRM_PLANT,   /* gives way to a tree or a wall: grass, flowers, vines, snow layers */
    TRM_FIXTURE, /* stops nobody, but stays: torches, rails, webs, crops */
    TRM_LIQUID,  /* water and lava; and a plant or fixture that stands in water */
    TRM_FOLIAGE, /* this and those below block motion */
    TRM_PARTIAL, /* no full opaque cube: stairs, fences, glass, ice, chests */
    TRM_SOLID
} trm_material;

typedef struct trm_block_kind {
    uint8_t material; /* a trm_material */
    uint8_t emission; /* the light that it gives, 0 to 15 */
    uint8_t opacity;  /* the light that it takes: 0, 1 or 15 */
} trm_block_kind;

/* Whether it stops a player. */
static inline bool trm_is_solid(trm_block_kind kind) {
    return kind.material >= TRM_FOLIAGE;
}

static inline bool trm_is_liquid(trm_block_kind kind) {
    return kind.material == TRM_LIQUID;
}

/* A block of the game's own. It carries its kind in its number, so nothing is registered and a save
 * explains itself. `number` is 0 to 127 and `emission` 0 to 15. TRM_SOLID is opaque, TRM_LIQUID and
 * TRM_FOLIAGE dim light by 1, and the rest are clear. */
#define TRM_OWN_STATE(number, material, emission)                                                  \
    ((trm_state)(TRM_FIRST_OWN_STATE | (material) << 11 | (emission) << 7 | (number)))
#define TRM_OWN_NUMBER(state) ((state)&127)

static inline bool trm_is_own_state(trm_state state) {
    return state >= TRM_FIRST_OWN_STATE && state <= TRM_OWN_STATE(127, TRM_SOLID, 15);
}

static inline bool trm_is_mod_state(trm_state state) {
    return state >= TRM_FIRST_MOD_STATE && state < TRM_FIRST_OWN_STATE;
}

/* The table's states are those below this. */
trm_state trm_state_count(void);

/* "torch", "minecraft:oak_stairs[facing=east]". A property that is left out has its default. */
trm_state trm_state_named(const char *name);

/* Writes the name with all properties, in the order of their keys, and returns `text`. */
#define TRM_STATE_NAME_BYTES 192
const char *trm_state_name(trm_state state, char text[TRM_STATE_NAME_BYTES]);

/* "oak_stairs" */
const char *trm_state_block(trm_state state);

/* The same for all states of a block, so it tells whether two are of one. */
trm_state trm_default_state(trm_state state);

/* Keys count from 0; NULL past the last. */
const char *trm_state_key(trm_state state, size_t index);
const char *trm_state_value(trm_state state, const char *key);
bool trm_state_has(trm_state state, const char *key, const char *value);
trm_state trm_state_with(trm_state state, const char *key, const char *value);

/* By quarters, clockwise from above. A state that the table lacks stays as it is. */
trm_state trm_state_turned(trm_state state, int32_t quarters);

/* Of a game's own states too. Any other that the table lacks is a dark, opaque cube. This searches
 * the table: in a loop over blocks, ask once for each state, or use trm_palette_kind. */
trm_block_kind trm_state_kind(trm_state state);

/* The id of the data that the game keeps for the block, such as "sign"; or NULL. */
const char *trm_state_block_entity(trm_state state);

typedef enum trm_id_set {
    TRM_STATE_IDS,  /* trm_state */
    TRM_LEGACY_IDS, /* 1.6.4: id * 16 + metadata */
    TRM_BETA_IDS,   /* Beta 1.7.3: the same */
    TRM_CLASSIC_IDS /* Minecraft Classic: 0 to 49 */
} trm_id_set;

/* What an older game lacks gets a stand-in: a like block, or else stone, water or air. */
uint16_t trm_state_id(trm_state state, trm_id_set set);
uint16_t trm_beta_id(uint16_t legacy_id);

/* The states of a pack that the table lacks, spelled as trm_block_name does. Their numbers hold
 * for that compiled pack only. */
trm_state trm_mod_state_named(const trm_pack *pack, const char *name);
const char *trm_mod_state_name(const trm_pack *pack, trm_state state);
trm_block_kind trm_mod_state_kind(const trm_pack *pack, trm_state state);

/* ---- States as text ----
 * For any block, a mod's too. These know no defaults: a property is there only if it is spelled. */

/* Patterns are separated by spaces: "torch *_torch potted_* *coral* *_slab[type=double]". The first
 * that fits decides; one with ! in front says no. */
bool trm_name_matches(const char *name, const char *patterns);

#define TRM_PARTS_PROPERTIES 16
#define TRM_PARTS_WORD_BYTES 32
#define TRM_PARTS_BLOCK_BYTES 128
#define TRM_PARTS_TEXT_BYTES                                                                       \
    (TRM_PARTS_BLOCK_BYTES + 2 * TRM_PARTS_PROPERTIES * TRM_PARTS_WORD_BYTES + 2)

typedef struct trm_state_property {
    char key[TRM_PARTS_WORD_BYTES], value[TRM_PARTS_WORD_BYTES];
} trm_state_property;

typedef struct trm_state_parts {
    char block[TRM_PARTS_BLOCK_BYTES];                   /* without "minecraft:" */
    trm_state_property properties[TRM_PARTS_PROPERTIES]; /* in the order of their keys */
    size_t count;
} trm_state_parts;

/* False if it is malformed or too long. Data that follows the state is ignored, as by the game. */
bool trm_parts_parse(trm_state_parts *parts, const char *text);
const char *trm_parts_format(const trm_state_parts *parts, char text[TRM_PARTS_TEXT_BYTES]);

/* "" if there is no such property. */
const char *trm_parts_value(const trm_state_parts *parts, const char *key);
bool trm_parts_have(const trm_state_parts *parts, const char *key, const char *value);

/* False if there is no room, or if a word has characters that a name cannot hold. */
bool trm_parts_set(trm_state_parts *parts, const char *key, const char *value);
void trm_parts_unset(trm_state_parts *parts, const char *key);

/* One quarter, as trm_state_turned. */
void trm_parts_turn(trm_state_parts *parts);

/* ---- Chunks ---- */

typedef uint8_t trm_block; /* an index into the chunk's palette; 0 is air */
typedef struct trm_palette trm_palette;

typedef struct trm_position {
    int32_t x, y, z;
} trm_position;

/* Ends included. */
typedef struct trm_area {
    int32_t x0, z0, x1, z1;
} trm_area;

#define TRM_CONTAINER_SLOTS 27

/* Ids are those of Java Edition 1.21.1, without "minecraft:". */
typedef struct trm_item {
    const char *id;
    const char *enchantment; /* or NULL */
    uint8_t count, slot, enchantment_level;
} trm_item;

typedef struct trm_loot_entry {
    const char *id;
    uint8_t min_count, max_count, weight;
} trm_loot_entry;

struct trm_entity;

/* What a container holds: all of `items`, then some weighted draws from `entries`. */
typedef struct trm_loot {
    const trm_item *items;
    const trm_loot_entry *entries;
    uint8_t item_count, entry_count;
    uint8_t min_draws, max_draws;
    uint8_t slots; /* 0 is TRM_CONTAINER_SLOTS */
    /* NULL; or what answers trm_entity_items in place of the above, as for a pack's tables. */
    size_t (*draw)(const struct trm_entity *entity, trm_item items[TRM_CONTAINER_SLOTS]);
} trm_loot;

/* A mob, or the data of a block such as a chest. */
typedef struct trm_entity {
    const char *id;       /* "chest", "mob_spawner", "villager", "sheep", ... */
    const char *variant;  /* a spawner's mob, a villager's profession, a sheep's colour, or NULL */
    const trm_loot *loot; /* or NULL; see trm_entity_items */
    uint32_t loot_seed;
    trm_position position;
} trm_entity;

typedef struct trm_chunk {
    int32_t x, z; /* in chunks */
    int32_t min_y, height;
    trm_dimension dimension;
    trm_stage stage;
    const trm_palette *palette;      /* modern or with a pack: the chunk's own, and gone with it */
    const trm_block *blocks;         /* index (z * 16 + x) * height + y - min_y */
    const uint8_t *biomes;           /* numeric ids, index z * 16 + x */
    const uint8_t *biome_cells;      /* modern only: ids of 4x4x4 cells, (y * 4 + z) * 4 + x */
    const uint16_t *terrain_heights; /* read through trm_height */
    const trm_entity *block_entities;
    const trm_entity *entities;
    uint16_t block_entity_count, entity_count;
} trm_chunk;

/* x and z count from the chunk's corner, 0 to 15; y must be in the chunk's range. */
static inline trm_block trm_block_at(const trm_chunk *chunk, int32_t x, int32_t y, int32_t z) {
    return chunk->blocks[(z * 16 + x) * chunk->height + y - chunk->min_y];
}

/* A block state such as "oak_stairs[facing=east]", or NULL beyond the palette's end. */
const char *trm_block_name(const trm_palette *palette, trm_block block);

/* That of all classic and flat chunks without a pack. Its bytes are the same in every release. */
extern const trm_palette trm_classic_palette;

size_t trm_palette_size(const trm_palette *palette);

/* Beyond the palette's end, a dark, opaque cube. */
trm_block_kind trm_palette_kind(const trm_palette *palette, trm_block block);

/* TRM_NO_STATE beyond the palette's end, and for a mod's block: see trm_mod_state_named. A chunk's
 * own palette looks the name up, so ask once for each byte; two of them may have one state. */
trm_state trm_palette_state(const trm_palette *palette, trm_block block);

/* The first byte with that state, or TRM_ERR_NOT_FOUND. */
trm_status trm_palette_find(const trm_palette *palette, trm_state state, trm_block *block);

/* For a game that keeps such a chunk: a copy in TRM_PALETTE_BYTES, aligned as an arena. */
#define TRM_PALETTE_BYTES (800 + 256 * sizeof(const char *))
const trm_palette *trm_copy_palette(const trm_palette *palette, void *memory);

/* The game's biome tags, then those that mods have agreed on. They lie above all biome ids. */
typedef enum trm_biome_tag {
    TRM_IS_OVERWORLD = 256,
    TRM_IS_NETHER,
    TRM_IS_END,
    TRM_IS_OCEAN,
    TRM_IS_DEEP_OCEAN,
    TRM_IS_RIVER,
    TRM_IS_BEACH,
    TRM_IS_MOUNTAIN,
    TRM_IS_BADLANDS,
    TRM_IS_HILL,
    TRM_IS_TAIGA,
    TRM_IS_JUNGLE,
    TRM_IS_FOREST,
    TRM_IS_SAVANNA,
    TRM_IS_PLAINS,
    TRM_IS_DESERT,
    TRM_IS_SWAMP,
    TRM_IS_SNOWY_PLAINS,
    TRM_IS_MUSHROOM,
    TRM_IS_CAVE
} trm_biome_tag;

typedef struct trm_biome_info {
    const char *name;
    uint32_t tags;       /* read through trm_biome_is */
    int16_t temperature; /* in hundredths; it snows below 15 */
    uint8_t id;
    uint8_t successor;     /* the id of what it is in 1.21.1 */
    int8_t depth, scale;   /* classic only: the land's height and roughness, in tenths */
    trm_block top, filler; /* its usual ground and, classic only, what lies under that */
} trm_biome_info;

/* NULL for an id that the terrain does not have; the second, for one that none has. */
const trm_biome_info *trm_terrain_biome(const trm_terrain *terrain, uint8_t biome);
const trm_biome_info *trm_any_biome(uint8_t biome);

static inline bool trm_biome_is(const trm_biome_info *biome, trm_biome_tag tag) {
    return biome && (uint32_t)(tag - TRM_IS_OVERWORLD) < 32 &&
           (biome->tags >> (tag - TRM_IS_OVERWORLD) & 1);
}

/* A classic biome's name such as "taiga_hills", or NULL for an id that does not exist. The second
 * also knows the modern biomes, whose ids start at 64. */
const char *trm_biome_name(uint8_t biome);
const char *trm_any_biome_name(uint8_t biome);

/* Draws a container's contents, always the same, in slot order. Returns how many stacks. */
size_t trm_entity_items(const trm_entity *entity, trm_item items[TRM_CONTAINER_SLOTS]);

/* NBT that a pack gave: the members of a compound, big-endian, without its head and its end. */
typedef struct trm_tags {
    const uint8_t *nbt;
    size_t bytes;
    uint8_t turns; /* the template's, in quarters clockwise; the tags themselves are not turned */
} trm_tags;

/* An entity's tags from its template, where "Pos" counts from its block's corner; and an item's
 * "components". TRM_ERR_NOT_FOUND if the pack gave it none, or is NULL. */
trm_status trm_entity_tags(const trm_pack *pack, const trm_entity *entity, trm_tags *tags);
trm_status trm_item_tags(const trm_pack *pack, const trm_item *item, trm_tags *tags);

typedef enum trm_equipment_slot {
    TRM_MAIN_HAND,
    TRM_OFF_HAND,
    TRM_FEET,
    TRM_LEGS,
    TRM_CHEST_SLOT,
    TRM_HEAD
} trm_equipment_slot;

#define TRM_EQUIPMENT_SLOTS 6
#define TRM_MOB_UNIT 10000

/* What the game gives a mob at birth. Names are those of Java Edition 1.21.1. */
typedef struct trm_mob {
    const char *variant;        /* a coat, a panda's main gene, a villager's profession, or NULL */
    const char *second_variant; /* a horse's markings, the hidden gene, the villager's type */
    const char *equipment[TRM_EQUIPMENT_SLOTS]; /* item ids, or NULL */
    trm_position home;                          /* a turtle's beach, a brute's post */
    uint16_t health;                            /* in half hearts; it is the mob's most too */
    uint16_t speed, jump_strength;              /* in TRM_MOB_UNITs; 0 where all of a kind agree */
    uint8_t strength;                           /* a llama's, 1 to 5 */
    bool has_home, baby, left_handed;
    bool screaming, left_horn, right_horn; /* a goat's */
} trm_mob;

/* Draws that for chunk->entities[index], always the same for the world's seed. TRM_ERR_NOT_FOUND
 * for a minecart, a frame, a slime or a mod's mob. A template's own tags take precedence. */
trm_status trm_entity_mob(int64_t seed, const trm_chunk *chunk, size_t index, trm_mob *mob);

typedef enum trm_heightmap {
    TRM_WORLD_SURFACE_WG, /* the _WG maps are of bare terrain, carved, and levelled by cities */
    TRM_OCEAN_FLOOR_WG,
    TRM_WORLD_SURFACE,
    TRM_OCEAN_FLOOR,
    TRM_MOTION_BLOCKING,
    TRM_MOTION_BLOCKING_NO_LEAVES
} trm_heightmap;

/* The y above the highest block that the map counts, in a chunk that is at least carved. */
int32_t trm_height(const trm_chunk *chunk, trm_heightmap map, int32_t x, int32_t z);

/* A hash of position, blocks, biomes, entities and loot that is the same on every CPU. */
uint64_t trm_chunk_hash(const trm_chunk *chunk);

/* ---- Copying out ---- */

/* The caller's array. Strides are in elements and may be negative. A byte gets an id's low bits. */
typedef struct trm_layout {
    const uint16_t *ids; /* the caller's id for each palette index; NULL copies the index */
    ptrdiff_t x_stride, y_stride, z_stride;
    uint8_t element_bytes; /* 1, or 2 for uint16_t */
} trm_layout;

/* `out` is the element of the lowest corner. Sections are 16 high and count from min_y. */
trm_status trm_copy_column(const trm_chunk *chunk, int32_t x, int32_t z, const trm_layout *layout,
                           void *out);
trm_status trm_copy_section(const trm_chunk *chunk, int32_t section, const trm_layout *layout,
                            void *out);

/* Id tables for trm_classic_palette. A chunk with a palette of its own refuses them. */
extern const uint16_t trm_legacy_ids[256];  /* 1.6.4: id * 16 + metadata */
extern const uint16_t trm_classic_ids[256]; /* Minecraft Classic: 0 to 49 */

/* A section as 1.6.4 stores it, index (y * 16 + z) * 16 + x, the even block's nibble low. */
trm_status trm_copy_legacy_section(const trm_chunk *chunk, int32_t section, uint8_t ids[4096],
                                   uint8_t metadata[2048]);

/* An id for each byte of one palette. The caller may change the ids, into its own for example. */
typedef struct trm_id_table {
    uint16_t ids[256];
    uint32_t palette_hash;
} trm_id_table;

trm_status trm_fill_ids(trm_id_table *table, const trm_palette *palette, trm_id_set set);

/* The caller's array, in any order. Indices are in elements; of two nibbles the even one is low. */
typedef struct trm_array {
    ptrdiff_t first; /* the index of the section's lowest corner */
    ptrdiff_t x_stride, y_stride, z_stride;
    uint8_t bits;  /* of an element: 4, 8 or 16 */
    uint8_t shift; /* an element gets the low bits of value >> shift */
} trm_array;

/* TRM_ERR_ARGUMENT if the table was filled for another palette. */
trm_status trm_copy_ids(const trm_chunk *chunk, int32_t section, const trm_id_table *table,
                        const trm_array *array, void *out);

/* A section of what trm_light gave, in the caller's order. */
trm_status trm_copy_light(const uint8_t nibbles[2048], const trm_array *array, void *out);

/* ---- Light ---- */

#define TRM_LIGHT_BYTES 31744

/* Lights `count` sections of around[4] from `first` up, exactly as a flood fill of the whole world
 * would; two at a time share much of the work. `around` holds the 3x3 chunks in rows of z, NULL
 * beyond the border; only their blocks, palette, range and dimension are read. `work` is
 * TRM_LIGHT_BYTES, aligned as an arena. Each result is 2048 bytes a section: nibbles in the order
 * of trm_copy_legacy_section. Only the overworld has sky light. */
trm_status trm_light(const trm_chunk *const around[9], int32_t first, int32_t count, void *work,
                     uint8_t *sky, uint8_t *block);

/* ---- Generating ---- */

typedef struct trm_world trm_world;

/* Copies the configuration and divides the arena. There is nothing to close. */
trm_status trm_open(trm_world **world, const trm_config *config, void *arena, size_t bytes);

/* Starts a chunk, and abandons any that is under way. A refusal changes nothing. */
trm_status trm_begin(trm_world *world, trm_dimension dimension, int32_t chunk_x, int32_t chunk_z);
trm_status trm_begin_until(trm_world *world, trm_dimension dimension, int32_t chunk_x,
                           int32_t chunk_z, trm_stage last);

/* Does one bounded slice of work, within one stage. TRM_BUSY until the chunk is done. */
trm_status trm_step(trm_world *world);

/* The same for about `budget` Cortex-M3 instructions, through as many stages as that pays for. A
 * step passes its budget by at most half. One below TRM_MIN_BUDGET counts as that. */
#define TRM_MIN_BUDGET 20000
trm_status trm_step_for(trm_world *world, uint32_t budget);

/* The stage that the next trm_step works on. */
trm_stage trm_next_stage(const trm_world *world);

void trm_abandon(trm_world *world);

/* trm_begin and all its steps. */
trm_status trm_generate(trm_world *world, trm_dimension dimension, int32_t chunk_x,
                        int32_t chunk_z);

/* The finished chunk, or NULL. It lives in the arena and is valid until the next trm_begin. */
const trm_chunk *trm_result(const trm_world *world);

/* How often a fixed pool was full and something was left out, since trm_open. */
uint32_t trm_cuts(const trm_world *world);

/* ---- Queries ----
 * They make no chunk, and leave the last result valid. They may come between the steps of a chunk,
 * which stays the same. They run to their end: docs/library.md gives their costs. */

trm_status trm_biome_at(const trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                        uint8_t *biome);

/* The overworld's surface biomes for a map, a byte for each cell of 4x4 blocks, in rows of z. The
 * area counts in cells. Near a biome's edge a block may have that of the next cell. */
trm_status trm_biome_map(trm_world *world, const trm_area *cells, uint8_t *biomes);

/* The y above the highest solid block at TRM_STAGE_TERRAIN, so before any city; it may be under
 * water. In the Nether it is the highest floor under the roof. TRM_ERR_NOT_FOUND if there is none.
 */
trm_status trm_ground_at(trm_world *world, trm_dimension dimension, int32_t x, int32_t z,
                         int32_t *y);

/* ---- Structures ---- */

extern const trm_structures trm_console_structures; /* for classic and flat terrain */
extern const trm_structures trm_pack_structures;    /* the same, and those of the pack */
extern const trm_structures trm_modern_structures;  /* for modern terrain, with or without a pack */

/* Types are numbered from 0 without gaps. These are in every world; modern worlds and packs add
 * more. In a modern world TRM_VILLAGE is "village_plains". */
typedef enum trm_structure_type {
    TRM_VILLAGE,
    TRM_STRONGHOLD,
    TRM_MINESHAFT,
    TRM_FORTRESS,
    TRM_DESERT_PYRAMID,
    TRM_JUNGLE_TEMPLE,
    TRM_WITCH_HUT,
    TRM_ANY_STRUCTURE = 0x7FFE, /* in a query: every type */
    TRM_ANY_TEMPLE              /* in a forced start: the temple or hut that suits the biome */
} trm_structure_type;

#define TRM_CONSOLE_TYPES 7

/* "village", "desert_pyramid", "somepack:tower", ...; NULL past the configuration's last type. */
const char *trm_structure_name(const trm_config *config, trm_structure_type type);

/* The type of a name, with or without "minecraft:"; "witch_hut" and "swamp_hut" are one, and so are
 * "jungle_temple" and "jungle_pyramid". TRM_ERR_NOT_FOUND if the configuration has none. Only names
 * are stable: a pack's types are numbered after the built-in ones. */
trm_status trm_find_structure(const trm_config *config, const char *name, trm_structure_type *type);

/* The same, but TRM_ANY_STRUCTURE if there is none: test for that before a query takes it. */
trm_structure_type trm_structure_named(const trm_config *config, const char *name);

/* Where it is forced; the first of several, for a pack's structure that has more. */
trm_dimension trm_structure_dimension(const trm_config *config, trm_structure_type type);

/* Ends included. */
typedef struct trm_box {
    int32_t x0, y0, z0, x1, y1, z1;
} trm_box;

/* A start whatever the biome, with the layout that the seed gives there. */
typedef struct trm_forced_start {
    trm_structure_type type;
    int32_t chunk_x, chunk_z;
} trm_forced_start;

/* A box of a custom structure. A single block is a box of one, made of `edge`. */
typedef struct trm_custom_part {
    trm_box box;              /* from the structure's origin, each within 4096 */
    trm_block edge, fill;     /* the box's six faces, and its inside */
    bool skip_air;            /* leaves air as it is */
    const char *block_entity; /* "chest", "mob_spawner", ... at x0,y0,z0; or NULL */
    const char *mob;          /* a spawner's */
    const trm_loot *loot;     /* a container's */
} trm_custom_part;

typedef struct trm_custom_structure {
    trm_dimension dimension;
    trm_position origin;
    uint8_t turns; /* 0 to 3 quarters about the origin, clockwise from above; blocks turn too */
    const trm_custom_part *parts; /* placed in order */
    size_t part_count;
} trm_custom_structure;

/* trm_open refuses a start or an origin beyond the border with TRM_ERR_OUTSIDE. */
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
    trm_position position; /* a stronghold's portal room; otherwise the first piece */
    trm_area blocks;       /* all that its pieces cover */
    uint16_t piece_count;
} trm_start;

typedef struct trm_piece {
    const char *name; /* "well", "portal_room", ... */
    trm_box box;
} trm_piece;

typedef struct trm_spawn {
    const char *mob;
    uint8_t weight, min_group, max_group;
} trm_spawn;

/* The rest are queries, as above. A world without structures has no starts. */

/* Returns false to end the listing. It may call other queries. */
typedef bool trm_start_visitor(void *context, const trm_start *start);

/* Visits the starts in an area of chunks (NULL: the whole dimension), set by set. */
trm_status trm_each_start(trm_world *world, trm_dimension dimension, trm_structure_type type,
                          const trm_area *chunks, trm_start_visitor *visit, void *context);

trm_status trm_start_piece(trm_world *world, const trm_start *start, uint16_t index,
                           trm_piece *piece);

/* By the horizontal distance to `position`. For a stronghold, where an Eye of Ender flies. */
trm_status trm_nearest_start(trm_world *world, trm_dimension dimension, trm_structure_type type,
                             int32_t x, int32_t z, trm_start *start);

/* The structure with a piece around a block. `piece` may be NULL. */
trm_status trm_structure_at(trm_world *world, trm_dimension dimension, trm_position position,
                            trm_start *start, trm_piece *piece);

/* The monsters of a fortress, hut, monument and so on; there may be none, as in an ancient city.
 * TRM_ERR_NOT_FOUND where the biome's own apply. */
trm_status trm_spawns_at(trm_world *world, trm_dimension dimension, trm_position position,
                         const trm_spawn **spawns, size_t *count);

/* The game's spawn point: on dry land if there is any, judged by the bare terrain. A city may
 * have been built over it. */
trm_status trm_spawn_point(trm_world *world, trm_position *feet);

/* Firm ground with two free blocks above it: the nearest to that in the first chunk around it that
 * has any. Unlike the other queries it makes chunks, so the last result is lost, and it returns
 * TRM_BUSY while a chunk is under way. */
trm_status trm_safe_spawn_point(trm_world *world, trm_position *feet);

/* The longest queries in steps, whose budget is that of trm_step_for. A step gives TRM_BUSY until
 * it gives what the query would. Steps of chunks may come between, except in a search for the safe
 * spawn point, which abandons them. A search can be dropped at any time. */
typedef struct trm_search {
    uint64_t state[64];
} trm_search;

trm_status trm_begin_spawn_search(trm_search *search, trm_world *world, bool safe);
trm_status trm_step_spawn_search(trm_search *search, uint32_t budget, trm_position *feet);

/* As trm_nearest_start. */
trm_status trm_begin_start_search(trm_search *search, trm_world *world, trm_dimension dimension,
                                  trm_structure_type type, int32_t x, int32_t z);
trm_status trm_step_start_search(trm_search *search, uint32_t budget, trm_start *start);

/* Writes the starts in an area of chunks (NULL: all) of every dimension, with their pieces, as
 * NBT. `bytes` gets the size that it needs, with TRM_ERR_BUFFER too; `buffer` may then be NULL. */
trm_status trm_save_structures(trm_world *world, const trm_area *chunks, void *buffer,
                               size_t capacity, size_t *bytes);

/* From now on queries find the saved starts too, as they were saved. Chunks do not change. The
 * data is not copied and must outlive the world. Another world's is refused with TRM_ERR_DATA. */
trm_status trm_load_structures(trm_world *world, const void *data, size_t bytes);

/* ---- Cities ---- */

#define TRM_CERTAIN 1000000 /* chances and shares are in millionths */

typedef struct trm_city_builder trm_city_builder;

typedef struct trm_blast_profile {
    int32_t chance; /* for each city chunk */
    int32_t min_radius, max_radius;
    int32_t min_y, max_y; /* at city level 0 */
} trm_blast_profile;

/* Point at one of the profiles below, or at a changed copy. docs/cities.md gives the ranges. */
struct trm_city_profile {
    const trm_city_builder *builder; /* keep the original's */
    int32_t height;                  /* of a classic or flat world: 128 or 256 */

    int32_t city_chance; /* of a centre in each chunk */
    int32_t min_radius, max_radius;
    int32_t threshold; /* the city factor above which a chunk is city */
    bool sprawl;       /* the factor comes from noise, not from centres */

    int32_t building_chance, large_building_chance;
    int32_t min_floors, max_floors;     /* above the ground floor */
    int32_t edge_floors, centre_floors; /* how many may be added where the factor is 0, and 1 */
    int32_t max_cellars;                /* at level 0; each level allows one more */
    int32_t doorway_chance, front_chance, park_chance, fountain_chance, corridor_chance;

    int32_t bridge_chance;
    bool highways, supports;
    int32_t highway_cities; /* at how many of its ends a highway needs a city */
    bool railways, railways_can_end;
    int32_t rail_dungeon_chance;

    trm_blast_profile explosions, small_explosions;
    int32_t debris_divisor;
    int32_t ruin_chance, min_ruin_share, max_ruin_share; /* the share of its height that stays */
    bool rubble;
    int32_t rubble_dirt_scale, rubble_leaf_scale; /* depth is noise / scale; 0 is none */
    int32_t leaf_chance, leaf_reach, vine_chance;

    bool loot, spawners, lights, water, foliage;
    int32_t bare_building_chance, empty_chest_chance;
};

extern const trm_city_profile trm_default_cities, trm_nodamage_cities, trm_rare_cities,
    trm_only_cities, trm_large_cities, trm_tall_cities, trm_safe_cities, trm_ancient_cities,
    trm_wasteland_cities;

/* The name of the first field for which trm_open would refuse a profile, or NULL. */
const char *trm_check_cities(const trm_city_profile *profile);

/* How high the overworld's chunks are from TRM_STAGE_STRUCTURES on: a profile may raise them. */
int32_t trm_overworld_height(const trm_config *config);

typedef enum trm_city_use { TRM_CITY_STREET, TRM_CITY_BUILDING, TRM_CITY_STATION } trm_city_use;

/* A chunk of a city as it is planned, before ruin and explosions. */
typedef struct trm_city_chunk {
    trm_city_use use;
    int32_t level;           /* 0 to 4; the street's blocks lie at y = 71 + 6 * level */
    int32_t floors, cellars; /* a building's */
    trm_position position;   /* a station's platform; otherwise the middle, above the street */
} trm_city_chunk;

/* Queries, as above. TRM_ERR_NOT_FOUND outside cities, and if there is none within `chunks`. */
trm_status trm_city_at(trm_world *world, int32_t chunk_x, int32_t chunk_z, trm_city_chunk *answer);
trm_status trm_nearest_in_city(trm_world *world, trm_city_use use, int32_t x, int32_t z,
                               int32_t chunks, trm_city_chunk *answer);

/* ---- Saves ----
 * A save holds a world's settings, a level's edits and the game's own records: docs/saves.md. */

/* NOR flash of at least 1 KiB and two blocks; 16 MiB are used at most. Each function returns 0 for
 * success, and gets any address and length. */
typedef struct trm_flash {
    void *context;
    uint32_t block_bytes, block_count; /* an erased block reads 0xFF; program only clears bits */
    int (*read)(void *context, uint32_t at, void *data, uint32_t bytes);
    int (*program)(void *context, uint32_t at, const void *data, uint32_t bytes);
    int (*erase)(void *context, uint32_t block);
} trm_flash;

/* SRAM, FRAM or plain memory as flash. It is read and written a byte at a time. */
trm_flash trm_memory_flash(void *memory, uint32_t bytes);

#define TRM_RECORD_BYTES 224                /* the most in one record; less on flash under 8 KiB */
#define TRM_RECORD_KEYS (UINT64_C(1) << 60) /* a record's key is below this */

/* The world that a save belongs to. */
typedef struct trm_save_info {
    int64_t seed;
    int32_t size;
    uint32_t revision; /* the TRM_REVISION that began it */
    char terrain[16];  /* "classic", "modern", ... */
    trm_edition edition;
    bool large_biomes, structures;
    uint32_t rules, cities, pack; /* a fingerprint of each, or 0 for none */
} trm_save_info;

/* Checks a save and writes nothing. TRM_ERR_NOT_FOUND if there is none, TRM_ERR_DATA if it is
 * damaged or of a later format. */
trm_status trm_describe_save(const trm_flash *flash, trm_save_info *info);

/* Makes the flash blank, for a new world. No level may have it open. */
trm_status trm_erase_save(const trm_flash *flash);

/* The library itself needs no libc, so a file as flash is here, for a game that defines TRM_STDIO.
 * What lies past the file's end counts as erased. */
#ifdef TRM_STDIO
#define TRM_FILE_BLOCK_BYTES 512

static inline int trm_read_file_flash(void *context, uint32_t at, void *data, uint32_t bytes) {
    FILE *file = (FILE *)context;
    if (fseek(file, (long)at, SEEK_SET) != 0)
        return 1;
    clearerr(file);
    for (size_t i = fread(data, 1, bytes, file); i < bytes; i++)
        ((uint8_t *)data)[i] = 0xFF;
    return ferror(file);
}

static inline int trm_program_file_flash(void *context, uint32_t at, const void *data,
                                         uint32_t bytes) {
    FILE *file = (FILE *)context;
    if (fseek(file, 0, SEEK_END) != 0)
        return 1;
    for (long end = ftell(file); end < (long)at; end++)
        if (end < 0 || fputc(0xFF, file) == EOF)
            return 1;
    return fseek(file, (long)at, SEEK_SET) != 0 || fwrite(data, 1, bytes, file) != bytes ||
           fflush(file) != 0;
}

static inline int trm_erase_file_flash(void *context, uint32_t block) {
    uint8_t erased[TRM_FILE_BLOCK_BYTES];
    for (size_t i = 0; i < sizeof erased; i++)
        erased[i] = 0xFF;
    return trm_program_file_flash(context, block * TRM_FILE_BLOCK_BYTES, erased, sizeof erased);
}

/* `file` is open as "r+b", or as "w+b" if it is new. It grows up to `bytes`. */
static inline trm_flash trm_file_flash(FILE *file, uint32_t bytes) {
    const trm_flash flash = {file,
                             TRM_FILE_BLOCK_BYTES,
                             file ? bytes / TRM_FILE_BLOCK_BYTES : 0,
                             trm_read_file_flash,
                             trm_program_file_flash,
                             trm_erase_file_flash};
    return flash;
}
#endif

/* ---- Packed chunks ----
 * A finished chunk in about a tenth of its bytes, the same on every CPU, and read in place.
 * docs/formats.md gives the bytes. */

/* The most that the blocks and biomes of any chunk take. Its entities come on top. */
#define TRM_PACKED_BYTES(height) (2304 + 520 * (size_t)(height))

/* `config` names a pack's own blocks, and may be NULL without a pack. `bytes` gets the size that
 * the chunk needs, with TRM_ERR_BUFFER too; `buffer` may then be NULL. Containers are stored with
 * their items drawn. */
trm_status trm_pack_chunk(const trm_chunk *chunk, const trm_config *config, void *buffer,
                          size_t capacity, size_t *bytes);

/* Only trm_open_packed fills it. */
typedef struct trm_packed {
    const uint8_t *data;
    size_t bytes; /* its own: more may follow */
    int32_t x, z; /* in chunks */
    int32_t min_y, height;
    trm_dimension dimension;
    uint16_t block_entity_count, entity_count;
} trm_packed;

/* Checks all of the data, which needs no alignment and must outlive `packed`. TRM_ERR_DATA if it is
 * truncated, malformed or of another version. */
trm_status trm_open_packed(trm_packed *packed, const void *data, size_t bytes);

/* x and z count from the chunk's corner. Outside the chunk these give TRM_NO_STATE, or biome 255.
 */
trm_state trm_packed_block(const trm_packed *packed, int32_t x, int32_t y, int32_t z);
uint8_t trm_packed_biome(const trm_packed *packed, int32_t x, int32_t y, int32_t z);
uint8_t trm_packed_surface_biome(const trm_packed *packed, int32_t x, int32_t z);

/* Index (z * 16 + x) * 16 + y. Sections count from min_y. */
trm_status trm_unpack_section(const trm_packed *packed, int32_t section, trm_state states[4096]);

/* Its texts lie in the packed data, and `entity.loot` is NULL. */
typedef struct trm_packed_entity {
    trm_entity entity;
    trm_item items[TRM_CONTAINER_SLOTS];
    size_t item_count;
} trm_packed_entity;

/* The block entities come first, then the mobs. TRM_ERR_NOT_FOUND past the last. */
trm_status trm_unpack_entity(const trm_packed *packed, size_t index, trm_packed_entity *entity);

/* ---- A level ----
 * What a game holds: the chunks around the player, packed, lit and editable. A call about a place
 * that is not held, or not yet, gives TRM_BUSY; beyond the world's border, top or bottom it gives
 * TRM_ERR_OUTSIDE. docs/level.md has the costs. */

#define TRM_MAX_RADIUS 32

typedef struct trm_level trm_level;

typedef struct trm_level_config {
    int32_t radius;         /* the view is a square of 2 * radius + 1 chunks */
    int32_t layers;         /* of a band that follows the focus: a multiple of 16, or 0 for all */
    const trm_flash *flash; /* for the save; NULL keeps it in the level's memory */
    uint32_t log_bytes;     /* how much of that it takes without a flash: 1024 or more; 0 is 2048 */
} trm_level_config;

/* All the RAM for the whole view in ordinary land; and the least that opens, which holds a smaller
 * view. Both are 0 if a configuration is not valid. `view->flash` is only compared with NULL. */
size_t trm_level_bytes(const trm_config *config, const trm_level_config *view);
size_t trm_level_least_bytes(const trm_config *config, const trm_level_config *view);

/* `memory` is aligned as an arena, and holds the generator too. Opens the save on the flash, or
 * starts one if that is blank. There is nothing to close, but see trm_level_sync. */
trm_status trm_level_open(trm_level **level, const trm_config *config, const trm_level_config *view,
                          void *memory, size_t bytes);

/* Where the player is; any y will do. It is cheap unless the chunk has changed. */
trm_status trm_level_focus(trm_level *level, trm_dimension dimension, trm_position position);

/* Mends light, tends the save, and makes and lights chunks, nearest first. TRM_BUSY while there is
 * more to do. The budget is as that of trm_step_for. An error is the flash's, and the level goes on
 * after it. */
trm_status trm_level_step(trm_level *level, uint32_t budget);

trm_status trm_level_block(const trm_level *level, trm_position position, trm_state *state);

/* The same, after as many steps as it takes. TRM_ERR_NOT_FOUND beyond the view or the band, without
 * a step; and if the level has no room for that chunk. */
trm_status trm_level_wait_for_block(trm_level *level, trm_position position, trm_state *state);

/* 0 to 15 each, as a flood fill of the whole world gives. While the light of a chunk that is held
 * is being spread or mended, this gives TRM_BUSY and the values so far. */
trm_status trm_level_light(const trm_level *level, trm_position position, uint8_t *sky,
                           uint8_t *glow);

trm_status trm_level_biome(const trm_level *level, trm_position position, uint8_t *biome);

/* For a minimap: the y above a column's highest block, and that block, in the band or not. */
trm_status trm_level_height(const trm_level *level, int32_t x, int32_t z, int32_t *y,
                            trm_state *state);

/* The block changes at once, and the next steps mend the light. After an error, such as
 * TRM_ERR_FULL from the save, nothing has changed. */
trm_status trm_level_set(trm_level *level, trm_position position, trm_state state);

/* After TRM_OK, a power cut loses no edit. */
trm_status trm_level_sync(trm_level *level);

/* The game's own data in the save: up to TRM_RECORD_BYTES under a key below TRM_RECORD_KEYS, and 0
 * bytes to remove it. Putting one syncs it and all edits. */
trm_status trm_level_put_record(trm_level *level, uint64_t key, const void *data, size_t bytes);

/* `bytes` gets the record's size, with TRM_ERR_BUFFER too. TRM_ERR_NOT_FOUND if there is none. */
trm_status trm_level_get_record(trm_level *level, uint64_t key, void *data, size_t capacity,
                                size_t *bytes);

/* Copies a box, index (z * width + x) * height + y from its lowest corner. A byte of light is
 * sky * 16 + glow. Either array may be NULL. What is not held gets TRM_NO_STATE and no light, and
 * the result is TRM_BUSY if any of the box that lies in the world is not held and lit. */
trm_status trm_level_copy(const trm_level *level, const trm_box *box, trm_state *states,
                          uint8_t *light);

/* The 16x16x16 blocks from 16 * x, 16 * y, 16 * z. */
typedef struct trm_section {
    int32_t x, y, z;
} trm_section;

/* The nearest lit section that is new in the view, or in which or in whose border a block or its
 * light may have changed. Each is handed out once; TRM_ERR_NOT_FOUND when none is left. */
trm_status trm_level_next_change(trm_level *level, trm_section *section);

/* For a mesher: trm_level_copy of a section and one block around it. If part of that border is not
 * held, the section counts as changed again when it is. */
#define TRM_BORDERED_BLOCKS (18 * 18 * 18)
trm_status trm_level_section(trm_level *level, trm_section section,
                             trm_state states[TRM_BORDERED_BLOCKS],
                             uint8_t light[TRM_BORDERED_BLOCKS]);

/* The next mob or block entity of a chunk in view, at any height; TRM_ERR_NOT_FOUND when none is
 * left. A chunk hands out its own once, and again only after it has been more than radius + 1
 * chunks away. That of a block which was edited is left out. `is_block` may be NULL. */
trm_status trm_level_next_entity(trm_level *level, trm_entity *entity, bool *is_block);

typedef struct trm_level_usage {
    int32_t wanted, held, lit; /* chunks of the view that lie in the world */
    int32_t lit_radius;        /* all are lit this far from the focus; -1 if not even its own is */
    bool is_crowded;           /* there is no room for the rest of the view */
    int32_t min_y, layers;     /* the band */
    uint32_t chunks_made;
    size_t used_bytes, free_bytes; /* of the room for chunks */
    uint32_t save_bytes, save_capacity;
} trm_level_usage;

void trm_level_measure(const trm_level *level, trm_level_usage *usage);

/* The level's generator, for the queries that make no chunk. */
trm_world *trm_level_world(trm_level *level);

/* The same for any use until the next trm_level_step, such as trm_safe_spawn_point. It abandons the
 * chunk that the level has under way. */
trm_world *trm_level_lend_world(trm_level *level);

#ifdef __cplusplus
}
#endif

#endif
