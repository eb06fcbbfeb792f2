/* A player walks and builds at random. Whatever the level calls held and lit, at any moment, must
 * be what plain arrays and a flood fill give; and so must the sections that a mesher has kept. */
#include "gen/core/fixed.h"
#include "gen/core/random.h"
#include "tests/support/packs.h"
#include "tests/support/plain_level.h"
#include "tests/support/volume.h"

#include <stdlib.h>
#include <string.h>

#define MOST_MESHES 1024
#define MOST_LAYERS 384
#define LEASH 20 /* how many blocks a walk may stray from its start */

typedef enum walk_memory { AMPLE, LEAST } walk_memory;

typedef struct walk_plan {
    trm_config config;
    trm_level_config view;
    trm_dimension dimension;
    trm_position start;
    int32_t rounds;
    walk_memory memory;
} walk_plan;

typedef struct mesh {
    trm_section section;
    trm_state states[TRM_BORDERED_BLOCKS];
    uint8_t light[TRM_BORDERED_BLOCKS];
} mesh;

typedef struct walk {
    const walk_plan *plan;
    trm_level *level;
    plain_level plain;
    trm_random random;
    trm_position focus;
    mesh *meshes;
    size_t mesh_count;
    int32_t edits, lit_chunks;
} walk;

static int32_t between(walk *walk, int32_t low, int32_t high) {
    return trm_random_between(&walk->random, low, high);
}

static trm_area view_of(const walk *walk) {
    const int32_t radius = walk->plan->view.radius;
    return (trm_area){(walk->focus.x >> 4) - radius, (walk->focus.z >> 4) - radius,
                      (walk->focus.x >> 4) + radius, (walk->focus.z >> 4) + radius};
}

static mesh *find_mesh(const walk *walk, trm_section section) {
    for (size_t i = 0; i < walk->mesh_count; i++)
        if (memcmp(&walk->meshes[i].section, &section, sizeof section) == 0)
            return &walk->meshes[i];
    return NULL;
}

static void update_meshes(walk *walk) {
    trm_section section;
    while (trm_level_next_change(walk->level, &section) == TRM_OK) {
        mesh *kept = find_mesh(walk, section);
        if (!kept) {
            assert_true(walk->mesh_count < MOST_MESHES);
            kept = &walk->meshes[walk->mesh_count++];
        }
        kept->section = section;
        assert_int_equal(trm_level_section(walk->level, section, kept->states, kept->light),
                         TRM_OK);
    }
}

static void drop_meshes_out_of_view(walk *walk) {
    const trm_area view = view_of(walk);
    for (size_t i = walk->mesh_count; i-- > 0;) {
        const trm_section at = walk->meshes[i].section;
        if (at.x < view.x0 || at.x > view.x1 || at.z < view.z0 || at.z > view.z1)
            walk->meshes[i] = walk->meshes[--walk->mesh_count];
    }
}

static void compare_column(walk *walk, trm_position bottom, int32_t count, const trm_state *states,
                           const uint8_t *light) {
    const trm_state *column = plain_column(&walk->plain, bottom.x, bottom.z);
    const uint8_t *flooded = &walk->plain.light[index_in_box(&walk->plain.lit, bottom)];
    for (int32_t i = 0; i < count; i++) {
        const int32_t layer = bottom.y + i - walk->plain.min_y;
        const trm_state state = !column || layer < 0         ? TRM_NO_STATE
                                : layer < walk->plain.height ? column[layer]
                                                             : 0;
        if (states[i] != state || (light && light[i] != flooded[i]))
            fail_msg("%d,%d,%d has state %d and light %02x, not %d and %02x", bottom.x,
                     bottom.y + i, bottom.z, states[i], light ? light[i] : 0, state, flooded[i]);
    }
}

