#include "gen/modern/features/feature_blocks.h"

#include "gen/modern/features/feature_context.h"

#define WILD_STATE(constant, state, material, emission, opacity)                                   \
    {state, {material, emission, opacity}},

const trm_block_state trm_wild_states[TRM_WILD_COUNT] = {TRM_WILD_BLOCKS(WILD_STATE)};

trm_block trm_byte_of(trm_world *world, int32_t wild) {
    if (wild < TRM_FIRST_WILD)
        return (trm_block)wild;
    trm_feature_context *context = trm_feature_context_of(world);
    trm_block *byte = &context->bytes[wild - TRM_FIRST_WILD];
    if (*byte == TRM_AIR) {
        *byte = trm_block_for(world, &trm_wild_states[wild - TRM_FIRST_WILD]);
        context->is_wild_rock[*byte] = wild <= TRM_WILD_ROOTED_DIRT;
        trm_spend(world, 500);
    }
    return *byte;
}

bool trm_is_rock(const trm_world *world, trm_block block) {
    if (block < TRM_MODERN_FIXED_BLOCKS)
        return block >= (int32_t)TRM_DEEPSLATE
                   ? block != TRM_POWDER_SNOW
                   : block >= TRM_STONE && block <= TRM_END_STONE && block != TRM_BEDROCK;
    return trm_feature_context_of(world)->is_wild_rock[block];
}
