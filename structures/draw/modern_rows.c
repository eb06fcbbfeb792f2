/* The blocks of modern legends. */
#include "structures/draw/legend.h"

/* NOLINTNEXTLINE(bugprone-suspicious-missing-comma): names are joined from parts. */
static const char *const modern_row_names[] = {TRM_MODERN_ROWS(TRM_NAME_COLUMN)};
static const uint8_t modern_row_poses[] = {TRM_MODERN_ROWS(TRM_POSE_COLUMN)};

const char *trm_name_of_row(uint16_t row) {
    return row < TRM_BLOCK_COUNT ? trm_classic_palette.names[row]
                                 : modern_row_names[row - TRM_BLOCK_COUNT];
}

trm_pose trm_pose_of_row(uint16_t row) {
    return (trm_pose)(row < TRM_BLOCK_COUNT ? trm_classic_poses[row]
                                            : modern_row_poses[row - TRM_BLOCK_COUNT]);
}

trm_block trm_byte_of_modern_row(trm_world *world, const trm_frame *frame, uint16_t row) {
    return trm_block_named(world, trm_name_of_row(trm_frame_row(frame, row, trm_pose_of_row(row))));
}
