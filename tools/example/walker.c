/* A game's loop on a level, in 200 KiB: a player walks east, digs a pit and puts a torch in it.
 * The world is saved in a file, so each run goes on where the last one stopped.
 *
 *     cc walker.c $(pkg-config --cflags --libs terrarium) -o walker && ./walker world.sav
 */
#define TRM_STDIO /* for trm_file_flash */
#include <stdio.h>
#include <stdlib.h>
#include <terrarium.h>

#define PLAYER_RECORD 0
#define FRAME_BUDGET 40000 /* instructions */
#define STRIDES 20

TRM_STATIC_ARENA(memory, 200 * 1024); /* all the RAM of the world: generator, chunks and light */

static void check(trm_status status) {
    if (status != TRM_OK && status != TRM_BUSY) {
        fprintf(stderr, "walker: %s\n", trm_status_text(status));
        exit(1);
    }
}

/* A game would also draw here, and mesh what trm_level_next_change names. */
static trm_status run_frame(trm_level *level, trm_position player) {
    check(trm_level_focus(level, TRM_OVERWORLD, player));
    const trm_status status = trm_level_step(level, FRAME_BUDGET);
    check(status);
    return status;
}

/* Runs frames until the block is there. */
static bool is_solid(trm_level *level, trm_position player, trm_position at) {
    trm_state state = 0;
    trm_status status = TRM_BUSY;
    while ((status = trm_level_block(level, at, &state)) == TRM_BUSY)
        run_frame(level, (trm_position){player.x, at.y, player.z});
    check(status);
    return trm_is_solid(trm_state_kind(state));
}

/* One block to the east: up over what is in the way, then down to the ground. */
static trm_position stride(trm_level *level, trm_position player) {
    trm_position feet = {player.x + 1, player.y, player.z};
    while (is_solid(level, player, feet))
        feet.y++;
    while (!is_solid(level, player, (trm_position){feet.x, feet.y - 1, feet.z}))
        feet.y--;
    return feet;
}

static char glyph_at(const trm_level *level, trm_position at) {
    trm_state state = 0;
    uint8_t sky = 0;
    uint8_t glow = 0;
    if (trm_level_block(level, at, &state) != TRM_OK ||
        trm_level_light(level, at, &sky, &glow) != TRM_OK)
        return '?';
    const trm_block_kind kind = trm_state_kind(state);
    if (kind.emission > 0)
        return '!';
    if (trm_is_solid(kind))
        return kind.material == TRM_FOLIAGE ? '&' : '#';
    if (trm_is_liquid(kind))
        return '~';
    return " ..::**+"[glow / 2];
}

/* From the side, with the light of torches. */
static void draw(const trm_level *level, trm_position player) {
    for (int32_t y = player.y + 8; y >= player.y - 6; y--) {
        for (int32_t x = player.x - 44; x <= player.x + 20; x++)
            putchar(x == player.x && y == player.y
                        ? '@'
                        : glyph_at(level, (trm_position){x, y, player.z}));
        putchar('\n');
    }
}

int main(int count, char **arguments) {
    const char *const path = count > 1 ? arguments[1] : "world.sav";
    FILE *file = fopen(path, "r+b");
    if (!file)
        file = fopen(path, "w+bx");
    if (!file) {
        perror(path);
        return 1;
    }
    const trm_flash flash = trm_file_flash(file, 32 * 1024);
    const trm_config config = {
        .seed = trm_seed_from_text("glacier"),
        .terrain = &trm_classic,
        .structures = &trm_console_structures,
    };
    const trm_level_config view = {.radius = 3, .layers = 64, .flash = &flash};
    trm_level *level = NULL;
    check(trm_level_open(&level, &config, &view, memory, sizeof memory));

    trm_position player;
    size_t bytes = 0;
    if (trm_level_get_record(level, PLAYER_RECORD, &player, sizeof player, &bytes) != TRM_OK)
        check(trm_safe_spawn_point(trm_level_lend_world(level), &player));

    for (int32_t i = 0; i < STRIDES; i++) {
        player = stride(level, player);
        run_frame(level, player);
    }
    while (run_frame(level, player) == TRM_BUSY)
        continue;

    check(trm_level_set(level, (trm_position){player.x - 2, player.y - 1, player.z}, 0));
    check(trm_level_set(level, (trm_position){player.x - 2, player.y - 2, player.z},
                        trm_state_named("torch")));
    check(trm_level_put_record(level, PLAYER_RECORD, &player, sizeof player)); /* syncs the edits */
    while (run_frame(level, player) == TRM_BUSY)
        continue;

    trm_level_usage usage;
    trm_level_measure(level, &usage);
    draw(level, player);
    printf("At %ld,%ld,%ld with %ld of %ld chunks lit; the save has %lu bytes.\n", (long)player.x,
           (long)player.y, (long)player.z, (long)usage.lit, (long)usage.wanted,
           (unsigned long)usage.save_bytes);
    return fclose(file) != 0;
}
