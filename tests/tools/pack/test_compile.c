/* What the compiler makes of a pack's files. */
#include "tests/support/packs.h"

#include "gen/biome/biome.h"
#include "gen/core/fixed.h"
#include "tests/support/worlds.h"
#include "tools/pack/compiler/block_facts.h"

#include <stdio.h>
#include <string.h>

#define BIOME_TAG(name, json) A_FILE("tags/worldgen/biome/" name ".json", json)
#define TAGGED A_STRUCTURE("s", "empty", ",'biomes':'#a:land'")
#define A_CHEST(nbt) A_FILE("structure/t.nbt", BLOCK_JSON("{'Name':'chest'}", ",'nbt':{" nbt "}"))
#define A_LOOT(name, rolls, entries)                                                               \
    A_FILE("loot_table/" name ".json", "{'pools':[{'rolls':" rolls ",'entries':[" entries "]}]}")

static void assert_block(const trm_pack *pack, const char *template_name, const char *name) {
    assert_string_equal(trm_pack_text(pack, first_state(pack, template_name, 0).name), name);
}

/* The names, in the order of their ids, each with a space behind it. */
static void assert_biomes(const trm_pack *pack, const char *structure, bool modern,
                          const char *expected) {
    const trm_pack_biomes biomes = structure_named(pack, structure).biomes;
    byte_buffer names = {0};
    for (int32_t id = modern ? TRM_FIRST_MODERN_BIOME : 0;
         id < (modern ? TRM_AFTER_MODERN_BIOMES : TRM_BIOME_COUNT); id++)
        if (trm_pack_has_biome(&biomes, (uint8_t)id)) {
            buffer_append_text(&names, trm_any_biome_name((uint8_t)id));
            buffer_append_text(&names, " ");
        }
    assert_string_equal(buffer_text(&names), expected);
    buffer_free(&names);
}

static void later_packs_win_whether_compiled_or_not(void **state) {
    (void)state;
    save_pack("stone.zip", A_START A_BLOCK("t", "stone") A_BLOCK("spare", "clay"));
    save_pack("dirt.zip", A_BLOCK("t", "dirt"));
    cli_succeed("pack stone.zip -o stone.bin");
    cli_succeed("pack dirt.zip -o dirt.bin");
    assert_block(compiled("stone.zip dirt.zip", NULL), "a:t", "dirt");
    assert_block(compiled("dirt.zip stone.zip", NULL), "a:t", "stone");
    assert_block(compiled("stone.bin dirt.zip", NULL), "a:t", "dirt");
    assert_block(compiled("dirt.zip stone.bin", NULL), "a:t", "stone");
    assert_block(compiled("stone.bin dirt.bin", NULL), "a:t", "dirt");
    assert_block(compiled("stone.bin dirt.bin", NULL), "a:spare", "clay");
}

static void the_older_folder_is_read_and_the_newer_wins(void **state) {
    (void)state;
    const trm_pack *pack = compiled_bundle(
        A_BLOCK("both", "stone") A_FILE("structures/both.nbt", BLOCK_JSON("{'Name':'dirt'}", ""))
            A_FILE("structures/old.nbt", BLOCK_JSON("{'Name':'grass'}", "")),
        NULL);
    assert_block(pack, "a:both", "stone");
    assert_block(pack, "a:old", "short_grass");
}

static void overlays_count_if_they_are_for_our_version(void **state) {
    (void)state;
    assert_block(
        compiled_bundle(
            "\n--- pack.mcmeta\n{'overlays':{'entries':[{'formats':[41,48],'directory':'ours'},"
            "{'formats':{'min_inclusive':57,'max_inclusive':99},'directory':'newer'},{'formats':15,"
            "'directory':'older'}]}}" A_BLOCK(
                "t", "stone") "\n--- "
                              "ours/data/a/structure/"
                              "t.nbt\n" BLOCK_JSON("{'Name':'dirt'}",
                                                   "") "\n--- "
                                                       "newer/data/a/structure/"
                                                       "t.nbt\n" BLOCK_JSON(
                                                           "{'Name':'"
                                                           "clay'}",
                                                           "") "\n---"
                                                               " olde"
                                                               "r/"
                                                               "data/"
                                                               "a/"
                                                               "struc"
                                                               "ture/"
                                                               "t."
                                                               "nbt"
                                                               "\n" BLOCK_JSON("{'Name':'sand'}",
                                                                               ""),
            NULL),
        "a:t", "dirt");
}

