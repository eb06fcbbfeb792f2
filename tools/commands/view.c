#include "gen/core/fixed.h"
#include "tools/cli/command.h"
#include "tools/io/output.h"
#include "tools/render/isometric/picture.h"

#include <inttypes.h>

/* All the blocks are held at once: 128 MiB at this limit, where chunks are 128 high. */
#define MAX_CHUNKS 4096
#define MAX_WIDTH_PIXELS 16384
#define USUAL_WIDTH_PIXELS 2000
#define LARGEST_SCALE 16
#define USUAL_SIDE_CHUNKS 6 /* holds most villages */
#define NETHER_CUT 80       /* just above the fortresses */

/* The first of the chunks along one axis that have a block nearest to their middle. */
static int32_t first_chunk_around(int32_t block, int32_t first, int32_t last) {
    return trm_clamp(((block + 8) >> 4) - USUAL_SIDE_CHUNKS / 2, first,
                     last - USUAL_SIDE_CHUNKS + 1);
}

static outcome choose_area(const cli_request *request, chunk_area *area) {
    const char *const at = request->given[OPTION_AT];
    const chunk_area all = request->area;
    *area = all;
    if (request->given[OPTION_CHUNKS])
        return at ? MISUSE("--at and --chunks both say what to show; give one of them")
                  : OUTCOME_OK;
    const chunk_position middle = request->at;
    area->first = (chunk_position){first_chunk_around(middle.x, all.first.x, all.last.x),
                                   first_chunk_around(middle.z, all.first.z, all.last.z)};
    area->last = (chunk_position){area->first.x + USUAL_SIDE_CHUNKS - 1,
                                  area->first.z + USUAL_SIDE_CHUNKS - 1};
    if (area_holds(all, (chunk_position){middle.x >> 4, middle.z >> 4}))
        return OUTCOME_OK;
    return MISUSE("--at %s lies outside the world: its blocks run from %" PRId32 " to %" PRId32, at,
                  all.first.x * 16, all.last.x * 16 + 15);
}

static outcome choose_scale(const cli_request *request, chunk_area area, int32_t *scale) {
    if (area_count(area) > MAX_CHUNKS)
        return MISUSE("--chunks %s holds %" PRIu64 " chunks, and a view can show %d (64 by 64); "
                      "choose fewer, or use 'terrarium map'",
                      request->given[OPTION_CHUNKS], area_count(area), MAX_CHUNKS);
    const int32_t span = (area_width(area) + area_depth(area)) * 16;
    *scale = request->given[OPTION_SCALE] ? request->scale : LARGEST_SCALE;
    while (!request->given[OPTION_SCALE] && *scale > 1 &&
           picture_width(span, *scale) > USUAL_WIDTH_PIXELS)
        (*scale)--;
    if (picture_width(span, *scale) <= MAX_WIDTH_PIXELS)
        return OUTCOME_OK;
    return MISUSE("the view would be %" PRId32 " pixels wide, and the limit is %d; choose %sfewer "
                  "--chunks",
                  picture_width(span, *scale), MAX_WIDTH_PIXELS,
                  *scale > 1 ? "a smaller --scale or " : "");
}

static volume_opening opening_of(const cli_request *request) {
    const bool digs = request->given[OPTION_DIG] != NULL;
    const int32_t usual_cut =
        request->dimension == TRM_NETHER && !digs ? NETHER_CUT : VOLUME_NO_LIMIT;
    return (volume_opening){.cut = request->given[OPTION_CUT] ? request->cut : usual_cut,
                            .dig = digs ? request->dig : VOLUME_NO_LIMIT,
                            .drain = request->given[OPTION_DRAIN] != NULL};
}

static outcome run(const cli_request *request) {
    chunk_job job = request_job(request, "view");
    int32_t scale = 1;
    output_file file;
    if (request->given[OPTION_FLOOR] && request->floor > opening_of(request).cut)
        return MISUSE("--floor %s lies above the cut at %" PRId32 "; lower it, or raise --cut",
                      request->given[OPTION_FLOOR], opening_of(request).cut);
    outcome result = choose_area(request, &job.area);
    if (result == OUTCOME_OK)
        result = choose_scale(request, job.area, &scale);
    if (result == OUTCOME_OK)
        result = output_open(&file, request->given[OPTION_OUTPUT]);
    if (result != OUTCOME_OK)
        return result;
    output_check_extension(file.name, "a PNG", "png");
    block_volume volume;
    result = volume_generate(&volume, job, opening_of(request), request->view_turns);
    if (result == OUTCOME_OK && request->given[OPTION_FLOOR])
        volume_set_floor(&volume, request->floor);
    if (result == OUTCOME_OK && !picture_draw(&volume, scale, output_sink(&file)))
        result = OUTCOME_FAILED;
    volume_free(&volume);
    return output_close(&file, result);
}

const cli_command view_command = {
    .name = "view",
    .summary = "draw a part of the world as an isometric PNG, cut open if asked",
    .details =
        "Draws the 6 by 6 chunks around a block, or any --chunks up to 4096, as an isometric\n"
        "PNG. From the south-east, north is at the upper right. The Nether is cut at 80\n"
        "unless --cut or --dig is given. A block is 4 times --scale pixels wide, and the\n"
        "default scale suits the area.",
    .example = "--seed glacier --at 100,-40 --cut 40 -o caves.png",
    .options = WORLD_OPTIONS | SAVE_OPTIONS | AREA_OPTIONS | RUNNER_OPTIONS | WITH(OPTION_OUTPUT) |
               WITH(OPTION_AT) | WITH(OPTION_CUT) | WITH(OPTION_FLOOR) | WITH(OPTION_DIG) |
               WITH(OPTION_DRAIN) | WITH(OPTION_FROM) | WITH(OPTION_SCALE),
    .required = WITH(OPTION_OUTPUT),
    .run = run,
};
