/* The program that every port runs. It generates the same chunks everywhere, each world in its
 * smallest arena, and logs a line of NAME VALUE for each figure that report.py reads. */
#include "gen/core/fixed.h"
#include "platform/port.h"
#include "tests/ports/firmware/firmware_calls.h"
#include "tests/ports/firmware/line.h"
#include "tests/ports/firmware/memory_functions.h"
#include "tests/ports/firmware/meter.h"
#include "tests/ports/firmware/paint.h"

#define JUNK 0xA7
#define GUARD_BYTES 64

/* The sections in which light varies most. */
#define LAVA_SECTION 2
#define SEA_SECTION 3

typedef struct world_sample {
    const trm_config *config;
    chunk_area area;
} world_sample;

#define SEED INT64_C(1227750481513469519)

static const trm_config console = {
    .seed = SEED, .terrain = &trm_classic, .structures = &trm_console_structures};
static const trm_config huge_java = {.seed = INT64_MIN + 5,
                                     .size = TRM_SIZE_MAX,
                                     .terrain = &trm_classic,
                                     .structures = &trm_console_structures,
                                     .edition = TRM_EDITION_JAVA,
                                     .large_biomes = true};
/* Forced, so that no change to placement can take a type out of the check. */
static const trm_forced_start forced_starts[TRM_CONSOLE_TYPES] = {
    {TRM_VILLAGE, -10, -10}, {TRM_STRONGHOLD, 10, -10},  {TRM_MINESHAFT, -10, 10},
    {TRM_FORTRESS, 0, 0},    {TRM_DESERT_PYRAMID, 0, 0}, {TRM_JUNGLE_TEMPLE, 4, 0},
    {TRM_WITCH_HUT, 0, 4},
};
static const trm_rules forcing = {.starts = forced_starts, .start_count = TRM_CONSOLE_TYPES};
static const trm_config showcase = {.seed = SEED,
                                    .terrain = &trm_classic,
                                    .structures = &trm_console_structures,
                                    .rules = &forcing};
static const trm_config bare = {.seed = -1, .terrain = &trm_classic_bare};
static const trm_config flat = {.terrain = &trm_flat};

/* Its cost is the one reported per chunk: rows, as a game would ask for them. */
static const world_sample timed_sample = {&console, {TRM_OVERWORLD, -8, -1, 7, 0}};

static const world_sample other_samples[] = {
    {&console, {TRM_OVERWORLD, -27, 26, -25, 26}}, /* the sea at the border */
    {&console, {TRM_NETHER, -9, -1, -7, 0}},       /* with the wall */
    {&console, {TRM_END, -1, 0, 4, 0}},
    {&huge_java, {TRM_OVERWORLD, 32766, -32768, 32767, -32768}},
    {&bare, {TRM_OVERWORLD, 3, -4, 4, -4}},
    {&flat, {TRM_OVERWORLD, 0, 0, 0, 0}},
};

static bool expect(bool condition, const char *otherwise) {
    if (!condition) {
        line_text("error: ");
        line_text(otherwise);
        line_end();
    }
    return condition;
}

static bool expect_ok(trm_status status) {
    return expect(status == TRM_OK, trm_status_text(status));
}

static void log_figure(const char *name, uint64_t value) {
    line_text(name);
    line_text(" ");
    line_number((int64_t)value);
    line_end();
}

static void log_word(const char *name, const char *word) {
    line_text(name);
    line_text(" ");
    line_text(word);
    line_end();
}

static void hash_queries(cost_meter *meter, trm_world *world, const chunk_area *area) {
    const int32_t x = area->x0 * 16 + 5;
    const int32_t z = area->z0 * 16 + 11;
    uint8_t biome = 0;
    int32_t ground = 0;
    paint_stack(true);
    meter_add_to_hash(meter, trm_biome_at(world, area->dimension, x, z, &biome));
    meter_add_to_hash(meter, trm_ground_at(world, area->dimension, x, z, &ground));
    paint_inspect();
    meter_add_to_hash(meter, biome);
    meter_add_to_hash(meter, (uint64_t)ground);
}

/* At the far end of the spare RAM, away from the arena. */
typedef struct light_memory {
    TRM_ARENA(work, TRM_LIGHT_BYTES);
    uint8_t sky[2048], block[2048];
} light_memory;

_Static_assert(sizeof(light_memory) >= CALLS_BUFFER_BYTES, "the other calls borrow it");

static light_memory *far_memory(void) {
    size_t available = 0;
    uint8_t *const spare = port_memory(&available);
    return (light_memory *)(spare + available) - 1;
}

/* Lights one section of the chunk as if it stood alone: nine chunks fit in no Game Boy Advance. */
static bool hash_light(cost_meter *meter, const trm_chunk *chunk, int32_t section) {
    light_memory *const light = far_memory();
    const trm_chunk *const around[9] = {[4] = chunk};
    paint_stack(true);
    const trm_status status = trm_light(around, section, 1, light->work, light->sky, light->block);
    paint_inspect();
    for (size_t i = 0; i < sizeof light->sky; i++)
        meter_add_to_hash(meter, (uint32_t)light->sky[i] << 8 | light->block[i]);
    return expect_ok(status);
}

/* Opens a world in its smallest arena, which is full of junk and followed by more. */
static bool open_world(cost_meter *meter, const trm_config *config, trm_world **world) {
    size_t available = 0;
    uint8_t *const arena = port_memory(&available);
    const size_t bytes = trm_arena_bytes(config);
    if (!expect(bytes + GUARD_BYTES + sizeof(light_memory) <= available,
                "the arena does not fit in this machine's RAM"))
        return false;
    memset(arena, JUNK, bytes + GUARD_BYTES);
    return expect_ok(meter_open(meter, world, config, arena, bytes));
}

