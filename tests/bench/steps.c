/* What steps really cost, in worlds of every kind, each in its smallest arena. It names the worst
 * step of each stage, and fails if one passes its budget by more than half. */
#include "gen/core/fixed.h"
#include "platform/port.h"
#include "tests/ports/firmware/line.h"
#include "tests/ports/firmware/sampling.h"

#ifndef STEP_ROUNDS
#define STEP_ROUNDS 1 /* each has other seeds */
#endif
#ifndef STEP_BUDGET
#define STEP_BUDGET TRM_MIN_BUDGET
#endif

#define MOST_TYPES 40
#define FORCED_SPACING 24 /* in chunks */
#define CROWD 10000

extern const uint8_t watchtower_pack[];
extern const size_t watchtower_pack_bytes;

/* A tally has a row for each stage, and these. */
enum { SPAWN_ROW = TRM_STAGE_COUNT, START_ROW, PACK_ROW, ROWS };

typedef struct worst_step {
    uint32_t cost;
    int64_t seed;
    trm_dimension dimension;
    int32_t chunk_x, chunk_z;
} worst_step;

/* The steps of one kind of world, by stage. */
typedef struct tally {
    worst_step worst[ROWS];
    uint64_t total;
    uint32_t steps, too_long;
} tally;

typedef struct trial {
    trm_config config;
    trm_world *world;
    tally tally;
    uint32_t dice;
    bool failed;
} trial;

static void open_world(trial *run) {
    static cost_meter unused;
    run->world = sampling_open(&unused, &run->config);
    run->failed |= !run->world;
}

static void count_step(trial *run, size_t row, worst_step step) {
    run->tally.steps++;
    run->tally.total += step.cost;
    run->tally.too_long += step.cost > STEP_BUDGET + STEP_BUDGET / 2;
    if (step.cost > run->tally.worst[row].cost)
        run->tally.worst[row] = step;
}

static void make_chunk(trial *run, trm_dimension dimension, int32_t x, int32_t z) {
    trm_status status = trm_begin(run->world, dimension, x, z);
    for (bool busy = status == TRM_OK; busy; busy = status == TRM_BUSY) {
        const trm_stage stage = trm_next_stage(run->world);
        port_clock_start();
        status = trm_step_for(run->world, STEP_BUDGET);
        count_step(run, stage, (worst_step){port_clock_stop(), run->config.seed, dimension, x, z});
    }
    run->failed |= status != TRM_OK;
}

typedef trm_status other_step(void *work);

static trm_status step_spawn(void *search) {
    trm_position feet;
    return trm_step_spawn_search(search, STEP_BUDGET, &feet);
}

static trm_status step_start(void *search) {
    trm_start start;
    return trm_step_start_search(search, STEP_BUDGET, &start);
}

static trm_pack tower;

static trm_status step_pack(void *opening) {
    return trm_step_pack_opening(opening, STEP_BUDGET, &tower);
}

static void finish(trial *run, size_t row, other_step *step, void *work) {
    trm_status status = TRM_BUSY;
    while (status == TRM_BUSY) {
        port_clock_start();
        status = step(work);
        count_step(run, row,
                   (worst_step){port_clock_stop(), run->config.seed, TRM_OVERWORLD, 0, 0});
    }
    run->failed |= status != TRM_OK && status != TRM_ERR_NOT_FOUND;
}

static void searches(trial *run) {
    static trm_search search;
    open_world(run);
    trm_begin_spawn_search(&search, run->world, true);
    finish(run, SPAWN_ROW, step_spawn, &search);
    for (trm_structure_type type = TRM_VILLAGE; type <= TRM_FORTRESS; type++) {
        trm_begin_start_search(&search, run->world, trm_structure_dimension(&run->config, type),
                               type, 0, 0);
        finish(run, START_ROW, step_start, &search);
    }
}

static int32_t roll(trial *run, int32_t side) {
    run->dice = run->dice * 1664525U + 1013904223U;
    return (int32_t)((run->dice >> 8) % (uint32_t)side) - side / 2;
}

/* Far apart, so that every cache is cold; then the corner, where the border is. */
static void scatter(trial *run, trm_dimension dimension, int32_t count) {
    const int32_t side = trm_dimension_size(&run->config, dimension);
    for (int32_t i = 0; i < count; i++) {
        const int32_t x = roll(run, side);
        make_chunk(run, dimension, x, roll(run, side));
    }
    make_chunk(run, dimension, -side / 2, side / 2 - 1);
}

static void land(trial *run, int32_t overworld_chunks, int32_t other_chunks) {
    open_world(run);
    scatter(run, TRM_OVERWORLD, overworld_chunks);
    scatter(run, TRM_NETHER, other_chunks);
    scatter(run, TRM_END, other_chunks);
    make_chunk(run, TRM_END, 0, 0);
}

/* Forces the types from `first` on, so that no change to placement can leave one out. */
static void structures(trial *run, trm_structure_type first) {
    static trm_forced_start starts[MOST_TYPES];
    static trm_rules rules;
    rules = (trm_rules){.starts = starts};
    for (trm_structure_type type = first;
         trm_structure_name(&run->config, type) && rules.start_count < MOST_TYPES; type++)
        starts[rules.start_count++] =
            (trm_forced_start){type, FORCED_SPACING * (int32_t)(type - first), 0};
    run->config.size = TRM_SIZE_MAX;
    run->config.edition = TRM_EDITION_JAVA;
    run->config.rules = &rules;
    open_world(run);
    for (size_t i = 0; i < rules.start_count; i++)
        make_chunk(run, trm_structure_dimension(&run->config, starts[i].type), starts[i].chunk_x,
                   0);
}

