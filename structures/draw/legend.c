#include "structures/draw/legend.h"

const trm_legend_entry *trm_find_letter(const trm_legend *legend, char letter) {
    for (; legend; legend = legend->base) {
        const trm_legend_entry *const end = legend->entries + legend->count;
        for (const trm_legend_entry *entry = legend->entries; entry < end; entry++)
            if (entry->letter == letter)
                return entry;
    }
    return NULL;
}

static int32_t facing_of_step(int32_t x, int32_t z) {
    if (x != 0)
        return x > 0 ? TRM_EAST : TRM_WEST;
    return z > 0 ? TRM_SOUTH : TRM_NORTH;
}

static int32_t facing_in_frame(const trm_frame *frame, int32_t facing) {
    const int32_t step = facing == TRM_EAST || facing == TRM_SOUTH ? 1 : -1;
    if (facing == TRM_EAST || facing == TRM_WEST)
        return facing_of_step(step * frame->across_x, step * frame->across_z);
    return facing_of_step(step * frame->ahead_x, step * frame->ahead_z);
}

static int32_t pose_in_frame(const trm_frame *frame, trm_pose pose) {
    if (pose <= TRM_FACES_WEST)
        return facing_in_frame(frame, (int32_t)pose);
    if (pose >= TRM_LIES_ALONG_X)
        return frame->across_x != 0 ? (int32_t)pose
                                    : TRM_LIES_ALONG_X + TRM_LIES_ALONG_Z - (int32_t)pose;
    /* A bend joins two sides, and is named after the first of them, going clockwise. */
    const int32_t side = (int32_t)pose - TRM_BENDS_NORTH_EAST;
    const int32_t one = facing_in_frame(frame, side);
    const int32_t other = facing_in_frame(frame, (side + 1) & 3);
    return TRM_BENDS_NORTH_EAST + (((one + 1) & 3) == other ? one : other);
}

TRM_NOINLINE uint16_t trm_frame_row(const trm_frame *frame, uint16_t row, trm_pose pose) {
    return pose == TRM_STILL ? row : (uint16_t)(row - (int32_t)pose + pose_in_frame(frame, pose));
}

trm_block trm_frame_block(const trm_frame *frame, trm_block block) {
    return (trm_block)trm_frame_row(frame, block, (trm_pose)trm_classic_poses[block]);
}
