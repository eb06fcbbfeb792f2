/* The ids of biomes, lists of them for const tables, and sets of them. */
#ifndef TRM_BIOME_H
#define TRM_BIOME_H

#include "gen/biome/biome_table.h"
#include "gen/core/fixed.h"
#include "gen/terrarium.h"

#define TRM_SEA_LEVEL 63  /* the first y above the water, in every terrain that has a sea */
#define TRM_SNOW_BELOW 15 /* a temperature */
#define TRM_FIRST_MODERN_BIOME 64

#define TRM_CLASSIC_BIOME_ID(id, constant, ...) TRM_##constant = (id),
#define TRM_MODERN_BIOME_ID(id, constant, ...) TRM_BIOME_##constant = (id),
typedef enum trm_classic_biome {
    TRM_CLASSIC_BIOMES(TRM_CLASSIC_BIOME_ID, ) TRM_BIOME_COUNT
} trm_classic_biome;
typedef enum trm_modern_biome {
    TRM_MODERN_BIOMES(TRM_MODERN_BIOME_ID, ) TRM_AFTER_MODERN_BIOMES
} trm_modern_biome;

/* The IS of the table's rows. */
#define TRM_TAG_BIT(tag) (UINT32_C(1) << (TRM_IS_##tag - TRM_IS_OVERWORLD))

/* The rows of one generator, for the ids from `first` on. One without a name is a gap. */
typedef struct trm_biome_table {
    const trm_biome_info *rows;
    uint16_t first, count;
} trm_biome_table;

extern const trm_biome_info trm_classic_biomes[TRM_BIOME_COUNT];
extern const trm_biome_info trm_modern_biomes[TRM_AFTER_MODERN_BIOMES - TRM_FIRST_MODERN_BIOME];

TRM_INLINE const trm_biome_info *trm_biome_row(const trm_biome_table *table, uint8_t biome) {
    TRM_ASSERT((uint32_t)(biome - table->first) < table->count);
    return &table->rows[biome - table->first];
}

TRM_INLINE const trm_biome_info *trm_modern_biome_row(uint8_t biome) {
    return &trm_modern_biomes[biome - TRM_FIRST_MODERN_BIOME];
}

/* ---- Lists: TRM_BIOMES(TRM_IS_TAIGA, TRM_BIOME_GROVE, TRM_EXCEPT, TRM_BIOME_SNOWY_TAIGA) ---- */

typedef uint16_t trm_biome_entry; /* an id, a trm_biome_tag, or one of these: */
enum { TRM_ANY_BIOME = 0x200, TRM_EXCEPT, TRM_END_OF_BIOMES };

#define TRM_BIOME_LIST(...)                                                                        \
    { __VA_ARGS__, TRM_END_OF_BIOMES }
#define TRM_BIOMES(...) ((const trm_biome_entry[])TRM_BIOME_LIST(__VA_ARGS__))
#define TRM_BIOMES_BUT(...) TRM_BIOMES(TRM_ANY_BIOME, TRM_EXCEPT, __VA_ARGS__)
#define TRM_ALL_BIOMES NULL

bool trm_biome_is_listed(const trm_biome_info *biome, const trm_biome_entry *list);

/* ---- Sets, for what is known only at run time. All zero is empty. ---- */

#define TRM_BIOME_IDS 256

typedef struct trm_biome_set {
    uint32_t words[TRM_BIOME_IDS / 32];
} trm_biome_set;

TRM_INLINE bool trm_has_biome(const trm_biome_set *set, uint8_t biome) {
    return set->words[biome >> 5] >> (biome & 31) & 1;
}

TRM_INLINE void trm_add_biome(trm_biome_set *set, uint8_t biome) {
    set->words[biome >> 5] |= UINT32_C(1) << (biome & 31);
}

static inline trm_biome_set trm_only_biome(uint8_t biome) {
    trm_biome_set set = {{0}};
    trm_add_biome(&set, biome);
    return set;
}

/* The first member above `biome`, which may be -1; or -1 if there is none. */
int32_t trm_next_biome(const trm_biome_set *set, int32_t biome);

bool trm_biome_sets_meet(const trm_biome_set *a, const trm_biome_set *b);
bool trm_any_biome_is_listed(const trm_biome_table *table, const trm_biome_set *set,
                             const trm_biome_entry *list);
trm_biome_set trm_listed_biomes(const trm_biome_table *table, const trm_biome_entry *list);

#endif
