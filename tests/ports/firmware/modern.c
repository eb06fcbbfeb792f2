/* Generates modern chunks and structures of every kind on a port, each world in its smallest arena.
 * It logs their hash, and fails if a step or the stack is longer than promised. */
#include "gen/core/fixed.h"
#include "platform/port.h"
#include "tests/ports/firmware/paint.h"
#include "tests/ports/firmware/sampling.h"

_Static_assert(TRM_SMALL_MODERN_BYTES <= 192 * 1024, "the promised ceiling");

#define MOST_TYPES 40
#define FORCED_SPACING 24 /* in chunks */

/* tools/example/watchtower, as `terrarium pack` writes it. */
extern const uint8_t watchtower_pack[];
extern const size_t watchtower_pack_bytes;

typedef struct modern_sample {
    const trm_config *config;
    chunk_area area;
} modern_sample;

static const trm_config vast = {.seed = 3, .size = TRM_SIZE_MAX, .terrain = &trm_modern};
static const trm_config high = {.seed = 3, .size = TRM_SIZE_MAX, .terrain = &trm_amplified};
static const trm_config bounded = {.seed = INT64_MIN + 5,
                                   .terrain = &trm_modern,
                                   .structures = &trm_modern_structures,
                                   .large_biomes = true};
static const trm_config settled = {
    .seed = 3, .size = TRM_SIZE_MAX, .terrain = &trm_modern, .structures = &trm_modern_structures};

static const modern_sample samples[] = {
    {&vast, {TRM_OVERWORLD, -9, -8, -8, -7}},     /* forest */
    {&vast, {TRM_OVERWORLD, 416, 136, 417, 136}}, /* hoodoos */
    {&vast, {TRM_OVERWORLD, 136, 64, 137, 64}},   /* icebergs */
    {&vast, {TRM_OVERWORLD, 256, 184, 257, 184}}, /* frozen peaks */
    {&vast, {TRM_OVERWORLD, -8, -80, -8, -80}},   /* mangrove swamp */
    {&vast, {TRM_OVERWORLD, 32767, -32768, 32767, -32768}},
    {&vast, {TRM_NETHER, -24, -24, -24, -24}}, /* basalt deltas */
    {&vast, {TRM_NETHER, -32768, 32767, -32768, 32767}},
    {&vast, {TRM_END, -48, 48, -47, 48}}, /* an outer island */
    {&vast, {TRM_END, 32767, 32767, 32767, 32767}},
    {&high, {TRM_OVERWORLD, 264, -168, 265, -168}}, /* badlands, whose rules reach deepest */
    {&bounded, {TRM_OVERWORLD, -27, 26, -26, 26}},
    {&bounded, {TRM_NETHER, -9, -9, -8, -9}},
    {&bounded, {TRM_END, 0, 0, 0, 0}},
    {&settled, {TRM_OVERWORLD, -15, -91, -15, -91}},   /* a stronghold of the first ring */
    {&settled, {TRM_OVERWORLD, -112, -20, -112, -20}}, /* a monument */
};

static bool run_sample(cost_meter *meter, const modern_sample *sample) {
    trm_world *const world = sampling_open(meter, sample->config);
    if (!world || meter_area(meter, world, &sample->area, TRM_STAGE_FULL) != TRM_OK)
        return false;
    const chunk_area *area = &sample->area;
    uint8_t biome = 0;
    int32_t ground = 0;
    meter_add_to_hash(
        meter, trm_biome_at(world, area->dimension, area->x0 * 16 + 5, area->z0 * 16 + 11, &biome));
    meter_add_to_hash(meter, trm_ground_at(world, area->dimension, area->x0 * 16 + 5,
                                           area->z0 * 16 + 11, &ground));
    meter_add_to_hash(meter, (uint64_t)ground << 8 | biome);
    return true;
}

static bool keep_start(void *context, const trm_start *start) {
    *(trm_start *)context = *start;
    return false;
}

/* The chunk comes first, so that the layout is made in metered steps. */
static bool run_structure(cost_meter *meter, trm_world *world, trm_dimension dimension,
                          const trm_forced_start *forced) {
    const int32_t x = forced->chunk_x;
    const int32_t z = forced->chunk_z;
    if (meter_area(meter, world, &(chunk_area){dimension, x, z, x, z}, TRM_STAGE_FULL) != TRM_OK)
        return false;
    trm_start start = {0};
    paint_stack(true);
    trm_each_start(world, dimension, forced->type, &(trm_area){x, z, x, z}, keep_start, &start);
    paint_inspect();
    meter_add_to_hash(meter, (uint64_t)start.position.y << 16 | start.piece_count);
    return start.piece_count > 0;
}

/* Forces the types from `first` on in a row, so that no change to placement can leave one out. */
static bool run_structures(cost_meter *meter, trm_config config, trm_structure_type first) {
    static trm_forced_start starts[MOST_TYPES];
    trm_rules rules = {.starts = starts};
    for (trm_structure_type type = first; trm_structure_name(&config, type); type++) {
        if (rules.start_count == MOST_TYPES)
            return false;
        starts[rules.start_count++] =
            (trm_forced_start){type, FORCED_SPACING * (int32_t)(type - first), 0};
    }
    config.rules = &rules;
    trm_world *const world = sampling_open(meter, &config);
    bool passed = world && rules.start_count > 0;
    for (size_t i = 0; passed && i < rules.start_count; i++)
        passed = run_structure(meter, world, trm_structure_dimension(&config, starts[i].type),
                               &starts[i]);
    return passed;
}

/* The pack's structures, read from ROM, on both kinds of terrain. */
static bool run_pack(cost_meter *meter) {
    trm_pack pack;
    trm_config modern = settled;
    modern.pack = &pack;
    const trm_config classic = {
        .seed = 3, .terrain = &trm_classic, .structures = &trm_pack_structures, .pack = &pack};
    return trm_open_pack(&pack, watchtower_pack, watchtower_pack_bytes) == TRM_OK &&
           run_structures(meter, modern, trm_structure_named(&modern, "watchtower:tower")) &&
           run_structures(meter, classic, trm_structure_named(&classic, "watchtower:tower"));
}

static bool run_all(cost_meter *meter) {
    for (size_t i = 0; i < TRM_COUNT(samples); i++)
        if (!run_sample(meter, &samples[i]))
            return false;
    return run_structures(meter, settled, TRM_VILLAGE) && run_pack(meter);
}

int main(void) {
    static cost_meter meter = {.watches_stack = true};
    if (!run_all(&meter)) {
        port_log("error: a world did not open, a chunk was refused, or a structure is missing");
        return 1;
    }
    bool sound = sampling_log_results(&meter);
    sound = sampling_log_arena("terrain_arena", &vast, TRM_MODERN_TERRAIN_BYTES) && sound;
    sound = sampling_log_arena("arena", &settled, TRM_SMALL_MODERN_BYTES) && sound;
    return sound ? 0 : 1;
}
