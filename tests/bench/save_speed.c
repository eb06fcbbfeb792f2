/* What a save's calls cost while 5,000 scattered edits are made and replayed, in the port's unit.
 */
#include "gen/core/random.h"
#include "gen/level/save/save.h"
#include "platform/port.h"
#include "tests/ports/firmware/line.h"

#define FLASH_BYTES 32768
#define EDITS 5000
#define EDITS_PER_SYNC 4
#define BUDGET 20000
#define REPLAYS 40
#define FIGURE_COLUMN 44

typedef struct call_costs {
    uint64_t total;
    uint32_t calls, most;
} call_costs;

typedef struct save_bench {
    trm_save save;
    uint8_t memory[FLASH_BYTES];
    call_costs edit, sync, step, replay_slice, replay, open;
} save_bench;

static uint32_t note_call(call_costs *costs, uint32_t cost) {
    costs->total += cost;
    costs->calls++;
    costs->most = cost > costs->most ? cost : costs->most;
    return cost;
}

static bool make_edits(save_bench *bench) {
    trm_random random = trm_random_from(1);
    trm_status status = TRM_OK;
    for (int32_t i = 1; i <= EDITS && status == TRM_OK; i++) {
        const int32_t x = trm_random_between(&random, -432, 431);
        const int32_t z = trm_random_between(&random, -432, 431);
        const trm_state state = (trm_state)(trm_random_below(&random, 16) * 251);
        port_clock_start();
        status = trm_save_edit(&bench->save, TRM_OVERWORLD, (trm_position){x, i % 128, z}, state);
        note_call(&bench->edit, port_clock_stop());
        if (status != TRM_OK || i % EDITS_PER_SYNC != 0)
            continue;
        port_clock_start();
        status = trm_save_sync(&bench->save);
        note_call(&bench->sync, port_clock_stop());
        for (bool busy = status == TRM_OK; busy;) {
            int32_t budget = BUDGET;
            port_clock_start();
            status = trm_save_step(&bench->save, &budget);
            const uint32_t cost = port_clock_stop();
            busy = status == TRM_BUSY;
            if (budget != BUDGET)
                note_call(&bench->step, cost);
        }
    }
    return status == TRM_OK;
}

static bool replay_chunk(save_bench *bench, int32_t chunk_x) {
    trm_status status = TRM_BUSY;
    uint32_t cost = 0;
    trm_begin_replay(&bench->save, TRM_OVERWORLD, chunk_x, chunk_x / 2);
    while (status == TRM_BUSY) {
        int32_t budget = BUDGET;
        trm_edit edit;
        port_clock_start();
        do
            status = trm_replay_edit(&bench->save, &budget, &edit);
        while (status == TRM_OK);
        cost += note_call(&bench->replay_slice, port_clock_stop());
    }
    note_call(&bench->replay, cost);
    return status == TRM_ERR_NOT_FOUND;
}

static void show_costs(const char *name, const call_costs *costs) {
    line_text(name);
    line_figure(costs->calls, FIGURE_COLUMN - 12);
    line_figure(costs->total / costs->calls, FIGURE_COLUMN);
    line_figure(costs->most, FIGURE_COLUMN + 12);
    line_end();
}

int main(void) {
    static const trm_config config = {.terrain = &trm_classic};
    size_t bytes = 0;
    save_bench *const bench = port_memory(&bytes);
    memset(bench, 0, sizeof *bench);
    const trm_flash flash = trm_memory_flash(bench->memory, FLASH_BYTES);
    bool sound = trm_open_save(&bench->save, &config, &flash) == TRM_OK && make_edits(bench);
    port_clock_start();
    sound = sound && trm_open_save(&bench->save, &config, &flash) == TRM_OK;
    note_call(&bench->open, port_clock_stop());
    for (int32_t i = 0; i < REPLAYS && sound; i++)
        sound = replay_chunk(bench, i - REPLAYS / 2);
    if (!sound)
        return 1;
    port_log("                           calls        mean        most");
    show_costs("edit", &bench->edit);
    show_costs("sync", &bench->sync);
    show_costs("slice of compaction", &bench->step);
    show_costs("slice of a replay", &bench->replay_slice);
    show_costs("replay of a chunk", &bench->replay);
    show_costs("open", &bench->open);
    line_text("bytes of RAM");
    line_figure(sizeof bench->save, FIGURE_COLUMN);
    line_end();
    return bench->step.most > BUDGET * 3 / 2 || bench->replay_slice.most > BUDGET * 3 / 2;
}