static void classic_land(trial *run) {
    land(run, 60, 8);
    run->config.large_biomes = true;
    open_world(run);
    scatter(run, TRM_OVERWORLD, 10);
}

static void modern_land(trial *run) {
    land(run, 2, 1);
    run->config.size = 4096;
    land(run, 16, 5);
}

static void amplified_land(trial *run) {
    open_world(run);
    scatter(run, TRM_OVERWORLD, 4);
}

static void every_structure(trial *run) {
    structures(run, TRM_VILLAGE);
}

static void pack_structures(trial *run) {
    trm_pack_opening opening;
    trm_begin_pack_opening(&opening, watchtower_pack, watchtower_pack_bytes);
    finish(run, PACK_ROW, step_pack, &opening);
    run->config.pack = &tower;
    structures(run, trm_structure_named(&run->config, "watchtower:tower"));
    scatter(run, TRM_OVERWORLD, 2);
}

static void cities(trial *run) {
    static trm_city_profile bombed;
    bombed = trm_tall_cities;
    bombed.small_explosions = (trm_blast_profile){TRM_CERTAIN / 4, 8, 16, 60, 120};
    const trm_city_profile *const profiles[] = {
        &trm_default_cities, &trm_only_cities, &trm_ancient_cities, &trm_wasteland_cities, &bombed};
    const bool classic = run->config.terrain == &trm_classic;
    for (size_t i = classic ? 0 : 1; i < (classic ? TRM_COUNT(profiles) : 2); i++) {
        run->config.cities = profiles[i];
        open_world(run);
        scatter(run, TRM_OVERWORLD, classic ? 10 : 3);
    }
}

static void crowd(trial *run) {
    size_t bytes = 0;
    uint8_t *const memory = port_memory(&bytes);
    trm_forced_start *const starts = (trm_forced_start *)(void *)(memory + bytes / 8 * 8) - CROWD;
    static trm_rules rules;
    rules = (trm_rules){.starts = starts, .start_count = CROWD};
    for (int32_t i = 0; i < CROWD; i++)
        starts[i] = (trm_forced_start){TRM_DESERT_PYRAMID, i % 100 * 3 - 150, i / 100 * 3 - 150};
    run->config.size = TRM_SIZE_LARGE;
    run->config.rules = &rules;
    open_world(run);
    make_chunk(run, TRM_OVERWORLD, 147, 147);
}

typedef struct world_kind {
    const char *name;
    void (*sample)(trial *run);
    const trm_terrain *terrain;
    const trm_structures *structures;
} world_kind;

static const world_kind kinds[] = {
    {"classic", classic_land, &trm_classic, &trm_console_structures},
    {"classic structures", every_structure, &trm_classic, &trm_console_structures},
    {"flat", every_structure, &trm_flat, &trm_console_structures},
    {"classic cities", cities, &trm_classic, &trm_console_structures},
    {"classic pack", pack_structures, &trm_classic, &trm_pack_structures},
    {"classic crowd", crowd, &trm_classic, &trm_console_structures},
    {"classic searches", searches, &trm_classic, &trm_console_structures},
    {"modern", modern_land, &trm_modern, &trm_modern_structures},
    {"amplified", amplified_land, &trm_amplified, &trm_modern_structures},
    {"modern structures", every_structure, &trm_modern, &trm_modern_structures},
    {"modern cities", cities, &trm_modern, &trm_modern_structures},
    {"modern pack", pack_structures, &trm_modern, &trm_modern_structures},
    {"modern crowd", crowd, &trm_modern, &trm_modern_structures},
    {"modern searches", searches, &trm_modern, &trm_modern_structures},
};

static void log_worst_step(const char *name, const worst_step *step) {
    static const char *const dimensions[] = {" overworld ", " nether ", " end "};
    if (step->cost == 0)
        return;
    line_text("  ");
    line_text(name);
    line_figure(step->cost, 24);
    line_text("  seed ");
    line_number(step->seed);
    line_text(dimensions[step->dimension]);
    line_number(step->chunk_x);
    line_text(",");
    line_number(step->chunk_z);
    line_end();
}

static void log_tally(const char *name, const tally *sum) {
    line_text(name);
    line_text(": ");
    line_number(sum->steps);
    line_text(" steps of ");
    line_number((int64_t)(sum->total / (sum->steps ? sum->steps : 1)));
    line_text(" on average, ");
    line_number(sum->too_long);
    line_text(" too long");
    line_end();
    static const char *const others[] = {"spawn search", "start search", "pack opening"};
    for (size_t row = 0; row < ROWS; row++)
        log_worst_step(row < SPAWN_ROW ? meter_stage_names[row] : others[row - SPAWN_ROW],
                       &sum->worst[row]);
}

int main(void) {
    bool sound = true;
    for (const world_kind *kind = kinds; kind < kinds + TRM_COUNT(kinds); kind++) {
        static trial run;
        run = (trial){0};
        for (uint32_t round = 1; round <= STEP_ROUNDS; round++) {
            run.config = (trm_config){
                .seed = round, .terrain = kind->terrain, .structures = kind->structures};
            run.dice = round;
            kind->sample(&run);
        }
        log_tally(kind->name, &run.tally);
        if (run.failed)
            port_log("error: a world did not open, or a chunk was refused");
        sound = sound && !run.failed && run.tally.too_long == 0 && run.tally.total > 0;
    }
    return sound ? 0 : 1;
}
