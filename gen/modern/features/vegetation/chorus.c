/* Chorus plants. Each is grown whole in a grid of bits, since a block's state names its links. */
#include "gen/modern/features/linked_blocks.h"
#include "gen/modern/features/modern_placers.h"

#define CHORUS_REACH 3
#define CHORUS_BLOCK_COST 150
#define CHORUS_PLAN_COST 12000
#define CHORUS_SIDE (2 * CHORUS_REACH + 3) /* with an empty margin */
#define CHORUS_GENERATIONS 4
#define CHORUS_SHOOTS 24 /* a plant stops branching when it has this many */

#define CHORUS_STATE(name) name,
/* NOLINTNEXTLINE(bugprone-suspicious-missing-comma): names are joined from parts. */
static const char *const chorus_states[] = {TRM_LINK_ALL(CHORUS_STATE, "chorus_plant[")};

typedef struct chorus_shoot {
    uint8_t x, y, z, generation;
} chorus_shoot;

/* A bit for each y, of which 0 is the ground. */
typedef struct chorus_plan {
    uint32_t blocks[CHORUS_SIDE][CHORUS_SIDE];
} chorus_plan;

static int32_t chorus_side_links(const chorus_plan *plan, int32_t x, int32_t y, int32_t z) {
    return (int32_t)((plan->blocks[z][x - 1] >> y & 1) * TRM_LINKED_WEST +
                     (plan->blocks[z + 1][x] >> y & 1) * TRM_LINKED_SOUTH +
                     (plan->blocks[z - 1][x] >> y & 1) * TRM_LINKED_NORTH +
                     (plan->blocks[z][x + 1] >> y & 1) * TRM_LINKED_EAST);
}

/* A branch needs air above and below it, and must touch only its parent. */
static bool chorus_can_branch(const chorus_plan *plan, int32_t x, int32_t y, int32_t z) {
    if (x < 1 || x > CHORUS_SIDE - 2 || z < 1 || z > CHORUS_SIDE - 2)
        return false;
    const int32_t links = chorus_side_links(plan, x, y, z);
    return (plan->blocks[z][x] >> (y - 1) & 7) == 0 && (links & (links - 1)) == 0;
}

/* Returns the y of its top. */
static int32_t raise_chorus_shoot(chorus_plan *plan, chorus_shoot shoot, int32_t length) {
    int32_t y = shoot.y;
    for (; length > 0 && (plan->blocks[shoot.z][shoot.x] >> (y + 1) & 3) == 0 &&
           chorus_side_links(plan, shoot.x, y + 1, shoot.z) == 0;
         length--)
        plan->blocks[shoot.z][shoot.x] |= UINT32_C(1) << ++y;
    return y;
}

static void plan_chorus(chorus_plan *plan, trm_random *random) {
    chorus_shoot shoots[CHORUS_SHOOTS] = {{CHORUS_REACH + 1, 1, CHORUS_REACH + 1, 0}};
    int32_t count = 1;
    plan->blocks[CHORUS_REACH + 1][CHORUS_REACH + 1] = 3;
    for (int32_t i = 0; i < count; i++) {
        const chorus_shoot shoot = shoots[i];
        const int32_t y =
            raise_chorus_shoot(plan, shoot, trm_random_between(random, 1, 4) + (i == 0));
        const bool forks = y > shoot.y && shoot.generation < CHORUS_GENERATIONS;
        for (int32_t tries = forks ? trm_random_below(random, 4) + (i == 0) : 0;
             tries > 0 && count < CHORUS_SHOOTS; tries--) {
            const int32_t side = trm_random_below(random, 4);
            const int32_t x = shoot.x + trm_step_x(side);
            const int32_t z = shoot.z + trm_step_z(side);
            if (!chorus_can_branch(plan, x, y, z))
                continue;
            plan->blocks[z][x] |= UINT32_C(1) << y;
            shoots[count++] =
                (chorus_shoot){(uint8_t)x, (uint8_t)y, (uint8_t)z, (uint8_t)(shoot.generation + 1)};
        }
    }
}

static void chorus_column(trm_world *world, const trm_feature_column *place) {
    const chorus_plan *plan = place->plan;
    const int32_t x = place->dx + CHORUS_REACH + 1;
    const int32_t z = place->dz + CHORUS_REACH + 1;
    const uint32_t column = plan->blocks[z][x];
    for (int32_t y = 1; column >> y != 0; y++) {
        trm_block *block = trm_block_in(world, place->x, place->y + y - 1, place->z);
        trm_spend(world, CHORUS_BLOCK_COST);
        if (!(column >> y & 1) || !block || *block != TRM_AIR)
            continue;
        const uint32_t links = (uint32_t)chorus_side_links(plan, x, y, z) +
                               (column >> (y + 1) & 1) * TRM_LINKED_UP +
                               (column >> (y - 1) & 1) * TRM_LINKED_DOWN;
        const bool tip = (links & (links - 1)) == 0;
        *block = tip ? trm_byte_of(world, TRM_CHORUS_FLOWER)
                     : trm_block_named(world, chorus_states[links]);
    }
}

bool trm_place_chorus(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    trm_surface surface;
    if (!trm_try_surface(world, spot->x, spot->z, &surface))
        return false;
    if (surface.ground != TRM_END_STONE || trm_claimed_near(world, spot->x, spot->z, CHORUS_REACH))
        return true;
    chorus_plan plan = {{{0}}};
    plan_chorus(&plan, &spot->random);
    trm_spend(world, CHORUS_PLAN_COST);
    spot->y = surface.y;
    return trm_try_place_columns(world, spot, CHORUS_REACH, chorus_column, &plan);
}
