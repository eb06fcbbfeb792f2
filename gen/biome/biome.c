#include "gen/biome/biome.h"

bool trm_biome_is_listed(const trm_biome_info *biome, const trm_biome_entry *list) {
    if (list == TRM_ALL_BIOMES)
        return true;
    bool listed = false;
    for (bool adding = true; *list != TRM_END_OF_BIOMES; list++) {
        if (*list == TRM_EXCEPT)
            adding = false;
        else if (*list == TRM_ANY_BIOME ||
                 (*list < TRM_BIOME_IDS ? *list == biome->id
                                        : trm_biome_is(biome, (trm_biome_tag)*list)))
            listed = adding;
    }
    return listed;
}

int32_t trm_next_biome(const trm_biome_set *set, int32_t biome) {
    for (biome++; biome < TRM_BIOME_IDS; biome = (biome | 31) + 1) {
        uint32_t rest = set->words[biome >> 5] >> (biome & 31);
        if (rest == 0)
            continue;
        for (; !(rest & 15); rest >>= 4)
            biome += 4;
        for (; !(rest & 1); rest >>= 1)
            biome++;
        return biome;
    }
    return -1;
}

bool trm_biome_sets_meet(const trm_biome_set *a, const trm_biome_set *b) {
    uint32_t shared = 0;
    for (size_t i = 0; i < TRM_COUNT(a->words); i++)
        shared |= a->words[i] & b->words[i];
    return shared != 0;
}

bool trm_any_biome_is_listed(const trm_biome_table *table, const trm_biome_set *set,
                             const trm_biome_entry *list) {
    for (int32_t id = trm_next_biome(set, table->first - 1); id >= 0; id = trm_next_biome(set, id))
        if (trm_biome_is_listed(trm_biome_row(table, (uint8_t)id), list))
            return true;
    return false;
}

trm_biome_set trm_listed_biomes(const trm_biome_table *table, const trm_biome_entry *list) {
    trm_biome_set set = {{0}};
    for (const trm_biome_info *row = table->rows; row < table->rows + table->count; row++)
        if (row->name && trm_biome_is_listed(row, list))
            trm_add_biome(&set, row->id);
    return set;
}
