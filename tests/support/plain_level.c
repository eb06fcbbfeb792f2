#include "tests/support/plain_level.h"

#include "tests/support/volume.h"

#include <stdlib.h>
#include <string.h>

#define AIR_ABOVE 16
#define MOST_STEPS 200000

void open_plain_level(plain_level *plain, const trm_config *config) {
    memset(plain, 0, sizeof *plain);
    plain->config = config;
    plain->generator = open_test_world(config, PLENTY);
    enter_plain_dimension(plain, TRM_OVERWORLD);
}

void close_plain_level(plain_level *plain) {
    for (size_t i = 0; i < plain->chunk_count; i++)
        free(plain->chunks[i].states);
    free(plain->light);
    close_test_world(&plain->generator);
}

void enter_plain_dimension(plain_level *plain, trm_dimension dimension) {
    plain->dimension = dimension;
    assert_int_equal(trm_dimension_range(plain->config, dimension, &plain->min_y, &plain->height),
                     TRM_OK);
}

static trm_state *generate_states(plain_level *plain, int32_t x, int32_t z) {
    const trm_chunk *chunk =
        chunk_until(plain->generator.world, plain->dimension, x, z, TRM_STAGE_FULL);
    assert_int_equal(chunk->height, plain->height);
    trm_state state_of[256] = {0};
    for (size_t i = 0; i < trm_palette_size(chunk->palette); i++) {
        state_of[i] = trm_palette_state(chunk->palette, (trm_block)i);
        if (state_of[i] == TRM_NO_STATE)
            state_of[i] = trm_mod_state_named(plain->config->pack,
                                              trm_block_name(chunk->palette, (trm_block)i));
    }
    trm_state *states = malloc((size_t)chunk->height * 256 * sizeof *states);
    assert_non_null(states);
    for (int32_t i = 0; i < chunk->height * 256; i++)
        states[i] = state_of[chunk->blocks[i]];
    return states;
}

trm_state *plain_column(plain_level *plain, int32_t x, int32_t z) {
    const int32_t half = trm_dimension_size(plain->config, plain->dimension) * 8;
    if (x < -half || x >= half || z < -half || z >= half)
        return NULL;
    plain_chunk *chunk = plain->chunks;
    while (chunk != plain->chunks + plain->chunk_count &&
           (chunk->x != x >> 4 || chunk->z != z >> 4 || chunk->dimension != plain->dimension))
        chunk++;
    if (chunk == plain->chunks + plain->chunk_count) {
        assert_true(plain->chunk_count++ < PLAIN_MOST_CHUNKS);
        *chunk =
            (plain_chunk){plain->dimension, x >> 4, z >> 4, generate_states(plain, x >> 4, z >> 4)};
    }
    return chunk->states + (ptrdiff_t)((z & 15) * 16 + (x & 15)) * plain->height;
}

trm_state plain_block(plain_level *plain, trm_position at) {
    const trm_state *column = plain_column(plain, at.x, at.z);
    if (!column || at.y < plain->min_y)
        return TRM_NO_STATE;
    return at.y - plain->min_y < plain->height ? column[at.y - plain->min_y] : 0;
}

/* One channel over a box with a rim of closed cells, so that no step needs a bounds check. */
typedef struct plain_flood {
    uint8_t *levels;
    const bool *is_open;
    size_t cells;
    ptrdiff_t steps[6];
} plain_flood;

/* Cells enter the queue in the order of their light, so each does at most once. */
static void flood_channel(const plain_flood *flood) {
    uint32_t *queue = malloc(flood->cells * sizeof *queue);
    assert_non_null(queue);
    for (uint8_t level = 15; level > 1; level--) {
        size_t count = 0;
        const uint8_t *const end = flood->levels + flood->cells;
        for (const uint8_t *at = flood->levels; (at = memchr(at, level, (size_t)(end - at))); at++)
            queue[count++] = (uint32_t)(at - flood->levels);
        for (size_t i = 0; i < count; i++) {
            for (size_t side = 0; side < 6; side++) {
                const ptrdiff_t next = (ptrdiff_t)queue[i] + flood->steps[side];
                if (flood->is_open[next] && flood->levels[next] < level - 1)
                    flood->levels[next] = (uint8_t)(level - 1);
            }
        }
    }
    free(queue);
}

