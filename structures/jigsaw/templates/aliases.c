/* Pool aliases: drawn once for each start, then looked up for each joint. */
#include "structures/jigsaw/templates/packed.h"

#define ALIAS_DRAW_COST 300
#define ALIAS_LOOKUP_COST 30
#define ALIAS_TEST_COST 8

void trm_begin_aliases(trm_growth *layout, trm_pack_range aliases, int32_t start_y) {
    const trm_site site = layout->plan.site;
    /* The seeder's first factor is the first long that the world's seed gives. */
    const uint64_t seed =
        layout->world->seeder.x_factor ^ trm_position_seed(site.x * 16, start_y, site.z * 16);
    trm_packed_state_of(layout->world)->aliasing =
        (trm_aliasing){trm_random_from(seed), aliases, -1, 0};
}

bool trm_try_draw_aliases(const trm_jigsaw_source *source, trm_world *world) {
    trm_packed_state *state = trm_packed_state_of(world);
    trm_aliasing *aliasing = &state->aliasing;
    while (aliasing->left.count > 0) {
        if (trm_slice_spent(world))
            return false;
        const trm_pack_alias alias = trm_pack_alias_at(source->data, aliasing->left.first);
        int32_t passed = 1;
        if (alias.type == TRM_PACK_DIRECT) {
            state->pool_aliases[aliasing->count++] = (trm_pool_alias){alias.pool, alias.target};
        } else if (alias.type == TRM_PACK_CHOICE) {
            aliasing->drawn = trm_random_below(&aliasing->random, alias.weight);
        } else {
            if (aliasing->drawn < 0 || aliasing->drawn >= alias.weight)
                passed += alias.span;
            aliasing->drawn = trm_max(aliasing->drawn - alias.weight, -1);
        }
        aliasing->left =
            (trm_pack_range){aliasing->left.first + passed, aliasing->left.count - passed};
        trm_spend(world, ALIAS_DRAW_COST);
    }
    return true;
}

int32_t trm_aliased_pool(trm_world *world, int32_t pool) {
    const trm_packed_state *state = trm_packed_state_of(world);
    trm_spend(world, ALIAS_LOOKUP_COST + ALIAS_TEST_COST * state->aliasing.count);
    for (int32_t i = state->aliasing.count - 1; i >= 0; i--)
        if (state->pool_aliases[i].pool == pool)
            return state->pool_aliases[i].target;
    return pool;
}
