#include "gen/carve/reach_cache.h"

#define PROBES 8

/* About 100 tunnels start within reach of a chunk. */
static const uint16_t reaches_wanted[TRM_CACHE_TIERS] = {32, 224, 288, 352, 512, 1152, 9216, 18432};

/* A key, from its top bit: x and z from the cache's origin (11 bits each), ordinal (8, never 0),
 * nether (1), shallow (1). A reach has a byte for each side (5 bits) and the corner after it (3).
 */
#define COORDINATE_BIAS 1024
#define SHALLOW_BIT 1U

static uint32_t key_of(const trm_reach_cache *cache, const trm_tunnel_id *id) {
    return (uint32_t)(id->x - cache->origin_x + COORDINATE_BIAS) << 21 |
           (uint32_t)(id->z - cache->origin_z + COORDINATE_BIAS) << 10 |
           (uint32_t)id->ordinal << 2 | (uint32_t)id->nether << 1;
}

static trm_reach_entry *first_probe(const trm_reach_cache *cache, uint32_t key) {
    const uint32_t hash = (key ^ key >> 15) * UINT32_C(0x9E3779B1);
    return &cache->entries[(hash >> 16) * (cache->count - PROBES + 1) >> 16];
}

static void forget_reaches(trm_reach_cache *cache) {
    memset(cache->entries, 0, cache->count * sizeof *cache->entries);
}

void trm_reach_cache_reserve(trm_reach_cache *cache, trm_arena *arena) {
    cache->count = (uint32_t)trm_cache_entries(arena, reaches_wanted, sizeof *cache->entries);
    cache->entries =
        trm_take(arena, cache->count * sizeof *cache->entries, TRM_STAGE_CARVED, "tunnel cache");
    if (cache->entries)
        forget_reaches(cache);
}

void trm_reach_cache_prepare(trm_reach_cache *cache, const trm_chunk *chunk, bool for_decoration) {
    const int32_t distance =
        trm_max(trm_abs(chunk->x - cache->origin_x), trm_abs(chunk->z - cache->origin_z));
    if (cache->for_decoration == for_decoration && distance < COORDINATE_BIAS - TRM_CARVER_RANGE)
        return;
    forget_reaches(cache);
    cache->origin_x = chunk->x;
    cache->origin_z = chunk->z;
    cache->for_decoration = for_decoration;
}

trm_reach trm_reach_of(const trm_extent *extent, trm_q22 margin, bool shallow) {
    /* A chunk's own north and west sides are at 0, the other two a whole chunk further. */
    static const int32_t own[4] = {TRM_ONE(26), 0, 0, TRM_ONE(26)};
    trm_reach reach = {.shallow = shallow};
    for (int32_t i = 0; i < 4; i++)
        reach.sides[i] = trm_min((extent->sides[i] + margin + own[i]) >> 26, TRM_CARVER_RANGE);
    for (int32_t i = 0; i < 4; i++) {
        const int32_t next = (i + 1) & 3;
        const int32_t diagonals = (extent->corners[i] + 2 * margin + own[i] + own[next]) >> 26;
        reach.corners[i] = reach.sides[i] + reach.sides[next] - diagonals;
    }
    return reach;
}

static uint32_t pack_reach(const trm_reach *reach) {
    uint32_t bits = 0;
    for (int32_t i = 3; i >= 0; i--)
        bits = bits << 8 | (uint32_t)(reach->sides[i] + TRM_CARVER_RANGE) << 3 |
               (uint32_t)trm_clamp(reach->corners[i], 0, 7);
    return bits;
}

bool trm_recall_reach(const trm_reach_cache *cache, const trm_tunnel_id *id, trm_reach *reach) {
    const uint32_t key = key_of(cache, id);
    const trm_reach_entry *entry = first_probe(cache, key);
    for (const trm_reach_entry *end = entry + PROBES; entry < end; entry++) {
        if ((entry->key & ~SHALLOW_BIT) != key)
            continue;
        for (int32_t i = 0; i < 4; i++) {
            reach->sides[i] = (int32_t)(entry->reach >> (8 * i + 3) & 31) - TRM_CARVER_RANGE;
            reach->corners[i] = (int32_t)(entry->reach >> (8 * i) & 7);
        }
        reach->shallow = (entry->key & SHALLOW_BIT) != 0;
        return true;
    }
    return false;
}

/* Rows that lie behind go first: they are not needed again in row order. */
static int32_t staleness(const trm_reach_cache *cache, uint32_t key, const trm_chunk *chunk) {
    if (key == 0 || (key >> 1 & 1) != (chunk->dimension == TRM_NETHER))
        return INT32_MAX;
    const int32_t dx = trm_abs((int32_t)(key >> 21) - COORDINATE_BIAS + cache->origin_x - chunk->x);
    const int32_t dz =
        trm_abs((int32_t)(key >> 10 & 0x7FF) - COORDINATE_BIAS + cache->origin_z - chunk->z);
    return dz > TRM_CARVER_RANGE ? 2 * COORDINATE_BIAS + dz : dx;
}

void trm_remember_reach(trm_reach_cache *cache, const trm_tunnel_id *id, const trm_reach *reach,
                        const trm_chunk *chunk) {
    const uint32_t key = key_of(cache, id);
    trm_reach_entry *entries = first_probe(cache, key);
    int32_t victim = 0;
    int32_t stalest = -1;
    for (int32_t i = 0; i < PROBES; i++) {
        const int32_t stale = staleness(cache, entries[i].key, chunk);
        if (stale > stalest) {
            stalest = stale;
            victim = i;
        }
    }
    entries[victim] = (trm_reach_entry){key | reach->shallow, pack_reach(reach)};
}
