/* The buried rib cage or skull of something huge. */
#include "gen/modern/features/modern_placers.h"

#define FOSSIL_REACH 6
#define FOSSIL_WIDTH 7
#define FOSSIL_HEIGHT 5
#define FOSSIL_COLUMN_COST 400

/* Cross-sections, from the top down. */
static const char fossil_sections[][FOSSIL_WIDTH * FOSSIL_HEIGHT + 1] = {
    "...#..."
    "......."
    "......."
    "......."
    ".......",
    ".#####."
    "#.....#"
    "#.....#"
    "#.....#"
    ".#...#.",
    ".#####."
    "#######"
    "#..#..#"
    "#######"
    ".#.#.#.",
    "......."
    ".#####."
    ".#####."
    ".#####."
    ".......",
};

/* Which section lies at each step along a body; a space for none. */
static const char fossil_bodies[][2 * FOSSIL_REACH + 2] = {"0101010101010", " 00101010100 ",
                                                           "   0101010   ", "    21113    "};

typedef struct fossil_plan {
    const char *body;
    bool turned;
} fossil_plan;

static void fossil_column(trm_world *world, const trm_feature_column *place) {
    const fossil_plan *plan = place->plan;
    const int32_t across = (plan->turned ? place->dx : place->dz) + FOSSIL_WIDTH / 2;
    const char section = plan->body[(plan->turned ? place->dz : place->dx) + FOSSIL_REACH];
    if (across < 0 || across >= FOSSIL_WIDTH || section == ' ')
        return;
    for (int32_t row = 0; row < FOSSIL_HEIGHT; row++) {
        trm_block *block = trm_block_in(world, place->x, place->y - row, place->z);
        if (!block || fossil_sections[section - '0'][row * FOSSIL_WIDTH + across] != '#' ||
            !trm_is_rock(world, *block))
            continue;
        const int32_t ore = place->y < 0 ? TRM_DEEPSLATE_DIAMOND_ORE : TRM_COAL_ORE;
        *block =
            trm_byte_of(world, trm_roll(trm_mix_bits(place->bits, row), 10) ? TRM_BONE_BLOCK : ore);
    }
    trm_spend(world, FOSSIL_COLUMN_COST);
}

bool trm_place_fossil(trm_world *world, const trm_feature *feature, trm_spot *spot) {
    (void)feature;
    const uint32_t bits = trm_random_bits(&spot->random, 3);
    const fossil_plan plan = {fossil_bodies[bits & 3], bits >> 2 != 0};
    return trm_try_place_columns(world, spot, FOSSIL_REACH, fossil_column, &plan);
}
