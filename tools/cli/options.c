#include "tools/cli/options.h"

#include "tools/cli/city_options.h"
#include "tools/cli/forcing.h"
#include "tools/cli/pack_option.h"
#include "tools/cli/rules_option.h"
#include "tools/io/names.h"
#include "tools/io/parse.h"
#include "tools/profile/machines.h"

#include <string.h>

#define MAX_THREADS 256
#define MAX_SCALE 16
#define MAX_LAYERS 384
#define MAX_BYTES ((size_t)1 << 30)

outcome read_option_name(const char *option, const char *text, const char *const *names,
                         size_t *index) {
    if (parse_name(text, names, index))
        return OUTCOME_OK;
    byte_buffer list = {0};
    for (size_t i = 0; names[i]; i++) {
        if (i > 0)
            buffer_append_text(&list, names[i + 1] ? ", " : " or ");
        buffer_append_text(&list, names[i]);
    }
    report("%s must be %s, not '%s'", option, buffer_text(&list), text);
    buffer_free(&list);
    return OUTCOME_MISUSE;
}

static outcome read_count(const char *option, const char *text, int most, int32_t *count) {
    if (parse_integer(text, 1, most, count))
        return OUTCOME_OK;
    return MISUSE("%s must be a number from 1 to %d, not '%s'", option, most, text);
}

static outcome read_bytes(const char *option, const char *text, size_t *bytes) {
    if (parse_bytes(text, MAX_BYTES, bytes))
        return OUTCOME_OK;
    return MISUSE("%s must be a number of bytes such as 65536, 96K or 1M, up to 1024M, not '%s'",
                  option, text);
}

static outcome read_seed(cli_request *request, const char *text) {
    request->config.seed = trm_seed_from_text(text);
    return OUTCOME_OK;
}

static outcome read_seeds(cli_request *request, const char *text) {
    if (!parse_seeds(text, &request->seeds))
        return MISUSE(
            "--seeds must be FIRST..LAST, two signed 64-bit numbers such as -500..500, not '%s'",
            text);
    if (request->seeds.first > request->seeds.last)
        return MISUSE("--seeds %s holds no seed: the lower one comes first", text);
    return OUTCOME_OK;
}

static outcome note_condition(cli_request *request, const char *text) {
    request->operands[request->operand_count++] = text;
    return OUTCOME_OK;
}

static outcome read_shard(cli_request *request, const char *text) {
    if (parse_shard(text, &request->shard))
        return OUTCOME_OK;
    return MISUSE("--shard must be K/N with K from 1 to N, such as 2/8, and N at most %d, not '%s'",
                  MAX_SHARDS, text);
}

static outcome read_size(cli_request *request, const char *text) {
    static const char *const names[] = {"classic", "small", "medium", "large", NULL};
    static const int32_t sizes[] = {TRM_SIZE_CLASSIC, TRM_SIZE_SMALL, TRM_SIZE_MEDIUM,
                                    TRM_SIZE_LARGE};
    int32_t *const size = &request->config.size;
    size_t index = 0;
    if (parse_name(text, names, &index))
        *size = sizes[index];
    else if (!parse_integer(text, TRM_SIZE_MIN, TRM_SIZE_MAX, size) || *size % 2 != 0)
        return MISUSE("--size must be classic, small, medium, large or an even number of chunks "
                      "from %d to %d, not '%s'",
                      TRM_SIZE_MIN, TRM_SIZE_MAX, text);
    return OUTCOME_OK;
}

static outcome read_terrain(cli_request *request, const char *text) {
    byte_buffer names = {0};
    const char *name = "";
    for (size_t i = 0; name; i++) {
        name = trm_terrain_name(trm_terrains[i]);
        buffer_append(&names, (const void *)&name, sizeof(const char *));
    }
    size_t index = 0;
    const outcome result =
        read_option_name("--terrain", text, (const char *const *)(const void *)names.bytes, &index);
    if (result == OUTCOME_OK)
        request->config.terrain = trm_terrains[index];
    buffer_free(&names);
    return result;
}

static outcome read_large_biomes(cli_request *request, const char *text) {
    (void)text;
    request->config.large_biomes = true;
    return OUTCOME_OK;
}

static outcome read_edition(cli_request *request, const char *text) {
    size_t index = 0;
    const outcome result = read_option_name("--edition", text, edition_names, &index);
    request->config.edition = (trm_edition)index;
    return result;
}

