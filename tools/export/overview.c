#include "tools/export/overview.h"

#include "tools/numbers.h"

#include <stdlib.h>

#define SPAWN_RINGS 16 /* of chunks around the area's middle */
#define CLIMB 3        /* from the spawn's height to a place beside it */

static trm_material material_at(const trm_chunk *chunk, int32_t x, int32_t y, int32_t z) {
    return y >= chunk->min_y + chunk->height
               ? TRM_EMPTY
               : (trm_material)trm_palette_kind(chunk->palette, trm_block_at(chunk, x, y, z))
                     .material;
}

static bool can_stand(const trm_chunk *chunk, int32_t x, int32_t y, int32_t z) {
    return y > chunk->min_y && y < chunk->min_y + chunk->height &&
           material_at(chunk, x, y - 1, z) == TRM_SOLID &&
           material_at(chunk, x, y, z) <= TRM_PLANT && material_at(chunk, x, y + 1, z) == TRM_EMPTY;
}

/* On top of a column; in the Nether, on any floor under the roof. */
static bool find_footing(const trm_chunk *chunk, trm_position *feet) {
    for (int32_t i = 0; i < 256; i++) {
        const int32_t x = (i + 8) & 15;
        const int32_t z = ((i >> 4) + 8) & 15;
        const int32_t top = trm_height(chunk, TRM_MOTION_BLOCKING, x, z);
        const bool roofed = chunk->dimension == TRM_NETHER;
        for (int32_t y = roofed ? top - 1 : top; y >= (roofed ? chunk->min_y : top); y--) {
            if (can_stand(chunk, x, y, z)) {
                *feet = (trm_position){chunk->x * 16 + x, y, chunk->z * 16 + z};
                return true;
            }
        }
    }
    return false;
}

static void search_rings(world_overview *overview, const chunk_job *job, chunk_position middle) {
    for (int32_t ring = 0; ring <= SPAWN_RINGS; ring++) {
        for (int32_t z = -ring; z <= ring; z++) {
            for (int32_t x = -ring; x <= ring; x += abs(z) == ring ? 1 : 2 * ring) {
                const chunk_position at = {middle.x + x, middle.z + z};
                if (area_holds(job->area, at) &&
                    trm_generate(overview->world, job->dimension, at.x, at.z) == TRM_OK &&
                    find_footing(trm_result(overview->world), &overview->spawn))
                    return;
            }
        }
    }
}

outcome overview_open(world_overview *overview, const chunk_job *job) {
    const chunk_position middle = {job->area.first.x + area_width(job->area) / 2,
                                   job->area.first.z + area_depth(job->area) / 2};
    *overview = (world_overview){.arena = allocate(job->arena_bytes, 1)};
    trm_status status = trm_open(&overview->world, job->config, overview->arena, job->arena_bytes);
    if (status == TRM_OK)
        status = trm_generate(overview->world, job->dimension, middle.x, middle.z);
    if (status != TRM_OK)
        return FAIL("cannot open the world: %s", trm_status_text(status));

    const trm_chunk *const chunk = trm_result(overview->world);
    overview->min_y = chunk->min_y;
    overview->height = chunk->height;
    /* Where there is no land at all, the player starts on the water. */
    overview->spawn = (trm_position){
        middle.x * 16 + 8, trm_height(chunk, TRM_MOTION_BLOCKING, 8, 8), middle.z * 16 + 8};

    trm_position feet = overview->spawn;
    if (job->dimension == TRM_OVERWORLD)
        trm_safe_spawn_point(overview->world, &feet); /* without land, it is on the water too */
    if (job->dimension == TRM_OVERWORLD &&
        area_holds(job->area, (chunk_position){feet.x >> 4, feet.z >> 4}))
        overview->spawn = feet;
    else
        search_rings(overview, job, middle);
    return OUTCOME_OK;
}

trm_position overview_place_by_spawn(const world_overview *overview) {
    const trm_position spawn = overview->spawn;
    const int32_t west = spawn.x & ~15;
    const int32_t north = spawn.z & ~15;
    trm_position best = {spawn.x ^ 2, spawn.y, spawn.z};
    if (trm_generate(overview->world, TRM_OVERWORLD, spawn.x >> 4, spawn.z >> 4) != TRM_OK)
        return best;
    const trm_chunk *const chunk = trm_result(overview->world);
    best.y = int_min(trm_height(chunk, TRM_MOTION_BLOCKING, best.x & 15, best.z & 15),
                     chunk->min_y + chunk->height - 1);
    int32_t least = INT32_MAX;
    for (int32_t i = 0; i < 256 * (2 * CLIMB + 1); i++) {
        const trm_position at = {west + (i & 15), spawn.y - CLIMB + i / 256, north + (i >> 4 & 15)};
        const int32_t steps = abs(at.x - spawn.x) + abs(at.z - spawn.z);
        const int32_t cost = steps + 2 * abs(at.y - spawn.y);
        if (steps >= 2 && cost < least && can_stand(chunk, at.x & 15, at.y, at.z & 15)) {
            least = cost;
            best = at;
        }
    }
    return best;
}

void overview_close(world_overview *overview) {
    free(overview->arena);
    *overview = (world_overview){0};
}