static void ids_need_no_namespace_and_unknown_keys_do_no_harm(void **state) {
    (void)state;
    save_pack("bare.zip",
              A_STRUCTURE("s", "p", ",'author':{'of':[1]}")
                  GAME_FILE("worldgen/template_pool/p.json", POOL_JSON("empty", "t"))
                      GAME_FILE("structure/t.nbt", BLOCK_JSON("{'Name':'stone'}", ",'mod':1")));
    save_pack("full.zip",
              A_STRUCTURE("s", "minecraft:p", "") GAME_FILE(
                  "worldgen/template_pool/p.json", POOL_JSON("minecraft:empty", "minecraft:t"))
                  GAME_FILE("structure/t.nbt", BLOCK_JSON("{'Name':'minecraft:stone'}", "")));
    cli_assert_same_output("pack bare.zip --only a:s -o -", "pack full.zip --only a:s -o -");
    assert_block(compiled("bare.zip", NULL), "t", "stone");
}

static void tags_add_up_unless_one_replaces(void **state) {
    (void)state;
    save_pack("first.zip", TAGGED BIOME_TAG("land", "{'values':['desert']}"));
    save_pack("more.zip",
              BIOME_TAG("land", "{'values':['jungle',{'id':'mod:moon','required':false},"
                                "{'id':'#mod:moons','required':false}]}"));
    save_pack("other.zip", BIOME_TAG("land", "{'replace':true,'values':['river']}"));
    assert_biomes(compiled("first.zip more.zip", NULL), "a:s", true, "desert jungle ");
    assert_biomes(compiled("first.zip other.zip more.zip", NULL), "a:s", true, "river jungle ");
    cli_succeed("pack other.zip more.zip -o both.bin");
    assert_biomes(compiled("first.zip both.bin", NULL), "a:s", true, "river jungle ");
}

static void tag_cycles_end_and_the_games_tags_are_known(void **state) {
    (void)state;
    const trm_pack *pack =
        compiled_bundle(TAGGED BIOME_TAG("land", "{'values':['#a:land','#a:loop','desert']}")
                            BIOME_TAG("loop", "{'values':['#a:land','#minecraft:is_beach']}"),
                        NULL);
    assert_biomes(pack, "a:s", true, "beach snowy_beach desert ");
    assert_biomes(pack, "a:s", false, "desert beach desert_hills ");
}

static void a_tag_alone_moves_a_built_in_structure(void **state) {
    (void)state;
    const trm_pack *pack = compiled_bundle(
        GAME_FILE("tags/worldgen/biome/has_structure/swamp_hut.json", "{'values':['desert']}"),
        NULL);
    assert_int_equal(trm_pack_count(pack, TRM_PACK_STRUCTURES), 1);
    assert_int_equal(structure_named(pack, "swamp_hut").type, TRM_PACK_BUILT_IN);
    assert_biomes(pack, "swamp_hut", true, "swamp desert ");
}

static void fallback_cycles_end(void **state) {
    (void)state;
    save_pack("p.zip", A_START A_JIGSAW("t", "east_up", "'pool':'a:x','target':'a:none'")
                           A_POOL("x", "a:y", "a:t") A_POOL("y", "a:x", "a:t"));
    const char *listed =
        cli_succeed("locate a:s --terrain flat --pack p.zip --force a:s:0,0 --pieces").out;
    assert_non_null(strstr(listed, "a:t"));
    assert_null(strstr(strstr(listed, "a:t") + 1, "a:t"));
    cli_assert_contains(cli_succeed("pack --check p.zip").out, "pools: 3");
}

static void every_palette_is_kept(void **state) {
    (void)state;
    const trm_pack *pack = compiled_bundle(
        A_FILE("structure/t.nbt",
               "{'size':[1,1,1],'palettes':[[{'Name':'oak_planks'}],[{'Name':'birch_planks'}]],"
               "'blocks':[{'pos':[0,0,0],'state':0}]}"),
        NULL);
    assert_block(pack, "a:t", "oak_planks");
    assert_string_equal(trm_pack_text(pack, first_state(pack, "a:t", 1).name), "birch_planks");
}

