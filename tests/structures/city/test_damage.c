/* Explosions. The land is flat, so that nothing floats by nature. */
#include "structures/city/city_state.h"
#include "tests/support/walker.h"
#include "tests/support/worlds.h"

#include <string.h>

#define ROUNDS 1 /* raise it for a wider search */
#define TOWN_CHUNKS 5
#define TOWN_HEIGHT 256
#define FIRM_Y 30

typedef struct bombed_town {
    test_volume blocks;
    trm_explosion
        explosions[TOWN_CHUNKS * TOWN_CHUNKS * TRM_MAX_EXPLOSIONS]; /* from the town's corner */
    size_t explosion_count;
} bombed_town;

static bombed_town town;
static test_volume whole;

static int set_up(void **state) {
    (void)state;
    town.blocks = open_square(TOWN_CHUNKS, TOWN_HEIGHT);
    whole = open_square(TOWN_CHUNKS, TOWN_HEIGHT);
    return 0;
}

static int tear_down(void **state) {
    (void)state;
    close_volume(&town.blocks);
    close_volume(&whole);
    return 0;
}

static void assert_entities_have_their_blocks(const trm_chunk *chunk) {
    int32_t blocks = 0;
    for (int32_t i = 0; i < 256 * chunk->height; i++)
        blocks += chunk->blocks[i] >= TRM_SPAWNER && chunk->blocks[i] <= TRM_CHEST_WEST;
    assert_int_equal(blocks, chunk->block_entity_count);
    for (uint16_t i = 0; i < chunk->block_entity_count; i++) {
        const trm_position at = chunk->block_entities[i].position;
        assert_in_range(trm_block_at(chunk, at.x & 15, at.y, at.z & 15), TRM_SPAWNER,
                        TRM_CHEST_WEST);
    }
}

/* Makes the chunks out of order, and notes each blast from the one in which it goes off. */
static void build_town(test_volume *blocks, const trm_city_profile *profile, int64_t seed) {
    const trm_config config = {.seed = seed, .terrain = &trm_flat, .cities = profile};
    test_world opened = open_test_world(&config, SMALLEST);
    town.explosion_count = 0;
    for (int32_t i = 0; i < TOWN_CHUNKS * TOWN_CHUNKS; i++) {
        const trm_site at = {i * 7 % TOWN_CHUNKS, i * 7 / TOWN_CHUNKS % TOWN_CHUNKS};
        const trm_chunk *chunk =
            chunk_until(opened.world, TRM_OVERWORLD, at.x - 2, at.z - 2, TRM_STAGE_FULL);
        assert_entities_have_their_blocks(chunk);
        put_chunk(blocks, chunk, at.x, at.z);
        const trm_city_plan *plan = trm_city_plan_of(opened.world);
        for (const trm_explosion *explosion = plan->explosions;
             explosion < plan->explosions + plan->explosion_count; explosion++)
            if (explosion->x >> 4 == 0 && explosion->z >> 4 == 0)
                town.explosions[town.explosion_count++] =
                    (trm_explosion){explosion->y, (int8_t)(at.x * 16 + explosion->x),
                                    (int8_t)(at.z * 16 + explosion->z), explosion->radius};
    }
    close_test_world(&opened);
}

static trm_city_profile bombed_profile(int32_t round) {
    trm_city_profile profile = trm_tall_cities;
    profile.city_chance = TRM_CERTAIN / 5;
    profile.explosions = (trm_blast_profile){TRM_CERTAIN / 25, 15, 34, 70, round % 2 ? 130 : 85};
    profile.small_explosions = (trm_blast_profile){TRM_CERTAIN / 4, 5, 16, 55, 120};
    return profile;
}

/* As debris is, which falls after the blasts. */
static bool is_on_top(trm_position at) {
    for (int32_t y = at.y + 2; y < TOWN_HEIGHT; y++)
        if (classic_at(&town.blocks, at.x, y, at.z) != TRM_AIR)
            return false;
    return true;
}

/* Returns how many blocks it took beyond the chunk in which it went off. */
static int32_t check_crater(const trm_explosion *explosion) {
    const int32_t sure = explosion->radius * 2 / 3 - 1;
    const int32_t side = 2 * sure + 1;
    int32_t taken = 0;
    for (int32_t i = 0; i < side * side * side; i++) {
        const trm_position to = {i / side % side - sure, i % side - sure, i / side / side - sure};
        const trm_position at = {explosion->x + to.x, explosion->y + to.y, explosion->z + to.z};
        const trm_block before = classic_at(&whole, at.x, at.y, at.z);
        if (to.x * to.x + to.y * to.y + to.z * to.z > sure * sure || before == TRM_BEDROCK ||
            before == TRM_AIR)
            continue;
        const trm_block after = classic_at(&town.blocks, at.x, at.y, at.z);
        if (after != TRM_AIR && after != TRM_WATER && !is_on_top(at))
            fail_msg("%s stands in a crater at %d,%d,%d", trm_classic_palette.names[after], at.x,
                     at.y, at.z);
        taken +=
            after == TRM_AIR && (at.x >> 4 != explosion->x >> 4 || at.z >> 4 != explosion->z >> 4);
    }
    return taken;
}

static void craters_cross_borders_and_leave_nothing_floating(void **state) {
    (void)state;
    int32_t taken = 0;
    for (int32_t round = 0; round < 20 * ROUNDS; round++) {
        trm_city_profile profile = bombed_profile(round);
        profile.debris_divisor = 10000;
        trm_city_profile calm = profile;
        calm.explosions.chance = calm.small_explosions.chance = 0;
        build_town(&whole, &calm, round);
        build_town(&town.blocks, &profile, round);
        for (size_t i = 0; i < town.explosion_count; i++)
            taken += check_crater(&town.explosions[i]);
        trm_position at;
        if (find_floating_block(&town.blocks, FIRM_Y, &at))
            fail_msg("round %d: %s floats at %d,%d,%d", round,
                     trm_classic_palette.names[classic_at(&town.blocks, at.x, at.y, at.z)], at.x,
                     at.y, at.z);
    }
    assert_true(taken > 5000);
}

static int32_t blocks_above_street(const trm_city_profile *profile) {
    int32_t count = 0;
    build_town(&town.blocks, profile, 1);
    for (int32_t i = 0; i < (TOWN_CHUNKS * 16) * (TOWN_CHUNKS * 16); i++)
        for (int32_t y = TRM_STREET_Y; y < TOWN_HEIGHT; y++)
            count += classic_at(&town.blocks, i % (TOWN_CHUNKS * 16), y, i / (TOWN_CHUNKS * 16)) !=
                     TRM_AIR;
    return count;
}

static void blasted_buildings_throw_debris(void **state) {
    (void)state;
    trm_city_profile profile = bombed_profile(1);
    const int32_t strewn = blocks_above_street(&profile);
    profile.debris_divisor = 10000;
    assert_true(strewn > blocks_above_street(&profile) + 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(craters_cross_borders_and_leave_nothing_floating),
        cmocka_unit_test(blasted_buildings_throw_debris),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
