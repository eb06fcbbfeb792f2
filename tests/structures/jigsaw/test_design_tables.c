/* The built-in blueprints on paper: what must hold whichever pieces a seed picks. */
#include "structures/jigsaw/designs/designs.h"
#include "tests/support/legends.h"
#include "tests/support/worlds.h"

static const trm_blueprint *const blueprints[] = {
    &trm_plains_village, &trm_desert_village,   &trm_savanna_village, &trm_snowy_village,
    &trm_taiga_village,  &trm_pillager_outpost, &trm_bastion_remnant, &trm_ancient_city,
    &trm_trail_ruins,    &trm_trial_chambers,
};

typedef void design_check(const trm_blueprint *blueprint, const trm_design *design);

static void check_each_design(design_check *check) {
    for (size_t i = 0; i < TRM_COUNT(blueprints); i++)
        for (size_t k = 0; k < blueprints[i]->design_count; k++)
            check(blueprints[i], blueprints[i]->designs[k]);
}

static int32_t opposite_of(int32_t facing) {
    return facing >= TRM_FACES_UP ? facing ^ 1 : facing ^ 2;
}

static bool faces_outward(const trm_design *design, const trm_joint *joint) {
    const bool at_face[] = {
        joint->z == 0, joint->x == design->width - 1,  joint->z == design->depth - 1,
        joint->x == 0, joint->y == design->height - 1, joint->y == 0};
    return at_face[joint->facing];
}

static bool can_join(const trm_joint *exit, const trm_design *child) {
    for (size_t i = 0; i < child->joint_count; i++) {
        const trm_joint *entry = &child->joints[i];
        const bool fits = exit->facing >= TRM_FACES_UP ? entry->facing == opposite_of(exit->facing)
                                                       : entry->facing < TRM_FACES_UP;
        if (entry->name == exit->target && fits && faces_outward(child, entry))
            return true;
    }
    return false;
}

static void check_partners(const trm_blueprint *blueprint, const trm_joint *exit, size_t index) {
    assert_in_range(index, 0, blueprint->pool_count - 1);
    const trm_design_pool *pool = &blueprint->pools[index];
    for (size_t i = 0; i < pool->count; i++) {
        const uint8_t child = pool->choices[i].design;
        if (child != TRM_NO_DESIGN && !can_join(exit, blueprint->designs[child]))
            fail_msg("%s cannot join pool %zu", blueprint->designs[child]->name, index);
    }
}

static void check_joints(const trm_blueprint *blueprint, const trm_design *design) {
    for (size_t i = 0; i < design->joint_count; i++) {
        const trm_joint *joint = &design->joints[i];
        if (joint->x >= design->width || joint->y >= design->height || joint->z >= design->depth)
            fail_msg("joint %zu lies outside %s", i, design->name);
        if (joint->pool == TRM_NO_POOL)
            continue;
        assert_true(joint->facing == TRM_FACES_UP || faces_outward(design, joint));
        assert_true(blueprint->pools[joint->pool].count > 0);
        check_partners(blueprint, joint, joint->pool);
        check_partners(blueprint, joint, blueprint->pools[joint->pool].fallback);
    }
}

static void joints_lie_in_their_pieces_and_have_partners(void **state) {
    (void)state;
    check_each_design(check_joints);
}

static void check_is_in_a_pool(const trm_blueprint *blueprint, const trm_design *design) {
    for (size_t i = 0; i < blueprint->pool_count; i++) {
        const trm_design_pool *pool = &blueprint->pools[i];
        for (size_t k = 0; k < pool->count; k++)
            if (pool->choices[k].design != TRM_NO_DESIGN &&
                blueprint->designs[pool->choices[k].design] == design)
                return;
    }
    /* Villages share the well, but those without a start of its size have no use for it. */
    assert_string_equal(design->name, "well");
}

static void every_design_is_in_a_pool(void **state) {
    (void)state;
    check_each_design(check_is_in_a_pool);
}

static void check_letters(const trm_blueprint *blueprint, const trm_design *design) {
    assert_letters_have_meanings(blueprint->legend, &design->drawing, design->name);
}

static void every_letter_has_a_meaning(void **state) {
    (void)state;
    check_each_design(check_letters);
}

static int32_t resolved(int32_t coordinate, int32_t size) {
    return coordinate > TRM_FAR / 2 ? size - 1 + coordinate - TRM_FAR : coordinate;
}

static bool spans_within(int32_t first, int32_t last, int32_t lowest, int32_t size) {
    return lowest <= resolved(first, size) && resolved(first, size) <= resolved(last, size) &&
           resolved(last, size) < size;
}

/* Footings and the beds of pools lie one block under a piece, and doorsteps two before it. */
static void check_extent(const trm_blueprint *blueprint, const trm_design *design) {
    for (size_t i = 0; i < design->drawing.count; i++) {
        const trm_stroke *stroke = &design->drawing.strokes[i];
        if (blueprint->on_surface && stroke->z0 >= -2 && stroke->z1 < 0)
            continue;
        if (!spans_within(stroke->x0, stroke->x1, 0, design->width) ||
            !spans_within(stroke->y0, stroke->y1, -1, design->height) ||
            !spans_within(stroke->z0, stroke->z1, 0, design->depth) ||
            ((stroke->flags & TRM_MIRROR_DIAGONAL) && design->width != design->depth))
            fail_msg("stroke %zu leaves %s", i, design->name);
    }
}

static void strokes_stay_in_their_pieces(void **state) {
    (void)state;
    check_each_design(check_extent);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(joints_lie_in_their_pieces_and_have_partners),
        cmocka_unit_test(every_design_is_in_a_pool),
        cmocka_unit_test(every_letter_has_a_meaning),
        cmocka_unit_test(strokes_stay_in_their_pieces),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
