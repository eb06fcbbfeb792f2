#include "gen/carve/tunnel_sources.h"
#include "tests/support/worlds.h"

static void assert_scouted(trm_world *world, const trm_tunnel_start *start) {
    trm_q24 ledges[TRM_TUNNEL_HEIGHTS];
    trm_tunnel tunnel;
    trm_tunnel_begin(&tunnel, start, ledges);
    trm_extent extent = TRM_NO_EXTENT;
    assert_true(trm_try_scout(world, &tunnel, &extent));
    trm_tunnel_begin(&tunnel, start, ledges);
    while (trm_tunnel_advance(&tunnel)) {
        const trm_point at = tunnel.walker.course.at;
        const trm_q22 radius = trm_tunnel_radii(&tunnel.walker).across;
        const trm_q22 sides[4] = {radius - at.z, radius + at.x, radius + at.z, radius - at.x};
        for (int32_t i = 0; i < 4; i++)
            assert_true(sides[i] <= extent.sides[i] &&
                        sides[i] + sides[(i + 1) & 3] <= extent.corners[i]);
        assert_true(at.y + trm_tunnel_radii(&tunnel.walker).up + TRM_ONE(22) <= extent.top);
        if (start->kind == TRM_TUNNEL_ROOM)
            break;
    }
}

static void a_tunnel_digs_only_where_its_scout_said(void **state) {
    (void)state;
    test_world opened =
        open_test_world(&(trm_config){.seed = 99, .size = 4096, .terrain = &trm_classic}, SMALLEST);
    int32_t kinds[TRM_TUNNEL_RAVINE + 1] = {0};
    for (int32_t i = 0; i < 60; i++) {
        trm_begin(opened.world, (trm_dimension)(i % 2), i * 17, 0);
        opened.world->slice_left = INT32_MAX;
        trm_sources sources;
        trm_sources_begin(&sources, &opened.world->chunk);
        trm_tunnel_start start;
        while (trm_next_tunnel(opened.world, &sources, &start)) {
            assert_scouted(opened.world, &start);
            kinds[start.kind]++;
        }
    }
    for (size_t kind = 0; kind < TRM_COUNT(kinds); kind++)
        assert_true(kinds[kind] > 100);
    close_test_world(&opened);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tunnel_digs_only_where_its_scout_said),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
