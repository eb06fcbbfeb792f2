/* A packed chunk's block entities and mobs, which follow its biomes. Without any there is nothing.
 */
#ifndef TRM_PACKED_ENTITIES_H
#define TRM_PACKED_ENTITIES_H

#include "gen/packed/packed_format.h"

/* Returns how many bytes they take; `out` may be NULL. */
uint32_t trm_write_entities(const trm_chunk *chunk, uint8_t *out);

/* Fills in the counts of a chunk whose biomes are sound. False if the entities are malformed. */
bool trm_check_entities(trm_packed *packed);

#endif
