/* Grows a structure from its first piece. Each state does a bounded part of these loops:
 *
 *     for each waiting piece, by priority
 *         for each of its joints: the socket
 *             for each candidate of the socket's pools, until one is attached
 *                 for each of four turns
 *                     for each of the candidate's joints: the plug
 */
#include "structures/jigsaw/assembler.h"
#include "structures/jigsaw/shuffle.h"

#define LOWEST_WITHOUT_HEADROOM 17 /* the expansion hack leaves taller pieces as they are */

#define PARENT_NOTE_COST 12
#define NEXT_CANDIDATE_COST 300
#define ATTACHMENT_COST 300
#define JIGSAW_STEP_COST 50

typedef enum assembly_state {
    NEXT_PARENT,
    SURVEY_PARENT,
    SHUFFLE_SOCKETS,
    NEXT_SOCKET,
    LIST_CANDIDATES,
    NEXT_CANDIDATE,
    SURVEY_CHILD,
    NEXT_TURN,
    SHUFFLE_PLUGS,
    NEXT_PLUG,
    ATTACH_CHILD,
    ASSEMBLED
} assembly_state;

static assembly_state next_parent(trm_growth *layout, trm_assembler *assembler) {
    trm_jigsaw_record *notes = trm_notes_of(&layout->plan);
    trm_jigsaw_record *best = NULL;
    for (trm_jigsaw_record *record = notes; record < notes + layout->plan.notes; record++)
        if (record->note.waiting_depth && (!best || record->note.priority > best->note.priority))
            best = record;
    trm_spend(layout->world,
              PARENT_NOTE_COST * layout->plan.notes + 2 * assembler->source.reader->cost);
    if (!best)
        return ASSEMBLED;
    assembler->parent = (uint16_t)(best - notes);
    assembler->depth = best->note.waiting_depth - 1;
    best->note.waiting_depth = 0;
    trm_begin_joints(&assembler->source, &assembler->parent_joints,
                     trm_element_of(&layout->plan.pieces[assembler->parent]), TRM_ANY_JOINT);
    return SURVEY_PARENT;
}

static assembly_state survey_parent(trm_growth *layout, trm_assembler *assembler) {
    if (!trm_try_survey_joints(layout->world, &assembler->source, &assembler->parent_joints, false))
        return SURVEY_PARENT;
    trm_begin_joint_shuffle(layout->world, &assembler->parent_joints);
    return SHUFFLE_SOCKETS;
}

static assembly_state next_socket(trm_growth *layout, trm_assembler *assembler) {
    const trm_plan_piece *parent = &layout->plan.pieces[assembler->parent];
    trm_socket *socket = &assembler->socket;
    const trm_answer answer =
        trm_next_joint(layout->world, &assembler->source, &assembler->parent_joints,
                       parent->heading, &socket->joint);
    if (answer != TRM_YES)
        return answer == TRM_NO ? NEXT_PARENT : NEXT_SOCKET;
    const trm_position origin = trm_piece_origin(parent);
    const trm_position at = socket->joint.at;
    const trm_box box = {parent->x0, parent->y0, parent->z0, parent->x1, parent->y1, parent->z1};
    socket->joint.at = (trm_position){origin.x + at.x, origin.y + at.y, origin.z + at.z};
    socket->ahead = trm_point_ahead(socket->joint.at, socket->joint.front);
    socket->holder = trm_box_has(&box, socket->ahead)
                         ? assembler->parent
                         : trm_notes_of(&layout->plan)[assembler->parent].note.holder;
    socket->knows_surface = false;
    return trm_begin_candidates(layout->world, assembler) ? LIST_CANDIDATES : NEXT_SOCKET;
}

static void shuffle_turns(trm_growth *layout, trm_assembler *assembler) {
    for (uint16_t i = 0; i < 4; i++)
        assembler->turns[i] = i;
    trm_shuffle(layout, assembler->turns, 4);
    assembler->turns_tried = 0;
}

/* False when the slice ran out. */
static bool try_pass_failures(trm_growth *layout, trm_candidates *candidates) {
    for (; candidates->next < candidates->count; candidates->next++) {
        const uint16_t index = candidates->order[candidates->next];
        const trm_failure *failure = &candidates->failures[index % TRM_FAILURE_MEMOS];
        if (failure->choice != index + 1)
            break;
        if (trm_slice_spent(layout->world))
            return false;
        trm_shuffle(layout, NULL, 4);
        for (int32_t turn = 0; turn < 4 && failure->joint_count > 1; turn++)
            trm_shuffle(layout, NULL, failure->joint_count);
    }
    return true;
}

