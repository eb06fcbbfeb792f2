/* The mean cost of a chunk against the size of the arena, on any port with a clock. */
#include "tests/bench/bench.h"

#include "gen/core/fixed.h"
#include "platform/port.h"
#include "tests/ports/firmware/line.h"
#include "tests/ports/firmware/meter.h"

#define VIEW_RADIUS 3
#define WALK_CHUNKS 6

typedef trm_status route(cost_meter *meter, trm_world *world);

static trm_status meter_chunk_at(cost_meter *meter, trm_world *world, int32_t x, int32_t z) {
    return meter_area(meter, world, &(chunk_area){settings.dimension, x, z, x, z}, TRM_STAGE_FULL);
}

static trm_status in_rows(cost_meter *meter, trm_world *world) {
    const int32_t half = settings.dimension == TRM_OVERWORLD ? TRM_SIZE_CLASSIC / 2 : 9;
    const int32_t rows = settings.rows ? settings.rows : 3;
    const chunk_area area = {settings.dimension, -half, -rows / 2, half - 1, (rows - 1) / 2};
    return meter_area(meter, world, &area, TRM_STAGE_FULL);
}

/* What a player needs who looks around, and then walks east and south: always the nearest first. */
static trm_status on_a_walk(cost_meter *meter, trm_world *world) {
    const int32_t side = 2 * VIEW_RADIUS + 1;
    const int32_t start = -WALK_CHUNKS / 2;
    trm_status status = TRM_OK;
    for (int32_t square = 0; square <= 2 * VIEW_RADIUS * VIEW_RADIUS; square++) {
        for (int32_t i = 0; i < side * side && status == TRM_OK; i++) {
            const int32_t x = i % side - VIEW_RADIUS;
            const int32_t z = i / side - VIEW_RADIUS;
            if (x * x + z * z == square)
                status = meter_chunk_at(meter, world, start + x, start + z);
        }
    }
    for (int32_t i = 0; i < 2 * WALK_CHUNKS * side && status == TRM_OK; i++) {
        const int32_t ahead = i / side % WALK_CHUNKS + 1 + VIEW_RADIUS;
        const int32_t aside = (i % side + 1) / 2 * (i % side & 1 ? -1 : 1);
        status = i < WALK_CHUNKS * side
                     ? meter_chunk_at(meter, world, start + ahead, start + aside)
                     : meter_chunk_at(meter, world, start + WALK_CHUNKS + aside, start + ahead);
    }
    return status;
}

static bool log_arena(const trm_config *config, void *arena, size_t bytes) {
    static route *const routes[] = {in_rows, on_a_walk};
    static cost_meter meter;
    uint32_t worst = 0;
    line_figure(bytes, 10);
    for (size_t i = 0; i < TRM_COUNT(routes); i++) {
        trm_world *world = NULL;
        meter = (cost_meter){0};
        if (meter_open(&meter, &world, config, arena, bytes) != TRM_OK ||
            routes[i](&meter, world) != TRM_OK)
            return false;
        line_figure(meter_per_chunk(&meter, meter_total(&meter)), 22 + 12 * i);
        if (meter_worst_step(&meter).cost > worst)
            worst = meter_worst_step(&meter).cost;
    }
    line_figure(worst, 46);
    line_text("  ");
    line_hash(meter.hash);
    line_end();
    return true;
}

int main(void) {
    static const uint16_t classic_kib[] = {64, 68, 72, 80, 90, 128, 256, 1024, 0};
    static const uint16_t modern_kib[] = {192, 200, 208, 224, 256, 512, 1024, 0};
    const trm_config config = {.seed = trm_seed_from_text(settings.seed),
                               .terrain = settings.terrain,
                               .structures = settings.structures,
                               .cities = settings.cities};
    size_t available = 0;
    void *const arena = port_memory(&available);
    const size_t smallest = trm_arena_bytes(&config);
    if (!port_clock_unit || smallest > available || settings.arena_bytes > available) {
        port_log("error: this port has no clock, or too little memory");
        return 2;
    }
    line_text("     arena     in rows   on a walk  worst step  hash of the walk; in ");
    line_text(port_clock_unit);
    line_end();
    bool made = log_arena(&config, arena, settings.arena_bytes ? settings.arena_bytes : smallest);
    const uint16_t *kib = smallest > TRM_TALL_CITY_BYTES ? modern_kib : classic_kib;
    for (; made && settings.arena_bytes == 0 && *kib != 0; kib++)
        if (*kib * (size_t)1024 > smallest && *kib * (size_t)1024 <= available)
            made = log_arena(&config, arena, *kib * (size_t)1024);
    if (!made)
        port_log("error: ARENA is too small, or ROWS too many");
    return !made;
}
