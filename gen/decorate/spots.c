#include "gen/decorate/spots.h"

#define SPOT_SPACING 3

#define SPACED_CELL_COST 50
#define SPOT_DRAW_COST 35

trm_spot_source trm_spot_source_of(const trm_world *world, int32_t x, int32_t z, uint32_t salt) {
    return (trm_spot_source){x, z, 0,
                             trm_random_mixed((uint64_t)world->config.seed, world->chunk.x + x,
                                              world->chunk.z + z, salt)};
}

/* Each 4x4 cell has one spaced spot, whatever the feature. From the lowest bit: x (2), z (2), the
 * roll against the feature's count (8), and the rank among its neighbours. */
TRM_INLINE uint32_t cell_bits(const trm_world *world, int32_t cell_x, int32_t cell_z) {
    uint32_t bits = (uint32_t)(world->chunk.x * 4 + cell_x) * UINT32_C(0x9E3779B1) +
                    (uint32_t)world->seeder.x_factor;
    bits = (bits ^ bits >> 15) * UINT32_C(0x85EBCA6B) + (uint32_t)(world->chunk.z * 4 + cell_z);
    bits = (bits ^ bits >> 16 ^ (uint32_t)world->seeder.z_factor) * UINT32_C(0x7FEB352D);
    bits = (bits ^ bits >> 15) * UINT32_C(0x846CA68B);
    return bits ^ bits >> 16;
}

TRM_FAST_2 bool trm_is_crowded(const trm_world *world, const trm_spot *spot) {
    const uint32_t own = cell_bits(world, spot->x >> 2, spot->z >> 2);
    const int32_t near = SPOT_SPACING - 1;
    for (int32_t cell_z = (spot->z - near) >> 2; cell_z <= (spot->z + near) >> 2; cell_z++) {
        for (int32_t cell_x = (spot->x - near) >> 2; cell_x <= (spot->x + near) >> 2; cell_x++) {
            const uint32_t other = cell_bits(world, cell_x, cell_z);
            if (other > own && trm_abs(cell_x * 4 + (int32_t)(other & 3) - spot->x) <= near &&
                trm_abs(cell_z * 4 + (int32_t)(other >> 2 & 3) - spot->z) <= near)
                return true;
        }
    }
    return false;
}

TRM_INLINE bool next_spaced_spot(trm_world *world, const trm_feature *feature,
                                 trm_spot_source *source, trm_spot *spot) {
    while (source->next < 16) {
        const int32_t cell_x = source->x * 4 + (source->next & 3);
        const int32_t cell_z = source->z * 4 + (source->next >> 2);
        source->next++;
        if (!trm_reaches_chunk(cell_x * 4, cell_z * 4, feature->reach + 3))
            continue;
        const uint32_t bits = cell_bits(world, cell_x, cell_z);
        spot->x = cell_x * 4 + (int32_t)(bits & 3);
        spot->z = cell_z * 4 + (int32_t)(bits >> 2 & 3);
        trm_spend(world, SPACED_CELL_COST);
        if ((bits >> 4 & 255) < feature->count &&
            trm_reaches_chunk(spot->x, spot->z, feature->reach)) {
            spot->y = 0;
            spot->random = trm_random_mixed(bits, 0, 0, 0);
            return true;
        }
    }
    return false;
}

TRM_INLINE int32_t share_of(int32_t range, uint32_t twelve_bits) {
    return (int32_t)((uint32_t)range * (twelve_bits & 0xFFF) >> 12);
}

TRM_INLINE int32_t height_of(const trm_feature *feature, uint32_t bits) {
    const int32_t range = feature->high - feature->low + 1;
    const int32_t first = share_of(range, bits >> 12);
    switch (feature->bias) {
    case TRM_EVEN:
        return feature->low + first;
    case TRM_MIDDLE:
        return feature->low + ((first + share_of(range, bits)) >> 1);
    case TRM_LOW:
        return feature->low + share_of(trm_min(first + 8, range), bits);
    default:
        return feature->low + share_of(trm_min(share_of(first + 8, bits) + 8, range), bits * 2731);
    }
}

TRM_FAST_2 bool trm_next_spot(trm_world *world, const trm_feature *feature, trm_spot_source *source,
                              trm_spot *spot) {
    if (feature->spread == TRM_SPACED)
        return next_spaced_spot(world, feature, source, spot);
    if (feature->spread == TRM_ONCE) {
        *spot = (trm_spot){source->x * 16, feature->low, source->z * 16, source->random};
        return source->next++ == 0;
    }
    while (source->next < feature->count) {
        source->next++;
        trm_spend(world, SPOT_DRAW_COST);
        if (feature->rarity > 1 &&
            trm_random_bits(&source->random, 16) * feature->rarity >> 16 != 0)
            continue;
        const uint32_t bits = trm_random_bits(&source->random, 32);
        spot->x = source->x * 16 + (int32_t)(bits >> 28);
        spot->z = source->z * 16 + (int32_t)(bits >> 24 & 15);
        if (trm_reaches_chunk(spot->x, spot->z, feature->reach)) {
            spot->y = height_of(feature, bits);
            spot->random.state =
                (source->random.state ^ (uint64_t)bits << 16) * UINT64_C(0x9E3779B97F4A7C15);
            return true;
        }
    }
    return false;
}