static assembly_state next_candidate(trm_growth *layout, trm_assembler *assembler) {
    trm_candidates *candidates = &assembler->candidates;
    if (!try_pass_failures(layout, candidates))
        return NEXT_CANDIDATE;
    if (candidates->next == candidates->count)
        return NEXT_SOCKET;
    const uint16_t index = candidates->order[candidates->next++];
    trm_jigsaw_choice choice;
    assembler->source.reader->choice(&assembler->source,
                                     &candidates->pools[index / TRM_FROM_FALLBACK],
                                     index % TRM_FROM_FALLBACK, &choice);
    trm_spend(layout->world, NEXT_CANDIDATE_COST + 2 * assembler->source.reader->cost);
    if (choice.element == TRM_EMPTY_ELEMENT)
        return NEXT_SOCKET;
    assembler->child = choice.element;
    trm_begin_joints(&assembler->source, &assembler->child_joints, choice.element,
                     assembler->socket.joint.target);
    shuffle_turns(layout, assembler);
    /* If it fits, the socket is done and the memo is never read. */
    const int32_t joint_count = assembler->child_joints.element.joint_count;
    if (joint_count <= TRM_SHUFFLE_AT_ONCE)
        candidates->failures[index % TRM_FAILURE_MEMOS] =
            (trm_failure){(uint16_t)(index + 1), (uint16_t)joint_count};
    return SURVEY_CHILD;
}

static assembly_state survey_child(trm_growth *layout, trm_assembler *assembler) {
    trm_joint_walk *child = &assembler->child_joints;
    const bool expands =
        assembler->rules.expansion_hack && child->element.size.y < LOWEST_WITHOUT_HEADROOM;
    return trm_try_survey_joints(layout->world, &assembler->source, child, expands) ? NEXT_TURN
                                                                                    : SURVEY_CHILD;
}

static assembly_state next_turn(trm_growth *layout, trm_assembler *assembler) {
    if (assembler->turns_tried == 4)
        return NEXT_CANDIDATE;
    assembler->turns_tried++;
    trm_begin_joint_shuffle(layout->world, &assembler->child_joints);
    return SHUFFLE_PLUGS;
}

static bool plug_suits(const trm_jigsaw_joint *plug, const trm_jigsaw_joint *socket) {
    const int32_t opposite = socket->front ^ (socket->front >= TRM_FACES_UP ? 1 : 2);
    return plug->front == opposite && (!socket->aligned || plug->top == socket->top);
}

static assembly_state next_plug(trm_growth *layout, trm_assembler *assembler) {
    const trm_answer answer =
        trm_next_joint(layout->world, &assembler->source, &assembler->child_joints,
                       assembler->turns[assembler->turns_tried - 1], &assembler->plug);
    if (answer == TRM_NO)
        return NEXT_TURN;
    return answer == TRM_YES && plug_suits(&assembler->plug, &assembler->socket.joint)
               ? ATTACH_CHILD
               : NEXT_PLUG;
}

static assembly_state attach_child(trm_growth *layout, trm_assembler *assembler) {
    if (layout->plan.count == trm_most_jigsaw_pieces(&layout->world->config)) {
        layout->world->cuts++;
        return ASSEMBLED;
    }
    const trm_answer answer = trm_try_attach(layout, assembler);
    trm_spend(layout->world, ATTACHMENT_COST);
    if (answer == TRM_ASK_AGAIN)
        return ATTACH_CHILD;
    return answer == TRM_YES ? NEXT_SOCKET : NEXT_PLUG;
}

static assembly_state advance_assembly(trm_growth *layout, trm_assembler *assembler,
                                       assembly_state state) {
    switch (state) {
    case NEXT_PARENT:
        return next_parent(layout, assembler);
    case SURVEY_PARENT:
        return survey_parent(layout, assembler);
    case SHUFFLE_SOCKETS:
        return trm_try_shuffle_joints(layout, &assembler->parent_joints) ? NEXT_SOCKET : state;
    case NEXT_SOCKET:
        return next_socket(layout, assembler);
    case LIST_CANDIDATES:
        return trm_try_list_candidates(layout, assembler) ? NEXT_CANDIDATE : state;
    case NEXT_CANDIDATE:
        return next_candidate(layout, assembler);
    case SURVEY_CHILD:
        return survey_child(layout, assembler);
    case NEXT_TURN:
        return next_turn(layout, assembler);
    case SHUFFLE_PLUGS:
        return trm_try_shuffle_joints(layout, &assembler->child_joints) ? NEXT_PLUG : state;
    case NEXT_PLUG:
        return next_plug(layout, assembler);
    case ATTACH_CHILD:
        return attach_child(layout, assembler);
    default:
        return ASSEMBLED;
    }
}

bool trm_jigsaw_grow(trm_growth *layout) {
    trm_assembler *assembler = trm_assembler_of(layout->world);
    const uint16_t count = layout->plan.count;
    do {
        layout->phase = (int32_t)advance_assembly(layout, assembler, (assembly_state)layout->phase);
        trm_spend(layout->world, JIGSAW_STEP_COST);
    } while (layout->phase != ASSEMBLED && layout->plan.count == count &&
             !trm_slice_spent(layout->world));
    return layout->phase == ASSEMBLED;
}
