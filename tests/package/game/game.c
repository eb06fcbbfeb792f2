/* A game from outside the project: it knows only the public header, uses every feature, and logs
 * one hash of what it got. */
#include "platform/port.h"

#include <terrarium.h>

/* tools/example/watchtower, as `terrarium pack` writes it. */
extern const uint8_t watchtower_pack[];
extern const size_t watchtower_pack_bytes;

TRM_STATIC_ARENA(memory, 2 * TRM_MODERN_BYTES);
TRM_STATIC_ARENA(light_work, TRM_LIGHT_BYTES);

static uint64_t hash;

static void add_to_hash(uint64_t value) {
    hash = hash * UINT64_C(0x9E3779B97F4A7C15) + value;
}

static bool add_light(const trm_chunk *chunk) {
    static uint8_t sky[2048];
    static uint8_t glow[2048];
    const trm_chunk *const around[9] = {[4] = chunk};
    if (trm_light(around, (64 - chunk->min_y) / 16, 1, light_work, sky, glow) != TRM_OK)
        return false;
    for (size_t i = 0; i < sizeof sky; i++)
        add_to_hash((uint64_t)sky[i] << 8 | glow[i]);
    return true;
}

/* The chunk in the middle of the world, with that structure in it. */
static bool add_world(trm_config config, const char *structure) {
    const trm_forced_start start = {trm_structure_named(&config, structure), 0, 0};
    const trm_rules rules = {.starts = &start, .start_count = 1};
    config.seed = trm_seed_from_text("glacier");
    config.rules = &rules;
    trm_world *world = NULL;
    if (trm_open(&world, &config, memory, sizeof memory) != TRM_OK ||
        trm_generate(world, TRM_OVERWORLD, 0, 0) != TRM_OK)
        return false;
    add_to_hash(trm_chunk_hash(trm_result(world)));
    return add_light(trm_result(world));
}

static bool add_level(const trm_config *config) {
    const trm_level_config view = {.radius = 1, .layers = 32};
    const trm_position place = {8, 70, 8};
    trm_level *level = NULL;
    uint8_t sky = 0;
    uint8_t glow = 0;
    if (trm_level_open(&level, config, &view, memory, sizeof memory) != TRM_OK ||
        trm_level_focus(level, TRM_OVERWORLD, place) != TRM_OK)
        return false;
    while (trm_level_step(level, 40000) == TRM_BUSY) {
    }
    if (trm_level_set(level, place, trm_state_named("torch")) != TRM_OK)
        return false;
    while (trm_level_step(level, 40000) == TRM_BUSY) {
    }
    const bool is_lit = trm_level_light(level, place, &sky, &glow) == TRM_OK && glow > 0;
    add_to_hash((uint64_t)sky << 8 | glow);
    return is_lit && trm_level_sync(level) == TRM_OK;
}

static bool add_worlds(void) {
    trm_pack pack;
    const trm_config classic = {.terrain = &trm_classic, .structures = &trm_console_structures};
    const trm_config modern = {.terrain = &trm_modern, .structures = &trm_modern_structures};
    const trm_config packed = {
        .terrain = &trm_flat, .structures = &trm_pack_structures, .pack = &pack};
    trm_config cities = classic;
    cities.cities = &trm_only_cities;
    return trm_open_pack(&pack, watchtower_pack, watchtower_pack_bytes) == TRM_OK &&
           add_world(classic, "village") && add_world(cities, "mineshaft") &&
           add_world(modern, "village_plains") && add_world(packed, "watchtower:tower") &&
           add_level(&classic);
}

int main(void) {
    if (!add_worlds())
        return 1;
    char line[] = "hash 0123456789abcdef";
    for (size_t digit = sizeof line - 2; line[digit] != ' '; digit--, hash >>= 4)
        line[digit] = "0123456789abcdef"[hash & 15];
    port_log(line);
    return 0;
}
