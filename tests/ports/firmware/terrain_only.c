/* A game that asks for no structures. Its link map must show none of their code. */
#include "gen/terrarium.h"
#include "platform/port.h"

int main(void) {
    const trm_config config = {.terrain = &trm_classic};
    size_t bytes = 0;
    void *const arena = port_memory(&bytes);
    trm_world *world = NULL;
    return trm_open(&world, &config, arena, bytes) != TRM_OK ||
           trm_generate(world, TRM_OVERWORLD, 0, 0) != TRM_OK;
}
