#include "tests/support/site.h"

#include "gen/block/classic_blocks.h"
#include "structures/draw/box.h"

#include <stdlib.h>
#include <string.h>

#define HEIGHT 128

enum { FORBIDDEN, ALLOWED, WALKED };

static bool is_in_site(const built_site *site, trm_position at) {
    return trm_area_has(&site->area, at.x, at.z) && at.y >= 0 && at.y < HEIGHT;
}

static size_t index_of(const built_site *site, trm_position at) {
    const int32_t width = site->area.x1 - site->area.x0 + 1;
    const int32_t index = ((at.z - site->area.z0) * width + at.x - site->area.x0) * HEIGHT + at.y;
    return (size_t)index;
}

static size_t volume_of(const built_site *site) {
    return index_of(site, (trm_position){site->area.x1, HEIGHT, site->area.z1});
}

static void note_entities(built_site *site, const trm_entity *entities, size_t count) {
    assert_true(site->entity_count + count <= SITE_MAX_ENTITIES);
    memcpy(site->entities + site->entity_count, entities, count * sizeof *entities);
    site->entity_count += count;
}

void build_site(built_site *site, trm_world *world, const trm_start *start, trm_stage last) {
    const trm_area near = trm_area_grown(&start->blocks, 1);
    site->world = world;
    site->start = *start;
    site->area = (trm_area){near.x0 & ~15, near.z0 & ~15, near.x1 | 15, near.z1 | 15};
    site->blocks = malloc(volume_of(site));
    site->marks = calloc(volume_of(site), 1);
    site->entity_count = 0;
    for (int32_t z = site->area.z0; z < site->area.z1; z += 16) {
        for (int32_t x = site->area.x0; x < site->area.x1; x += 16) {
            const trm_chunk *chunk = chunk_until(world, start->dimension, x >> 4, z >> 4, last);
            for (int32_t row = 0; row < 16; row++)
                memcpy(&site->blocks[index_of(site, (trm_position){x, 0, z + row})],
                       &chunk->blocks[row * 16 * HEIGHT], 16 * HEIGHT);
            note_entities(site, chunk->block_entities, chunk->block_entity_count);
            note_entities(site, chunk->entities, chunk->entity_count);
        }
    }
}

void free_site(built_site *site) {
    free(site->blocks);
    free(site->marks);
}

trm_block site_block(const built_site *site, int32_t x, int32_t y, int32_t z) {
    const trm_position at = {x, y, z};
    return is_in_site(site, at) ? site->blocks[index_of(site, at)] : TRM_BEDROCK;
}

/* Steps through a box from the top down; `at` starts as first_in(box). */
static trm_position first_in(const trm_box *box) {
    return (trm_position){box->x0, box->y1, box->z0};
}

static trm_position next_in(const trm_box *box, trm_position at) {
    if (at.x < box->x1)
        return (trm_position){at.x + 1, at.y, at.z};
    return at.z < box->z1 ? (trm_position){box->x0, at.y, at.z + 1}
                          : (trm_position){box->x0, at.y - 1, box->z0};
}

int32_t count_blocks(const built_site *site, const trm_box *box, trm_block first, trm_block last) {
    int32_t count = 0;
    for (trm_position at = first_in(box); at.y >= box->y0; at = next_in(box, at)) {
        const trm_block block = site_block(site, at.x, at.y, at.z);
        count += block >= first && block <= last;
    }
    return count;
}

int32_t count_entities(const built_site *site, const trm_box *box, const char *id,
                       const char *variant) {
    int32_t count = 0;
    for (size_t i = 0; i < site->entity_count; i++) {
        const trm_entity *entity = &site->entities[i];
        count += trm_box_has(box, entity->position) && strcmp(entity->id, id) == 0 &&
                 (!variant || strcmp(entity->variant, variant) == 0);
    }
    return count;
}

void allow_walking(built_site *site, const trm_box *box) {
    for (trm_position at = first_in(box); at.y >= box->y0; at = next_in(box, at))
        if (is_in_site(site, at))
            site->marks[index_of(site, at)] = ALLOWED;
}

static bool is_passable(const built_site *site, int32_t x, int32_t y, int32_t z) {
    const trm_block block = site_block(site, x, y, z);
    return trm_material_of(block) <= TRM_FIXTURE ||
           (block >= TRM_OAK_DOOR && block <= TRM_IRON_DOOR_TOP_WEST);
}

static bool can_stand(const built_site *site, trm_position at) {
    const trm_block floor = site_block(site, at.x, at.y - 1, at.z);
    const bool too_high =
        floor == TRM_OAK_FENCE || floor == TRM_NETHER_BRICK_FENCE || floor == TRM_COBBLESTONE_WALL;
    return is_in_site(site, at) && site->marks[index_of(site, at)] == ALLOWED && !too_high &&
           trm_material_of(floor) > TRM_LIQUID && is_passable(site, at.x, at.y, at.z) &&
           is_passable(site, at.x, at.y + 1, at.z);
}

static bool can_step(const built_site *site, trm_position from, trm_position to) {
    const trm_position lower = from.y < to.y ? from : to;
    return can_stand(site, to) &&
           (from.y == to.y || is_passable(site, lower.x, lower.y + 2, lower.z));
}

void walk_from(built_site *site, const trm_box *box) {
    static const int32_t steps[4][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    trm_position *const queue = malloc(volume_of(site) / 3 * sizeof *queue);
    queue[0] = first_in(box);
    while (!can_stand(site, queue[0])) {
        queue[0] = next_in(box, queue[0]);
        assert_true(queue[0].y >= box->y0);
    }
    site->marks[index_of(site, queue[0])] = WALKED;
    for (size_t done = 0, count = 1; done < count; done++) {
        for (int32_t way = 0; way < 12; way++) {
            const trm_position from = queue[done];
            const trm_position to = {from.x + steps[way % 4][0], from.y + way / 4 - 1,
                                     from.z + steps[way % 4][1]};
            if (can_step(site, from, to)) {
                site->marks[index_of(site, to)] = WALKED;
                queue[count++] = to;
            }
        }
    }
    free(queue);
}

bool was_walked(const built_site *site, const trm_box *box) {
    for (trm_position at = first_in(box); at.y >= box->y0; at = next_in(box, at))
        if (is_in_site(site, at) && site->marks[index_of(site, at)] == WALKED)
            return true;
    return false;
}
