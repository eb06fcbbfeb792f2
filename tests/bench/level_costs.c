/* What a level costs on a port with a clock, in 200 KiB: a chunk, a block read, a torch and the
 * longest step. On Cortex-M3 it fails if one of them is over its limit. */
#include "gen/core/random.h"
#include "gen/level/level.h"
#include "platform/port.h"
#include "tests/ports/firmware/line.h"

#define LEVEL_BYTES (200 * 1024)
#define FLASH_BYTES 8192
#define READS 2000
#define TORCHES 12
#define WALKED_CHUNKS 2

#if defined(__ARM_ARCH_7M__)
#define HOLDS_LIMITS true
#else
#define HOLDS_LIMITS false
#endif

typedef enum figure_name {
    CHUNK,
    LIT_CHUNK,
    GENERATION,
    BLOCK_READ,
    LIGHT_READ,
    SECTION,
    TORCH,
    TORCH_REMOVED,
    DIG,
    BUILD,
    LEVEL_STEP,
    GENERATOR_STEP,
    FIGURE_COUNT
} figure_name;

typedef struct figure_limits {
    const char *name;
    uint32_t mean, most; /* 0 for none */
} figure_limits;

static const figure_limits limits[FIGURE_COUNT] = {
    [CHUNK] = {"pack and light a chunk", 1200000, 1200000},
    [LIT_CHUNK] = {"  for each of a new view", 0, 0},
    [GENERATION] = {"generate a chunk", 0, 0},
    [BLOCK_READ] = {"read a block", 100, 0},
    [LIGHT_READ] = {"read its light", 0, 0},
    [SECTION] = {"copy a section", 0, 0},
    [TORCH] = {"place a torch", 150000, 150000},
    [TORCH_REMOVED] = {"take it away", 150000, 150000},
    [DIG] = {"dig a block", 0, 0},
    [BUILD] = {"build on the ground", 0, 0},
    [LEVEL_STEP] = {"step, % of its budget", 0, 150},
    [GENERATOR_STEP] = {"  of the generator alone", 0, 150},
};

typedef struct figure {
    uint64_t sum;
    uint32_t count, most;
} figure;

typedef struct scene {
    int64_t seed;
    int32_t radius, layers;
    uint32_t budget;
    bool has_village;
} scene;

static const scene scenes[] = {
    {1, 3, 64, TRM_MIN_BUDGET, false}, /* wooded */
    {12, 3, 64, 40000, false},         /* wooded */
    {3, 2, 64, TRM_MIN_BUDGET, true},  /* a village, with its own torches */
    {6, 2, 0, TRM_MIN_BUDGET, false},  /* at full height */
};

typedef struct bench {
    trm_level *level;
    uint32_t budget, clock_overhead;
    uint64_t level_cost, generator_cost;
    trm_random random;
    figure figures[FIGURE_COUNT];
    bool has_failed;
} bench;

static void note(bench *bench, figure_name name, uint64_t value) {
    figure *const figure = &bench->figures[name];
    figure->sum += value;
    figure->count++;
    figure->most = value > figure->most ? (uint32_t)value : figure->most;
}

static uint32_t stop_clock(const bench *bench) {
    const uint32_t cost = port_clock_stop();
    return cost > bench->clock_overhead ? cost - bench->clock_overhead : 0;
}

/* A step that does anything besides generating counts as the level's. */
static trm_status timed_step(bench *bench) {
    const bool was_generating = bench->level->loader.phase == TRM_LOAD_GENERATING;
    port_clock_start();
    const trm_status status = trm_level_step(bench->level, bench->budget);
    const uint32_t cost = stop_clock(bench);
    const bool only_generated = was_generating && bench->level->loader.phase == TRM_LOAD_GENERATING;
    *(only_generated ? &bench->generator_cost : &bench->level_cost) += cost;
    note(bench, only_generated ? GENERATOR_STEP : LEVEL_STEP,
         ((uint64_t)cost * 100 + bench->budget - 1) / bench->budget);
    return status;
}

static trm_level_usage settle(bench *bench) {
    trm_status status = TRM_BUSY;
    while (status == TRM_BUSY)
        status = timed_step(bench);
    bench->has_failed |= status != TRM_OK;
    trm_level_usage usage;
    trm_level_measure(bench->level, &usage);
    return usage;
}

static trm_position place_near(bench *bench, trm_position middle, int32_t reach) {
    middle.x += trm_random_between(&bench->random, -reach, reach);
    middle.z += trm_random_between(&bench->random, -reach, reach);
    return middle;
}

static void time_reads(bench *bench, trm_position focus, const trm_level_usage *usage) {
    for (int32_t i = 0; i < READS; i++) {
        trm_position at = place_near(bench, focus, 16);
        at.y = usage->min_y + trm_random_below(&bench->random, usage->layers);
        trm_state state = 0;
        uint8_t sky = 0;
        uint8_t glow = 0;
        port_clock_start();
        const trm_status read = trm_level_block(bench->level, at, &state);
        note(bench, BLOCK_READ, stop_clock(bench));
        port_clock_start();
        const trm_status lit = trm_level_light(bench->level, at, &sky, &glow);
        note(bench, LIGHT_READ, stop_clock(bench));
        bench->has_failed |= read != TRM_OK || lit != TRM_OK;
    }
    static trm_state states[TRM_BORDERED_BLOCKS];
    static uint8_t light[TRM_BORDERED_BLOCKS];
    for (int32_t y = usage->min_y; y < usage->min_y + usage->layers; y += 16) {
        port_clock_start();
        trm_level_section(bench->level, (trm_section){focus.x >> 4, y >> 4, focus.z >> 4}, states,
                          light);
        note(bench, SECTION, stop_clock(bench));
    }
}

