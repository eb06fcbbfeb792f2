#include "structures/jigsaw/templates/caps.h"

#define RANK_FACTOR UINT32_C(0x9E3779B1)
#define RANK_INVERSE UINT32_C(0x0E8B2F51)
#define RANK_ROUNDS 3

#define CAPPED_BLOCK_COST 90
#define CAP_COST 50
#define PLACED_LOOKUP_COST 100
#define CAP_DRAW_COST 120
_Static_assert((uint32_t)(RANK_FACTOR *RANK_INVERSE) == 1, "one undoes the other");

/* It is its own inverse. */
static uint32_t fold_rank(uint32_t value, int32_t bits) {
    value &= (UINT32_C(1) << bits) - 1;
    return value ^ value >> (bits / 2 + 1);
}

static uint32_t rank_of_index(uint32_t index, uint32_t key, int32_t bits) {
    for (int32_t round = 0; round < RANK_ROUNDS; round++)
        index = fold_rank(index * RANK_FACTOR + key, bits);
    return index;
}

static uint32_t index_of_rank(uint32_t rank, uint32_t key, int32_t bits) {
    for (int32_t round = 0; round < RANK_ROUNDS; round++)
        rank = (fold_rank(rank, bits) - key) * RANK_INVERSE;
    return rank & ((UINT32_C(1) << bits) - 1);
}

void trm_begin_caps(trm_caps *caps, trm_processing *processing, const trm_placed_template *placed) {
    const trm_pack_template *record = &placed->record;
    const trm_position origin = placed->frame.origin;
    trm_random random =
        trm_random_mixed(processing->world->seeder.seed, origin.x, origin.z, (uint32_t)origin.y);
    caps->count = caps->walked = caps->bits = 0;
    while (TRM_ONE(caps->bits) < record->width * record->height * record->depth)
        caps->bits++;
    const int32_t end = processing->numbers.first + processing->numbers.count;
    for (int32_t at = processing->numbers.first; at < end; at += trm_read_number(processing, at)) {
        if (trm_read_number(processing, at + 1) != TRM_PROCESS_CAPPED)
            continue;
        const int32_t least = trm_read_number(processing, at + 2);
        const int32_t limit =
            trm_random_between(&random, least, trm_read_number(processing, at + 3));
        caps->list[caps->count++] = (trm_cap){at + 4, trm_random_bits(&random, 32), limit, 0};
    }
}

trm_processed trm_process_block(const trm_caps *caps, trm_processing *processing,
                                const trm_placed_template *placed, trm_position local,
                                int32_t state) {
    trm_processed block = {.state = state,
                           .contents = TRM_SAME_CONTENTS,
                           .at = trm_frame_point(&placed->frame, local.x, local.y, local.z),
                           .template_y = local.y};
    trm_process(processing, &block);
    const int32_t index =
        (local.y * placed->record.depth + local.z) * placed->record.width + local.x;
    for (int32_t i = 0; i < caps->walked && block.state != TRM_PACK_NONE; i++) {
        const trm_cap *cap = &caps->list[i];
        block.varies = true;
        if (rank_of_index((uint32_t)index, cap->key, caps->bits) < (uint32_t)cap->end)
            trm_run_changer(processing, cap->changer, &block);
    }
    trm_spend(processing->world, CAPPED_BLOCK_COST + CAP_COST * caps->walked);
    return block;
}

int32_t trm_state_in_placed(trm_processing *processing, const trm_placed_template *placed,
                            trm_position local) {
    trm_pack_walk walk =
        trm_pack_column_of(processing->pack, &placed->record, placed->palette, local.x, local.z);
    trm_spend(processing->world, PLACED_LOOKUP_COST);
    while (trm_pack_next_run(processing->pack, &walk) && walk.y <= local.y) {
        trm_spend(processing->world, PLACED_LOOKUP_COST);
        if (local.y < walk.y + walk.length)
            return walk.state;
    }
    return TRM_PACK_NONE;
}

static bool cap_changes_next(const trm_caps *caps, trm_processing *processing,
                             const trm_placed_template *placed) {
    const trm_cap *cap = &caps->list[caps->walked];
    const int32_t index = (int32_t)index_of_rank((uint32_t)cap->end, cap->key, caps->bits);
    const int32_t row = index / placed->record.width;
    const trm_position local = {index % placed->record.width, row / placed->record.depth,
                                row % placed->record.depth};
    trm_spend(processing->world, CAP_DRAW_COST);
    const int32_t state = local.y < placed->record.height
                              ? trm_state_in_placed(processing, placed, local)
                              : TRM_PACK_NONE;
    if (state == TRM_PACK_NONE)
        return false;
    processing->is_blind = true;
    trm_processed block = trm_process_block(caps, processing, placed, local, state);
    const bool changes =
        block.state != TRM_PACK_NONE && trm_run_changer(processing, cap->changer, &block);
    processing->is_blind = false;
    return changes;
}

bool trm_try_walk_caps(trm_caps *caps, trm_processing *processing,
                       const trm_placed_template *placed) {
    const int32_t ranks = trm_min(TRM_ONE(caps->bits), TRM_MAX_CAP_RANKS);
    for (; caps->walked < caps->count; caps->walked++) {
        trm_cap *cap = &caps->list[caps->walked];
        for (; cap->left > 0 && cap->end < ranks; cap->end++) {
            if (trm_slice_spent(processing->world))
                return false;
            cap->left -= cap_changes_next(caps, processing, placed);
        }
        processing->world->cuts += cap->left > 0 && ranks < TRM_ONE(caps->bits);
    }
    return true;
}
