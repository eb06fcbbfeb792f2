/* The mean cost of a chunk by stage, over a world in row order, on any port with a clock.
 */
#include "tests/bench/bench.h"

#include "platform/port.h"
#include "tests/ports/firmware/line.h"
#include "tests/ports/firmware/meter.h"

#define MEAN_COLUMN 24
#define WORST_COLUMN 38

static chunk_area area_to_generate(const trm_config *config) {
    const int32_t side = trm_dimension_size(config, settings.dimension);
    const int32_t rows = settings.rows > 0 && settings.rows < side ? settings.rows : side;
    const int32_t north = -(rows / 2);
    return (chunk_area){settings.dimension, -side / 2, north, side / 2 - 1, north + rows - 1};
}

static void log_heading(const cost_meter *meter, const trm_config *config, size_t arena_bytes) {
    line_text("seed ");
    line_number(config->seed);
    line_text(", ");
    line_figure(meter->chunks, 0);
    line_text(" chunks, arena of ");
    line_figure(arena_bytes, 0);
    line_text(" bytes, in ");
    line_text(port_clock_unit);
    line_end();
    line_text("stage          per chunk    worst step");
    line_end();
}

static void log_row(const char *name, uint64_t mean, const step_cost *worst) {
    line_text(name);
    line_figure(mean, MEAN_COLUMN);
    line_figure(worst->cost, WORST_COLUMN);
    line_text("  ");
    line_text(meter_stage_names[worst->stage]);
    line_text(" of chunk ");
    line_number(worst->chunk_x);
    line_text(",");
    line_number(worst->chunk_z);
    line_end();
}

static void log_costs(const cost_meter *meter) {
    for (size_t stage = 0; stage <= settings.last_stage; stage++)
        log_row(meter_stage_names[stage], meter_per_chunk(meter, meter->stage_costs[stage]),
                &meter->worst_steps[stage]);
    const step_cost worst = meter_worst_step(meter);
    log_row("total", meter_per_chunk(meter, meter_total(meter)), &worst);
    line_text("trm_open ");
    line_figure(meter->worst_open, 0);
    line_text("; steps per chunk ");
    line_figure(meter_per_chunk(meter, meter->steps), 0);
    line_text("; hash ");
    line_hash(meter->hash);
    line_end();
}

static int refuse_arena(size_t smallest, size_t available) {
    line_text("error: ARENA must be from ");
    line_number((int64_t)smallest);
    line_text(" to ");
    line_number((int64_t)available);
    line_text(" bytes on this machine");
    line_end();
    return 2;
}

int main(void) {
    static cost_meter meter;
    if (!port_clock_unit) {
        port_log("error: this port has no clock");
        return 2;
    }
    const trm_config config = {.seed = trm_seed_from_text(settings.seed),
                               .terrain = settings.terrain,
                               .structures = settings.structures,
                               .cities = settings.cities};
    size_t available = 0;
    void *const arena = port_memory(&available);
    const size_t smallest = trm_arena_bytes(&config);
    const size_t bytes = settings.arena_bytes ? settings.arena_bytes : smallest;
    if (bytes < smallest || bytes > available)
        return refuse_arena(smallest, available);

    const chunk_area area = area_to_generate(&config);
    trm_world *world = NULL;
    trm_status status = meter_open(&meter, &world, &config, arena, bytes);
    if (status == TRM_OK)
        status = meter_area(&meter, world, &area, settings.last_stage);
    if (status != TRM_OK) {
        port_log(trm_status_text(status));
        return 1;
    }
    log_heading(&meter, &config, bytes);
    log_costs(&meter);
    return 0;
}
