/* Lists what may be joined to a socket. */
#include "structures/jigsaw/assembler.h"
#include "structures/jigsaw/shuffle.h"

#define CANDIDATES_COST 500
#define CANDIDATE_COST 150
#define CANDIDATE_COPY_COST 10

bool trm_begin_candidates(trm_world *world, trm_assembler *assembler) {
    trm_candidates *candidates = &assembler->candidates;
    trm_jigsaw_pool *pools = candidates->pools;
    trm_read_pools(world, &assembler->source, assembler->socket.joint.pool, pools);
    if (pools[0].count == 0 || pools[1].is_missing)
        return false;
    if (pools[0].total_weight + pools[1].total_weight > assembler->candidate_capacity) {
        world->cuts++;
        return false;
    }
    candidates->count = candidates->next = 0;
    candidates->pool = assembler->depth == assembler->rules.max_depth;
    candidates->choice = candidates->copies = candidates->unshuffled = 0;
    memset(candidates->failures, 0, sizeof candidates->failures);
    trm_spend(world, CANDIDATES_COST);
    return true;
}

static bool try_list_pool(trm_world *world, trm_assembler *assembler) {
    trm_candidates *candidates = &assembler->candidates;
    const trm_jigsaw_pool *pool = &candidates->pools[candidates->pool];
    for (; candidates->choice < pool->count; candidates->choice++) {
        if (trm_slice_spent(world))
            return false;
        trm_jigsaw_choice choice;
        assembler->source.reader->choice(&assembler->source, pool, candidates->choice, &choice);
        const int32_t copies = trm_min(choice.weight, pool->total_weight - candidates->copies);
        for (int32_t i = 0; i < copies; i++)
            candidates->order[candidates->count + candidates->copies++] =
                (uint16_t)(candidates->choice + candidates->pool * TRM_FROM_FALLBACK);
        candidates->unshuffled = candidates->copies;
        trm_spend(world, CANDIDATE_COST + CANDIDATE_COPY_COST * copies);
    }
    return true;
}

bool trm_try_list_candidates(trm_growth *layout, trm_assembler *assembler) {
    trm_candidates *candidates = &assembler->candidates;
    for (; candidates->pool < 2; candidates->pool++) {
        const bool are_alike = candidates->pools[candidates->pool].count == 1;
        if (!try_list_pool(layout->world, assembler) ||
            !trm_try_shuffle(layout, are_alike ? NULL : candidates->order + candidates->count,
                             &candidates->unshuffled))
            return false;
        candidates->count += candidates->copies;
        candidates->choice = candidates->copies = candidates->unshuffled = 0;
    }
    return true;
}
