#include "gen/modern/noise/digest.h"
#include "gen/modern/state/modern_state.h"
#include "tests/support/worlds.h"

static void md5_gives_the_digests_of_its_standard(void **state) {
    (void)state;
    assert_int_equal(trm_md5("", "").first, UINT64_C(0xd41d8cd98f00b204));
    assert_int_equal(trm_md5("message ", "digest").first, UINT64_C(0xf96b697d7cb7938d));
    assert_int_equal(trm_md5("message ", "digest").second, UINT64_C(0x525a2f31aaf161d0));
}

/* The values are those of Python's hashlib. */
static void a_seed_is_hashed_from_its_lowest_byte(void **state) {
    (void)state;
    assert_int_equal(trm_sha256_of_seed(0), UINT64_C(0x7a0b81a1f57055af));
    assert_int_equal(trm_sha256_of_seed(UINT64_C(0x0123456789ABCDEF)),
                     UINT64_C(0xdcd06162b3a25ba8));
}

static void xoroshiro_gives_its_known_numbers(void **state) {
    (void)state;
    trm_xoroshiro random = {1, 2};
    assert_int_equal(trm_xoroshiro_long(&random), 393217);
    assert_int_equal(trm_xoroshiro_long(&random), UINT64_C(669327710093319));
    assert_int_equal(trm_xoroshiro_long(&random), UINT64_C(1732421326133921491));
}

static void the_arena_has_a_pair_for_each_resident_octave(void **state) {
    (void)state;
    int32_t pairs = 0;
    for (int32_t id = 0; id < TRM_RESIDENT_NOISES; id++)
        pairs += trm_pair_count((trm_noise_id)id);
    assert_int_equal(pairs, TRM_CLIMATE_PAIRS + TRM_TERRAIN_PAIRS);
    assert_int_equal(trm_pair_count(TRM_NOISE_JAGGED), TRM_JAGGED_PAIRS);
    for (int32_t id = 0; id <= TRM_NOISE_EROSION; id++)
        assert_int_equal(trm_pair_count((trm_noise_id)id),
                         trm_pair_count((trm_noise_id)(TRM_NOISE_TEMPERATURE_LARGE + id)));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(md5_gives_the_digests_of_its_standard),
        cmocka_unit_test(a_seed_is_hashed_from_its_lowest_byte),
        cmocka_unit_test(xoroshiro_gives_its_known_numbers),
        cmocka_unit_test(the_arena_has_a_pair_for_each_resident_octave),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
