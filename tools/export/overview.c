#include "tools/export/overview.h"

#include "gen/block/palette.h"
#include "gen/core/fixed.h"

#include <stdlib.h>

#define SPAWN_RINGS 16 /* of chunks around the area's middle */

static trm_material material_at(const trm_chunk *chunk, int32_t x, int32_t y, int32_t z) {
    return y >= chunk->min_y + chunk->height
               ? TRM_EMPTY
               : (trm_material)chunk->palette->kinds[trm_block_at(chunk, x, y, z)].material;
}

static bool can_stand(const trm_chunk *chunk, int32_t x, int32_t y, int32_t z) {
    return y > chunk->min_y && material_at(chunk, x, y - 1, z) == TRM_SOLID &&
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
            for (int32_t x = -ring; x <= ring; x += trm_abs(z) == ring ? 1 : 2 * ring) {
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

    trm_position feet;
    if (job->dimension == TRM_OVERWORLD && trm_safe_spawn_point(overview->world, &feet) == TRM_OK &&
        area_holds(job->area, (chunk_position){feet.x >> 4, feet.z >> 4}))
        overview->spawn = feet;
    else
        search_rings(overview, job, middle);
    return OUTCOME_OK;
}

void overview_close(world_overview *overview) {
    free(overview->arena);
    *overview = (world_overview){0};
}
