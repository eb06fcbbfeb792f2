/* Opening a world: its configuration, its bounds and the division of its arena. */
#include "gen/world/world.h"

#include "gen/world/heightmap.h"

#define MIN_NETHER_SIZE 18
#define END_SIZE 18

static int32_t size_of(const trm_config *config) {
    return config->size ? config->size : TRM_SIZE_CLASSIC;
}

static int32_t console_nether_size(int32_t size) {
    if (size == TRM_SIZE_SMALL)
        return 22;
    if (size == TRM_SIZE_MEDIUM)
        return 32;
    const int32_t even_eighth = (size + 15) / 16 * 2;
    return trm_max(even_eighth, MIN_NETHER_SIZE);
}

int32_t trm_dimension_size(const trm_config *config, trm_dimension dimension) {
    if (!config || (uint32_t)dimension > TRM_END || (uint32_t)config->size > TRM_SIZE_MAX)
        return 0;
    if (dimension == TRM_OVERWORLD || !trm_has_console_bounds(config))
        return size_of(config);
    return dimension == TRM_NETHER ? console_nether_size(size_of(config)) : END_SIZE;
}

int32_t trm_overworld_height(const trm_config *config) {
    if (!config || !config->terrain)
        return 0;
    return trm_max(config->terrain->height, config->cities ? config->cities->height : 0);
}

trm_status trm_dimension_range(const trm_config *config, trm_dimension dimension, int32_t *min_y,
                               int32_t *height) {
    if (!config || !config->terrain || (uint32_t)dimension > TRM_END || !min_y || !height)
        return TRM_ERR_ARGUMENT;
    *min_y = dimension == TRM_OVERWORLD ? config->terrain->min_y : 0;
    *height =
        dimension == TRM_OVERWORLD ? trm_overworld_height(config) : config->terrain->other_height;
    return TRM_OK;
}

trm_status trm_check_chunk(const trm_config *config, trm_dimension dimension, int32_t chunk_x,
                           int32_t chunk_z) {
    if ((uint32_t)dimension > TRM_END)
        return TRM_ERR_ARGUMENT;
    const int32_t half = trm_dimension_size(config, dimension) / 2;
    const bool inside = chunk_x >= -half && chunk_x < half && chunk_z >= -half && chunk_z < half;
    return inside ? TRM_OK : TRM_ERR_OUTSIDE;
}

static trm_status check_config(const trm_config *config) {
    if (!config || !config->terrain || (uint32_t)config->edition > TRM_EDITION_JAVA)
        return TRM_ERR_ARGUMENT;
    const int32_t size = size_of(config);
    if (size < TRM_SIZE_MIN || size > TRM_SIZE_MAX || (size & 1))
        return TRM_ERR_SIZE;
    if (config->pack && !config->pack->data)
        return TRM_ERR_DATA; /* trm_open_pack has refused it */
    const trm_city_profile *cities = config->cities;
    if (cities && (!cities->builder || cities->builder->check(cities)))
        return TRM_ERR_ARGUMENT;
    if (!config->structures)
        return config->rules || config->pack ? TRM_ERR_ARGUMENT : TRM_OK;
    return config->structures->check(config);
}

static void list_passes(trm_world *world, const trm_config *config) {
    trm_add_passes(world, config->terrain->passes);
    trm_add_passes(world, trm_heightmap_passes);
    if (config->structures)
        trm_add_passes(world, config->structures->passes);
    if (config->cities)
        trm_add_passes(world, config->cities->builder->passes);
    if (world->palette_passes)
        trm_add_passes(world, world->palette_passes);
}

static void reserve(trm_world *world, trm_arena *arena, const trm_config *config) {
    const trm_terrain *terrain = config->terrain;
    memset(world, 0, sizeof *world);
    world->config = *config;
    world->config.size = size_of(config);
    world->seeder = trm_chunk_seeder_from((uint64_t)config->seed);

    trm_take(arena, sizeof *world, TRM_STAGE_BIOMES, "world");
    world->biomes = trm_take(arena, 256, TRM_STAGE_BIOMES, "chunk biomes");
    world->blocks = trm_take(arena, (size_t)trm_overworld_height(config) * 256, TRM_STAGE_TERRAIN,
                             "chunk blocks");
    world->terrain_heights =
        trm_take_during(arena, sizeof(uint16_t) * 2 * 256, TRM_STAGE_CARVED, TRM_STAGE_FULL);
    world->most_block_entities = TRM_MAX_BLOCK_ENTITIES;
    world->most_entities = config->structures ? TRM_MAX_ENTITIES : TRM_MAX_ANIMALS;
    terrain->reserve(world, arena);
    if (config->structures)
        config->structures->reserve(world, arena);
    if (config->cities)
        config->cities->builder->reserve(world, arena);
    world->block_entities = trm_take_during(arena, world->most_block_entities * sizeof(trm_entity),
                                            TRM_STAGE_STRUCTURES, TRM_STAGE_FULL);
    world->entities = trm_take_during(arena, world->most_entities * sizeof(trm_entity),
                                      TRM_STAGE_STRUCTURES, TRM_STAGE_FULL);
    world->scratch = trm_take_scratch(arena);
    list_passes(world, config);

    world->chunk = (trm_chunk){
        .min_y = terrain->min_y,
        .height = terrain->height,
        .palette = world->open_palette ? &world->open_palette->palette : terrain->palette,
        .blocks = world->blocks,
        .biomes = world->biomes,
        .terrain_heights = world->terrain_heights,
        .block_entities = world->block_entities,
        .entities = world->entities,
    };
}

/* Reserves over no memory. */
static void rehearse(trm_arena *arena, const trm_config *config) {
    trm_world stand_in;
    reserve(&stand_in, arena, config);
}

/* Readies an arena to divide `bytes`, or the smallest if that is more. Returns the smallest. */
static size_t plan_division(trm_arena *arena, const trm_config *config, size_t bytes) {
    *arena = (trm_arena){.tier = 0};
    rehearse(arena, config);
    const size_t smallest = trm_bytes_taken(arena);
    if (bytes > smallest) {
        trm_fill_caches(arena, bytes);
        rehearse(arena, config);
        TRM_ASSERT(trm_bytes_taken(arena) <= bytes);
    }
    trm_begin_dividing(arena);
    return smallest;
}

size_t trm_arena_bytes(const trm_config *config) {
    trm_arena arena;
    return check_config(config) == TRM_OK ? plan_division(&arena, config, 0) : 0;
}

size_t trm_arena_regions(const trm_config *config, size_t bytes,
                         trm_region regions[TRM_MAX_REGIONS]) {
    if (!regions || check_config(config) != TRM_OK)
        return 0;
    trm_arena arena;
    plan_division(&arena, config, bytes);
    arena.regions = regions;
    rehearse(&arena, config);
    trm_finish_regions(&arena);
    return arena.region_count;
}

trm_status trm_open(trm_world **world, const trm_config *config, void *arena, size_t bytes) {
    if (!world)
        return TRM_ERR_ARGUMENT;
    *world = NULL;
    const trm_status status = check_config(config);
    if (status != TRM_OK)
        return status;
    trm_arena divider;
    if (!arena || (uintptr_t)arena % TRM_ARENA_ALIGNMENT != 0 ||
        bytes < plan_division(&divider, config, bytes))
        return TRM_ERR_ARENA;
    divider.memory = arena;
    *world = arena;
    reserve(*world, &divider, config);
    return TRM_OK;
}

uint32_t trm_cuts(const trm_world *world) {
    return world ? world->cuts : 0;
}
