#include "tools/render/isometric/volume_joins.h"

#include "tools/join/joins.h"

#include <stdlib.h>

typedef struct volume_joiner {
    block_volume *volume;
    int32_t width, depth; /* before the turn, for states face as they do in the world */
    size_t count;         /* of the volume's states */
    join_block blocks[VOLUME_STATES];
    volume_block made[TRM_FIRST_MOD_STATE]; /* by joined state; 0 if there is none yet */
} volume_joiner;

static volume_block *place_of(const volume_joiner *joiner, trm_position at) {
    const block_volume *const volume = joiner->volume;
    return &volume->blocks[volume_turned_column(volume, at.x, at.z) * (size_t)volume->height +
                           (size_t)at.y];
}

static const join_block *block_in_volume(const void *blocks, trm_position at) {
    const volume_joiner *const joiner = blocks;
    const bool inside = at.x >= 0 && at.x < joiner->width && at.z >= 0 && at.z < joiner->depth &&
                        at.y >= 0 && at.y < joiner->volume->height;
    return &joiner->blocks[inside ? *place_of(joiner, at) : 0];
}

/* To its neighbours the joined block is still the plain one, so the order does not matter. */
static volume_block block_of_state(volume_joiner *joiner, volume_block plain, trm_state state) {
    if (joiner->made[state] == 0 && joiner->count < VOLUME_STATES) {
        block_volume *const volume = joiner->volume;
        char *const name = pool_take(&volume->names, TRM_STATE_NAME_BYTES, 1);
        volume->states[joiner->count] = trm_state_name(state, name);
        volume->kinds[joiner->count] = volume->kinds[plain];
        joiner->blocks[joiner->count] = joiner->blocks[plain];
        joiner->made[state] = (volume_block)joiner->count++;
    }
    return joiner->made[state] ? joiner->made[state] : plain;
}

static void join_column(volume_joiner *joiner, int32_t x, int32_t z) {
    const block_grid grid = {block_in_volume, joiner};
    volume_block *const column = place_of(joiner, (trm_position){x, 0, z});
    for (int32_t y = 0; y < joiner->volume->height; y++) {
        const join_block *const block = &joiner->blocks[column[y]];
        if (block->family == FAMILY_NONE)
            continue;
        const trm_state state = joined_state(&grid, (trm_position){x, y, z});
        if (state != block->state)
            column[y] = block_of_state(joiner, column[y], state);
    }
}

void volume_join(block_volume *volume) {
    volume_joiner *const joiner = allocate(1, sizeof *joiner);
    joiner->volume = volume;
    joiner->width = volume->turns & 1 ? volume->depth : volume->width;
    joiner->depth = volume->turns & 1 ? volume->width : volume->depth;
    for (; joiner->count < VOLUME_STATES && volume->states[joiner->count]; joiner->count++)
        joiner->blocks[joiner->count] =
            join_block_of(volume->states[joiner->count], volume->kinds[joiner->count]);
    for (int32_t z = 0; z < joiner->depth; z++)
        for (int32_t x = 0; x < joiner->width; x++)
            join_column(joiner, x, z);
    free(joiner);
}
