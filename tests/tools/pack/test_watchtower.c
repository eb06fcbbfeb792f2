/* The templates of the sample pack are binary, so their drawings are here. After changing one, run
 * this program with REDRAW_WATCHTOWER=1. */
#include "tests/support/cli.h"

#include "gen/core/fixed.h"
#include "tests/support/samples.h"
#include "tools/format/compress/inflate.h"
#include "tools/pack/compiler/block_facts.h"

#include <stdlib.h>
#include <string.h>

#define FOLDER "tools/example/watchtower/data/watchtower/structure"

typedef struct letter {
    char mark;
    const char *state;
    const char *nbt; /* as JSON, or NULL */
} letter;

/* Each row runs from west to east, and shows the layers from the lowest. A space is void. */
typedef struct drawing {
    const char *name;
    const char *rows[8];
    const char *entities;
} drawing;

/* One above the ground, as in the game: that is where a path that follows the terrain meets it. */
#define JIGSAW(name, target, pool)                                                                 \
    "{\"id\":\"minecraft:jigsaw\",\"name\":\"" name "\",\"target\":\"" target                      \
    "\",\"pool\":\"" pool "\",\"joint\":\"aligned\",\"final_state\":\"minecraft:air\"}"
#define WAY_OUT(pool) JIGSAW("minecraft:empty", "watchtower:way", "watchtower:" pool)

static const letter legend[] = {
    {'.', "air", NULL},
    {'#', "stone_bricks", NULL},
    {'c', "cobblestone", NULL},
    {'p', "spruce_planks", NULL},
    {'L', "spruce_log[axis=y]", NULL},
    {'_', "spruce_slab[type=bottom]", NULL},
    {'/', "spruce_stairs[facing=east,half=bottom]", NULL},
    {'7', "spruce_stairs[facing=west,half=bottom]", NULL},
    {'g', "glass", NULL},
    {'H', "ladder[facing=south]", NULL},
    {'i', "lantern", NULL},
    {':', "dirt_path", NULL},
    {'f', "farmland[moisture=7]", NULL},
    {'~', "water[level=0]", NULL},
    {'w', "wheat[age=7]", NULL},
    {'C', "chest[facing=north]",
     "{\"id\":\"minecraft:chest\",\"LootTable\":\"watchtower:supplies\"}"},
    {'<', "jigsaw[orientation=west_up]", WAY_OUT("paths")},
    {'>', "jigsaw[orientation=east_up]", WAY_OUT("paths")},
    {'v', "jigsaw[orientation=south_up]", WAY_OUT("paths")},
    {'V', "jigsaw[orientation=south_up]", WAY_OUT("plots")},
    {'^', "jigsaw[orientation=north_up]",
     JIGSAW("watchtower:way", "minecraft:empty", "minecraft:empty")},
};

/* clang-format off */
static const drawing drawings[] = {
    {"tower",
     {"ccccccc|.......|.......|.......|.......|.......|.......|ppppppp|L_____L|L.....L|L.....L|_______|       ",
      "ccccccc|.#####.|.#####.|.#####.|.#####.|.#####.|.#####.|ppppppp|_....i_|.......|.......|_ppppp_|       ",
      "ccccccc|.#H..#.|.#H..#.|.#H..#.|.#H..#.|.#H..#.|.#H..#.|ppHpppp|_....._|.......|.......|_ppppp_|  ___  ",
      "ccccccc|<.....>|.......|.#...#.|.#...#.|.g...g.|.#...#.|ppppppp|_....._|.......|.......|_ppppp_|  _p_  ",
      "ccccccc|.#...#.|.#...#.|.#...#.|.#...#.|.#...#.|.#...#.|ppppppp|_....._|.......|.......|_ppppp_|  ___  ",
      "ccccccc|.##.##.|.##.##.|.#####.|.#####.|.##g##.|.#####.|ppppppp|_i.C.._|.......|.......|_ppppp_|       ",
      "ccccccc|...v...|.......|.......|.......|.......|.......|ppppppp|L_____L|L.....L|L.....L|_______|       "},
     ""},
    {"path", {":::| ^ ", ":::|   ", ":::|   ", ":::|   ", ":::|   ", ":::| V "}, ""},
    {"hut",
     {"ccccc|Lp^pL|Lp.pL|/ppp7| /p7 |  _  ",
      "cpppc|p...p|p...p|/...7| /p7 |  _  ",
      "cpppc|p...p|g...g|/...7| /p7 |  _  ",
      "cpppc|pi.Cp|p...p|/...7| /p7 |  _  ",
      "ccccc|LpppL|LpgpL|/ppp7| /p7 |  _  "},
     "{\"pos\":[2.5,1.0,2.5],\"blockPos\":[2,1,2],\"nbt\":{\"id\":\"minecraft:villager\","
     "\"Rotation:f\":[180,0],\"VillagerData\":{\"profession\":\"minecraft:fletcher\","
     "\"type\":\"minecraft:taiga\",\"level\":2}}}"},
    {"garden",
     {"LLLLL|i.^..",
      "LfffL|.www.",
      "Lf~fL|.w.w.",
      "LfffL|.www.",
      "LLLLL|....."},
     ""},
};
/* clang-format on */

