/* Where explosions are. Every chunk lists those that come near it, and all see the same ones. */
#include "structures/city/city_state.h"

#define EXPLOSION_DRAW_COST 50

/* Trees are judged this far out, and there are the middles of the buildings that shed debris. */
#define EXPLOSION_MARGIN 9

static int32_t gap_to_near_blocks(int32_t block) {
    return trm_max(trm_max(-EXPLOSION_MARGIN - block, block - 15 - EXPLOSION_MARGIN), 0);
}

static bool try_touches_clearing(trm_world *world, const trm_area *blocks, bool *touches) {
    *touches = false;
    for (int32_t z = blocks->z0 >> 4; z <= blocks->z1 >> 4 && !*touches; z++)
        for (int32_t x = blocks->x0 >> 4; x <= blocks->x1 >> 4 && !*touches; x++)
            if (!trm_try_is_kept_clear(world, world->chunk.x + x, world->chunk.z + z, touches))
                return false;
    return true;
}

static bool try_add_explosion(trm_world *world, trm_city_plan *plan, const trm_blast_profile *kind,
                              trm_site offset, uint32_t bits) {
    const int32_t radius =
        trm_city_between(trm_city_mix(bits, 1), kind->min_radius, kind->max_radius);
    const int32_t x = offset.x * 16 + (int32_t)(bits & 15);
    const int32_t z = offset.z * 16 + (int32_t)(bits >> 4 & 15);
    const int32_t east = gap_to_near_blocks(x);
    const int32_t south = gap_to_near_blocks(z);
    if (east * east + south * south >= radius * radius)
        return true;
    const trm_area blocks = trm_area_around(x, z, radius);
    int32_t level = 0;
    bool touches = false;
    if (trm_slice_spent(world) ||
        !trm_try_city_level(world, world->chunk.x + offset.x, world->chunk.z + offset.z, &level) ||
        (level != TRM_NO_STOREY && !try_touches_clearing(world, &blocks, &touches)))
        return false;
    if (level == TRM_NO_STOREY || touches)
        return true;
    const int32_t y =
        trm_city_between(trm_city_mix(bits, 2), kind->min_y, kind->max_y) + level * TRM_STOREY;
    if (plan->explosion_count == TRM_MAX_EXPLOSIONS)
        world->cuts++;
    else
        plan->explosions[plan->explosion_count++] =
            (trm_explosion){(int16_t)y, (int8_t)x, (int8_t)z, (uint8_t)radius};
    return true;
}

/* The pieces count the chunks in reach of large explosions, and then those in reach of small ones.
 */
bool trm_try_plan_explosions(trm_world *world, trm_city_plan *plan) {
    const trm_city_profile *profile = world->config.cities;
    int32_t first = 0;
    if (plan->piece == 0)
        plan->explosion_count = 0;
    for (uint32_t small = 0; small < 2; small++) {
        const trm_blast_profile *kind = small ? &profile->small_explosions : &profile->explosions;
        const int32_t reach = (kind->max_radius + EXPLOSION_MARGIN + 14) >> 4;
        const int32_t side = kind->chance > 0 ? 2 * reach + 1 : 0;
        for (; side > 0 && plan->piece < first + side * side; plan->piece++) {
            const int32_t row = (plan->piece - first) / side;
            const trm_site offset = {plan->piece - first - row * side - reach, row - reach};
            const uint32_t bits = trm_city_bits(world, world->chunk.x + offset.x,
                                                world->chunk.z + offset.z, '0' + small);
            trm_spend(world, EXPLOSION_DRAW_COST);
            if (trm_city_chance(bits, kind->chance) &&
                !try_add_explosion(world, plan, kind, offset, trm_city_mix(bits, 0)))
                return false;
        }
        first += side * side;
    }
    return true;
}

bool trm_is_in_explosion(const trm_city_plan *plan, int32_t x, int32_t y, int32_t z) {
    for (const trm_explosion *explosion = plan->explosions;
         explosion < plan->explosions + plan->explosion_count; explosion++) {
        const trm_position to = {x - explosion->x, y - explosion->y, z - explosion->z};
        if (to.x * to.x + to.y * to.y + to.z * to.z < explosion->radius * explosion->radius)
            return true;
    }
    return false;
}
