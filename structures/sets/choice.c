/* Choosing the structure at a site as the game does: by weight, and again among the others for as
 * long as the chosen one does not suit the place. */
#include "structures/console/console.h"
#include "structures/sets/anchors.h"

#define TYPE_ATTEMPT_COST 1000
#define SET_MEMBER_COST 12
#define BORDER_TEST_COST 20

/* Each attempt at a site starts from the same generator, and so does its layout. */
static void reseed_layout(trm_growth *layout) {
    layout->random =
        trm_random_for_chunk(&layout->world->seeder, layout->plan.site.x, layout->plan.site.z);
}

static uint8_t give_up_type(trm_growth *layout, const trm_structure_choice *choice) {
    layout->plan.count = layout->plan.notes = 0;
    return choice->is_certain ? TRM_CHOICE_MADE : TRM_CHOICE_DRAW;
}

static uint8_t attempt_type(trm_growth *layout, trm_structure_choice *choice, uint16_t index) {
    if (index == TRM_ANY_STRUCTURE)
        return give_up_type(layout, choice);
    const trm_type_record *type = trm_record_of(layout->world, index);
    trm_plan *plan = &layout->plan;
    if (!type->family || !(type->dimensions >> plan->dimension & 1) ||
        (!type->has_biomes && !choice->is_certain))
        return give_up_type(layout, choice);
    plan->family = type->family;
    plan->type = index;
    plan->style = type->style;
    plan->adaptation = type->adaptation;
    plan->claims = !type->buried || plan->dimension == TRM_NETHER; /* fungi grow at any height */
    plan->landmark = 0;
    layout->phase = layout->attempts = 0;
    layout->lowest_y = TRM_ANY_HEIGHT;
    reseed_layout(layout);
    trm_spend(layout->world, TYPE_ATTEMPT_COST);
    if (type->family->assembly)
        return TRM_CHOICE_ANCHOR;
    trm_begin_anchor(layout, type, &choice->anchor);
    return choice->is_certain ? TRM_CHOICE_ANCHOR : TRM_CHOICE_SCREEN;
}

static uint8_t draw_member(const trm_set_record *set, trm_growth *layout,
                           trm_structure_choice *choice) {
    if (choice->weight_left == 0)
        return TRM_CHOICE_MADE;
    int64_t rest = trm_random_below(
        &choice->random,
        (int32_t)(choice->weight_left > INT32_MAX ? INT32_MAX : choice->weight_left));
    bool *tried = trm_sets_of(layout->world)->tried;
    const trm_member *member = set->members;
    for (; *tried || rest >= member->weight; member++, tried++)
        rest -= *tried ? 0 : member->weight;
    trm_spend(layout->world, SET_MEMBER_COST * (int32_t)(member - set->members));
    *tried = true;
    choice->weight_left -= member->weight;
    return attempt_type(layout, choice, member->type);
}

/* The type of a forced or guaranteed start, or TRM_ANY_STRUCTURE. */
static uint16_t certain_type(const trm_set_record *set, const trm_growth *layout) {
    const trm_world *world = layout->world;
    const trm_site site = layout->plan.site;
    if (layout->forced) {
        const uint16_t type =
            (uint16_t)(layout->forced->type == TRM_ANY_TEMPLE ? TRM_DESERT_PYRAMID
                                                              : layout->forced->type);
        if (&trm_structures_of(world)->catalogue.sets[trm_record_of(world, type)->home] == set)
            return type;
    }
    if (set->guaranteed != TRM_FORTRESS)
        return layout->natural ? set->guaranteed : TRM_ANY_STRUCTURE;
    const trm_site guaranteed = trm_guaranteed_fortress_site(world);
    return guaranteed.x == site.x && guaranteed.z == site.z ? TRM_FORTRESS : TRM_ANY_STRUCTURE;
}

/* A rules file asks for whichever temple suits the biome. */
static bool try_suit_temple(trm_growth *layout, uint16_t *type) {
    trm_world *world = layout->world;
    const trm_position middle = {layout->plan.site.x * 16 + 8, INT16_MAX,
                                 layout->plan.site.z * 16 + 8};
    trm_biome_set biome;
    if (!trm_sets_of(world)->probe->try_biomes(world, TRM_OVERWORLD, middle, middle.y, &biome))
        return false;
    for (int32_t other = TRM_JUNGLE_TEMPLE; other <= TRM_WITCH_HUT; other++)
        if (trm_type_suits(world, (uint16_t)other, &biome))
            *type = (uint16_t)other;
    return true;
}

