/* A scripted game through a level: it walks, builds, changes dimension, loses power and goes on
 * from its save. It logs a hash of all that it saw, and fails if the stack is deeper than promised.
 */
#include "gen/core/fixed.h"
#include "gen/core/random.h"
#include "platform/port.h"
#include "tests/ports/firmware/line.h"
#include "tests/ports/firmware/meter.h"
#include "tests/ports/firmware/paint.h"

#define LEVEL_BYTES (160 * 1024)
#define FLASH_BYTES 4096
#define PACKED_BYTES 8192
#define EDITS_A_STOP 40
#define PLAYER_RECORD 1

typedef struct game_stop {
    trm_dimension dimension;
    trm_position at;
} game_stop;

typedef struct scripted_game {
    cost_meter meter; /* for its hash */
    trm_level *level;
    trm_random random;
    uint8_t *memory;
    bool has_failed;
} scripted_game;

static const trm_forced_start village = {TRM_VILLAGE, 0, 0};
static const trm_rules rules = {.starts = &village, .start_count = 1};
static const trm_config config = {
    .seed = 3, .terrain = &trm_classic, .structures = &trm_console_structures, .rules = &rules};
static const game_stop stops[] = {
    {TRM_OVERWORLD, {8, 68, 8}}, {TRM_OVERWORLD, {-5, 68, 10}}, {TRM_NETHER, {-3, 40, -3}}};

static void expect_ok(scripted_game *game, trm_status status) {
    game->has_failed = game->has_failed || status != TRM_OK;
}

static void add_text(scripted_game *game, const char *text) {
    for (; text && *text != '\0'; text++)
        meter_add_to_hash(&game->meter, (uint8_t)*text);
}

static void settle(scripted_game *game) {
    trm_status status = TRM_BUSY;
    paint_stack(true);
    while (status == TRM_BUSY)
        status = trm_level_step(game->level, 40000);
    paint_inspect();
    expect_ok(game, status);
}

/* The view, as a sum: neither the order of entities nor the steps taken may count. */
static uint32_t look_around(scripted_game *game, trm_position at) {
    trm_level_usage usage;
    trm_level_measure(game->level, &usage);
    uint32_t sum = 0;
    for (int32_t i = 0; i < 48 * 48; i++) {
        const int32_t x = (at.x & ~15) - 16 + i % 48;
        const int32_t z = (at.z & ~15) - 16 + i / 48;
        trm_state states[32];
        uint8_t light[32];
        expect_ok(game,
                  trm_level_copy(game->level, &(trm_box){x, usage.min_y, z, x, usage.min_y + 31, z},
                                 states, light));
        for (size_t y = 0; y < 32; y++)
            sum = sum * 31 + ((uint32_t)light[y] << 16 | states[y]);
    }
    for (trm_entity entity; trm_level_next_entity(game->level, &entity, NULL) == TRM_OK;)
        game->meter.hash +=
            (uint32_t)(entity.position.x * 7 + entity.position.z) + (uint8_t)*entity.id;
    meter_add_to_hash(&game->meter, sum);
    return sum;
}

static void build(scripted_game *game, trm_position around) {
    const trm_state states[] = {0,
                                0,
                                trm_state_named("torch"),
                                trm_state_named("cobblestone"),
                                trm_state_named("water"),
                                TRM_OWN_STATE(1, TRM_SOLID, 9)};
    for (int32_t i = 0; i < EDITS_A_STOP; i++) {
        trm_position at = around;
        at.x += trm_random_between(&game->random, -6, 6);
        at.y += trm_random_between(&game->random, -5, 3);
        at.z += trm_random_between(&game->random, -6, 6);
        const trm_state state = states[trm_random_below(&game->random, (int32_t)TRM_COUNT(states))];
        paint_stack(true);
        expect_ok(game, trm_level_set(game->level, at, state));
        paint_inspect();
        game->has_failed = game->has_failed || trm_level_step(game->level, 40000) > TRM_BUSY;
    }
    settle(game);
}

static void switch_on(scripted_game *game) {
    const trm_flash flash = trm_memory_flash(game->memory + LEVEL_BYTES, FLASH_BYTES);
    const trm_level_config view = {.radius = 1, .layers = 32, .flash = &flash};
    memset(game->memory, 0x5A, LEVEL_BYTES);
    expect_ok(game, trm_level_open(&game->level, &config, &view, game->memory, LEVEL_BYTES));
}

static void go_to(scripted_game *game, const game_stop *stop) {
    expect_ok(game, trm_level_focus(game->level, stop->dimension, stop->at));
    settle(game);
}

/* Its bytes are the same on every CPU. */
static void pack_a_chunk(scripted_game *game) {
    uint8_t *const data = game->memory + LEVEL_BYTES + FLASH_BYTES;
    trm_world *const world = trm_level_lend_world(game->level);
    trm_packed packed;
    static trm_packed_entity entity;
    size_t bytes = 0;
    expect_ok(game, trm_generate(world, TRM_OVERWORLD, 0, 0));
    paint_stack(true);
    expect_ok(game, trm_pack_chunk(trm_result(world), &config, data + 1, PACKED_BYTES - 1, &bytes));
    expect_ok(game, trm_open_packed(&packed, data + 1, bytes));
    paint_inspect();
    for (size_t i = 0; i < packed.bytes; i++)
        meter_add_to_hash(&game->meter, packed.data[i]);
    for (size_t i = 0; trm_unpack_entity(&packed, i, &entity) == TRM_OK; i++)
        add_text(game, entity.entity.id);
}

static void play(scripted_game *game) {
    uint32_t seen[TRM_COUNT(stops)];
    for (size_t i = 0; i < TRM_COUNT(stops); i++) {
        go_to(game, &stops[i]);
        look_around(game, stops[i].at);
        build(game, stops[i].at);
        seen[i] = look_around(game, stops[i].at);
    }
    uint8_t stop = 1;
    size_t bytes = 0;
    expect_ok(game, trm_level_put_record(game->level, PLAYER_RECORD, &stop, 1));
    stop = 0;
    switch_on(game);
    if (game->has_failed)
        return;
    expect_ok(game, trm_level_get_record(game->level, PLAYER_RECORD, &stop, 1, &bytes));
    game->has_failed = game->has_failed || stop != 1;
    go_to(game, &stops[1]);
    game->has_failed = look_around(game, stops[1].at) != seen[1] || game->has_failed;
    pack_a_chunk(game);
}

int main(void) {
    static scripted_game game;
    size_t bytes = 0;
    game.memory = port_memory(&bytes);
    game.has_failed = bytes < LEVEL_BYTES + FLASH_BYTES + PACKED_BYTES;
    if (!game.has_failed) {
        memset(game.memory + LEVEL_BYTES, 0xFF, FLASH_BYTES);
        switch_on(&game);
    }
    if (!game.has_failed)
        play(&game);
    line_text("hash ");
    line_hash(game.meter.hash);
    line_end();
    line_text("painted ");
    line_number((int64_t)paint_deepest());
    line_end();
    if (game.has_failed)
        port_log("error: a call failed, or the world was another after the power cut");
    if (paint_deepest() > TRM_STACK_BYTES)
        port_log("error: the stack is deeper than TRM_STACK_BYTES");
    return game.has_failed || paint_deepest() > TRM_STACK_BYTES;
}