static bool stayed_in_arena(const trm_config *config) {
    size_t available = 0;
    const uint8_t *const guard = (const uint8_t *)port_memory(&available) + trm_arena_bytes(config);
    size_t intact = 0;
    while (intact < GUARD_BYTES && guard[intact] == JUNK)
        intact++;
    return expect(intact == GUARD_BYTES, "the library wrote beyond its arena");
}

static bool run_sample(cost_meter *meter, const world_sample *sample) {
    trm_world *world = NULL;
    if (!open_world(meter, sample->config, &world) ||
        !expect_ok(meter_area(meter, world, &sample->area, TRM_STAGE_FULL)))
        return false;
    hash_queries(meter, world, &sample->area);
    const int32_t section = sample->area.dimension == TRM_NETHER ? LAVA_SECTION : SEA_SECTION;
    return hash_light(meter, trm_result(world), section) && stayed_in_arena(sample->config);
}

/* Generates the chunk that holds the structure's heart, and the one to its east. */
static bool run_structure(cost_meter *meter, trm_world *world, const trm_forced_start *forced) {
    const trm_dimension dimension = trm_structure_dimension(&showcase, forced->type);
    trm_start start;
    paint_stack(true);
    const trm_status status = trm_nearest_start(world, dimension, forced->type,
                                                forced->chunk_x * 16, forced->chunk_z * 16, &start);
    paint_inspect();
    if (!expect_ok(status) || !expect(start.type == forced->type, "a structure is missing"))
        return false;
    meter_add_to_hash(meter, start.piece_count);
    meter_add_to_hash(meter, (uint64_t)start.position.y);
    const int32_t x = start.position.x >> 4;
    const int32_t z = start.position.z >> 4;
    return expect_ok(
        meter_area(meter, world, &(chunk_area){dimension, x, z, x + 1, z}, TRM_STAGE_FULL));
}

static bool run_structures(cost_meter *meter) {
    trm_world *world = NULL;
    bool passed = open_world(meter, &showcase, &world);
    for (size_t i = 0; passed && i < TRM_CONSOLE_TYPES; i++)
        passed = run_structure(meter, world, &forced_starts[i]);
    trm_start hut;
    return passed &&
           expect_ok(trm_nearest_start(world, TRM_OVERWORLD, TRM_WITCH_HUT, 0, 0, &hut)) &&
           expect_ok(hash_other_calls(meter, world, &hut, (uint8_t *)far_memory())) &&
           stayed_in_arena(&showcase);
}

/* The most that any terrain, size and edition needs. */
static size_t largest_arena(const trm_structures *structures) {
    static const trm_terrain *const terrains[] = {&trm_classic, &trm_classic_bare, &trm_flat};
    size_t largest = 0;
    for (size_t variant = 0; variant < TRM_COUNT(terrains) * 8; variant++) {
        const trm_config config = {
            .size = variant & 1 ? TRM_SIZE_MAX : TRM_SIZE_MIN,
            .edition = variant & 2 ? TRM_EDITION_JAVA : TRM_EDITION_CONSOLE,
            .large_biomes = (variant & 4) != 0,
            .terrain = terrains[variant / 8],
            .structures = structures,
        };
        const size_t bytes = trm_arena_bytes(&config);
        if (bytes > largest)
            largest = bytes;
    }
    return largest;
}

static bool arena_constants_suffice(void) {
    const size_t terrain = largest_arena(NULL);
    const size_t classic = largest_arena(console.structures);
    log_figure("terrain_arena", terrain);
    log_figure("arena", classic);
    return expect(terrain <= TRM_TERRAIN_BYTES, "TRM_TERRAIN_BYTES is too small here") &&
           expect(classic <= TRM_SMALL_CLASSIC_BYTES, "TRM_SMALL_CLASSIC_BYTES is too small here");
}

static void log_costs(const cost_meter *meter, uint64_t per_chunk) {
    const step_cost worst = meter_worst_step(meter);
    const bool in_open = meter->worst_open > worst.cost;
    log_word("unit", port_clock_unit);
    log_figure("per_chunk", per_chunk);
    log_figure("worst_step", in_open ? meter->worst_open : worst.cost);
    log_word("worst_stage", in_open ? "open" : meter_stage_names[worst.stage]);
}

int main(void) {
    static cost_meter meter = {.watches_stack = true};
    if (!expect(memory_functions_work(), "memcpy, memmove, memset or memcmp is wrong") ||
        !arena_constants_suffice() || !run_sample(&meter, &timed_sample))
        return 1;
    const uint64_t per_chunk = meter_per_chunk(&meter, meter_total(&meter));
    for (size_t i = 0; i < TRM_COUNT(other_samples); i++)
        if (!run_sample(&meter, &other_samples[i]))
            return 1;
    if (!run_structures(&meter))
        return 1;
    meter_add_to_hash(&meter, (uint64_t)trm_seed_from_text("gargamel \xC3\xA9\xF0\x9F\x98\x80"));

    if (port_clock_unit)
        log_costs(&meter, per_chunk);
    log_figure("chunks", meter.chunks);
    log_figure("painted_stack", paint_deepest());
    line_text("hash ");
    line_hash(meter.hash);
    line_end();
    return 0;
}