static void compare_mesh(walk *walk, trm_section section) {
    const mesh *kept = find_mesh(walk, section);
    if (!kept) {
        fail_msg("section %d,%d,%d was never named", section.x, section.y, section.z);
        return;
    }
    for (int32_t i = 0; i < 18 * 18; i++) {
        const trm_position bottom = {section.x * 16 - 1 + i % 18, section.y * 16 - 1,
                                     section.z * 16 - 1 + i / 18};
        /* The border is whole where it lies in a lit chunk, and everywhere in a view just made. */
        uint8_t sky = 0;
        const trm_position inside = {bottom.x, bottom.y + 1, bottom.z};
        if (trm_level_light(walk->level, inside, &sky, &sky) == TRM_OK ||
            (walk->edits == 0 && walk->plan->memory == AMPLE))
            compare_column(walk, bottom, 18, kept->states + i * 18, kept->light + i * 18);
    }
}

static void compare_single_reads(walk *walk, trm_position at) {
    trm_state state = 0;
    uint8_t sky = 0;
    uint8_t glow = 0;
    assert_int_equal(trm_level_block(walk->level, at, &state), TRM_OK);
    assert_int_equal(state, plain_block(&walk->plain, at));
    if (trm_level_light(walk->level, at, &sky, &glow) == TRM_OK)
        assert_int_equal(sky << 4 | glow, plain_light(&walk->plain, at));

    int32_t y = 0;
    const trm_state *column = plain_column(&walk->plain, at.x, at.z);
    int32_t top = walk->plain.height;
    while (top > 0 && column[top - 1] == 0)
        top--;
    assert_int_equal(trm_level_height(walk->level, at.x, at.z, &y, &state), TRM_OK);
    assert_int_equal(y, walk->plain.min_y + top);
    assert_int_equal(state, top ? column[top - 1] : 0);
}

static void compare_section(walk *walk, trm_section section, bool is_settled) {
    const trm_position corner = {section.x * 16, section.y * 16, section.z * 16};
    const trm_box box = {corner.x, corner.y, corner.z, corner.x + 15, corner.y + 15, corner.z + 15};
    trm_state states[4096];
    uint8_t light[4096];
    if (trm_level_block(walk->level, corner, states) != TRM_OK)
        return;
    const bool is_lit = trm_level_copy(walk->level, &box, states, light) == TRM_OK;
    for (int32_t i = 0; i < 256; i++)
        compare_column(walk, (trm_position){corner.x + i % 16, corner.y, corner.z + i / 16}, 16,
                       states + i * 16, is_lit ? light + i * 16 : NULL);
    for (int32_t i = 0; i < 40; i++) {
        const int32_t at = between(walk, 0, 4095);
        compare_single_reads(
            walk, (trm_position){corner.x + at % 16, corner.y + at / 16 % 16, corner.z + at / 256});
    }
    walk->lit_chunks += is_lit;
    if (is_lit && is_settled)
        compare_mesh(walk, section);
}

static void compare_level(walk *walk, bool is_settled) {
    const trm_area view = view_of(walk);
    flood_plain_level(&walk->plain, view);
    for (int32_t z = view.z0; z <= view.z1; z++)
        for (int32_t x = view.x0; x <= view.x1; x++)
            for (int32_t y = 0; y < walk->plain.height / 16; y++)
                compare_section(walk, (trm_section){x, y + walk->plain.min_y / 16, z}, is_settled);
}

static void take_steps(walk *walk, int32_t most) {
    for (int32_t steps = between(walk, 0, most); steps > 0; steps--) {
        const trm_status status = trm_level_step(walk->level, (uint32_t)between(walk, 0, 60000));
        assert_true(status == TRM_OK || status == TRM_BUSY);
        update_meshes(walk);
    }
}

