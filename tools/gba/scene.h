/* The world as the explorer sees it, from above or in a cut, and the work of filling it in. */
#ifndef GBA_SCENE_H
#define GBA_SCENE_H

#include "tools/gba/demo.h"

typedef struct scene {
    demo_state *demo;
    trm_world *world;
    picture map, cut;
    bool shows_cut;
    int32_t cut_z;
    int32_t zoom;
    rectangle sketched; /* chunks that need no more biomes */
    bool has_chunk_under_way;
    point chunk;
    uint32_t chunk_cycles; /* so far */
    uint32_t chunks_made;
    uint64_t total_cycles; /* in the library, for the chunks that were finished */
} scene;

void scene_open(scene *view, demo_state *demo);

/* On the map, y is of no use. */
trm_position scene_cursor(const scene *view);
void scene_go_to(scene *view, trm_position place, bool as_cut);

/* Frees the world for a query. */
void scene_drop_chunk(scene *view);

/* Does a little of what the screen lacks most: biomes, then heights, then whole chunks, each
 * outward from the cursor. Returns which; DETAIL_NONE if nothing is lacking. */
detail scene_work(scene *view);

uint32_t scene_mean_cycles(const scene *view);

#endif
