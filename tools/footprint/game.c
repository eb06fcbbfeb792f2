/* The program that `make memory` links: it calls what a game with one world would. It logs the
 * sizes that only the machine itself knows, and the hash of a chunk if the arena fits there.
 *
 * Make includes this file after the macros of world-settings.sh, and after the pack if there is
 * one. */
#include "platform/port.h"
#include "tools/footprint/world_config.h"

typedef void any_function(void);

#define LINKED(function) (any_function *)(function),

/* Linked, and never called. */
static any_function *const volatile other_calls[] = {
    /* clang-format off */
    LINKED(trm_begin) LINKED(trm_step) LINKED(trm_block_name) LINKED(trm_entity_items)
    LINKED(trm_height) LINKED(trm_copy_section) LINKED(trm_biome_at) LINKED(trm_ground_at)
#if WORLD_HAS_STRUCTURES
    LINKED(trm_nearest_start) LINKED(trm_safe_spawn_point) LINKED(trm_structure_at)
    LINKED(trm_spawns_at)
#endif
#if WORLD_HAS_CITIES
    LINKED(trm_city_at) LINKED(trm_nearest_in_city)
#endif
#ifdef WORLD_VIEW
    LINKED(trm_level_open) LINKED(trm_level_focus) LINKED(trm_level_step) LINKED(trm_level_block)
    LINKED(trm_level_light) LINKED(trm_level_set) LINKED(trm_level_sync) LINKED(trm_level_section)
    LINKED(trm_level_next_change) LINKED(trm_level_next_entity)
#else
    LINKED(trm_light)
#endif
    /* clang-format on */
};

/* In hexadecimal, which needs no division and so adds no helper to the ROM. */
static void log_figure(const char *key, uint64_t value) {
    char line[PORT_LINE_BYTES];
    size_t length = 0;
    for (; *key != '\0'; key++)
        line[length++] = *key;
    for (const char *prefix = " 0x"; *prefix != '\0'; prefix++)
        line[length++] = *prefix;
    for (int32_t digit = 0; digit < 16; digit++, value <<= 4)
        line[length++] = "0123456789abcdef"[value >> 60];
    line[length] = '\0';
    port_log(line);
}

static bool log_chunk_hash(const trm_config *config) {
    size_t bytes = 0;
    void *const arena = port_memory(&bytes);
    trm_world *world = NULL;
    if (bytes < trm_arena_bytes(config))
        return true;
    if (trm_open(&world, config, arena, trm_arena_bytes(config)) != TRM_OK ||
        trm_generate(world, TRM_OVERWORLD, 0, 0) != TRM_OK)
        return false;
    log_figure("hash", trm_chunk_hash(trm_result(world)));
    return true;
}

int main(void) {
    trm_config config = {WORLD_FIELDS};
#ifdef WORLD_HAS_PACK
    trm_pack pack;
    if (trm_open_pack(&pack, game_pack, game_pack_bytes) != TRM_OK)
        return 1;
    config.pack = &pack;
#endif
    if (trm_arena_bytes(&config) == 0) {
        port_log("error: the library does not take this TERRAIN with these CITIES or this PACK");
        return 1;
    }
    log_figure("arena_bytes", trm_arena_bytes(&config));
#ifdef WORLD_VIEW
    const trm_level_config view = WORLD_VIEW;
    log_figure("level_bytes", trm_level_bytes(&config, &view));
#else
    log_figure("light_bytes", TRM_LIGHT_BYTES);
#endif
    return other_calls[0] && log_chunk_hash(&config) ? 0 : 1;
}