static trm_state random_state(walk *walk) {
    static const char *const names[] = {
        "air",       "air",        "air",   "stone",      "stone", "dirt",           "grass_block",
        "torch",     "lava",       "water", "oak_leaves", "glass", "redstone_torch", "snow",
        "glowstone", "magma_block"};
    const int32_t choice = between(walk, 0, (int32_t)TRM_COUNT(names) + 1);
    if (choice < (int32_t)TRM_COUNT(names))
        return trm_state_named(names[choice]);
    if (choice == (int32_t)TRM_COUNT(names))
        return (trm_state)between(walk, 0, trm_state_count() - 1);
    const int32_t material = between(walk, TRM_PLANT, TRM_SOLID);
    const int32_t emission = between(walk, 0, 15);
    return TRM_OWN_STATE(between(walk, 0, 127), material, emission);
}

static void edit_block(walk *walk, trm_position at, trm_state state) {
    const trm_status status = trm_level_set(walk->level, at, state);
    if (status != TRM_OK) {
        assert_true(status == TRM_BUSY || status == TRM_ERR_OUTSIDE);
        return;
    }
    plain_column(&walk->plain, at.x, at.z)[at.y - walk->plain.min_y] = state;
    walk->edits++;
}

/* A place where open air meets the ground, if there is one near. */
static trm_position random_place(walk *walk) {
    const int32_t reach = between(walk, 0, 2) ? 8 : 16 * walk->plan->view.radius + 15;
    trm_position at = walk->focus;
    at.x += between(walk, -reach, reach);
    at.z += between(walk, -reach, reach);
    at.y += between(walk, -12, 24);
    for (int32_t fall = between(walk, 0, 60); fall > 0 && plain_block(&walk->plain, at) == 0;
         fall--)
        at.y--;
    at.y += between(walk, -1, 2);
    return at;
}

/* Single blocks, roofs, walls and shafts; then a few blocks of them changed again. */
static void build_at_random(walk *walk) {
    static const trm_position sizes[] = {{1, 1, 1}, {1, 1, 1},  {7, 1, 6},
                                         {5, 4, 1}, {1, 20, 1}, {3, 3, 3}};
    const trm_position size = sizes[between(walk, 0, (int32_t)TRM_COUNT(sizes) - 1)];
    const trm_position top = random_place(walk);
    const int32_t lift = size.x == 7 ? between(walk, 1, 6) : 0;
    const trm_box box = {top.x,        top.y + lift - size.y + 1, top.z, top.x + size.x - 1,
                         top.y + lift, top.z + size.z - 1};
    const trm_state state = random_state(walk);
    const int32_t pace = between(walk, 0, 3);
    for (trm_position at = before_box(&box); step_in_box(&box, &at);) {
        edit_block(walk, at, state);
        take_steps(walk, pace);
    }
    for (int32_t again = between(walk, 0, 3); again > 0; again--) {
        trm_position at = top;
        at.x = between(walk, box.x0, box.x1);
        at.y = between(walk, box.y0, box.y1);
        take_steps(walk, 12);
        edit_block(walk, at, random_state(walk));
    }
}

static void move_at_random(walk *walk) {
    const trm_position start = walk->plan->start;
    trm_position to = start;
    to.x += between(walk, -LEASH, LEASH);
    to.z += between(walk, -LEASH, LEASH);
    to.y = between(walk, 0, 2) ? walk->focus.y : start.y + between(walk, -40, 24);
    const trm_status status = trm_level_focus(walk->level, walk->plan->dimension, to);
    assert_int_equal(status, plain_column(&walk->plain, to.x, to.z) ? TRM_OK : TRM_ERR_OUTSIDE);
    if (status == TRM_OK)
        walk->focus = to;
    drop_meshes_out_of_view(walk);
}

static void settle_and_compare(walk *walk) {
    const trm_level_usage usage = settle_level(walk->level);
    update_meshes(walk);
    assert_int_equal(usage.is_crowded, usage.lit < usage.wanted);
    assert_true(usage.lit == usage.wanted || walk->plan->memory == LEAST);
    walk->lit_chunks = 0;
    compare_level(walk, true);
    assert_true(walk->lit_chunks >= usage.lit * usage.layers / 16);
}

