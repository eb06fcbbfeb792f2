#include "tests/support/inspection.h"

#include "structures/draw/box.h"

#include <stdlib.h>
#include <string.h>

const char *const fault_names[FAULT_KINDS] = {"stray", "floating", "a wall of liquid",
                                              "stuck", "empty",    "out of reach"};

static const int32_t ways[][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {0, 0}};

typedef struct flood {
    built_estate *estate;
    trm_position *queue;
    size_t count;
} flood;

static void note_fault(estate_fault *fault, trm_position at) {
    if (fault->count++ == 0)
        fault->first = at;
}

static void restart_flood(flood *front) {
    for (; front->count > 0; front->count--)
        estate_cell_at(front->estate, front->queue[front->count - 1])->marked = false;
}

static void reach(flood *front, trm_position at) {
    estate_cell *cell = estate_cell_at(front->estate, at);
    if (cell && !cell->marked) {
        cell->marked = true;
        front->queue[front->count++] = at;
    }
}

static bool is_matter(const built_estate *estate, trm_position at) {
    const trm_material material = estate_block(estate, at)->material;
    return material != TRM_EMPTY && material != TRM_LIQUID;
}

static bool is_built(const built_estate *estate, trm_position at) {
    const estate_cell *cell = estate_cell_at(estate, at);
    return cell && cell->built;
}

static trm_box box_around(trm_position at) {
    return (trm_box){at.x - 1, at.y - 1, at.z - 1, at.x + 1, at.y + 1, at.z + 1};
}

static trm_position above(trm_position at, int32_t blocks) {
    return (trm_position){at.x, at.y + blocks, at.z};
}

static bool touches_terrain(const built_estate *estate, trm_position at) {
    const trm_box near = box_around(at);
    for (trm_position other = before_box(&near); step_in_box(&near, &other);)
        if (!is_built(estate, other) && is_matter(estate, other))
            return true;
    return false;
}

/* Marks all that hangs together with a built block. */
static void mark_joined(flood *front, trm_position first) {
    size_t done = front->count;
    for (reach(front, first); done < front->count; done++) {
        const trm_box near = box_around(front->queue[done]);
        for (trm_position at = before_box(&near); step_in_box(&near, &at);)
            if (is_built(front->estate, at) && is_matter(front->estate, at))
                reach(front, at);
    }
}

static bool floats(flood *front, trm_position at) {
    if (!is_matter(front->estate, at) || estate_cell_at(front->estate, at)->marked)
        return false;
    size_t part = front->count;
    mark_joined(front, at);
    while (part < front->count && !touches_terrain(front->estate, front->queue[part]))
        part++;
    return part == front->count;
}

static bool is_liquid_wall(const built_estate *estate, trm_position at) {
    const trm_material own = estate_block(estate, at)->material;
    const trm_material opposite = own == TRM_EMPTY ? TRM_LIQUID : TRM_EMPTY;
    for (size_t i = 0; i < 4 && !is_matter(estate, at); i++)
        if (estate_block(estate, (trm_position){at.x + ways[i][0], at.y, at.z + ways[i][1]})
                ->material == opposite)
            return true;
    return false;
}

static bool is_beside_all_pieces(const built_estate *estate, trm_position at) {
    for (uint16_t i = 0; i < estate->start.piece_count; i++) {
        const trm_box *box = &estate->pieces[i].box;
        if (at.x >= box->x0 - 1 && at.x <= box->x1 + 1 && at.z >= box->z0 - 1 &&
            at.z <= box->z1 + 1)
            return false;
    }
    return true;
}

static void inspect_blocks(flood *front, estate_faults *faults) {
    const built_estate *estate = front->estate;
    const estate_cell *cell = estate->cells;
    for (trm_position at = before_box(&estate->box); step_in_box(&estate->box, &at);) {
        if (!(cell++)->built)
            continue;
        if (!is_built(estate, above(at, -1)) && is_beside_all_pieces(estate, at))
            note_fault(&faults->of[FAULT_STRAY], at);
        if (floats(front, at))
            note_fault(&faults->of[FAULT_FLOATING], at);
        if (is_liquid_wall(estate, at))
            note_fault(&faults->of[FAULT_LIQUID_WALL], at);
    }
}

static bool can_stay(const built_estate *estate, trm_position at) {
    const estate_state *feet = estate_block(estate, at);
    if (!feet->passable || !estate_block(estate, above(at, 1))->passable)
        return false;
    const estate_state *floor = estate_block(estate, above(at, -1));
    return feet->climbable || floor->climbable || floor->bears;
}

