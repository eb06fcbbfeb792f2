/* A world to explore and build in on the Game Boy Advance; docs/gba.md is its manual. */
#include "platform/port.h"
#include "tools/gba/demo.h"

_Static_assert(sizeof(demo_state) <= (size_t)256 * 1024, "the demo must fit in EWRAM");

int main(void) {
    size_t bytes = 0;
    demo_state *const demo = port_memory(&bytes);
    demo->config = (trm_config){.terrain = &trm_classic, .structures = &trm_console_structures};
    colours_init();
    overlay_init(&demo->overlay);
    display_init();
    char seed[SEED_LETTERS + 1];
    find_saved_seed(&demo->game, &demo->config, seed);
    for (;;) {
        title_init(demo, seed);
        game_request request = {.config = &demo->config, .seed = demo->seed};
        while (run_title(demo, &request.place) == SCREEN_EXPLORER) {
            request.leaves_saved_place = run_explorer(demo, &request.place) == SCREEN_GAME;
            if (request.leaves_saved_place)
                break;
        }
        run_game(&demo->game, &request);
        memcpy(seed, demo->seed, sizeof seed);
    }
}