static void take_walk(const walk_plan *plan) {
    trm_level_config view = plan->view;
    view.log_bytes = 32768;
    const size_t bytes = plan->memory == LEAST ? trm_level_least_bytes(&plan->config, &view) + 28000
                                               : 4 * trm_level_bytes(&plan->config, &view);
    test_level opened = open_test_level(&plan->config, &view, bytes);
    walk *walk = calloc(1, sizeof *walk);
    assert_non_null(walk);
    walk->plan = plan;
    walk->level = opened.level;
    walk->focus = plan->start;
    walk->meshes = malloc(MOST_MESHES * sizeof *walk->meshes);
    assert_non_null(walk->meshes);
    /* LEVEL_SEED=N takes other walks, for a longer search. */
    const char *seed = getenv("LEVEL_SEED");
    walk->random =
        trm_random_from((uint64_t)plan->config.seed + (seed ? strtoull(seed, NULL, 10) : 0));
    open_plain_level(&walk->plain, &plan->config);
    enter_plain_dimension(&walk->plain, plan->dimension);

    assert_int_equal(trm_level_focus(walk->level, plan->dimension, plan->start), TRM_OK);
    settle_and_compare(walk);
    for (int32_t round = 0; round < plan->rounds; round++) {
        for (int32_t i = 0; i < 10; i++) {
            if (round % 2 == 1 && i % 4 == 0) {
                move_at_random(walk);
                take_steps(walk, 1500);
            }
            build_at_random(walk);
        }
        if (round % 3 == 1)
            compare_level(walk, false);
        settle_and_compare(walk);
    }
    assert_true(walk->edits > 20);
    assert_true(walk->lit_chunks > 0);
    close_plain_level(&walk->plain);
    close_test_level(&opened);
    free(walk->meshes);
    free(walk);
}

static void the_level_agrees_with_plain_arrays(void **state) {
    take_walk(*state);
}

#define CLASSIC(number)                                                                            \
    .seed = (number), .terrain = &trm_classic, .structures = &trm_console_structures
#define MODERN(number)                                                                             \
    .seed = (number), .terrain = &trm_modern, .structures = &trm_modern_structures

static const trm_forced_start forced[] = {
    {TRM_VILLAGE, 0, 0}, {TRM_MINESHAFT, 1, 0}, {TRM_FORTRESS, 0, 0}};
static const trm_rules near_structures = {.starts = forced, .start_count = TRM_COUNT(forced)};

static walk_plan in_a_band = {
    {CLASSIC(1)}, {.radius = 1, .layers = 64}, TRM_OVERWORLD, {8, 70, 8}, 8, AMPLE};
static walk_plan in_a_thin_band = {
    {CLASSIC(12)}, {.radius = 1, .layers = 16}, TRM_OVERWORLD, {-40, 68, 24}, 6, AMPLE};
static walk_plan in_a_village = {{CLASSIC(3), .rules = &near_structures},
                                 {.radius = 1, .layers = 0},
                                 TRM_OVERWORLD,
                                 {8, 70, 8},
                                 4,
                                 AMPLE};
static walk_plan in_little_memory = {
    {CLASSIC(9)}, {.radius = 2, .layers = 48}, TRM_OVERWORLD, {8, 66, 8}, 6, LEAST};
static walk_plan at_the_border = {{.seed = 5, .size = 16, .terrain = &trm_flat},
                                  {.radius = 1, .layers = 32},
                                  TRM_OVERWORLD,
                                  {120, 5, -120},
                                  6,
                                  AMPLE};
static walk_plan at_the_top = {{.seed = 6, .terrain = &trm_classic_bare},
                               {.radius = 0, .layers = 32},
                               TRM_NETHER,
                               {8, 124, 8},
                               6,
                               AMPLE};
static walk_plan in_the_nether = {{CLASSIC(7), .rules = &near_structures},
                                  {.radius = 1, .layers = 48},
                                  TRM_NETHER,
                                  {8, 50, 8},
                                  4,
                                  AMPLE};
