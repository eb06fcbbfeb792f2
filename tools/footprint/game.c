/* The program that `make memory` links: it calls what a game with one world would. It logs the
 * sizes that only the machine itself knows, and the hash of a chunk if the arena fits there.
 *
 * Make includes this file after the macros of world-settings.sh, and after the pack if there is
 * one. */
#include "platform/port.h"
#include "tools/footprint/world_config.h"

typedef void any_function(void);

/* Linked, and never called. */
static any_function *const volatile other_calls[] = {
    (any_function *)trm_begin,         (any_function *)trm_step,
    (any_function *)trm_block_name,    (any_function *)trm_entity_items,
    (any_function *)trm_height,        (any_function *)trm_copy_section,
    (any_function *)trm_light,         (any_function *)trm_biome_at,
    (any_function *)trm_ground_at,
#if WORLD_HAS_STRUCTURES
    (any_function *)trm_nearest_start, (any_function *)trm_safe_spawn_point,
    (any_function *)trm_structure_at,  (any_function *)trm_spawns_at,
#endif
#if WORLD_HAS_CITIES
    (any_function *)trm_city_at,       (any_function *)trm_nearest_in_city,
#endif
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
    log_figure("light_bytes", TRM_LIGHT_BYTES);
    return other_calls[0] && log_chunk_hash(&config) ? 0 : 1;
}
