#include "gen/core/fixed.h"
#include "tools/footprint/footprint.h"
#include "tools/footprint/text_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

const figure_names figures[FIGURE_COUNT] = {
    [FIGURE_ARENA] = {"arena_bytes", "arena"},
    [FIGURE_LIGHT] = {"light_bytes", "work of trm_light"},
    [FIGURE_LEVEL] = {"level_bytes", "level, with arena and light"},
    [FIGURE_STACK] = {"stack_bytes", "stack, at worst"},
    [FIGURE_ANY_STACK] = {"any_stack_bytes", "stack, at worst in any world"},
    [FIGURE_ROM] = {"rom_bytes", "ROM"},
    [FIGURE_PACK] = {"pack_bytes", "ROM of the pack"},
    [FIGURE_FAST] = {"fast_bytes", "copied to fast RAM"},
};

static outcome cannot_read(const char *path) {
    return FAIL("cannot read %s: %s", path, strerror(errno));
}

/* A line of the log is "KEY VALUE". */
static outcome read_log(footprint *print, const char *path) {
    text_file log;
    if (!text_file_read(&log, path))
        return cannot_read(path);
    for (char **line = log.lines; *line; line++) {
        const char *const machine = text_after(*line, "ran_on ");
        if (machine)
            print->ran_on = pool_text(&print->graph.pool, machine, strlen(machine));
        for (size_t i = 0; i < FIGURE_COUNT; i++) {
            const char *const value = text_after(*line, figures[i].key);
            if (value && *value == ' ')
                print->bytes[i] = strtoll(value, NULL, 0);
        }
    }
    text_file_free(&log);
    return OUTCOME_OK;
}

/* Whether a game with this world may call it, though the program that was linked does not. */
static bool is_common_call(const char *header, const char *name) {
    static const char *const optional[] = {"trm_city_at", "trm_nearest_in_city", "trm_level_"};
    for (size_t i = 0; i < TRM_COUNT(optional); i++)
        if (text_after(name, optional[i]))
            return false;
    if (!text_after(name, "trm_"))
        return false;
    for (const char *at = strstr(header, name); at; at = strstr(at + 1, name))
        if (at[strlen(name)] == '(')
            return true;
    return false;
}

static outcome bound_stacks(footprint *print, const char *header) {
    call_graph *const graph = &print->graph;
    bool *const linked = pool_take(&graph->pool, (size_t)graph->count, sizeof *linked);
    for (int32_t i = 0; i < graph->count; i++)
        linked[i] = graph->functions[i].stem != NULL;
    const stack_path *const any = deepest_stack(graph, linked);
    if (!any)
        return OUTCOME_FAILED;
    for (int32_t i = 0; i < graph->count; i++) {
        const graph_function *const function = &graph->functions[i];
        linked[i] = linked[i] && (!link_map_dropped(&print->map, function->stem, function->name) ||
                                  is_common_call(header, function->name));
    }
    print->stack = deepest_stack(graph, linked);
    if (!print->stack)
        return OUTCOME_FAILED;
    print->bytes[FIGURE_STACK] = print->stack->bytes;
    print->bytes[FIGURE_ANY_STACK] = any->bytes;
    return OUTCOME_OK;
}

static outcome measure_stack(footprint *print, const footprint_inputs *inputs) {
    graph_status status = GRAPH_OK;
    for (char *const *source = inputs->sources; *source && status == GRAPH_OK; source++)
        status = call_graph_add(&print->graph, inputs->folder, *source);
    if (status == GRAPH_OK)
        status = call_graph_check_types(&print->graph);
    if (status != GRAPH_OK)
        return status == GRAPH_NO_DUMPS ? OUTCOME_OK : OUTCOME_FAILED;
    byte_buffer header;
    if (!read_whole_file(inputs->header, &header))
        return cannot_read(inputs->header);
    const outcome result = bound_stacks(print, buffer_text(&header));
    buffer_free(&header);
    return result;
}

outcome footprint_measure(footprint *print, const footprint_inputs *inputs) {
    print->ran_on = print->target;
    if (!link_map_read(&print->map, inputs->map, inputs->folder))
        return OUTCOME_FAILED;
    print->bytes[FIGURE_ROM] = print->map.rom_bytes;
    print->bytes[FIGURE_PACK] = print->map.pack_bytes;
    print->bytes[FIGURE_FAST] = print->map.fast_bytes;
    const outcome result = read_log(print, inputs->log);
    return result == OUTCOME_OK ? measure_stack(print, inputs) : result;
}

void footprint_free(footprint *print) {
    link_map_free(&print->map);
    call_graph_free(&print->graph);
}