/* From the call until the light is final. */
static void time_edit(bench *bench, figure_name name, trm_position at, trm_state state) {
    port_clock_start();
    const trm_status status = trm_level_set(bench->level, at, state);
    bench->level_cost = stop_clock(bench);
    bench->generator_cost = 0;
    bench->has_failed |= status != TRM_OK;
    uint8_t light = 0;
    while (trm_level_light(bench->level, at, &light, &light) == TRM_BUSY && !bench->has_failed)
        bench->has_failed |= timed_step(bench) > TRM_BUSY;
    note(bench, name, bench->level_cost + bench->generator_cost);
    settle(bench);
}

/* The place above the highest opaque block. */
static trm_position ground_at(const bench *bench, trm_position at, const trm_level_usage *usage) {
    trm_state state = 0;
    for (at.y = usage->min_y + usage->layers - 2; at.y > usage->min_y + 1; at.y--)
        if (trm_level_block(bench->level, (trm_position){at.x, at.y - 1, at.z}, &state) == TRM_OK &&
            trm_state_kind(state).opacity > 1)
            break;
    return at;
}

static void time_edits(bench *bench, trm_position focus, const trm_level_usage *usage) {
    const trm_state torch = trm_state_named("torch");
    const trm_state stone = trm_state_named("stone");
    for (int32_t i = 0; i < TORCHES; i++) {
        const trm_position at = ground_at(bench, place_near(bench, focus, 8), usage);
        const trm_position below = {at.x, at.y - 1, at.z};
        time_edit(bench, TORCH, at, torch);
        time_edit(bench, TORCH_REMOVED, at, 0);
        time_edit(bench, DIG, below, 0);
        time_edit(bench, BUILD, below, stone);
    }
}

static void run_scene(bench *bench, const scene *scene, uint8_t *memory) {
    static const trm_forced_start village = {TRM_VILLAGE, 0, 0};
    static const trm_rules rules = {.starts = &village, .start_count = 1};
    static uint8_t save[FLASH_BYTES];
    memset(save, 0xFF, sizeof save);
    const trm_flash flash = trm_memory_flash(save, sizeof save);
    const trm_level_config view = {
        .radius = scene->radius, .layers = scene->layers, .flash = &flash};
    const trm_config config = {.seed = scene->seed,
                               .size = TRM_SIZE_LARGE,
                               .terrain = &trm_classic,
                               .structures = &trm_console_structures,
                               .rules = scene->has_village ? &rules : NULL};
    trm_position focus = {8, 68, 8};
    bench->budget = scene->budget;
    bench->has_failed |=
        trm_level_open(&bench->level, &config, &view, memory, LEVEL_BYTES) != TRM_OK;
    if (bench->has_failed)
        return;
    if (!scene->has_village)
        trm_spawn_point(trm_level_lend_world(bench->level), &focus);
    focus.x = (focus.x & ~15) + 8;
    focus.z = (focus.z & ~15) + 8;
    bench->level_cost = bench->generator_cost = 0;
    trm_level_usage usage = {0};
    for (int32_t walked = 0; walked <= WALKED_CHUNKS; walked++) {
        const trm_position at = {focus.x - 16 * (WALKED_CHUNKS - walked), focus.y, focus.z};
        trm_level_focus(bench->level, TRM_OVERWORLD, at);
        usage = settle(bench);
        if (walked == 0 && usage.lit > 0)
            note(bench, LIT_CHUNK, bench->level_cost / (uint32_t)usage.lit);
    }
    note(bench, CHUNK, bench->level_cost / usage.chunks_made);
    note(bench, GENERATION, bench->generator_cost / usage.chunks_made);
    time_reads(bench, focus, &usage);
    time_edits(bench, focus, &usage);
}

static void log_with_limit(uint64_t value, uint32_t limit, size_t column, bool *is_over) {
    line_figure(value, column);
    if (limit > 0 && HOLDS_LIMITS) {
        line_text(value > limit ? " >" : "  ");
        line_figure(limit, column + 13);
        *is_over |= value > limit;
    }
}

static bool log_figures(const bench *bench) {
    bool is_over = false;
    line_text("                                 mean        limit        most        limit  ");
    line_text(port_clock_unit ? port_clock_unit : "(no clock)");
    line_end();
    for (size_t name = 0; name < FIGURE_COUNT; name++) {
        const figure *const figure = &bench->figures[name];
        const uint32_t count = figure->count ? figure->count : 1;
        line_text(limits[name].name);
        log_with_limit((figure->sum + count - 1) / count, limits[name].mean, 37, &is_over);
        log_with_limit(figure->most, limits[name].most, 62, &is_over);
        line_end();
    }
    return !is_over;
}

int main(void) {
    static bench bench;
    size_t bytes = 0;
    uint8_t *const memory = port_memory(&bytes);
    bench.has_failed = bytes < LEVEL_BYTES;
    port_clock_start();
    bench.clock_overhead = port_clock_stop();
    for (size_t i = 0; i < TRM_COUNT(scenes) && !bench.has_failed; i++)
        run_scene(&bench, &scenes[i], memory);
    if (bench.has_failed) {
        port_log("error: the level did not open, or refused a step, a read or an edit");
        return 1;
    }
    if (log_figures(&bench))
        return 0;
    port_log("error: a figure is over its limit");
    return 1;
}