static void states_are_sorted_turned_and_soaked(void **state) {
    (void)state;
    const char *warnings = NULL;
    const trm_pack *pack = compiled_bundle(
        A_FILE("structure/t.nbt", BLOCK_JSON("{'Name':'oak_stairs','Properties':{'waterlogged':'"
                                             "false','half':'top','facing':'west'}}",
                                             ""))
            A_FILE("structure/log.nbt", BLOCK_JSON("{'Name':'oak_log','Properties':{'axis':'y'}}",
                                                   "")) A_BLOCK("cave", "cave_air")
                A_BLOCK("lamp", "glowstone") A_BLOCK("mod", "mod:brick"),
        &warnings);
    cli_assert_contains(warnings, "no block mod:brick");
    const trm_pack_state stairs = first_state(pack, "a:t", 0);
    assert_block(pack, "a:t", "oak_stairs[facing=west,half=top]");
    assert_int_equal(stairs.turned,
                     trm_pack_find(pack, TRM_PACK_STATES, "oak_stairs[facing=north,half=top]"));
    assert_int_equal(
        stairs.soaked,
        trm_pack_find(pack, TRM_PACK_STATES, "oak_stairs[facing=west,half=top,waterlogged=true]"));
    assert_block(pack, "a:log", "oak_log");
    assert_block(pack, "a:cave", "air");
    assert_int_equal(first_state(pack, "a:lamp", 0).emission, 15);
    assert_int_equal(first_state(pack, "a:mod", 0).material, TRM_SOLID);
}

/* Else a chunk's palette would hold one block under two names. */
static void the_terrains_states_keep_their_spelling_and_light(void **state) {
    (void)state;
    test_world opened = open_test_world(&(trm_config){.terrain = &trm_flat}, SMALLEST);
    const trm_palette *palette =
        chunk_until(opened.world, TRM_OVERWORLD, 0, 0, TRM_STAGE_TERRAIN)->palette;
    assert_true(palette->count > 100);
    for (size_t block = 0; block < palette->count; block++) {
        trm_state_parts parts;
        char text[TRM_PARTS_TEXT_BYTES];
        assert_true(state_parse(&parts, palette->names[block]));
        state_normalise(&parts);
        trm_parts_format(&parts, text);
        assert_string_equal(text, palette->names[block]);
        assert_int_equal(state_kind(&parts).emission, palette->kinds[block].emission);
    }
    close_test_world(&opened);
}

static size_t items_of(const trm_pack *pack, uint32_t seed, trm_item items[TRM_CONTAINER_SLOTS]) {
    const trm_entity chest = trm_pack_entity(pack, 0, (trm_position){0}, seed);
    assert_string_equal(chest.id, "chest");
    return trm_entity_items(&chest, items);
}

static void loot_follows_weights_counts_and_inner_tables(void **state) {
    (void)state;
    const trm_pack *pack =
        compiled_bundle(A_CHEST("'LootTable':'a:outer'")
                            A_LOOT("outer", "1",
                                   "{'type':'item','name':'bread','weight':3,'functions':[{'"
                                   "function':'set_count','count':{'min':2,'max':5}}]},"
                                   "{'type':'loot_table','value':'a:inner'}")
                                A_LOOT("inner", "1",
                                       "{'type':'item','name':'book','functions':[{'function':'"
                                       "enchant_randomly','options':'mending'}]}"),
                        NULL);
    int32_t breads = 0;
    uint32_t counts_seen = 0;
    for (uint32_t seed = 0; seed < 1000; seed++) {
        trm_item items[TRM_CONTAINER_SLOTS];
        assert_int_equal(items_of(pack, seed, items), 1);
        if (strcmp(items[0].id, "bread") == 0) {
            breads++;
            counts_seen |= UINT32_C(1) << items[0].count;
        } else {
            assert_string_equal(items[0].id, "enchanted_book");
            assert_string_equal(items[0].enchantment, "mending");
        }
    }
    assert_in_range(breads, 700, 800);
    assert_int_equal(counts_seen, 0x3C);
}

