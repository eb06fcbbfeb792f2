/* The README's way to get an arena, which is too large for IWRAM, where variables go. */
#include "gen/terrarium.h"

TRM_STATIC_ARENA(memory, TRM_CLASSIC_BYTES);

int main(void) {
    const trm_config config = {.terrain = &trm_classic, .structures = &trm_console_structures};
    trm_world *world = NULL;
    return trm_open(&world, &config, memory, sizeof memory) != TRM_OK ||
           trm_generate(world, TRM_OVERWORLD, 0, 0) != TRM_OK;
}
