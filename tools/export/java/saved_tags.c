#include "tools/export/java/saved_tags.h"

#include "tools/numbers.h"

#include <math.h>
#include <string.h>

/* The template keeps where in its block a mob stands. */
static void set_position(tree_draft *tags, trm_position block, const tree_value *offset,
                         int32_t turns) {
    double x = tree_real(tree_at(offset, 0), 0.5);
    double z = tree_real(tree_at(offset, 2), 0.5);
    for (int32_t turn = 0; turn < turns; turn++) {
        const double west = x;
        x = 1 - z;
        z = west;
    }
    tree_draft position = draft_list(tags->pool, "Pos");
    draft_add(&position, tree_of_real("", TAG_DOUBLE, block.x + x));
    draft_add(&position, tree_of_real("", TAG_DOUBLE, block.y + tree_real(tree_at(offset, 1), 0)));
    draft_add(&position, tree_of_real("", TAG_DOUBLE, block.z + z));
    draft_set(tags, position.value);
}

static void set_rotation(tree_draft *tags, const tree_value *angles, int32_t turns) {
    const double yaw = fmod(tree_real(tree_at(angles, 0), 0) + 90 * turns, 360);
    tree_draft rotation = draft_list(tags->pool, "Rotation");
    draft_add(&rotation, tree_of_real("", TAG_FLOAT, yaw));
    draft_add(&rotation, tree_of_real("", TAG_FLOAT, tree_real(tree_at(angles, 1), 0)));
    draft_set(tags, rotation.value);
}

/* A painting counts its four ways clockwise; a frame has six, from down, up, north and south. */
static void set_facing(tree_draft *tags, const trm_entity *entity, const tree_value *saved,
                       int32_t turns) {
    static const uint8_t turned_frame[] = {0, 1, 5, 4, 2, 3};
    const tree_value *const stated =
        tree_get(saved, tree_get(saved, "facing") ? "facing" : "Facing");
    const bool is_painting = strcmp(entity->id, "painting") == 0;
    int32_t facing = int_max(0, tree_int32(stated, 0)) % (is_painting ? 4 : 6);
    for (int32_t turn = 0; turn < turns; turn++)
        facing = is_painting ? (facing + 1) % 4 : turned_frame[facing];
    draft_remove(tags, is_painting ? "Facing" : "facing");
    draft_set(tags, tree_of_integer(is_painting ? "facing" : "Facing", TAG_BYTE, facing));
}

/* The game arms a template's mob as it places it, so an empty hand there does not stay empty. */
static bool holds_nothing(const tree_value *tag) {
    return strcmp(tag->key, "HandItems") == 0 && tree_count(tree_at(tag, 0)) == 0 &&
           tree_count(tree_at(tag, 1)) == 0;
}

bool java_set_saved_tags(tree_draft *tags, const trm_pack *pack, const trm_entity *entity) {
    trm_tags packed = {0};
    (void)trm_entity_tags(pack, entity, &packed);
    const tree_value *const saved = read_pack_tags(tags->pool, &packed);
    for (size_t i = 0; i < tree_count(saved); i++)
        if (!holds_nothing(tree_at(saved, i)))
            draft_set(tags, *tree_at(saved, i));
    if (tree_get(saved, "Pos")) {
        set_position(tags, entity->position, tree_get(saved, "Pos"), packed.turns);
        set_rotation(tags, tree_get(saved, "Rotation"), packed.turns);
        if (trm_name_matches(entity->id, "painting *item_frame"))
            set_facing(tags, entity, saved, packed.turns);
    }
    return saved != NULL;
}