static outcome read_no_structures(cli_request *request, const char *text) {
    (void)text;
    request->config.structures = NULL;
    return OUTCOME_OK;
}

static outcome read_dimension(cli_request *request, const char *text) {
    if (parse_dimension(text, &request->dimension))
        return OUTCOME_OK;
    return MISUSE("--dim must be overworld, nether or end, not '%s'", text);
}

static outcome read_chunks(cli_request *request, const char *text) {
    if (parse_area(text, &request->area))
        return OUTCOME_OK;
    return MISUSE("--chunks must be two corners X0,Z0:X1,Z1, such as -4,-4:3,3, not '%s'", text);
}

static outcome read_stage(cli_request *request, const char *text) {
    size_t index = 0;
    const outcome result = read_option_name("--stage", text, stage_names, &index);
    request->stage = (trm_stage)index;
    return result;
}

static outcome read_at(cli_request *request, const char *text) {
    if (parse_block_position(text, &request->at))
        return OUTCOME_OK;
    return MISUSE("--at must be a block X,Z or X,Y,Z, such as 100,-40, not '%s'", text);
}

static outcome read_near(cli_request *request, const char *text) {
    if (parse_block_position(text, &request->near))
        return OUTCOME_OK;
    return MISUSE("--near must be a block X,Z or X,Y,Z, such as 100,-40, not '%s'", text);
}

static outcome read_height(const char *option, const char *text, int32_t *height) {
    if (parse_integer(text, INT32_MIN, INT32_MAX, height))
        return OUTCOME_OK;
    return MISUSE("%s must be a height, such as 40, not '%s'", option, text);
}

static outcome read_cut(cli_request *request, const char *text) {
    return read_height("--cut", text, &request->cut);
}

static outcome read_floor(cli_request *request, const char *text) {
    return read_height("--floor", text, &request->floor);
}

static outcome read_dig(cli_request *request, const char *text) {
    return read_height("--dig", text, &request->dig);
}

static outcome read_from(cli_request *request, const char *text) {
    static const char *const names[] = {"se", "ne", "nw", "sw", NULL};
    size_t index = 0;
    const outcome result = read_option_name("--from", text, names, &index);
    request->view_turns = (int32_t)index;
    return result;
}

static outcome read_scale(cli_request *request, const char *text) {
    return read_count("--scale", text, MAX_SCALE, &request->scale);
}

static outcome read_radius(cli_request *request, const char *text) {
    if (parse_integer(text, 0, TRM_MAX_RADIUS, &request->view.radius))
        return OUTCOME_OK;
    return MISUSE("--radius must be a number of chunks from 0 to %d, not '%s'", TRM_MAX_RADIUS,
                  text);
}

static outcome read_layers(cli_request *request, const char *text) {
    if (parse_integer(text, 0, MAX_LAYERS, &request->view.layers) && request->view.layers % 16 == 0)
        return OUTCOME_OK;
    return MISUSE("--layers must be a multiple of 16 up to %d, or 0 for all, not '%s'", MAX_LAYERS,
                  text);
}

static outcome read_machine(cli_request *request, const char *text) {
    return read_option_name("--machine", text, machine_names, &request->machine);
}

static outcome read_budget(cli_request *request, const char *text) {
    return read_bytes("--budget", text, &request->budget_bytes);
}

static outcome read_arena(cli_request *request, const char *text) {
    return read_bytes("--arena", text, &request->arena_bytes);
}

static outcome read_threads(cli_request *request, const char *text) {
    int32_t threads = 0;
    const outcome result = read_count("--threads", text, MAX_THREADS, &threads);
    request->threads = (uint32_t)threads;
    return result;
}

