#include "tools/footprint/stack_bound.h"

#include "tools/io/buffer.h"

#define NO_DEPTH INT32_MAX

typedef struct stack_search {
    call_graph *graph;
    int32_t *hooks; /* the linked functions whose address is taken */
    int32_t hook_count;
    int32_t *stack; /* the functions that lead to the one in hand */
    int32_t depth;
    int32_t *depths;          /* by function: its place in `stack`, or NO_DEPTH */
    const stack_path **known; /* by function: its path, where that does not depend on `stack` */
    bool found_recursion;
} stack_search;

typedef struct search_result {
    const stack_path *path;
    int32_t
        avoided; /* the first place in `stack` that a pointer was not followed to, or NO_DEPTH */
} search_result;

static void report_recursion(stack_search *search, int32_t index) {
    byte_buffer cycle = {0};
    for (int32_t depth = search->depths[index]; depth < search->depth; depth++) {
        buffer_append_text(&cycle, search->graph->functions[search->stack[depth]].name);
        buffer_append_text(&cycle, " > ");
    }
    report("the stack has no bound: recursion: %s%s", buffer_text(&cycle),
           search->graph->functions[index].name);
    buffer_free(&cycle);
    search->found_recursion = true;
}

static void keep_deeper(search_result *best, search_result other) {
    if (other.path && (!best->path || other.path->bytes > best->path->bytes))
        best->path = other.path;
    if (other.avoided < best->avoided)
        best->avoided = other.avoided;
}

/* From `direct_from` on, all calls in the stack are direct.
 * NOLINTNEXTLINE(misc-no-recursion): no function is on the stack twice */
static search_result search_from(stack_search *search, int32_t index, int32_t direct_from) {
    const graph_function *const functions = search->graph->functions;
    search_result below = {NULL, NO_DEPTH};
    if (!functions[index].stem || search->found_recursion)
        return below;
    if (search->depths[index] != NO_DEPTH) {
        if (search->depths[index] >= direct_from)
            report_recursion(search, index);
        return (search_result){NULL, search->depths[index]};
    }
    if (search->known[index])
        return (search_result){search->known[index], NO_DEPTH};

    search->depths[index] = search->depth;
    search->stack[search->depth++] = index;
    for (const number_list *callee = functions[index].callees; callee; callee = callee->next)
        keep_deeper(&below, search_from(search, callee->number, direct_from));
    for (const number_list *type = functions[index].pointer_signatures; type; type = type->next)
        for (int32_t i = 0; i < search->hook_count; i++)
            if (functions[search->hooks[i]].signature == type->number)
                keep_deeper(&below, search_from(search, search->hooks[i], search->depth));
    search->depth--;
    search->depths[index] = NO_DEPTH;

    stack_path *const path = pool_take(&search->graph->pool, 1, sizeof *path);
    *path = (stack_path){&functions[index], below.path,
                         functions[index].frame_bytes +
                             (below.path ? below.path->bytes : LEAF_ALLOWANCE_BYTES)};
    if (below.avoided == NO_DEPTH)
        search->known[index] = path;
    return (search_result){path, below.avoided >= search->depth ? NO_DEPTH : below.avoided};
}

const stack_path *deepest_stack(call_graph *graph, const bool *linked) {
    const size_t count = (size_t)graph->count;
    stack_search search = {.graph = graph,
                           .hooks = pool_take(&graph->pool, count, sizeof(int32_t)),
                           .stack = pool_take(&graph->pool, count, sizeof(int32_t)),
                           .depths = pool_take(&graph->pool, count, sizeof(int32_t)),
                           .known = pool_take(&graph->pool, count, sizeof(const stack_path *))};
    for (int32_t i = 0; i < graph->count; i++) {
        search.depths[i] = NO_DEPTH;
        if (linked[i] && graph->functions[i].is_address_taken)
            search.hooks[search.hook_count++] = i;
    }
    search_result deepest = {NULL, NO_DEPTH};
    for (int32_t i = 0; i < graph->count; i++)
        if (linked[i] && !graph->functions[i].is_static)
            keep_deeper(&deepest, search_from(&search, i, 0));
    if (!deepest.path)
        report("the program links no function of the library");
    return search.found_recursion ? NULL : deepest.path;
}
