/* Sites on concentric rings, as strongholds have them. The points on the rings are all drawn at the
 * first need. Each then moves to a preferred biome, which is costly and waits until it matters. */
#ifndef TRM_RINGS_H
#define TRM_RINGS_H

#include "structures/sets/registry.h"

/* A multiple of the arena's alignment; it starts as zeros. */
size_t trm_ring_bytes(int32_t count);

/* As the next_fixed_site of a trm_siting. */
trm_answer trm_next_ring_site(trm_world *world, const trm_set *set, const trm_area *chunks,
                              size_t *cursor, trm_site *site);

#endif
