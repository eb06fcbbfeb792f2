#include "tests/support/structure_faults.h"

#include "structures/draw/box.h"
#include "tests/support/walker.h"

#include <string.h>

static const char *const fault_names[FAULT_KINDS] = {"stray", "floating", "a wall of liquid",
                                                     "stuck", "empty",    "out of reach"};

static const test_walker explorer = {.opens_all = true, .climbs = true};

typedef struct structure_fault {
    int32_t count;
    trm_position first;
} structure_fault;

typedef struct structure_faults {
    structure_fault of[FAULT_KINDS];
} structure_faults;

static void note_fault(structure_fault *fault, trm_position at) {
    if (fault->count++ == 0)
        fault->first = at;
}

static bool is_matter(const built_structure *structure, trm_position at) {
    const trm_material material = state_at(&structure->volume, at)->material;
    return material != TRM_EMPTY && material != TRM_LIQUID;
}

static bool is_built(const built_structure *structure, trm_position at) {
    const trm_box *const box = &structure->volume.box;
    return trm_box_has(box, at) && structure->is_built[index_in_box(box, at)];
}

static bool touches_terrain(const built_structure *structure, trm_position at) {
    const trm_box near = box_around(at);
    for (trm_position other = before_box(&near); step_in_box(&near, &other);)
        if (!is_built(structure, other) && is_matter(structure, other))
            return true;
    return false;
}

/* Marks all that hangs together with a built block. */
static void mark_joined(built_structure *structure, trm_position first) {
    test_volume *const volume = &structure->volume;
    size_t done = volume->reached_count;
    for (reach_cell(volume, first); done < volume->reached_count; done++) {
        const trm_box near = box_around(volume->queue[done]);
        for (trm_position at = before_box(&near); step_in_box(&near, &at);)
            if (is_built(structure, at) && is_matter(structure, at))
                reach_cell(volume, at);
    }
}

static bool floats(built_structure *structure, trm_position at) {
    const test_volume *const volume = &structure->volume;
    if (!is_matter(structure, at) || was_reached(volume, at.x, at.y, at.z))
        return false;
    size_t part = volume->reached_count;
    mark_joined(structure, at);
    while (part < volume->reached_count && !touches_terrain(structure, volume->queue[part]))
        part++;
    return part == volume->reached_count;
}

static bool is_liquid_wall(const built_structure *structure, trm_position at) {
    static const int32_t ways[4][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    const trm_material own = state_at(&structure->volume, at)->material;
    const trm_material opposite = own == TRM_EMPTY ? TRM_LIQUID : TRM_EMPTY;
    for (size_t i = 0; i < 4 && !is_matter(structure, at); i++)
        if (state_at(&structure->volume, (trm_position){at.x + ways[i][0], at.y, at.z + ways[i][1]})
                ->material == opposite)
            return true;
    return false;
}

static bool is_beside_all_pieces(const built_structure *structure, trm_position at) {
    for (uint16_t i = 0; i < structure->start.piece_count; i++) {
        const trm_box *box = &structure->pieces[i].box;
        if (at.x >= box->x0 - 1 && at.x <= box->x1 + 1 && at.z >= box->z0 - 1 &&
            at.z <= box->z1 + 1)
            return false;
    }
    return true;
}

static void inspect_blocks(built_structure *structure, structure_faults *faults) {
    const trm_box box = structure->volume.box;
    for (trm_position at = before_box(&box); step_in_box(&box, &at);) {
        if (!is_built(structure, at))
            continue;
        if (!is_built(structure, (trm_position){at.x, at.y - 1, at.z}) &&
            is_beside_all_pieces(structure, at))
            note_fault(&faults->of[FAULT_STRAY], at);
        if (floats(structure, at))
            note_fault(&faults->of[FAULT_FLOATING], at);
        if (is_liquid_wall(structure, at))
            note_fault(&faults->of[FAULT_LIQUID_WALL], at);
    }
}

static void explore(test_volume *volume, const trm_position *entry) {
    const trm_box *box = &volume->box;
    forget_reached(volume);
    if (entry)
        reach_cell(volume, *entry);
    for (trm_position at = before_box(box); !entry && step_in_box(box, &at);)
        if ((at.x == box->x0 || at.x == box->x1 || at.z == box->z0 || at.z == box->z1) &&
            can_stand(&explorer, volume, at))
            reach_cell(volume, at);
    walk_on(&explorer, volume, 0);
}

static void inspect_entity(const built_structure *structure, size_t index,
                           structure_faults *faults) {
    const trm_entity *entity = &structure->volume.entities[index];
    const trm_position at = entity->position;
    const trm_box near = {at.x - 2, at.y - 2, at.z - 2, at.x + 2, at.y + 1, at.z + 2};
    trm_item items[TRM_CONTAINER_SLOTS];
    if (entity->loot && !any_was_reached(&structure->volume, &near))
        note_fault(&faults->of[FAULT_OUT_OF_REACH], at);
    if (!entity->loot && structure->volume.is_mob[index] &&
        !can_pass(&explorer, state_at(&structure->volume, at)))
        note_fault(&faults->of[FAULT_STUCK_MOB], at);
    if (strcmp(entity->id, "chest") == 0 &&
        (trm_entity_items(entity, items) == 0 ||
         !strstr(state_at(&structure->volume, at)->name, "chest")))
        note_fault(&faults->of[FAULT_EMPTY_CHEST], at);
}

static void inspect_doors(const built_structure *structure, structure_faults *faults) {
    const test_volume *const volume = &structure->volume;
    for (trm_position at = before_box(&volume->box); step_in_box(&volume->box, &at);)
        if (is_built(structure, at) && !was_reached(volume, at.x, at.y, at.z) &&
            strstr(state_at(volume, at)->name, "door") &&
            strstr(state_at(volume, at)->name, "half=lower"))
            note_fault(&faults->of[FAULT_OUT_OF_REACH], at);
}

static structure_faults inspect_structure(built_structure *structure, const trm_position *entry) {
    structure_faults faults = {0};
    forget_reached(&structure->volume);
    inspect_blocks(structure, &faults);
    explore(&structure->volume, entry);
    for (size_t i = 0; i < structure->volume.entity_count; i++)
        inspect_entity(structure, i, &faults);
    inspect_doors(structure, &faults);
    return faults;
}

void assert_no_faults(built_structure *structure, const trm_position *entry, fault_kind end) {
    const structure_faults faults = inspect_structure(structure, entry);
    for (fault_kind kind = FAULT_STRAY; kind < end; kind++) {
        const trm_position at = faults.of[kind].first;
        if (faults.of[kind].count > 0)
            fail_msg("%s at %d,%d,%d is %s", state_at(&structure->volume, at)->name, at.x, at.y,
                     at.z, fault_names[kind]);
    }
}

void assert_pieces_were_entered(const built_structure *structure, const char *closed_pieces) {
    for (uint16_t i = 0; i < structure->start.piece_count; i++) {
        const trm_piece *piece = &structure->pieces[i];
        const trm_box box = piece->box;
        const trm_box inside = {box.x0 + 1, box.y0, box.z0 + 1, box.x1 - 1, box.y1, box.z1 - 1};
        if (!strstr(closed_pieces, piece->name) && !any_was_reached(&structure->volume, &inside))
            fail_msg("nobody gets into the %s at %d,%d,%d", piece->name, box.x0, box.y0, box.z0);
    }
}
