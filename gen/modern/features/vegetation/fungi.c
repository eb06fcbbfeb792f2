/* Huge fungi: a stem under a hollow bell of wart, with lights inside. */
#include "gen/carve/cave_openings.h"
#include "gen/modern/features/feature_context.h"
#include "gen/modern/features/modern_placers.h"

#define LOWEST_FUNGUS 33
#define HIGHEST_FUNGUS 118
#define SHORTEST_FUNGUS 4
#define FUNGUS_COLUMN_COST 600
#define FUNGUS_SITE_COST 2000

typedef struct fungus_plan {
    const trm_fungus *fungus;
    int32_t height, hat_height, radius;
} fungus_plan;

static bool sounded_rock(const trm_feature_context *context, int32_t y) {
    return y >= 8 * TRM_NETHER_CELLS || (context->nether_rock[y >> 3] >> (y & 7) & 1);
}

static bool is_firm_floor(const trm_world *world, const trm_spot *spot) {
    const trm_feature_context *context = trm_feature_context_of(world);
    return sounded_rock(context, spot->y - 1) && !sounded_rock(context, spot->y) &&
           !trm_may_be_opened(world->cave_openings, spot->x,
                              trm_opening_level(TRM_NETHER, spot->y - 1), spot->z);
}

static void grow_fungus_stem(trm_world *world, const trm_feature_column *place,
                             const fungus_plan *plan) {
    for (int32_t up = plan->height - 1; up >= 0; up--) {
        trm_block *block = trm_block_in(world, place->x, place->y + up, place->z);
        if (!block)
            return;
        if (*block == plan->fungus->hat || trm_material_in(world, *block) <= TRM_LIQUID)
            *block = trm_byte_of(world, plan->fungus->stem);
    }
}

static void fungus_column(trm_world *world, const trm_feature_column *place) {
    const fungus_plan *plan = place->plan;
    const int32_t ring = trm_max(trm_abs(place->dx), trm_abs(place->dz));
    const bool corner = ring > 0 && trm_abs(place->dx) == trm_abs(place->dz);
    const int32_t top = plan->height - (ring < 2 ? 0 : 2 * ring - 2) - (corner && ring > 1);
    const int32_t rim = plan->height - plan->hat_height + trm_roll(place->bits, 3) + corner;
    const int32_t bottom = ring == plan->radius ? trm_min(rim, top) : top - 2 - (ring > 0);
    trm_block *lowest = NULL;
    for (int32_t up = top; up >= trm_max(bottom, 1); up--) {
        trm_block *block = trm_block_in(world, place->x, place->y + up, place->z);
        if (!block || *block != TRM_AIR)
            continue;
        const bool lit =
            trm_roll(trm_mix_bits(place->bits, up), ring < plan->radius && up < top ? 7 : 50) == 0;
        *block = lit ? trm_byte_of(world, TRM_SHROOMLIGHT) : plan->fungus->hat;
        lowest = block;
    }
    if (ring == 0)
        grow_fungus_stem(world, place, plan);
    else if (lowest && plan->fungus->weeps && ring == plan->radius &&
             trm_roll(place->bits >> 8, 7) == 0)
        trm_grow_strand(world, lowest - 1, -1, 1 + trm_roll(place->bits >> 16, 4), TRM_AIR,
                        TRM_WEEPING_VINES_PLANT);
    trm_spend(world, FUNGUS_COLUMN_COST);
}

static bool try_fungus_on(trm_world *world, const trm_fungus *fungus, const trm_spot *foot) {
    const uint32_t bits = trm_block_bits(world, foot->x, foot->y, foot->z);
    const int32_t wanted =
        (SHORTEST_FUNGUS + trm_roll(bits, 10)) * (trm_roll(bits >> 8, 12) ? 1 : 2);
    fungus_plan plan = {fungus, 0, 0, 2};
    while (plan.height < wanted &&
           !sounded_rock(trm_feature_context_of(world), foot->y + plan.height + 1))
        plan.height++;
    plan.hat_height = trm_min(4 + trm_roll(bits >> 16, 1 + plan.height / 3), plan.height - 1);
    plan.radius += plan.hat_height > 7;
    return plan.height < SHORTEST_FUNGUS ||
           trm_try_place_columns(world, foot, plan.radius, fungus_column, &plan);
}

bool trm_place_fungi(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    trm_feature_context *context = trm_feature_context_of(world);
    if (trm_claimed_near(world, spot->x, spot->z, feature->reach))
        return true;
    if (!trm_try_nether_rock(world, spot->x, spot->z))
        return false;
    for (; LOWEST_FUNGUS + context->levels_tried <= HIGHEST_FUNGUS; context->levels_tried++) {
        spot->y = LOWEST_FUNGUS + context->levels_tried;
        if (is_firm_floor(world, spot) && !try_fungus_on(world, feature->details, spot))
            return false;
    }
    context->rock_layers_known = context->levels_tried = 0;
    trm_spend(world, FUNGUS_SITE_COST);
    return true;
}
