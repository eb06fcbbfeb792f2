#include "gen/classic/terrain/lattice.h"
#include "tests/support/noise_model.h"
#include "tests/support/worlds.h"

#include <math.h>

/* The worst is a blend of two far-apart noises. Density changes by 1 to 30 a block. */
#define MOST_ERROR 2e-4

static void compare_column(trm_world *world, const noise_model *model, trm_dimension dimension,
                           int32_t x, int32_t z, uint32_t first_points) {
    world->slice_left = INT32_MAX;
    assert_true(trm_try_load_dimension(world, dimension));
    trm_q18 base[TRM_LATTICE_POINTS];
    assert_true(trm_try_base_density(world, x, z, base));
    trm_lattice_column *column = trm_try_lattice_column(world, x, z);
    const uint32_t all_points = (UINT32_C(1) << MODEL_POINTS) - 1;
    assert_true(trm_try_make_exact(world, column, first_points & all_points));
    assert_true(trm_try_make_exact(world, column, all_points));
    double noise[MODEL_POINTS];
    model_column(model, dimension, x, z, noise);
    for (int32_t point = 0; point < MODEL_POINTS; point++) {
        assert_true(fabs(ldexp(column->sums[point] - base[point], -18) - noise[point]) <
                    MOST_ERROR);
        assert_int_equal(column->solid >> point & 1, trm_density(dimension, column, point) > 0);
    }
}

static void fixed_point_follows_the_double_model_to_the_worlds_corners(void **state) {
    (void)state;
    static noise_model model;
    trm_random random = trm_random_from(11);
    for (int32_t round = 0; round < 9; round++) {
        const trm_config config = {.seed = (int64_t)trm_random_long(&random),
                                   .terrain = &trm_classic};
        test_world opened = open_test_world(&config, SMALLEST);
        seed_noise_model(&model, config.seed);
        for (int32_t i = 0; i < 200; i++) {
            const int32_t reach = i % 2 ? 12 : TRM_SIZE_MAX * 2;
            const int32_t x = trm_random_between(&random, -reach, reach);
            const int32_t z = trm_random_between(&random, -reach, reach);
            compare_column(opened.world, &model, (trm_dimension)(round % 3), x, z,
                           trm_random_bits(&random, 32));
        }
        close_test_world(&opened);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fixed_point_follows_the_double_model_to_the_worlds_corners),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
