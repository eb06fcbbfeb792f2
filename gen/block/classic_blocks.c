#include "gen/block/classic_blocks.h"

#define STATE(constant, state, material, emission, opacity) state,
#define KIND(constant, state, material, emission, opacity) {material, emission, opacity},

static const char *const states[TRM_BLOCK_COUNT] = {TRM_CLASSIC_BLOCKS(STATE)};

const trm_block_kind trm_classic_kinds[TRM_BLOCK_COUNT] = {TRM_CLASSIC_BLOCKS(KIND)};

const trm_palette trm_classic_palette = {states, trm_classic_kinds, TRM_BLOCK_COUNT, false};
