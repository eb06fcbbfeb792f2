#include "tests/ports/firmware/sampling.h"

#include "gen/core/fixed.h"
#include "platform/port.h"
#include "tests/ports/firmware/line.h"
#include "tests/ports/firmware/paint.h"

#define MOST_STACK_BYTES 4096
#define MOST_STEP_INSTRUCTIONS 250000
#define JUNK 0xA7

trm_world *sampling_open(cost_meter *meter, const trm_config *config) {
    size_t available = 0;
    void *const arena = port_memory(&available);
    const size_t bytes = trm_arena_bytes(config);
    trm_world *world = NULL;
    if (bytes > available)
        return NULL;
    memset(arena, JUNK, bytes);
    return meter_open(meter, &world, config, arena, bytes) == TRM_OK ? world : NULL;
}

static bool log_within(const char *name, uint64_t value, uint64_t limit) {
    line_text(name);
    line_text(" ");
    line_number((int64_t)value);
    if (value > limit)
        line_text(" is above the limit");
    line_end();
    return value <= limit;
}

bool sampling_log_arena(const char *name, const trm_config *config, size_t constant) {
    return log_within(name, trm_arena_bytes(config), constant);
}

bool sampling_log_results(const cost_meter *meter) {
    line_text("hash ");
    line_hash(meter->hash);
    line_end();
    bool sound = log_within("painted_stack", paint_deepest(), MOST_STACK_BYTES);
    /* The limit is in instructions, and some ports count cycles. */
    if (port_clock_unit && port_clock_unit[0] == 'i') {
        sound =
            log_within("worst_step", meter_worst_step(meter).cost, MOST_STEP_INSTRUCTIONS) && sound;
        sound = log_within("open", meter->worst_open, MOST_STEP_INSTRUCTIONS) && sound;
    }
    return sound;
}
