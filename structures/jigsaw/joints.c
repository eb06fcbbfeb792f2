#include "structures/jigsaw/joints.h"

#include "structures/jigsaw/shuffle.h"

#define JOINT_NAME_COST 70
#define JOINT_LISTING_COST 5

void trm_read_pools(trm_world *world, const trm_jigsaw_source *source, int32_t pool,
                    trm_jigsaw_pool pools[2]) {
    const trm_jigsaw_reader *reader = source->reader;
    reader->pool(source, reader->alias ? reader->alias(world, pool) : pool, &pools[0]);
    reader->pool(source, pools[0].fallback, &pools[1]);
    trm_spend(world, 2 * reader->cost);
}

void trm_begin_joints(const trm_jigsaw_source *source, trm_joint_walk *walk, int32_t element,
                      int32_t name) {
    source->reader->element(source, element, &walk->element);
    walk->name = name;
    walk->cursor = 0;
    walk->top_priority = TRM_NO_PRIORITY;
    walk->headroom = 0;
}

static bool read_joint(trm_world *world, const trm_jigsaw_source *source,
                       const trm_joint_walk *walk, int32_t index, int32_t name,
                       trm_jigsaw_joint *joint) {
    const bool has_name = source->reader->joint(source, &walk->element, index, name, joint);
    trm_spend(world, JOINT_NAME_COST + (has_name ? source->reader->cost : 0));
    return has_name;
}

static bool faces_inwards(const trm_jigsaw_joint *joint, trm_position size) {
    const trm_box box = {0, 0, 0, size.x - 1, size.y - 1, size.z - 1};
    return trm_box_has(&box, trm_point_ahead(joint->at, joint->front));
}

bool trm_try_survey_joints(trm_world *world, const trm_jigsaw_source *source, trm_joint_walk *walk,
                           bool wants_headroom) {
    const int32_t name = wants_headroom ? TRM_ANY_JOINT : walk->name;
    for (; walk->cursor < walk->element.joint_count; walk->cursor++) {
        if (trm_slice_spent(world))
            return false;
        trm_jigsaw_joint joint;
        if (!read_joint(world, source, walk, walk->cursor, name, &joint))
            continue;
        if ((walk->name == TRM_ANY_JOINT || joint.name == walk->name) &&
            joint.selection_priority > walk->top_priority)
            walk->top_priority = joint.selection_priority;
        if (wants_headroom && faces_inwards(&joint, walk->element.size)) {
            trm_jigsaw_pool pools[2];
            trm_read_pools(world, source, joint.pool, pools);
            walk->headroom =
                trm_max(walk->headroom, trm_max(pools[0].max_height, pools[1].max_height));
        }
    }
    return true;
}

void trm_begin_joint_shuffle(trm_world *world, trm_joint_walk *walk) {
    walk->cursor = walk->element.joint_count;
    if (!trm_has_joints(walk))
        return;
    for (int32_t i = 0; i < walk->cursor; i++)
        walk->order[i] = (uint16_t)i;
    trm_spend(world, JOINT_LISTING_COST * walk->cursor);
}

bool trm_try_shuffle_joints(trm_growth *layout, trm_joint_walk *walk) {
    if (!trm_try_shuffle(layout, trm_has_joints(walk) ? walk->order : NULL, &walk->cursor))
        return false;
    walk->cursor = 0;
    walk->priority = walk->top_priority;
    walk->next_priority = TRM_NO_PRIORITY;
    return true;
}

trm_answer trm_next_joint(trm_world *world, const trm_jigsaw_source *source, trm_joint_walk *walk,
                          int32_t turns, trm_jigsaw_joint *joint) {
    while (walk->priority != TRM_NO_PRIORITY) {
        if (walk->cursor == walk->element.joint_count) {
            walk->cursor = 0;
            walk->priority = walk->next_priority;
            walk->next_priority = TRM_NO_PRIORITY;
            continue;
        }
        if (trm_slice_spent(world))
            return TRM_ASK_AGAIN;
        if (!read_joint(world, source, walk, walk->order[walk->cursor++], walk->name, joint))
            continue;
        const int32_t priority = joint->selection_priority;
        if (priority == walk->priority) {
            joint->at = trm_turned_point(joint->at, turns);
            joint->front = trm_turned_facing(joint->front, turns);
            joint->top = trm_turned_facing(joint->top, turns);
            return TRM_YES;
        }
        if (priority < walk->priority && priority > walk->next_priority)
            walk->next_priority = priority;
    }
    return TRM_NO;
}
