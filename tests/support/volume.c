#include "tests/support/volume.h"

#include "structures/draw/box.h"

#include <stdlib.h>
#include <string.h>

enum { STATE_AIR, STATE_OUTSIDE };

size_t index_in_box(const trm_box *box, trm_position at) {
    const int32_t column = (at.z - box->z0) * (box->x1 - box->x0 + 1) + at.x - box->x0;
    const int32_t index = column * (box->y1 - box->y0 + 1) + at.y - box->y0;
    return (size_t)index;
}

size_t box_volume(const trm_box *box) {
    return index_in_box(box, (trm_position){box->x1, box->y1, box->z1}) + 1;
}

trm_position before_box(const trm_box *box) {
    return (trm_position){box->x0, box->y0 - 1, box->z0};
}

bool step_in_box(const trm_box *box, trm_position *at) {
    if (at->y < box->y1)
        at->y++;
    else if (at->x < box->x1)
        *at = (trm_position){at->x + 1, box->y0, at->z};
    else
        *at = (trm_position){box->x0, box->y0, at->z + 1};
    return at->z <= box->z1 && box->x0 <= box->x1 && box->y0 <= box->y1;
}

trm_box box_around(trm_position at) {
    return (trm_box){at.x - 1, at.y - 1, at.z - 1, at.x + 1, at.y + 1, at.z + 1};
}

static trm_block nearest_classic(const char *name, trm_material material) {
    for (size_t block = 0; block < TRM_BLOCK_COUNT; block++)
        if (strcmp(name, trm_block_name(&trm_classic_palette, (trm_block)block)) == 0)
            return (trm_block)block;
    if (material == TRM_LIQUID)
        return TRM_WATER;
    return material < TRM_LIQUID ? TRM_AIR : TRM_STONE;
}

static uint16_t enter_state(test_volume *volume, const trm_palette *palette, trm_block block) {
    const char *const name = trm_block_name(palette, block);
    size_t index = 0;
    while (index < volume->state_count && strcmp(volume->states[index].name, name) != 0)
        index++;
    assert_true(index < VOLUME_MAX_STATES);
    if (index == volume->state_count) {
        const trm_material material = (trm_material)palette->kinds[block].material;
        volume->states[volume->state_count++] = (volume_state){
            name, material,
            palette == &trm_classic_palette ? block : nearest_classic(name, material)};
    }
    return (uint16_t)index;
}

test_volume open_volume(trm_box box) {
    test_volume volume = {.box = box};
    volume.cells = calloc(box_volume(&box), sizeof *volume.cells);
    volume.states = calloc(VOLUME_MAX_STATES, sizeof *volume.states);
    volume.entities = calloc(VOLUME_MAX_ENTITIES, sizeof *volume.entities);
    volume.is_mob = calloc(VOLUME_MAX_ENTITIES, sizeof *volume.is_mob);
    volume.reached = calloc(box_volume(&box), sizeof *volume.reached);
    volume.queue = malloc(box_volume(&box) * sizeof *volume.queue);
    if (!volume.cells || !volume.states || !volume.entities || !volume.is_mob || !volume.reached ||
        !volume.queue)
        abort();
    assert_int_equal(enter_state(&volume, &trm_classic_palette, TRM_AIR), STATE_AIR);
    assert_int_equal(enter_state(&volume, &trm_classic_palette, TRM_BEDROCK), STATE_OUTSIDE);
    return volume;
}

test_volume open_square(int32_t chunks, int32_t height) {
    return open_volume((trm_box){0, 0, 0, chunks * 16 - 1, height - 1, chunks * 16 - 1});
}

void close_volume(test_volume *volume) {
    free(volume->cells);
    free(volume->states);
    free(volume->entities);
    free(volume->is_mob);
    free(volume->reached);
    free(volume->queue);
    *volume = (test_volume){0};
}

void put_chunk(test_volume *volume, const trm_chunk *chunk, int32_t x, int32_t z) {
    const trm_box *const box = &volume->box;
    const int32_t bottom = trm_max(box->y0, chunk->min_y);
    const int32_t top = trm_min(box->y1, chunk->min_y + chunk->height - 1);
    uint16_t states[256] = {0};
    for (int32_t i = 0; i < 256; i++) {
        const trm_position foot = {x * 16 + i % 16, bottom, z * 16 + i / 16};
        if (!trm_box_has(box, foot))
            continue;
        uint16_t *cell = &volume->cells[index_in_box(box, foot)];
        for (int32_t y = bottom; y <= top; y++) {
            const trm_block block = trm_block_at(chunk, i % 16, y, i / 16);
            if (block != TRM_AIR && states[block] == STATE_AIR)
                states[block] = enter_state(volume, chunk->palette, block);
            *cell++ = states[block];
        }
    }
}

