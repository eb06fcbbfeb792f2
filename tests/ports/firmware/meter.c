#include "tests/ports/firmware/meter.h"

#include "platform/port.h"
#include "tests/ports/firmware/paint.h"

const char *const meter_stage_names[TRM_STAGE_COUNT] = {
    "biomes", "terrain", "surface", "carved", "structures", "decorated", "full"};

static uint32_t clock_overhead;

static uint32_t without_overhead(uint32_t cost) {
    return cost > clock_overhead ? cost - clock_overhead : 0;
}

trm_status meter_open(cost_meter *meter, trm_world **world, const trm_config *config, void *arena,
                      size_t bytes) {
    port_clock_start();
    clock_overhead = port_clock_stop();
    paint_stack(meter->watches_stack);
    port_clock_start();
    const trm_status status = trm_open(world, config, arena, bytes);
    const uint32_t cost = without_overhead(port_clock_stop());
    paint_inspect();
    if (cost > meter->worst_open)
        meter->worst_open = cost;
    return status;
}

static void add_step(cost_meter *meter, step_cost step) {
    meter->steps++;
    meter->stage_costs[step.stage] += step.cost;
    if (step.cost > meter->worst_steps[step.stage].cost)
        meter->worst_steps[step.stage] = step;
}

static trm_status meter_chunk(cost_meter *meter, trm_world *world, trm_dimension dimension,
                              int32_t x, int32_t z, trm_stage last) {
    paint_stack(meter->watches_stack);
    port_clock_start();
    trm_status status = trm_begin_until(world, dimension, x, z, last);
    meter->stage_costs[TRM_STAGE_BIOMES] += without_overhead(port_clock_stop());
    if (status != TRM_OK)
        return status;
    do {
        const trm_stage stage = trm_next_stage(world);
        port_clock_start();
        status = trm_step(world);
        add_step(meter, (step_cost){without_overhead(port_clock_stop()), stage, x, z});
    } while (status == TRM_BUSY);
    if (status == TRM_OK)
        meter_add_to_hash(meter, trm_chunk_hash(trm_result(world)));
    paint_inspect();
    meter->chunks++;
    return status;
}

trm_status meter_area(cost_meter *meter, trm_world *world, const chunk_area *area, trm_stage last) {
    trm_status status = TRM_OK;
    for (int32_t z = area->z0; z <= area->z1; z++)
        for (int32_t x = area->x0; x <= area->x1 && status == TRM_OK; x++)
            status = meter_chunk(meter, world, area->dimension, x, z, last);
    return status;
}

void meter_add_to_hash(cost_meter *meter, uint64_t value) {
    const uint64_t mixed = (meter->hash ^ value) * UINT64_C(0x9E3779B97F4A7C15);
    meter->hash = (mixed ^ mixed >> 32) + 1;
}

uint64_t meter_total(const cost_meter *meter) {
    uint64_t total = 0;
    for (size_t stage = 0; stage < TRM_STAGE_COUNT; stage++)
        total += meter->stage_costs[stage];
    return total;
}

uint64_t meter_per_chunk(const cost_meter *meter, uint64_t sum) {
    return meter->chunks ? (sum + meter->chunks / 2) / meter->chunks : 0;
}

step_cost meter_worst_step(const cost_meter *meter) {
    step_cost worst = meter->worst_steps[0];
    for (size_t stage = 1; stage < TRM_STAGE_COUNT; stage++)
        if (meter->worst_steps[stage].cost > worst.cost)
            worst = meter->worst_steps[stage];
    return worst;
}