static uint8_t begin_choice(const trm_set_record *set, trm_growth *layout,
                            trm_structure_choice *choice) {
    uint16_t certain = certain_type(set, layout);
    choice->is_certain = certain != TRM_ANY_STRUCTURE;
    if (certain == TRM_DESERT_PYRAMID && layout->forced->type == TRM_ANY_TEMPLE &&
        !try_suit_temple(layout, &certain))
        return TRM_CHOICE_BEGIN;
    if (choice->is_certain)
        return attempt_type(layout, choice, certain);
    if (!layout->natural)
        return TRM_CHOICE_MADE;
    reseed_layout(layout);
    choice->random = layout->random;
    choice->weight_left = 0;
    choice->neighbour_depth = 0;
    for (uint16_t i = 0; i < set->member_count; i++) {
        trm_sets_of(layout->world)->tried[i] = false;
        choice->weight_left += set->members[i].weight;
    }
    trm_spend(layout->world, SET_MEMBER_COST * set->member_count);
    return set->excluded_rank != 0 ? TRM_CHOICE_NEIGHBOURS : TRM_CHOICE_DRAW;
}

/* Whether a biome from the anchor's column, between two heights, suits the type. */
static trm_answer try_judge(trm_growth *layout, const trm_structure_choice *choice, int32_t bottom,
                            int32_t top) {
    trm_world *world = layout->world;
    const trm_position foot = {layout->anchor.x, bottom, layout->anchor.z};
    trm_biome_set biomes;
    if (choice->is_certain)
        return TRM_YES;
    if (!trm_sets_of(world)->probe->try_biomes(world, (trm_dimension)layout->plan.dimension, foot,
                                               top, &biomes))
        return TRM_ASK_AGAIN;
    return trm_type_suits(world, layout->plan.type, &biomes) ? TRM_YES : TRM_NO;
}

static trm_answer try_find_anchor(trm_growth *layout, trm_structure_choice *choice) {
    const trm_type_record *type = trm_record_of(layout->world, layout->plan.type);
    if (type->family->assembly)
        return type->family->assembly->try_start(layout);
    const trm_answer answer = trm_try_anchor(layout, type, &choice->anchor);
    if (answer == TRM_ASK_AGAIN)
        return answer;
    reseed_layout(layout);
    return choice->is_certain ? TRM_YES : answer;
}

/* Most families keep inside by themselves, but not with their first piece. */
static bool is_inside_border(const trm_growth *layout) {
    const trm_plan *plan = &layout->plan;
    trm_spend(layout->world, BORDER_TEST_COST * plan->count);
    for (const trm_plan_piece *piece = plan->pieces; piece < plan->pieces + plan->count; piece++)
        if (!trm_area_has(&layout->bounds, piece->x0, piece->z0) ||
            !trm_area_has(&layout->bounds, piece->x1, piece->z1))
            return false;
    return true;
}

/* Only a mineshaft's height depends on its layout. */
static trm_answer try_phase(trm_growth *layout, trm_structure_choice *choice) {
    const bool judged_late =
        trm_record_of(layout->world, layout->plan.type)->anchoring == TRM_AT_MINE_ROOM;
    switch (layout->set_phase) {
    case TRM_CHOICE_SCREEN:
        return try_judge(layout, choice, INT16_MIN, INT16_MAX);
    case TRM_CHOICE_ANCHOR:
        return try_find_anchor(layout, choice);
    case TRM_CHOICE_GROW:
        if (!layout->plan.family->grow(layout))
            return TRM_ASK_AGAIN;
        if (!choice->is_certain && !is_inside_border(layout))
            layout->plan.count = 0;
        return TRM_YES;
    default:
        return judged_late == (layout->set_phase == TRM_CHOICE_JUDGE_LATE)
                   ? try_judge(layout, choice, layout->anchor.y, layout->anchor.y)
                   : TRM_YES;
    }
}

bool trm_choose_and_grow(const trm_set *set, trm_growth *layout) {
    trm_structure_choice *choice = &trm_sets_of(layout->world)->choice;
    uint8_t *phase = &layout->set_phase;
    if (*phase == TRM_CHOICE_BEGIN) {
        *phase = begin_choice(set->data, layout, choice);
    } else if (*phase == TRM_CHOICE_NEIGHBOURS) {
        const trm_answer excluded = trm_is_excluded(layout->world, set, layout->plan.site);
        if (excluded != TRM_ASK_AGAIN)
            *phase = excluded == TRM_YES ? TRM_CHOICE_MADE : TRM_CHOICE_DRAW;
    } else if (*phase == TRM_CHOICE_DRAW) {
        *phase = draw_member(set->data, layout, choice);
    } else {
        const trm_answer answer = try_phase(layout, choice);
        if (answer != TRM_ASK_AGAIN)
            *phase = answer == TRM_YES ? (uint8_t)(*phase + 1) : give_up_type(layout, choice);
    }
    return *phase == TRM_CHOICE_MADE;
}