const cli_option cli_options[OPTION_COUNT] = {
    [OPTION_OUTPUT] = {"output", "FILE", "where to write; - is standard output", NULL, 'o'},
    [OPTION_FORMAT] = {"format", "FORMAT", "one of the formats below", NULL, 0},
    [OPTION_OVERWRITE] = {"overwrite", NULL, "replace a world or an empty folder", NULL, 0},
    [OPTION_SEEDS] = {"seeds", "A..B", "the seeds to try, ends included", read_seeds, 0},
    [OPTION_HAS] = {"has", "TYPE:BLOCKS", "a structure or biome that near; may be repeated",
                    note_condition, 0},
    [OPTION_ALL_BIOMES] = {"all-biomes", NULL, "every biome of the dimension, within its border",
                           NULL, 0},
    [OPTION_SEED] = {"seed", "S", "a 64-bit number or any text (default 0)", read_seed, 0},
    [OPTION_SIZE] = {"size", "SIZE", "classic (default), small, medium, large or N chunks",
                     read_size, 0},
    [OPTION_TERRAIN] = {"terrain", "KIND", "classic (default), flat, modern or amplified",
                        read_terrain, 0},
    [OPTION_LARGE_BIOMES] = {"large-biomes", NULL, "biomes four times as wide", read_large_biomes,
                             0},
    [OPTION_EDITION] = {"edition", "EDITION", "console (default) or java", read_edition, 0},
    [OPTION_NO_STRUCTURES] = {"no-structures", NULL, "terrain and decoration only",
                              read_no_structures, 0},
    [OPTION_FORCE] = {"force", "TYPE:X,Z", "start a structure in chunk X,Z; may be repeated",
                      note_forced_start, 0},
    [OPTION_RULES] = {"rules", "FILE.xml", "the console's rules: forced and custom structures",
                      note_rules_file, 0},
    [OPTION_PACK] = {"pack", "PATH", "a data pack: folder, zip, jar or compiled; may be repeated",
                     note_pack, 0},
    [OPTION_CITIES] = {"cities", "PROFILE", "add cities: default, nodamage, tallbuildings, ...",
                       read_city_profile, 0},
    [OPTION_CITY] = {"city", "KEY=VALUE", "change a field of that profile; may be repeated",
                     note_city_setting, 0},
    [OPTION_SAVE] = {"save", "FILE", "a game's save or .sav: its world, with its edits", NULL, 0},
    [OPTION_ANY_WORLD] = {"any-world", NULL, "take the save's edits although the world differs",
                          NULL, 0},
    [OPTION_DIM] = {"dim", "DIMENSION", "overworld (default), nether or end", read_dimension, 0},
    [OPTION_CHUNKS] = {"chunks", "X0,Z0:X1,Z1", "only this rectangle of chunks, ends included",
                       read_chunks, 0},
    [OPTION_STAGE] = {"stage", "STAGE", "biomes, terrain, surface, carved or full (default)",
                      read_stage, 0},
    [OPTION_NEAR] = {"near", "X,Z", "the block to measure from (default 0,0)", read_near, 0},
    [OPTION_PIECES] = {"pieces", NULL, "list each structure's pieces too", NULL, 0},
    [OPTION_AT] = {"at", "X,Z", "the block in the middle (default 0,0)", read_at, 0},
    [OPTION_CUT] = {"cut", "Y", "leave out all above this height", read_cut, 0},
    [OPTION_FLOOR] = {"floor", "Y", "leave out all below this height", read_floor, 0},
    [OPTION_DIG] = {"dig", "Y", "above this height, show only what structures built", read_dig, 0},
    [OPTION_DRAIN] = {"drain", NULL, "leave out the water", NULL, 0},
    [OPTION_FROM] = {"from", "CORNER", "look from se (default), ne, nw or sw", read_from, 0},
    [OPTION_SCALE] = {"scale", "N", "magnify, 1 to 16", read_scale, 0},
    [OPTION_RADIUS] = {"radius", "N", "add a level that holds N chunks around the player",
                       read_radius, 0},
    [OPTION_LAYERS] = {"layers", "N", "of that level, a multiple of 16 (default: all)", read_layers,
                       0},
    [OPTION_MACHINE] = {"machine", "NAME",
                        "gba, nds, rp2040, esp32-c3, playdate or psp: fail unless it fits",
                        read_machine, 0},
    [OPTION_BUDGET] = {"budget", "BYTES", "fail if the ceiling is higher, and say what would fit",
                       read_budget, 0},
    [OPTION_CHECK] = {"check", NULL, "list what is missing, cannot join or is not used", NULL, 0},
    [OPTION_ONLY] = {"only", "IDS", "keep only what these structures reach, such as 'village_*'",
                     note_only, 0},
    [OPTION_JSON] = {"json", NULL, "print JSON", NULL, 0},
    [OPTION_SHARD] = {"shard", "K/N", "do only part K of N; K counts from 1", read_shard, 0},
    [OPTION_ARENA] = {"arena", "BYTES", "memory for each generator, such as 96K", read_arena, 0},
    [OPTION_THREADS] = {"threads", "N", "generators to run at once (default: all cores)",
                        read_threads, 0},
};
