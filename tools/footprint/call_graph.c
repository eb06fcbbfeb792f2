#include "tools/footprint/call_graph.h"

#include "tools/footprint/gimple.h"
#include "tools/footprint/text_file.h"

#include <stdlib.h>
#include <string.h>

#define POINTER_CALL_TITLE "__indirect_call"
#define FUNCTIONS_AT_A_TIME 1024

typedef struct object_reader {
    call_graph *graph;
    const char *stem;
    name_map defined; /* this object's functions, by name */
    int32_t current;  /* the function whose GIMPLE is being read, or NAME_ABSENT */
} object_reader;

static int32_t function_titled(call_graph *graph, const char *title, size_t length) {
    name_entry *const entry = name_map_entry(&graph->by_title, title, length);
    if (entry->value != NAME_ABSENT)
        return entry->value;
    if (graph->count % FUNCTIONS_AT_A_TIME == 0)
        graph->functions =
            reallocate(graph->functions,
                       sizeof *graph->functions * ((size_t)graph->count + FUNCTIONS_AT_A_TIME));
    const char *const colon = strrchr(entry->name, ':');
    graph->functions[graph->count] = (graph_function){.name = colon ? colon + 1 : entry->name,
                                                      .signature = NAME_ABSENT,
                                                      .is_static = colon != NULL};
    return entry->value = graph->count++;
}

static int32_t function_in_quotes(call_graph *graph, const char *title) {
    return function_titled(graph, title, strcspn(title, "\""));
}

static void prepend(call_graph *graph, const number_list **list, int32_t number) {
    for (const number_list *item = *list; item; item = item->next)
        if (item->number == number)
            return;
    number_list *const item = pool_take(&graph->pool, 1, sizeof *item);
    *item = (number_list){number, *list};
    *list = item;
}

/* node: { title: "TITLE" label: "NAME\nPLACE\n32 bytes (static)" } */
static bool read_node(object_reader *reader, const char *title) {
    const char *const unit = strstr(title, " bytes (");
    if (!unit)
        return true;
    const int32_t index = function_in_quotes(reader->graph, title);
    graph_function *const function = &reader->graph->functions[index];
    const char *digits = unit;
    while (digits > title && digits[-1] != 'n')
        digits--;
    function->frame_bytes = (int32_t)strtol(digits, NULL, 10);
    function->stem = reader->stem;
    name_map_put(&reader->defined, function->name, index);
    if (!text_after(unit, " bytes (dynamic)"))
        return true;
    report("the stack has no bound: the frame of %s has no fixed size", function->name);
    return false;
}

/* edge: { sourcename: "TITLE" targetname: "TITLE" ... } */
static void read_edge(call_graph *graph, const char *source) {
    const char *const target = text_after(source + strcspn(source, "\""), "\" targetname: \"");
    if (!target)
        return;
    const int32_t caller = function_in_quotes(graph, source);
    const int32_t callee = function_in_quotes(graph, target);
    if (text_after(target, POINTER_CALL_TITLE))
        graph->functions[caller].calls_pointer = true;
    else
        prepend(graph, &graph->functions[caller].callees, callee);
}

static bool read_calls(object_reader *reader, char *const *lines) {
    for (; *lines; lines++) {
        const char *const node = text_after(*lines, "node: { title: \"");
        const char *const edge = text_after(*lines, "edge: { sourcename: \"");
        if (node && !read_node(reader, node))
            return false;
        if (edge)
            read_edge(reader->graph, edge);
    }
    return true;
}

/* A symbol's entry starts "NAME/NUMBER (", and its other lines are indented. */
static bool read_symbols(object_reader *reader, char *const *lines) {
    char *name = NULL;
    for (; lines[0] && lines[1]; lines++) {
        if (**lines != ' ')
            name = text_after(lines[1], "  Type: function") ? *lines : NULL;
        if (!name || !text_after(*lines, "  Address is taken"))
            continue;
        name[strcspn(name, "/")] = '\0';
        int32_t index = name_map_get(&reader->defined, name);
        if (index == NAME_ABSENT)
            index = function_titled(reader->graph, name, strlen(name));
        reader->graph->functions[index].is_address_taken = true;
    }
    return true;
}

static int32_t signature_number(call_graph *graph, const char *signature) {
    const int32_t next = (int32_t)graph->signatures.count;
    name_entry *const entry = name_map_entry(&graph->signatures, signature, strlen(signature));
    if (entry->value == NAME_ABSENT)
        entry->value = next;
    return entry->value;
}

static void take_function(void *context, const char *name, const char *signature) {
    object_reader *const reader = context;
    reader->current = name_map_get(&reader->defined, name);
    if (reader->current != NAME_ABSENT)
        reader->graph->functions[reader->current].signature =
            signature_number(reader->graph, signature);
}

static void take_pointer_call(void *context, const char *signature) {
    const object_reader *const reader = context;
    if (reader->current != NAME_ABSENT)
        prepend(reader->graph, &reader->graph->functions[reader->current].pointer_signatures,
                signature_number(reader->graph, signature));
}

static bool read_types(object_reader *reader, char *const *lines) {
    gimple_read(lines, &(gimple_listener){reader, take_function, take_pointer_call});
    return true;
}

static graph_status read_dump(object_reader *reader, const char *folder, const char *suffix,
                              bool (*read)(object_reader *reader, char *const *lines)) {
    text_file file;
    if (!text_file_read(&file,
                        pool_print(&reader->graph->pool, "%s/%s.%s", folder, reader->stem, suffix)))
        return GRAPH_NO_DUMPS;
    const bool bounded = read(reader, file.lines);
    text_file_free(&file);
    return bounded ? GRAPH_OK : GRAPH_UNBOUNDED;
}

graph_status call_graph_add(call_graph *graph, const char *folder, const char *source) {
    const char *const dot = strrchr(source, '.');
    object_reader reader = {
        .graph = graph,
        .stem = pool_text(&graph->pool, source, dot ? (size_t)(dot - source) : strlen(source))};
    graph_status status = read_dump(&reader, folder, "ci", read_calls);
    if (status == GRAPH_OK)
        status = read_dump(&reader, folder, "symbols", read_symbols);
    /* A file that holds only tables has no code to dump. */
    if (status == GRAPH_OK && reader.defined.count > 0)
        status = read_dump(&reader, folder, "gimple", read_types);
    name_map_free(&reader.defined);
    return status;
}

graph_status call_graph_check_types(const call_graph *graph) {
    for (int32_t i = 0; i < graph->count; i++) {
        const graph_function *const function = &graph->functions[i];
        if (function->calls_pointer && !function->pointer_signatures) {
            report("the stack has no bound: %s calls a pointer of unknown type", function->name);
            return GRAPH_UNBOUNDED;
        }
        if (function->stem && function->is_address_taken && function->signature == NAME_ABSENT) {
            report("the stack has no bound: the type of %s is unknown", function->name);
            return GRAPH_UNBOUNDED;
        }
    }
    return GRAPH_OK;
}

void call_graph_free(call_graph *graph) {
    free(graph->functions);
    name_map_free(&graph->by_title);
    name_map_free(&graph->signatures);
    pool_free(&graph->pool);
}