static walk_plan in_the_end = {{CLASSIC(8)}, {.radius = 1, .layers = 0}, TRM_END, {40, 60, 40}, 2,
                               AMPLE};
static walk_plan in_a_city = {{CLASSIC(2), .cities = &trm_only_cities},
                              {.radius = 1, .layers = 64},
                              TRM_OVERWORLD,
                              {8, 80, 8},
                              2,
                              AMPLE};
static walk_plan in_a_tall_city = {{.seed = 4, .terrain = &trm_flat, .cities = &trm_tall_cities},
                                   {.radius = 0, .layers = 0},
                                   TRM_OVERWORLD,
                                   {8, 80, 8},
                                   2,
                                   AMPLE};
static walk_plan in_modern_land = {
    {MODERN(3)}, {.radius = 0, .layers = 0}, TRM_OVERWORLD, {-136, 75, -120}, 2, AMPLE};
static walk_plan in_amplified_land = {{.seed = 3, .terrain = &trm_amplified},
                                      {.radius = 0, .layers = 64},
                                      TRM_OVERWORLD,
                                      {8, 100, 8},
                                      2,
                                      AMPLE};
static walk_plan in_the_modern_nether = {
    {MODERN(5)}, {.radius = 0, .layers = 64}, TRM_NETHER, {8, 40, 8}, 2, AMPLE};
static walk_plan in_the_modern_end = {
    {MODERN(5)}, {.radius = 0, .layers = 0}, TRM_END, {8, 62, 8}, 2, AMPLE};

/* A structure of a mod's block, which the table of states lacks. */
static void a_packs_own_blocks_are_held(void **state) {
    (void)state;
    const char *warnings = NULL;
    walk_plan plan = {{.seed = 11, .terrain = &trm_classic, .structures = &trm_pack_structures},
                      {.radius = 1, .layers = 64},
                      TRM_OVERWORLD,
                      {8, 30, 8},
                      4,
                      AMPLE};
    plan.config.pack = compiled_bundle(A_START A_BLOCK("t", "somemod:lamp"), &warnings);
    const trm_forced_start start = {trm_structure_named(&plan.config, "a:s"), 0, 0};
    plan.config.rules = &(trm_rules){.starts = &start, .start_count = 1};
    const trm_state lamp = trm_mod_state_named(plan.config.pack, "somemod:lamp");
    assert_true(trm_is_mod_state(lamp));

    test_level opened = open_test_level(&plan.config, &plan.view, PLENTY);
    assert_int_equal(trm_level_focus(opened.level, TRM_OVERWORLD, plan.start), TRM_OK);
    settle_level(opened.level);
    static trm_state states[48 * 48 * 16];
    assert_int_equal(
        trm_level_copy(opened.level, &(trm_box){-16, 12, -16, 31, 27, 31}, states, NULL), TRM_OK);
    size_t lamps = 0;
    for (size_t i = 0; i < TRM_COUNT(states); i++)
        lamps += states[i] == lamp;
    assert_int_equal(lamps, 1);
    assert_int_equal(trm_level_set(opened.level, plan.start, lamp), TRM_OK);
    close_test_level(&opened);
    take_walk(&plan);
}

#define WALK(plan)                                                                                 \
    { #plan, the_level_agrees_with_plain_arrays, NULL, NULL, &(plan) }

int main(void) {
    const struct CMUnitTest tests[] = {
        WALK(in_a_band),
        WALK(in_a_thin_band),
        WALK(in_a_village),
        WALK(in_little_memory),
        WALK(at_the_border),
        WALK(at_the_top),
        WALK(in_the_nether),
        WALK(in_the_end),
        WALK(in_a_city),
        WALK(in_a_tall_city),
        WALK(in_modern_land),
        WALK(in_amplified_land),
        WALK(in_the_modern_nether),
        WALK(in_the_modern_end),
        CLI_TEST(a_packs_own_blocks_are_held),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