static void seed_column(plain_level *plain, const trm_state *column, bool *is_open, uint8_t *sky,
                        uint8_t *glow) {
    bool sees_sky = plain->dimension == TRM_OVERWORLD;
    trm_state last = 0;
    trm_block_kind kind = trm_state_kind(0);
    for (int32_t layer = plain->height + AIR_ABOVE - 1; layer >= 0; layer--) {
        const trm_state state = layer < plain->height ? column[layer] : 0;
        if (state != last)
            kind = trm_is_mod_state(state) ? trm_mod_state_kind(plain->config->pack, state)
                                           : trm_state_kind(state);
        last = state;
        sees_sky = sees_sky && kind.opacity == 0;
        is_open[layer] = kind.opacity <= 1;
        sky[layer] = sees_sky ? 15 : 0;
        glow[layer] = kind.emission;
    }
}

void flood_plain_level(plain_level *plain, trm_area chunks) {
    const trm_box box = {chunks.x0 * 16 - 16,
                         plain->min_y - 1,
                         chunks.z0 * 16 - 16,
                         chunks.x1 * 16 + 31,
                         plain->min_y + plain->height + AIR_ABOVE,
                         chunks.z1 * 16 + 31};
    const size_t cells = box_volume(&box);
    bool *is_open = calloc(cells, sizeof *is_open);
    uint8_t *sky = calloc(cells, 1);
    uint8_t *glow = calloc(cells, 1);
    if (!is_open || !sky || !glow)
        abort();
    for (int32_t z = box.z0 + 1; z < box.z1; z++) {
        for (int32_t x = box.x0 + 1; x < box.x1; x++) {
            const trm_state *column = plain_column(plain, x, z);
            const size_t at = index_in_box(&box, (trm_position){x, plain->min_y, z});
            if (column)
                seed_column(plain, column, is_open + at, sky + at, glow + at);
        }
    }
    const ptrdiff_t east =
        (ptrdiff_t)index_in_box(&box, (trm_position){box.x0 + 1, box.y0, box.z0});
    const ptrdiff_t south =
        (ptrdiff_t)index_in_box(&box, (trm_position){box.x0, box.y0, box.z0 + 1});
    plain_flood flood = {sky, is_open, cells, {1, -1, east, -east, south, -south}};
    flood_channel(&flood);
    flood.levels = glow;
    flood_channel(&flood);
    for (size_t i = 0; i < cells; i++)
        glow[i] |= (uint8_t)(sky[i] << 4);
    free(plain->light);
    free(is_open);
    free(sky);
    plain->light = glow;
    plain->lit = box;
}

uint8_t plain_light(const plain_level *plain, trm_position at) {
    return plain->light[index_in_box(&plain->lit, at)];
}

test_level open_test_level(const trm_config *config, const trm_level_config *view, size_t bytes) {
    /* The guarded memory of a world, which the level then takes over. */
    test_level opened = {NULL,
                         open_test_world(config, bytes ? bytes : trm_level_bytes(config, view))};
    assert_int_equal(
        trm_level_open(&opened.level, config, view, opened.memory.world, opened.memory.bytes),
        TRM_OK);
    opened.memory.world = trm_level_world(opened.level);
    return opened;
}

void close_test_level(test_level *opened) {
    close_test_world(&opened->memory);
}

trm_level_usage settle_level(trm_level *level) {
    trm_status status = TRM_BUSY;
    for (int32_t steps = 0; status == TRM_BUSY && steps < MOST_STEPS; steps++)
        status = trm_level_step(level, 100000);
    assert_int_equal(status, TRM_OK);
    trm_level_usage usage;
    trm_level_measure(level, &usage);
    return usage;
}
