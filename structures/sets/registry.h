/* The registry: a catalogue with a pack's structures and sets over it, resolved into the arena when
 * the world is opened. */
#ifndef TRM_REGISTRY_H
#define TRM_REGISTRY_H

#include "structures/jigsaw/jigsaw.h"
#include "structures/piece/built_in_types.h"
#include "structures/placement/structure_state.h"

/* Of Java Edition 1.21.1. A pack's structures take after its types in any world. */
extern const trm_catalogue trm_game_catalogue;

/* Which of a pack's structures have the name of one of the catalogue's types. The others are
 * numbered after those types. */
typedef struct trm_type_map {
    const trm_config *config;
    int16_t namesakes[TRM_MODERN_TYPES]; /* by type, then by other name; or TRM_PACK_NONE */
    uint16_t namesake_count, type_count;
} trm_type_map;

void trm_map_types(trm_type_map *map, const trm_config *config);

/* A type as it is in a configuration, without a pack's monsters; false past the last. */
bool trm_resolve_type(const trm_type_map *map, int32_t type, trm_type_record *record);

/* The type of a pack's structure, or TRM_ANY_STRUCTURE if the catalogue keeps its own. */
uint16_t trm_type_of_packed(const trm_type_map *map, int32_t structure);

/* Replaces the world's catalogue. Returns how many members the largest set has. */
size_t trm_reserve_registry(trm_world *world, trm_arena *arena);

/* The set of a rank, which must exist. */
const trm_set_record *trm_set_ranked(const trm_catalogue *catalogue, uint32_t rank);

#endif