static void add_state(memory_pool *pool, byte_buffer *palette, const char *text) {
    trm_state_parts state;
    assert_true(state_parse(&state, text));
    buffer_append_text(
        palette, pool_print(pool, "{\"Name\":\"minecraft:%s\",\"Properties\":{", state.block));
    for (size_t i = 0; i < state.count; i++)
        buffer_append_text(palette, pool_print(pool, "\"%s\":\"%s\",", state.properties[i].key,
                                               state.properties[i].value));
    buffer_append_text(palette, "}},");
}

static const letter *letter_of(char mark) {
    size_t i = 0;
    while (i + 1 < TRM_COUNT(legend) && legend[i].mark != mark)
        i++;
    assert_int_equal(legend[i].mark, mark);
    return &legend[i];
}

static void draw(const drawing *source, byte_buffer *nbt) {
    memory_pool pool = {0};
    byte_buffer palette = {0};
    byte_buffer blocks = {0};
    char used[TRM_COUNT(legend) + 1] = "";
    const size_t width = strcspn(source->rows[0], "|");
    size_t z = 0;
    for (; source->rows[z]; z++)
        for (size_t i = 0; source->rows[z][i] != '\0'; i++) {
            if (strchr(" |", source->rows[z][i]))
                continue;
            const letter *block = letter_of(source->rows[z][i]);
            if (!strchr(used, block->mark)) {
                used[strlen(used)] = block->mark;
                add_state(&pool, &palette, block->state);
            }
            buffer_append_text(
                &blocks,
                pool_print(&pool, "{\"pos\":[%zu,%zu,%zu],\"state\":%td,%s%s},", i % (width + 1),
                           i / (width + 1), z, strchr(used, block->mark) - used,
                           block->nbt ? "\"nbt\":" : "", block->nbt ? block->nbt : ""));
        }
    const char *json = pool_print(&pool,
                                  "{\"DataVersion\":3955,\"size\":[%zu,%zu,%zu],\"palette\":[%s],"
                                  "\"blocks\":[%s],\"entities\":[%s]}",
                                  width, strlen(source->rows[0]) / (width + 1) + 1, z,
                                  buffer_text(&palette), buffer_text(&blocks), source->entities);
    assert_true(sample_nbt(nbt, json, strlen(json), NBT_JAVA));
    buffer_free(&palette);
    buffer_free(&blocks);
    pool_free(&pool);
}

static void the_templates_are_their_drawings(void **state) {
    (void)state;
    for (size_t i = 0; i < TRM_COUNT(drawings); i++) {
        memory_pool pool = {0};
        const char *path = pool_print(&pool, FOLDER "/%s.nbt", drawings[i].name);
        byte_buffer drawn = {0};
        byte_buffer stored = {0};
        draw(&drawings[i], &drawn);
        if (getenv("REDRAW_WATCHTOWER")) {
            sample_deflate(&stored, drawn.bytes, drawn.count, DEFLATE_GZIP);
            sample_save(path, stored.bytes, stored.count);
        }
        byte_buffer file = cli_read_file(path);
        read_error error;
        assert_true(inflate_gzip(file.bytes, file.count, NBT_MAX_BYTES, &stored, &error));
        assert_int_equal(stored.count, drawn.count);
        assert_memory_equal(stored.bytes, drawn.bytes, drawn.count);
        buffer_free(&file);
        buffer_free(&stored);
        buffer_free(&drawn);
        pool_free(&pool);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_templates_are_their_drawings)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
