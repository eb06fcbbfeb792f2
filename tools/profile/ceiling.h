/* All the RAM that the library needs in a game, and whether a machine has that much. */
#ifndef TOOLS_CEILING_H
#define TOOLS_CEILING_H

#include "gen/terrarium.h"
#include "tools/profile/machines.h"

#define NO_RADIUS (-1)

typedef struct memory_ceiling {
    size_t arena, light;
    size_t level; /* 0 without one; it holds the arena, and makes its own light */
    size_t stack, total;
} memory_ceiling;

/* `view` is NULL for a game that takes single chunks. */
memory_ceiling ceiling_of(const trm_config *config, const trm_level_config *view);

/* What of it lies in the machine's large RAM. */
size_t ceiling_bytes_on(const memory_ceiling *ceiling, const machine_ram *machine);

/* Of a level with that many layers, or NO_RADIUS if none fits. */
int32_t ceiling_largest_radius(const trm_config *config, int32_t layers,
                               const machine_ram *machine);

#endif
