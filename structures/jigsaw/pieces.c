#include "structures/jigsaw/pieces.h"

#define JIGSAW_PIECE_COST 100
#define JIGSAW_NOTE_COST 40

trm_position trm_turned_point(trm_position point, int32_t turns) {
    if (turns & 2)
        point = (trm_position){-point.x, point.y, -point.z};
    return turns & 1 ? (trm_position){-point.z, point.y, point.x} : point;
}

uint8_t trm_turned_facing(uint8_t facing, int32_t turns) {
    return facing >= TRM_FACES_UP ? facing : (uint8_t)((facing + turns) & 3);
}

trm_position trm_point_ahead(trm_position point, uint8_t facing) {
    point.x += (facing == TRM_EAST) - (facing == TRM_WEST);
    point.y += (facing == TRM_FACES_UP) - (facing == TRM_FACES_DOWN);
    point.z += (facing == TRM_SOUTH) - (facing == TRM_NORTH);
    return point;
}

trm_plan_piece trm_turned_piece(int32_t element, trm_position size, trm_position origin,
                                int32_t turns) {
    const trm_position far =
        trm_turned_point((trm_position){size.x - 1, size.y - 1, size.z - 1}, turns);
    return (trm_plan_piece){.x0 = (int16_t)(origin.x + trm_min(far.x, 0)),
                            .x1 = (int16_t)(origin.x + trm_max(far.x, 0)),
                            .z0 = (int16_t)(origin.z + trm_min(far.z, 0)),
                            .z1 = (int16_t)(origin.z + trm_max(far.z, 0)),
                            .y0 = (int16_t)origin.y,
                            .y1 = (int16_t)(origin.y + trm_max(far.y, 0)),
                            .kind = (uint8_t)element,
                            .variant = (uint8_t)(element >> 8),
                            .depth = (uint8_t)(element >> 16),
                            .heading = (uint8_t)turns};
}

trm_position trm_piece_origin(const trm_plan_piece *piece) {
    const int32_t turns = piece->heading;
    return (trm_position){turns == 1 || turns == 2 ? piece->x1 : piece->x0, piece->y0,
                          turns >= 2 ? piece->z1 : piece->z0};
}

trm_frame trm_element_frame(const trm_plan *plan, const trm_plan_piece *piece) {
    const trm_position origin = trm_piece_origin(piece);
    const trm_position across = trm_turned_point((trm_position){1, 0, 0}, piece->heading);
    return (trm_frame){{plan->site.x * 16 + origin.x, origin.y, plan->site.z * 16 + origin.z},
                       across.x,
                       across.z,
                       -across.z,
                       across.x};
}

void trm_append_jigsaw_piece(trm_growth *layout, const trm_plan_piece *piece,
                             const trm_jigsaw_note *note) {
    trm_plan *plan = &layout->plan;
    trm_jigsaw_record *notes = trm_notes_of(plan);
    for (uint16_t i = plan->notes; i > 0; i--)
        notes[i] = notes[i - 1];
    notes[0].piece = *piece;
    notes[plan->notes + 1].note = *note;
    plan->count++;
    plan->notes++;
    trm_spend(layout->world, JIGSAW_PIECE_COST + JIGSAW_NOTE_COST * plan->notes);
}
