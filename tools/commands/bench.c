#include "tools/cli/command.h"
#include "tools/format/json.h"
#include "tools/io/clock.h"
#include "tools/io/names.h"
#include "tools/io/output.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

typedef struct bench_totals {
    chunk_cost cost;
    uint64_t chunks, nanoseconds, slowest_nanoseconds;
    double seconds; /* by the clock on the wall */
} bench_totals;

static void digest(const void *context, const made_chunk *made, byte_buffer *record) {
    (void)context;
    buffer_append(record, &made->cost, sizeof made->cost);
}

static outcome collect(void *context, const chunk_record *record) {
    bench_totals *const totals = context;
    chunk_cost cost;
    memcpy(&cost, record->bytes, sizeof cost);
    uint64_t nanoseconds = 0;
    for (size_t stage = 0; stage < TRM_STAGE_COUNT; stage++) {
        totals->cost.stage_nanoseconds[stage] += cost.stage_nanoseconds[stage];
        nanoseconds += cost.stage_nanoseconds[stage];
    }
    totals->cost.steps += cost.steps;
    totals->cost.cuts += cost.cuts;
    totals->chunks++;
    totals->nanoseconds += nanoseconds;
    if (nanoseconds > totals->slowest_nanoseconds)
        totals->slowest_nanoseconds = nanoseconds;
    return OUTCOME_OK;
}

static double microseconds(uint64_t nanoseconds) {
    return (double)nanoseconds / 1000;
}

static double mean_microseconds(const bench_totals *totals, uint64_t nanoseconds) {
    return microseconds(nanoseconds) / (double)totals->chunks;
}

static void print_row(const bench_totals *totals, const char *name, uint64_t nanoseconds) {
    const double share =
        totals->nanoseconds ? (double)nanoseconds / (double)totals->nanoseconds : 0;
    printf("%-12s %12.1f %6.1f%%\n", name, mean_microseconds(totals, nanoseconds), 100 * share);
}

static void print_table(const chunk_job *job, const bench_totals *totals) {
    printf("%-12s %12s %7s\n", "stage", "us a chunk", "share");
    for (size_t stage = 0; stage <= job->stage; stage++)
        print_row(totals, stage_names[stage], totals->cost.stage_nanoseconds[stage]);
    print_row(totals, "total", totals->nanoseconds);
    printf("\n%" PRIu64 " chunks of the %s in %.2f s: %.0f a second\n", totals->chunks,
           dimension_names[job->dimension], totals->seconds,
           (double)totals->chunks / totals->seconds);
    printf("threads: %" PRIu32 ", each with an arena of %zu bytes\n", job_threads(job),
           job->arena_bytes);
    printf("slowest chunk: %.1f us; steps a chunk: %.1f; cuts: %" PRIu64 "\n",
           microseconds(totals->slowest_nanoseconds),
           (double)totals->cost.steps / (double)totals->chunks, totals->cost.cuts);
}

static outcome print_json(const chunk_job *job, const bench_totals *totals) {
    byte_buffer text = {0};
    json_writer json = {.out = &text};
    json_open_object(&json, NULL);
    json_string(&json, "dimension", dimension_names[job->dimension]);
    json_integer(&json, "chunks", (int64_t)totals->chunks);
    json_integer(&json, "threads", job_threads(job));
    json_integer(&json, "arena_bytes", (int64_t)job->arena_bytes);
    json_decimal(&json, "seconds", totals->seconds);
    json_decimal(&json, "chunks_per_second", (double)totals->chunks / totals->seconds);
    json_decimal(&json, "us_per_chunk", mean_microseconds(totals, totals->nanoseconds));
    json_decimal(&json, "slowest_chunk_us", microseconds(totals->slowest_nanoseconds));
    json_decimal(&json, "steps_per_chunk", (double)totals->cost.steps / (double)totals->chunks);
    json_integer(&json, "cuts", (int64_t)totals->cost.cuts);
    json_open_object(&json, "stage_us");
    for (size_t stage = 0; stage <= job->stage; stage++)
        json_decimal(&json, stage_names[stage],
                     mean_microseconds(totals, totals->cost.stage_nanoseconds[stage]));
    json_close_object(&json);
    json_close_object(&json);
    json_end_line(&json);
    const outcome result = stdout_write(text.bytes, text.count);
    buffer_free(&text);
    return result;
}

static outcome run(const cli_request *request) {
    bench_totals totals = {0};
    chunk_job job = request_job(request, "bench");
    job.digest = digest;
    job.collect = collect;
    job.context = &totals;
    if (!request->given[OPTION_CHUNKS])
        job.area = area_of_centre(job.config, job.dimension, TRM_SIZE_SMALL);

    const uint64_t started = clock_nanoseconds();
    const outcome result = run_chunks(&job);
    if (result != OUTCOME_OK)
        return result;
    /* One more nanosecond, so that a coarse clock cannot make a rate infinite. */
    totals.seconds = (double)(clock_nanoseconds() - started + 1) / (double)NANOSECONDS_PER_SECOND;
    if (request->given[OPTION_JSON])
        return print_json(&job, &totals);
    print_table(&job, &totals);
    return OUTCOME_OK;
}

const cli_command bench_command = {
    .name = "bench",
    .summary = "measure the time per chunk, by stage",
    .details = "Generates chunks in row order and prints the mean time that each stage took.\n"
               "Without --chunks it takes the world's middle, at most 64 by 64 chunks.",
    .example = "--seed glacier --threads 1 --arena 96K",
    .options =
        WORLD_OPTIONS | AREA_OPTIONS | RUNNER_OPTIONS | WITH(OPTION_STAGE) | WITH(OPTION_JSON),
    .run = run,
};
