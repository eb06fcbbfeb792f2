/* Generates chunks with the port's clock around each call into the library. */
#ifndef CHECK_METER_H
#define CHECK_METER_H

#include "gen/terrarium.h"

typedef struct chunk_area {
    trm_dimension dimension;
    int32_t x0, z0, x1, z1; /* in chunks, ends included */
} chunk_area;

typedef struct step_cost {
    uint32_t cost;
    trm_stage stage;
    int32_t chunk_x, chunk_z;
} step_cost;

/* Costs are in the port's unit, with the clock's own taken off. Start from all zeros. */
typedef struct cost_meter {
    uint64_t stage_costs[TRM_STAGE_COUNT];
    step_cost worst_steps[TRM_STAGE_COUNT];
    uint32_t worst_open;
    uint32_t chunks, steps;
    uint64_t hash; /* of all the chunks, in their order */
    bool watches_stack;
} cost_meter;

extern const char *const meter_stage_names[TRM_STAGE_COUNT];

trm_status meter_open(cost_meter *meter, trm_world **world, const trm_config *config, void *arena,
                      size_t bytes);

/* Generates the area in row order. */
trm_status meter_area(cost_meter *meter, trm_world *world, const chunk_area *area, trm_stage last);

void meter_add_to_hash(cost_meter *meter, uint64_t value);
uint64_t meter_total(const cost_meter *meter);
uint64_t meter_per_chunk(const cost_meter *meter, uint64_t sum);
step_cost meter_worst_step(const cost_meter *meter);

#endif
