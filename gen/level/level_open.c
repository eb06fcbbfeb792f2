/* Opening a level: what it needs, and the division of its memory. */
#include "gen/level/level.h"
#include "gen/world/world.h"

#define DEFAULT_LOG_BYTES 2048
#define LEAST_LOG_BYTES 1024
#define MOST_LOG_BYTES (UINT32_C(1) << 24)
#define MOST_LEVEL_BYTES (UINT32_C(1) << 30) /* of which more is not used */
#define CHUNKS_BEYOND_VIEW 5                 /* the neighbours of a corner */
#define GENERATOR_CACHE_BYTES 4608           /* without them it is half as fast */
#define MOST_GENERATOR_GROWTH 3              /* times its smallest arena, in plentiful memory */

/* An estimate of a lit chunk of the overworld with its structures, in wooded land. */
#define CHUNK_SURFACE_BYTES 1900
#define CLASSIC_LAYER_BYTES 14
#define MODERN_LAYER_BYTES 36
#define MODERN_FILLED_LAYERS 192
#define CITY_LAYER_BYTES 60

typedef struct level_parts {
    void *grid, *holders, *log;
    size_t bytes;
} level_parts;

static uint32_t log_bytes_of(const trm_level_config *view) {
    if (view->flash)
        return 0;
    return view->log_bytes ? view->log_bytes : DEFAULT_LOG_BYTES;
}

static bool is_valid_view(const trm_level_config *view) {
    return view && view->radius >= 0 && view->radius <= TRM_MAX_RADIUS && view->layers >= 0 &&
           view->layers % 16 == 0 && view->log_bytes <= MOST_LOG_BYTES &&
           (view->log_bytes == 0 || view->log_bytes >= LEAST_LOG_BYTES);
}

/* All but the generator and the heap. Over no memory it only counts. */
static level_parts divide_level(const trm_level_config *view, void *memory) {
    const size_t side = 2 * (size_t)view->radius + 3;
    trm_arena arena = {.memory = memory};
    level_parts parts;
    trm_take(&arena, sizeof(trm_level), TRM_STAGE_FULL, "level");
    parts.grid = trm_take(&arena, side * side * sizeof(trm_holder *), TRM_STAGE_FULL, "grid");
    parts.holders = trm_take(&arena, side * side * sizeof(trm_holder), TRM_STAGE_FULL, "holders");
    parts.log = trm_take(&arena, log_bytes_of(view), TRM_STAGE_FULL, "log");
    parts.bytes = arena.taken;
    return parts;
}

static size_t usual_chunk_bytes(const trm_config *config, const trm_level_config *view) {
    const bool modern = config->terrain->min_y < 0;
    const int32_t height = modern ? MODERN_FILLED_LAYERS : trm_overworld_height(config);
    const int32_t layers = view->layers ? trm_min(view->layers, height) : height;
    const int32_t layer_bytes = (modern ? MODERN_LAYER_BYTES : CLASSIC_LAYER_BYTES) +
                                (config->cities ? CITY_LAYER_BYTES : 0);
    return CHUNK_SURFACE_BYTES + (size_t)(layers * layer_bytes);
}

static size_t least_generator_bytes(const trm_config *config) {
    return trm_arena_bytes(config) + GENERATOR_CACHE_BYTES;
}

static size_t level_bytes_for(const trm_config *config, const trm_level_config *view,
                              size_t chunks) {
    if (trm_arena_bytes(config) == 0)
        return 0;
    const size_t heap = (chunks * usual_chunk_bytes(config, view) + 7) & ~(size_t)7;
    return divide_level(view, NULL).bytes + least_generator_bytes(config) + heap;
}

size_t trm_level_least_bytes(const trm_config *config, const trm_level_config *view) {
    return is_valid_view(view) ? level_bytes_for(config, view, 9) : 0;
}

size_t trm_level_bytes(const trm_config *config, const trm_level_config *view) {
    if (!is_valid_view(view))
        return 0;
    const int32_t side = 2 * view->radius + 1;
    return level_bytes_for(config, view, (size_t)trm_max(side * side + CHUNKS_BEYOND_VIEW, 9));
}

/* A quarter of what the view does not need makes the generator faster. */
static size_t generator_share(const trm_config *config, const trm_level_config *view,
                              size_t bytes) {
    const size_t least = least_generator_bytes(config);
    const size_t usual = trm_level_bytes(config, view);
    const size_t share = bytes > usual ? (bytes - usual) / 4 & ~(size_t)7 : 0;
    return least + (share < least * MOST_GENERATOR_GROWTH ? share : least * MOST_GENERATOR_GROWTH);
}

static void clear_grid(trm_level *level, const trm_level_config *view) {
    level->radius = view->radius;
    level->band_layers = view->layers;
    level->side = 2 * view->radius + 3;
    level->holder_count = level->side * level->side;
    trm_dimension_range(&level->world->config, TRM_OVERWORLD, &level->min_y, &level->height);
    level->is_done = true;
    memset(level->holders, 0, (size_t)level->holder_count * sizeof *level->holders);
    for (int32_t z = 0, index = 0; z < level->side; z++) {
        for (int32_t x = 0; x < level->side; x++, index++) {
            level->grid[index] = &level->holders[index];
            level->holders[index].x = (uint8_t)x;
            level->holders[index].z = (uint8_t)z;
        }
    }
}

static trm_status open_level_save(trm_level *level, const trm_level_config *view, void *log) {
    if (view->flash)
        return trm_open_save(&level->save, &level->world->config, view->flash);
    const trm_flash flash = trm_memory_flash(log, log_bytes_of(view));
    memset(log, 0xFF, log_bytes_of(view));
    return trm_open_save(&level->save, &level->world->config, &flash);
}

trm_status trm_level_open(trm_level **level, const trm_config *config, const trm_level_config *view,
                          void *memory, size_t bytes) {
    if (!level)
        return TRM_ERR_ARGUMENT;
    *level = NULL;
    if (!is_valid_view(view))
        return TRM_ERR_ARGUMENT;
    trm_world *world = NULL;
    if (trm_arena_bytes(config) == 0)
        return trm_open(&world, config, NULL, 0); /* says what is wrong with it */
    if (!memory || (uintptr_t)memory % TRM_ARENA_ALIGNMENT != 0 ||
        bytes < trm_level_least_bytes(config, view))
        return TRM_ERR_ARENA;
    bytes = bytes < MOST_LEVEL_BYTES ? bytes & ~(size_t)7 : MOST_LEVEL_BYTES;

    const level_parts parts = divide_level(view, memory);
    const size_t generator = generator_share(config, view, bytes);
    trm_status status = trm_open(&world, config, (uint8_t *)memory + parts.bytes, generator);
    if (status != TRM_OK)
        return status;
    trm_level *const opened = memory;
    memset(opened, 0, sizeof *opened);
    opened->world = world;
    opened->grid = parts.grid;
    opened->holders = parts.holders;
    clear_grid(opened, view);
    trm_open_heap(&opened->heap, memory, (uint32_t)(parts.bytes + generator), (uint32_t)bytes);
    status = open_level_save(opened, view, parts.log);
    if (status == TRM_OK)
        *level = opened;
    return status;
}
