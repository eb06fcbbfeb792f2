/* Whether a piece fits at a joint, and where the ground then lies. */
#include "gen/biome/biome.h"
#include "structures/jigsaw/assembler.h"

#define OBSTRUCTION_TEST_COST 16

static bool covers_columns(const trm_box *space, const trm_plan_piece *piece) {
    return piece->x0 >= space->x0 && piece->x1 <= space->x1 && piece->z0 >= space->z0 &&
           piece->z1 <= space->z1;
}

static trm_box space_of_holder(const trm_plan *plan, const trm_assembler *assembler) {
    if (assembler->socket.holder == TRM_IN_THE_OPEN)
        return assembler->bounds;
    const trm_plan_piece *holder = &plan->pieces[assembler->socket.holder];
    return (trm_box){holder->x0, holder->y0, holder->z0, holder->x1, holder->y1, holder->z1};
}

TRM_INLINE bool is_in_the_way(const trm_plan *plan, uint16_t index, const trm_plan_piece *piece,
                              uint16_t holder) {
    const trm_plan_piece *other = &plan->pieces[index];
    return other->x0 <= piece->x1 && other->x1 >= piece->x0 && other->z0 <= piece->z1 &&
           other->z1 >= piece->z0 && other->y0 <= piece->y1 && other->y1 >= piece->y0 &&
           trm_notes_of(plan)[index].note.holder == holder;
}

/* What stopped one candidate mostly stops the next. What lies in a piece is younger than it. */
static bool is_obstructed(trm_growth *layout, trm_assembler *assembler,
                          const trm_plan_piece *piece) {
    const trm_plan *plan = &layout->plan;
    const uint16_t holder = assembler->socket.holder;
    if (is_in_the_way(plan, assembler->last_obstacle, piece, holder))
        return true;
    const uint16_t first = holder == TRM_IN_THE_OPEN ? 0 : holder;
    trm_spend(layout->world, OBSTRUCTION_TEST_COST * (plan->count - first));
    for (uint16_t i = first; i < plan->count; i++) {
        if (is_in_the_way(plan, i, piece, holder)) {
            assembler->last_obstacle = i;
            return true;
        }
    }
    return false;
}

static bool try_socket_surface(const trm_growth *layout, trm_socket *socket) {
    if (!socket->knows_surface)
        socket->knows_surface = trm_try_jigsaw_ground(layout, TRM_FROM_SURFACE, socket->joint.at.x,
                                                      socket->joint.at.z, &socket->surface);
    return socket->knows_surface;
}

/* A rigid piece hands its ground level on; one that follows the terrain has its own at y = 1. */
static trm_jigsaw_note note_of_child(const trm_plan *plan, const trm_assembler *assembler,
                                     int32_t bottom) {
    const trm_socket *socket = &assembler->socket;
    const int32_t parent_bottom = plan->pieces[assembler->parent].y0;
    const int32_t parent_ground =
        trm_notes_of(plan)[assembler->parent].note.ground_y - parent_bottom;
    const int32_t socket_y = socket->joint.at.y - parent_bottom;
    const int32_t plug_y = assembler->plug.at.y;
    const int32_t rise = socket->ahead.y - parent_bottom - plug_y;
    const bool is_rigid = !assembler->child_joints.element.follows_terrain;
    const int32_t ground = is_rigid ? parent_ground - rise : 1;
    int32_t meeting_y = socket->joint.at.y;
    if (assembler->parent_joints.element.follows_terrain)
        meeting_y = socket->surface + (is_rigid ? 0 : rise / 2);
    const bool grows = assembler->depth < assembler->rules.max_depth;
    return (trm_jigsaw_note){
        .ground_y = (int16_t)(bottom + ground),
        .joint_x = (int16_t)socket->joint.at.x,
        .joint_z = (int16_t)socket->joint.at.z,
        .parent_y = (int16_t)(meeting_y - socket_y + parent_ground),
        .child_y = (int16_t)(meeting_y - plug_y + ground),
        .holder = socket->holder,
        .priority = (int16_t)trm_clamp(socket->joint.placement_priority, INT16_MIN, INT16_MAX),
        .front = (uint8_t)(socket->joint.front + (is_rigid ? 0 : TRM_DRAPED)),
        .waiting_depth = (uint8_t)(grows ? assembler->depth + 2 : 0)};
}

/* The first ways and what stands by them are built on any slope, or a village might be empty. */
static bool is_too_steep(const trm_plan *plan, const trm_assembler *assembler, int32_t bottom) {
    const int32_t free_depth = assembler->child_joints.element.follows_terrain ? 0 : 1;
    return assembler->depth > free_depth &&
           trm_abs(bottom - plan->pieces[assembler->parent].y0) > assembler->rules.steepest_step;
}

/* A house in a dry dip by the shore is raised as far as its doorsteps reach, or it would flood. */
static int32_t above_the_sea(int32_t floor_y) {
    const int32_t depth = TRM_SEA_LEVEL - 1 - floor_y;
    return depth == 1 || depth == 2 ? TRM_SEA_LEVEL - 1 : floor_y;
}

trm_answer trm_try_attach(trm_growth *layout, trm_assembler *assembler) {
    trm_socket *socket = &assembler->socket;
    const trm_joint_walk *child = &assembler->child_joints;
    const trm_position plug = assembler->plug.at;
    trm_position origin = {socket->ahead.x - plug.x, socket->ahead.y - plug.y,
                           socket->ahead.z - plug.z};
    trm_plan_piece piece = trm_turned_piece(assembler->child, child->element.size, origin,
                                            assembler->turns[assembler->turns_tried - 1]);
    const trm_box space = space_of_holder(&layout->plan, assembler);
    /* Before the ground is asked for, which is dear. */
    if (!covers_columns(&space, &piece))
        return TRM_NO;
    if (child->element.follows_terrain || assembler->parent_joints.element.follows_terrain) {
        if (!try_socket_surface(layout, socket))
            return TRM_ASK_AGAIN;
        origin.y = socket->surface - plug.y;
        if (assembler->rules.steepest_step > 0 && !child->element.follows_terrain)
            origin.y = above_the_sea(origin.y);
    }
    const int32_t top =
        origin.y + trm_max(piece.y1 - piece.y0, child->headroom > 0 ? child->headroom + 1 : 0);
    piece.y0 = (int16_t)origin.y;
    piece.y1 = (int16_t)top;
    trm_plan_piece room = piece;
    if (assembler->rules.steepest_step > 0) {
        if (is_too_steep(&layout->plan, assembler, origin.y))
            return TRM_NO;
        room.y0 = INT16_MIN;
        room.y1 = INT16_MAX;
    }
    if (origin.y < space.y0 || top > space.y1 || is_obstructed(layout, assembler, &room))
        return TRM_NO;
    const trm_jigsaw_note note = note_of_child(&layout->plan, assembler, origin.y);
    trm_append_jigsaw_piece(layout, &piece, &note);
    return TRM_YES;
}