static void walk_from(flood *front, trm_position from) {
    const built_estate *estate = front->estate;
    for (size_t way = 0; way < 3 * TRM_COUNT(ways); way++) {
        const trm_position to = {from.x + ways[way / 3][0], from.y + (int32_t)(way % 3) - 1,
                                 from.z + ways[way / 3][1]};
        if (can_stay(estate, to) &&
            (to.y == from.y || estate_block(estate, above(to.y < from.y ? to : from, 2))->passable))
            reach(front, to);
    }
}

static void walk(flood *front, const trm_position *entry) {
    const trm_box *box = &front->estate->box;
    if (entry)
        reach(front, *entry);
    for (trm_position at = before_box(box); !entry && step_in_box(box, &at);)
        if ((at.x == box->x0 || at.x == box->x1 || at.z == box->z0 || at.z == box->z1) &&
            can_stay(front->estate, at))
            reach(front, at);
    for (size_t done = 0; done < front->count; done++)
        walk_from(front, front->queue[done]);
}

bool estate_was_walked(const built_estate *estate, const trm_box *box) {
    for (trm_position at = before_box(box); step_in_box(box, &at);) {
        const estate_cell *cell = estate_cell_at(estate, at);
        if (cell && cell->marked)
            return true;
    }
    return false;
}

static void inspect_entity(const built_estate *estate, size_t index, estate_faults *faults) {
    const trm_entity *entity = &estate->entities[index];
    const trm_position at = entity->position;
    const trm_box near = {at.x - 2, at.y - 2, at.z - 2, at.x + 2, at.y + 1, at.z + 2};
    trm_item items[TRM_CONTAINER_SLOTS];
    if (entity->loot && !estate_was_walked(estate, &near))
        note_fault(&faults->of[FAULT_OUT_OF_REACH], at);
    if (!entity->loot && estate->is_mob[index] && !estate_block(estate, at)->passable)
        note_fault(&faults->of[FAULT_STUCK_MOB], at);
    if (strcmp(entity->id, "chest") == 0 &&
        (trm_entity_items(entity, items) == 0 || !strstr(estate_block(estate, at)->name, "chest")))
        note_fault(&faults->of[FAULT_EMPTY_CHEST], at);
}

static void inspect_doors(const built_estate *estate, estate_faults *faults) {
    const estate_cell *cell = estate->cells;
    for (trm_position at = before_box(&estate->box); step_in_box(&estate->box, &at); cell++)
        if (cell->built && !cell->marked && estate->states[cell->state].is_doorway)
            note_fault(&faults->of[FAULT_OUT_OF_REACH], at);
}

estate_faults inspect_estate(built_estate *estate, const trm_position *entry) {
    estate_faults faults = {0};
    flood front = {estate, malloc(box_volume(&estate->box) * sizeof(trm_position)), 0};
    assert_non_null(front.queue);
    inspect_blocks(&front, &faults);
    restart_flood(&front);
    walk(&front, entry);
    free(front.queue);
    for (size_t i = 0; i < estate->entity_count; i++)
        inspect_entity(estate, i, &faults);
    inspect_doors(estate, &faults);
    return faults;
}

void assert_no_faults(built_estate *estate, const trm_position *entry, fault_kind end) {
    const estate_faults faults = inspect_estate(estate, entry);
    for (fault_kind kind = FAULT_STRAY; kind < end; kind++) {
        const trm_position at = faults.of[kind].first;
        if (faults.of[kind].count > 0)
            fail_msg("%s at %d,%d,%d is %s", estate_block(estate, at)->name, at.x, at.y, at.z,
                     fault_names[kind]);
    }
}

void assert_pieces_were_entered(const built_estate *estate, const char *closed_pieces) {
    for (uint16_t i = 0; i < estate->start.piece_count; i++) {
        const trm_piece *piece = &estate->pieces[i];
        const trm_box box = piece->box;
        const trm_box inside = {box.x0 + 1, box.y0, box.z0 + 1, box.x1 - 1, box.y1, box.z1 - 1};
        if (!strstr(closed_pieces, piece->name) && !estate_was_walked(estate, &inside))
            fail_msg("nobody gets into the %s at %d,%d,%d", piece->name, box.x0, box.y0, box.z0);
    }
}
