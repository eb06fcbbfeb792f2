#include "gen/modern/features/feature_blocks.h"

#include "gen/modern/features/feature_context.h"

/* NOLINTNEXTLINE(bugprone-suspicious-missing-comma): names are joined from parts. */
static const char *const feature_block_names[TRM_FEATURE_BLOCK_COUNT] = {
    TRM_FEATURE_BLOCKS(TRM_NAME_COLUMN)};

trm_block trm_byte_of(trm_world *world, int32_t constant) {
    if (constant < TRM_FIRST_FEATURE_BLOCK)
        return (trm_block)constant;
    trm_feature_context *context = trm_feature_context_of(world);
    trm_block *byte = &context->bytes[constant - TRM_FIRST_FEATURE_BLOCK];
    if (*byte == TRM_AIR) {
        *byte = trm_block_named(world, feature_block_names[constant - TRM_FIRST_FEATURE_BLOCK]);
        context->is_feature_rock[*byte] = constant <= TRM_ROOTED_DIRT;
    }
    return *byte;
}

bool trm_is_rock(const trm_world *world, trm_block block) {
    if (block < TRM_MODERN_FIXED_BLOCKS)
        return block >= (int32_t)TRM_DEEPSLATE
                   ? block != TRM_POWDER_SNOW
                   : block >= TRM_STONE && block <= TRM_END_STONE && block != TRM_BEDROCK;
    return trm_feature_context_of(world)->is_feature_rock[block];
}
