/* The block_age processor: cracks and moss on stone bricks. */
#include "gen/block/words.h"
#include "structures/pack/processors.h"

#define AGE_UNCHANGED (-1)
#define AGE_EVEN_CHANCE TRM_ONE(23)
#define AGE_CRYING_CHANCE 2516583 /* 0.15 */

static int32_t draw_stairs(trm_random *random) {
    const int32_t facing = trm_random_below(random, 4);
    return 2 * facing + trm_random_below(random, 2);
}

static int32_t stairs_like(const char *name) {
    const int32_t facing = trm_has_word(name, "=east") + 2 * trm_has_word(name, "=south") +
                           3 * trm_has_word(name, "=west");
    return 2 * (facing & 3) + !trm_has_word(name, "half=top");
}

static int32_t draw_aged(trm_random *random, int32_t moss_chance, const int32_t bare[2],
                         const int32_t mossy[2]) {
    const int32_t *pair = trm_random_float(random) < moss_chance ? mossy : bare;
    return pair[trm_random_below(random, 2)];
}

static int32_t aged_bricks(trm_random *random, int32_t moss_chance) {
    if (trm_random_float(random) >= AGE_EVEN_CHANCE)
        return AGE_UNCHANGED;
    const int32_t bare[2] = {TRM_AGED_CRACKED_BRICKS, TRM_AGED_STAIRS + draw_stairs(random)};
    const int32_t mossy[2] = {TRM_AGED_MOSSY_BRICKS, TRM_AGED_MOSSY_STAIRS + draw_stairs(random)};
    return draw_aged(random, moss_chance, bare, mossy);
}

static int32_t aged_stairs(trm_random *random, int32_t moss_chance, const char *name) {
    if (trm_random_float(random) >= AGE_EVEN_CHANCE)
        return AGE_UNCHANGED;
    const int32_t bare[2] = {TRM_AGED_STONE_SLAB, TRM_AGED_BRICK_SLAB};
    const int32_t mossy[2] = {TRM_AGED_MOSSY_STAIRS + stairs_like(name), TRM_AGED_MOSSY_SLAB};
    return draw_aged(random, moss_chance, bare, mossy);
}

static int32_t aged_name(trm_random *random, int32_t moss_chance, const char *name) {
    if (trm_is_state_of(name, "stone_bricks") || trm_is_state_of(name, "stone") ||
        trm_is_state_of(name, "chiseled_stone_bricks"))
        return aged_bricks(random, moss_chance);
    if (trm_is_state_of(name, "obsidian"))
        return trm_random_float(random) < AGE_CRYING_CHANCE ? TRM_AGED_OBSIDIAN : AGE_UNCHANGED;
    for (const char *end = name; *end != '\0' && *end != '['; end++) {
        if (*end != '_')
            continue;
        if (trm_is_state_of(end, "_stairs"))
            return aged_stairs(random, moss_chance, name);
        const bool is_slab = trm_is_state_of(end, "_slab");
        if ((is_slab || trm_is_state_of(end, "_wall")) && trm_random_float(random) < moss_chance)
            return is_slab ? TRM_AGED_MOSSY_SLAB : TRM_AGED_MOSSY_WALL;
    }
    return AGE_UNCHANGED;
}

int32_t trm_aged(const trm_pack *pack, int32_t table, int32_t moss_chance, int32_t state,
                 trm_random *random) {
    const char *name = trm_pack_text(pack, TRM_PACK_FIELD(pack, STATES, state, state, name));
    const int32_t aged = aged_name(random, moss_chance, name);
    return aged == AGE_UNCHANGED ? state : trm_processor_number(pack, table + aged);
}