static void put_entities(test_volume *volume, const trm_entity *entities, size_t count,
                         trm_position origin, bool mobs) {
    for (size_t i = 0; i < count; i++) {
        trm_entity entity = entities[i];
        entity.position.x -= origin.x;
        entity.position.z -= origin.z;
        if (!trm_box_has(&volume->box, entity.position))
            continue;
        assert_true(volume->entity_count < VOLUME_MAX_ENTITIES);
        volume->is_mob[volume->entity_count] = mobs;
        volume->entities[volume->entity_count++] = entity;
    }
}

void generate_volume(test_volume *volume, trm_world *world, trm_dimension dimension, int32_t x,
                     int32_t z, trm_stage last) {
    const trm_position origin = {x * 16, 0, z * 16};
    volume->entity_count = 0;
    for (int32_t row = volume->box.z0 >> 4; row <= volume->box.z1 >> 4; row++) {
        for (int32_t column = volume->box.x0 >> 4; column <= volume->box.x1 >> 4; column++) {
            const trm_chunk *const chunk = chunk_until(world, dimension, x + column, z + row, last);
            put_chunk(volume, chunk, column, row);
            put_entities(volume, chunk->block_entities, chunk->block_entity_count, origin, false);
            put_entities(volume, chunk->entities, chunk->entity_count, origin, true);
        }
    }
}

size_t state_index_at(const test_volume *volume, trm_position at) {
    return trm_box_has(&volume->box, at) ? volume->cells[index_in_box(&volume->box, at)]
                                         : STATE_OUTSIDE;
}

const volume_state *state_at(const test_volume *volume, trm_position at) {
    return &volume->states[state_index_at(volume, at)];
}

trm_block classic_at(const test_volume *volume, int32_t x, int32_t y, int32_t z) {
    return state_at(volume, (trm_position){x, y, z})->classic;
}

int32_t count_blocks(const test_volume *volume, const trm_box *box, trm_block first,
                     trm_block last) {
    int32_t count = 0;
    for (trm_position at = before_box(box); step_in_box(box, &at);) {
        const trm_block block = state_at(volume, at)->classic;
        count += block >= first && block <= last;
    }
    return count;
}

int32_t count_by_name(const test_volume *volume, const char *text, const bool *among) {
    bool wanted[VOLUME_MAX_STATES] = {false};
    for (size_t i = 0; i < volume->state_count; i++)
        wanted[i] = strstr(volume->states[i].name, text) != NULL;
    int32_t count = 0;
    for (size_t i = box_volume(&volume->box); i-- > 0;)
        count += wanted[volume->cells[i]] && (!among || among[i]);
    return count;
}

int32_t count_entities(const test_volume *volume, const trm_box *box, const char *id,
                       const char *variant) {
    int32_t count = 0;
    for (size_t i = 0; i < volume->entity_count; i++) {
        const trm_entity *const entity = &volume->entities[i];
        count += trm_box_has(box, entity->position) && strcmp(entity->id, id) == 0 &&
                 (!variant || strcmp(entity->variant, variant) == 0);
    }
    return count;
}

void reach_cell(test_volume *volume, trm_position at) {
    if (trm_box_has(&volume->box, at) && !volume->reached[index_in_box(&volume->box, at)]) {
        volume->reached[index_in_box(&volume->box, at)] = true;
        volume->queue[volume->reached_count++] = at;
    }
}

void forget_reached(test_volume *volume) {
    while (volume->reached_count > 0)
        volume->reached[index_in_box(&volume->box, volume->queue[--volume->reached_count])] = false;
}

bool was_reached(const test_volume *volume, int32_t x, int32_t y, int32_t z) {
    const trm_position at = {x, y, z};
    return trm_box_has(&volume->box, at) && volume->reached[index_in_box(&volume->box, at)];
}

bool any_was_reached(const test_volume *volume, const trm_box *box) {
    for (trm_position at = before_box(box); step_in_box(box, &at);)
        if (was_reached(volume, at.x, at.y, at.z))
            return true;
    return false;
}

bool find_floating_block(test_volume *volume, int32_t ground, trm_position *found) {
    static const trm_position faces[] = {{1, 0, 0},  {-1, 0, 0}, {0, 0, 1},
                                         {0, 0, -1}, {0, 1, 0},  {0, -1, 0}};
    trm_box part = volume->box;
    part.y0 = part.y1 = ground;
    forget_reached(volume);
    for (trm_position at = before_box(&part); step_in_box(&part, &at);)
        if (state_at(volume, at)->classic != TRM_AIR)
            reach_cell(volume, at);
    for (size_t done = 0; done < volume->reached_count; done++) {
        const trm_position from = volume->queue[done];
        for (size_t i = 0; i < TRM_COUNT(faces); i++) {
            const trm_position to = {from.x + faces[i].x, from.y + faces[i].y, from.z + faces[i].z};
            if (to.y > ground && state_at(volume, to)->classic != TRM_AIR)
                reach_cell(volume, to);
        }
    }
    part.y1 = volume->box.y1;
    for (*found = before_box(&part); step_in_box(&part, found);)
        if (state_at(volume, *found)->classic != TRM_AIR &&
            !was_reached(volume, found->x, found->y, found->z))
            return true;
    return false;
}
