/* Reading an open pack in place. Nothing here reads beyond the blob, whatever it is given. */
#ifndef TRM_PACK_H
#define TRM_PACK_H

#include "gen/biome/biome.h"
#include "gen/block/palette.h"
#include "structures/pack/records.h"

int32_t trm_pack_count(const trm_pack *pack, trm_pack_table table);

/* Fills a record of the table's type; with zeros if there is no such index. */
void trm_pack_read(const trm_pack *pack, trm_pack_table table, int32_t index, void *record);

/* trm_pack_set_at(pack, index), trm_pack_pool_at(pack, index) and so on, for every table. */
#define TRM_PACK_READER(constant, record)                                                          \
    static inline trm_pack_##record trm_pack_##record##_at(const trm_pack *pack, int32_t index) {  \
        trm_pack_##record result;                                                                  \
        trm_pack_read(pack, TRM_PACK_##constant, index, &result);                                  \
        return result;                                                                             \
    }
TRM_PACK_TABLES(TRM_PACK_READER)

/* One field alone: TRM_PACK_FIELD(pack, ELEMENTS, element, index, weight). */
int32_t trm_pack_field(const trm_pack *pack, trm_pack_table table, int32_t index, size_t field);
#define TRM_PACK_FIELD(pack, constant, record, index, field)                                       \
    trm_pack_field(pack, TRM_PACK_##constant, index,                                               \
                   offsetof(trm_pack_##record, field) / sizeof(int32_t))

/* It lies in the blob. */
const char *trm_pack_text(const trm_pack *pack, trm_pack_string string);

/* The set, structure, pool, template or state of a name, or TRM_PACK_NONE. It reads them all. */
int32_t trm_pack_find(const trm_pack *pack, trm_pack_table table, const char *name);

/* What follows its namespace. */
const char *trm_path_of_id(const char *id);

/* As strcmp, in the game's order: by path, and then by namespace. */
int32_t trm_compare_ids(const char *one, const char *other);

/* As trm_pack_find, but quicker, among the sets or the structures. */
int32_t trm_pack_find_sorted(const trm_pack *pack, trm_pack_table table, const char *name);

/* For a classic or a modern id. */
bool trm_pack_has_biome(const trm_pack_biomes *biomes, uint8_t biome);

/* Of a structure's biomes, or those that a set prefers. */
bool trm_pack_has_any_biome(const trm_pack *pack, trm_pack_table table, int32_t index,
                            const trm_biome_set *biomes);

static inline uint64_t trm_pack_modern_biomes(const trm_pack_biomes *biomes) {
    return (uint64_t)(uint32_t)biomes->modern_high << 32 | (uint32_t)biomes->modern_low;
}

/* trm_random_double passes below this. */
static inline uint64_t trm_pack_fine_frequency(const trm_pack_set *set) {
    return (uint64_t)(uint32_t)set->fine_high << 32 | (uint32_t)set->fine_low;
}

/* A walk up one column of a template:
 *
 *     trm_pack_walk walk = trm_pack_column_of(pack, &template, palette, x, z);
 *     while (trm_pack_next_run(pack, &walk))
 *         put walk.state from walk.y to walk.y + walk.length - 1;
 */
typedef struct trm_pack_walk {
    int32_t state, y, length;
    int32_t next_run, height;
} trm_pack_walk;

trm_pack_walk trm_pack_column_of(const trm_pack *pack, const trm_pack_template *source,
                                 int32_t palette, int32_t x, int32_t z);

/* Passes over structure void, and false at the top. Runs stay within the template's height. */
bool trm_pack_next_run(const trm_pack *pack, trm_pack_walk *walk);

/* After 0 to 3 quarter turns, clockwise from above. */
int32_t trm_pack_turned(const trm_pack *pack, int32_t state, int32_t turns);

static inline trm_block_kind trm_pack_kind(const trm_pack_state *state) {
    return (trm_block_kind){(uint8_t)state->material, (uint8_t)state->emission,
                            (uint8_t)state->opacity};
}

/* An entity or block entity with these contents, ready for the chunk's lists. The two lowest bits
 * of the seed are the quarter turns of its template. */
trm_entity trm_pack_entity(const trm_pack *pack, int32_t contents, trm_position position,
                           uint32_t loot_seed);

extern const struct trm_mod_states trm_pack_mod_states;

#endif
