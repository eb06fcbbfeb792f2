/* The classic palette's tables. They take what they need from block_table.h while compiling. */
#include "gen/block/classic_blocks.h"

#include "gen/block/block_table.h"
#include "gen/block/old_blocks.h"
#include "gen/block/type_table.h"

/* All that is needed of a type, and then of a block, as the fields of one constant. */
#define CLASSIC_TYPE(type, material, opacity, ...)                                                 \
    CLASSIC_TYPE_##type = TRM_##material | (opacity) << 4,
enum { TRM_TYPE_TABLE(CLASSIC_TYPE) };

#define CLASSIC_ROW(name, number, first, type, light, id, metadata, classic)                       \
    CLASSIC_ROW_##name = CLASSIC_TYPE_##type | (light) << 8 | (id) << 12 | TRM_OLD_##classic << 20,
enum { TRM_BLOCK_TABLE(CLASSIC_ROW) };

/* The palette's pistons are extended, and so no fuller than their heads. */
#define CLASSIC_SHAPE(row) ((row) == CLASSIC_ROW_sticky_piston ? CLASSIC_ROW_piston_head : (row))
#define CLASSIC_KIND_OF(row) {(row)&15, (row) >> 8 & 15, (row) >> 4 & 15},

#define CLASSIC_KIND(constant, block, ...) CLASSIC_KIND_OF(CLASSIC_SHAPE(CLASSIC_ROW_##block))
#define CLASSIC_STATE(constant, block, properties, state, ...) state,
#define CLASSIC_LEGACY_ID(constant, block, properties, state, metadata, pose)                      \
    (CLASSIC_ROW_##block >> 12 & 255) * 16 + (metadata),
#define CLASSIC_POSE(constant, block, properties, state, metadata, pose) pose,
#define CLASSIC_CLASSIC_ID(constant, block, ...) CLASSIC_ROW_##block >> 20,

/* NOLINTNEXTLINE(bugprone-suspicious-missing-comma): a name is a block and its properties. */
static const char *const classic_names[TRM_BLOCK_COUNT] = {TRM_CLASSIC_BLOCKS(TRM_CLASSIC_NAME)};
const trm_block_kind trm_classic_kinds[TRM_BLOCK_COUNT] = {TRM_CLASSIC_BLOCKS(CLASSIC_KIND)};
const uint8_t trm_classic_poses[TRM_BLOCK_COUNT] = {TRM_CLASSIC_BLOCKS(CLASSIC_POSE)};
const trm_state trm_classic_states[TRM_BLOCK_COUNT] = {TRM_CLASSIC_BLOCKS(CLASSIC_STATE)};
const uint16_t trm_legacy_ids[256] = {TRM_CLASSIC_BLOCKS(CLASSIC_LEGACY_ID)};
const uint16_t trm_classic_ids[256] = {TRM_CLASSIC_BLOCKS(CLASSIC_CLASSIC_ID)};

const trm_palette trm_classic_palette = {
    .names = classic_names, .kinds = trm_classic_kinds, .count = TRM_BLOCK_COUNT};
