#include "structures/jigsaw/assembler.h"

static const char *jigsaw_piece_name(const trm_world *world, const trm_plan *plan, uint16_t index) {
    const trm_jigsaw_source source = trm_jigsaw_source_of(world, plan);
    return source.reader->name(&source, trm_element_of(&plan->pieces[index]));
}

static bool try_build_jigsaw_piece(trm_world *world, const trm_plan *plan, uint16_t index,
                                   trm_paint_progress *progress) {
    const trm_jigsaw_source source = trm_jigsaw_source_of(world, plan);
    return source.reader->try_build(&source, world, plan, index, progress);
}

/* Each piece has three: itself, and its junction as the parent and as the child sees it. */
static trm_footing_slot jigsaw_footing(const trm_world *world, const trm_plan *plan, uint32_t index,
                                       trm_footing *footing) {
    if (index / 3 >= plan->notes)
        return TRM_PAST_FOOTINGS;
    const trm_jigsaw_note note = trm_notes_of(plan)[index / 3].note;
    if (index % 3 == 0) {
        *footing =
            (trm_footing){trm_piece_box(plan, &plan->pieces[index / 3]), note.ground_y, false};
        return note.front & TRM_DRAPED ? TRM_NO_FOOTING : TRM_HAS_FOOTING;
    }
    (void)world;
    trm_position at = {plan->site.x * 16 + note.joint_x, 0, plan->site.z * 16 + note.joint_z};
    if (index % 3 == 1)
        at = trm_point_ahead(at, note.front % TRM_DRAPED);
    at.y = index % 3 == 1 ? note.parent_y : note.child_y;
    *footing = (trm_footing){{at.x, at.y, at.z, at.x, at.y, at.z}, at.y, true};
    return index < 3 ? TRM_NO_FOOTING : TRM_HAS_FOOTING;
}

static const trm_assembly jigsaw_assembly = {
    .try_start = trm_jigsaw_try_start,
    .piece_name = jigsaw_piece_name,
    .try_build = try_build_jigsaw_piece,
    .footing = jigsaw_footing,
};

const trm_family trm_jigsaw_family = {
    .reach = TRM_JIGSAW_REACH,
    .manner = TRM_BUILD_THROUGH,
    .grow = trm_jigsaw_grow,
    .assembly = &jigsaw_assembly,
};

trm_assembler *trm_reserve_assembler(trm_arena *arena, const trm_jigsaw_reader *reader,
                                     const void *data) {
    const trm_jigsaw_needs needs = reader && data ? reader->needs(data) : (trm_jigsaw_needs){0};
    const int32_t joints = trm_max(needs.joints, TRM_MAX_DESIGN_JOINTS);
    const int32_t candidates = trm_max(needs.candidates, TRM_MAX_DESIGN_WEIGHT);
    const size_t order_bytes = (size_t)(2 * joints + candidates) * sizeof(uint16_t);
    trm_assembler *assembler = trm_take(arena, sizeof *assembler + needs.own_bytes + order_bytes,
                                        TRM_STAGE_STRUCTURES, "jigsaw assembler");
    if (!assembler)
        return NULL;
    memset(assembler, 0, sizeof *assembler + needs.own_bytes);
    assembler->own = assembler + 1;
    assembler->parent_joints.order = (uint16_t *)assembler->own + needs.own_bytes / 2;
    assembler->child_joints.order = assembler->parent_joints.order + joints;
    assembler->candidates.order = assembler->child_joints.order + joints;
    assembler->candidate_capacity = candidates;
    return assembler;
}
