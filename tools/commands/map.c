#include "tools/render/map/map.h"
#include "gen/core/fixed.h"
#include "tools/cli/command.h"
#include "tools/io/output.h"
#include "tools/render/map/mark_painter.h"

#include <inttypes.h>

/* Few viewers open a larger picture, and it would take long to make. */
#define MAX_SIDE_PIXELS 16384

static outcome check_size(const cli_request *request) {
    const int32_t width = area_width(request->area) * 16 * request->scale;
    const int32_t height = area_depth(request->area) * 16 * request->scale;
    if (trm_max(width, height) <= MAX_SIDE_PIXELS)
        return OUTCOME_OK;
    const int32_t half = TRM_SIZE_SMALL / 2;
    return MISUSE("the map of this size-%" PRId32 " world would be %" PRId32 " by %" PRId32
                  " pixels, and the limit is %d a side; choose %sa part, such as --chunks "
                  "-%" PRId32 ",-%" PRId32 ":%" PRId32 ",%" PRId32,
                  request->config.size, width, height, MAX_SIDE_PIXELS,
                  request->scale > 1 ? "a smaller --scale or " : "", half, half, half - 1,
                  half - 1);
}

static outcome run(const cli_request *request) {
    output_file file;
    outcome result = check_size(request);
    if (result == OUTCOME_OK)
        result = output_open(&file, request->given[OPTION_OUTPUT]);
    if (result != OUTCOME_OK)
        return result;
    output_check_extension(file.name, "a PNG", "png");
    const chunk_job job = request_job(request, "map");
    map_marks marks;
    const map_style style = {request->scale, marks_paint, &marks};
    result = marks_find(&marks, &job, request->scale);
    if (result == OUTCOME_OK)
        result = map_draw(job, &style, output_sink(&file));
    marks_free(&marks);
    return output_close(&file, result);
}

const cli_command map_command = {
    .name = "map",
    .summary = "draw the world from above, as a PNG",
    .details = "Draws one dimension from above as a PNG, with north at the top. The Nether is\n"
               "shown under its roof. Structures are marked and labelled. A picture can have\n"
               "16384 pixels a side.",
    .example = "--seed glacier -o glacier.png",
    .options = WORLD_OPTIONS | SAVE_OPTIONS | AREA_OPTIONS | RUNNER_OPTIONS | WITH(OPTION_OUTPUT) |
               WITH(OPTION_SCALE),
    .required = WITH(OPTION_OUTPUT),
    .run = run,
};