static void a_table_that_holds_itself_ends(void **state) {
    (void)state;
    trm_item items[TRM_CONTAINER_SLOTS];
    const trm_pack *pack =
        compiled_bundle(A_CHEST("'LootTable':'a:self'")
                            A_LOOT("self", "30000", "{'type':'loot_table','value':'a:self'}"),
                        NULL);
    assert_int_equal(items_of(pack, 1, items), 0);
}

static void a_templates_items_keep_their_slots(void **state) {
    (void)state;
    trm_item items[TRM_CONTAINER_SLOTS];
    const trm_pack *pack = compiled_bundle(
        A_CHEST("'Items':[{'Slot:b':13,'id':'minecraft:apple','Count:b':7}]"), NULL);
    assert_int_equal(items_of(pack, 1, items), 1);
    assert_string_equal(items[0].id, "apple");
    assert_int_equal(items[0].slot, 13);
    assert_int_equal(items[0].count, 7);
}

static void built_in_loot_stands_in_for_the_games(void **state) {
    (void)state;
    trm_item items[TRM_CONTAINER_SLOTS];
    assert_true(
        items_of(compiled_bundle(A_CHEST("'LootTable':'minecraft:chests/simple_dungeon'"), NULL), 1,
                 items) > 2);
    save_pack("game.zip",
              GAME_FILE("loot_table/chests/simple_dungeon.json",
                        "{'pools':[{'rolls':1,'entries':[{'type':'item','name':'cake'}]}]}"));
    assert_int_equal(items_of(compiled("game.zip p.zip", NULL), 1, items), 1);
    assert_string_equal(items[0].id, "cake");
}

static void only_keeps_what_its_structures_reach(void **state) {
    (void)state;
    save_pack("p.zip",
              A_START A_JIGSAW("t", "east_up", "'pool':'a:next'") A_POOL("next", "empty", "a:near")
                  A_BLOCK("near", "dirt") A_STRUCTURE("other", "a:q", "")
                      A_POOL("q", "empty", "a:far") A_BLOCK("far", "clay") GAME_FILE(
                          "worldgen/structure/village_plains.json", STRUCTURE_JSON("a:q", "")));
    const trm_pack *pack = compiled("p.zip --only a:s", NULL);
    assert_block(pack, "a:near", "dirt");
    assert_int_equal(trm_pack_find(pack, TRM_PACK_TEMPLATES, "a:far"), TRM_PACK_NONE);
    assert_int_equal(trm_pack_find(pack, TRM_PACK_STATES, "clay"), TRM_PACK_NONE);
    assert_int_equal(structure_named(pack, "a:other").type, TRM_PACK_UNKNOWN_TYPE);
    assert_int_equal(structure_named(pack, "village_plains").type, TRM_PACK_BUILT_IN);
    assert_block(compiled("p.zip --only a:s,minecraft:village_*", NULL), "a:far", "clay");
    cli_assert_refused(cli_run("pack p.zip --only a:z -o x"), 1,
                       "--only a:z: the packs have no such");
    cli_assert_refused(cli_run("pack out.bin p.zip -o x"), 1,
                       "out.bin: it was compiled with --only");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CLI_TEST(later_packs_win_whether_compiled_or_not),
        CLI_TEST(the_older_folder_is_read_and_the_newer_wins),
        CLI_TEST(overlays_count_if_they_are_for_our_version),
        CLI_TEST(ids_need_no_namespace_and_unknown_keys_do_no_harm),
        CLI_TEST(tags_add_up_unless_one_replaces),
        CLI_TEST(tag_cycles_end_and_the_games_tags_are_known),
        CLI_TEST(a_tag_alone_moves_a_built_in_structure),
        CLI_TEST(fallback_cycles_end),
        CLI_TEST(every_palette_is_kept),
        CLI_TEST(states_are_sorted_turned_and_soaked),
        cmocka_unit_test(the_terrains_states_keep_their_spelling_and_light),
        CLI_TEST(loot_follows_weights_counts_and_inner_tables),
        CLI_TEST(a_table_that_holds_itself_ends),
        CLI_TEST(a_templates_items_keep_their_slots),
        CLI_TEST(built_in_loot_stands_in_for_the_games),
        CLI_TEST(only_keeps_what_its_structures_reach),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
