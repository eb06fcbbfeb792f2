#include "tools/posix.h"

#include "tools/run/runner.h"

#include "tools/io/clock.h"
#include "tools/io/progress.h"
#include "tools/save/edited_world.h"

#include <inttypes.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A batch is a run of neighbours on one thread, long enough for the world's caches to pay. */
#define MAX_BATCH_CHUNKS 64
#define LEAST_STRIP_CHUNKS 12
#define BATCHES_PER_THREAD 4

typedef struct chunk_batch {
    byte_buffer records;
    size_t ends[MAX_BATCH_CHUNKS];
    bool was_cut[MAX_BATCH_CHUNKS];
    size_t made; /* short of the batch's length if `status` is an error */
    trm_status status;
    bool claimed, ready;
} chunk_batch;

typedef struct chunk_run {
    const chunk_job *job;
    uint64_t row_length, row_batches, batch_count; /* a list is one row */
    uint32_t threads;
    chunk_batch *ring;
    size_t ring_length;

    pthread_mutex_t lock; /* over what follows, and each batch's flags */
    pthread_cond_t batch_ready, room_free;
    uint64_t claimed, collected; /* how many */
    bool stopped;
} chunk_run;

typedef struct chunk_worker {
    chunk_run *run;
    uint32_t index;
    void *arena;
    trm_world *world;
    edited_chunk edited;
    pthread_t thread;
} chunk_worker;

static uint64_t least(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

static uint64_t divide_up(uint64_t count, uint64_t parts) {
    return (count + parts - 1) / parts;
}

static uint64_t chunk_count_of(const chunk_job *job) {
    return job->list ? job->list_count : area_count(job->area);
}

static chunk_position position_of(const chunk_job *job, uint64_t index) {
    return job->list ? job->list[index] : area_at(job->area, index);
}

uint32_t job_threads(const chunk_job *job) {
    return (uint32_t)least(job->threads, chunk_count_of(job));
}

uint32_t core_count(void) {
    const int64_t cores = sysconf(_SC_NPROCESSORS_ONLN);
    return cores > 0 ? (uint32_t)cores : 1;
}

/* If it can, it gives each thread as many strips from north to south. A thread that keeps to its
 * own finds the chunks of the last row in its caches, which saves up to a tenth of the work. */
static uint64_t batches_per_row(uint64_t row_length, uint64_t rows, uint32_t threads) {
    const uint64_t needed = divide_up(row_length, MAX_BATCH_CHUNKS);
    const uint64_t strips = divide_up(needed, threads) * threads;
    if (strips * LEAST_STRIP_CHUNKS <= row_length)
        return strips;
    return rows * needed >= threads ? needed : least(divide_up(threads, rows), row_length);
}

/* Its index among the job's chunks. */
static uint64_t first_of_batch(const chunk_run *run, uint64_t number) {
    return number / run->row_batches * run->row_length +
           number % run->row_batches * run->row_length / run->row_batches;
}

static trm_status make_chunk(const chunk_job *job, chunk_position position, made_chunk *made) {
    trm_world *const world = made->world;
    trm_status status = trm_begin_until(world, job->dimension, position.x, position.z, job->stage);
    if (status != TRM_OK)
        return status;
    const uint32_t cuts_before = trm_cuts(world);
    uint64_t stage_started = clock_nanoseconds();
    do {
        const trm_stage stage = trm_next_stage(world);
        status = trm_step(world);
        made->cost.steps++;
        if (status != TRM_BUSY || trm_next_stage(world) != stage) {
            const uint64_t now = clock_nanoseconds();
            made->cost.stage_nanoseconds[stage] += now - stage_started;
            stage_started = now;
        }
    } while (status == TRM_BUSY);
    made->cost.cuts = trm_cuts(world) - cuts_before;
    made->chunk = trm_result(world);
    return status;
}

static void fill_batch(chunk_worker *worker, uint64_t number, chunk_batch *batch) {
    const chunk_run *const run = worker->run;
    const uint64_t first = first_of_batch(run, number);
    const uint64_t length = first_of_batch(run, number + 1) - first;
    batch->records.count = 0;
    for (batch->made = 0; batch->made < length; batch->made++) {
        made_chunk made = {.world = worker->world};
        batch->status = make_chunk(run->job, position_of(run->job, first + batch->made), &made);
        if (batch->status == TRM_OK && run->job->edits) {
            made.chunk = edit_chunk(run->job->edits, made.chunk, &worker->edited);
            batch->status = made.chunk ? TRM_OK : TRM_ERR_FULL;
        }
        if (batch->status != TRM_OK)
            return;
        run->job->digest(run->job->context, &made, &batch->records);
        batch->ends[batch->made] = batch->records.count;
        batch->was_cut[batch->made] = made.cost.cuts > 0;
    }
}

/* The worker's own next batch if the ring has room for it, otherwise the first that is left. */
static bool choose_batch(const chunk_worker *worker, uint64_t *chosen) {
    const chunk_run *const run = worker->run;
    const uint64_t end = least(run->collected + run->ring_length, run->batch_count);
    bool found = false;
    for (uint64_t number = run->collected; number < end; number++) {
        if (run->ring[number % run->ring_length].claimed)
            continue;
        const bool is_own = number % run->threads == worker->index;
        if (is_own || !found)
            *chosen = number;
        found = true;
        if (is_own)
            break;
    }
    return found;
}

static void *work(void *argument) {
    chunk_worker *const worker = argument;
    chunk_run *const run = worker->run;
    pthread_mutex_lock(&run->lock);
    while (!run->stopped && run->claimed < run->batch_count) {
        uint64_t number = 0;
        if (!choose_batch(worker, &number)) {
            pthread_cond_wait(&run->room_free, &run->lock);
            continue;
        }
        chunk_batch *const batch = &run->ring[number % run->ring_length];
        batch->claimed = true;
        run->claimed++;
        pthread_mutex_unlock(&run->lock);
        fill_batch(worker, number, batch);
        pthread_mutex_lock(&run->lock);
        batch->ready = true;
        pthread_cond_signal(&run->batch_ready);
    }
    pthread_mutex_unlock(&run->lock);
    return NULL;
}

static outcome collect_batch(const chunk_job *job, uint64_t first, chunk_batch *batch) {
    const uint8_t *const bytes = (const uint8_t *)buffer_text(&batch->records); /* never NULL */
    size_t start = 0;
    for (size_t i = 0; i < batch->made; i++) {
        const chunk_record record = {position_of(job, first + i), bytes + start,
                                     batch->ends[i] - start};
        if (batch->was_cut[i])
            cuts_note_chunk(job->cuts, job->dimension, record.position);
        const outcome result = job->collect(job->context, &record);
        if (result != OUTCOME_OK)
            return result;
        start = batch->ends[i];
    }
    if (batch->status == TRM_OK)
        return OUTCOME_OK;
    const chunk_position failed = position_of(job, first + batch->made);
    return FAIL("chunk %" PRId32 ",%" PRId32 ": %s", failed.x, failed.z,
                batch->status == TRM_ERR_FULL ? "with its edits it has more than 256 block states"
                                              : trm_status_text(batch->status));
}

static outcome collect_all(chunk_run *run) {
    progress_bar bar = progress_start(run->job->label, run->batch_count);
    outcome result = OUTCOME_OK;
    for (uint64_t number = 0; number < run->batch_count && result == OUTCOME_OK; number++) {
        chunk_batch *const batch = &run->ring[number % run->ring_length];
        pthread_mutex_lock(&run->lock);
        while (!batch->ready)
            pthread_cond_wait(&run->batch_ready, &run->lock);
        pthread_mutex_unlock(&run->lock);

        result = collect_batch(run->job, first_of_batch(run, number), batch);
        progress_show(&bar, number + 1);

        pthread_mutex_lock(&run->lock);
        batch->claimed = batch->ready = false;
        run->collected++;
        pthread_cond_signal(&run->room_free);
        pthread_mutex_unlock(&run->lock);
    }
    progress_erase();
    return result;
}

static outcome start_worker(chunk_worker *worker, chunk_run *run) {
    const chunk_job *const job = run->job;
    worker->run = run;
    worker->arena = allocate(job->arena_bytes, 1);
    const trm_status status =
        trm_open(&worker->world, job->config, worker->arena, job->arena_bytes);
    if (status != TRM_OK)
        return FAIL("cannot open the world: %s", trm_status_text(status));
    const int error = pthread_create(&worker->thread, NULL, work, worker);
    if (error != 0)
        return FAIL("cannot start a thread: %s; try fewer --threads", strerror(error));
    return OUTCOME_OK;
}

static outcome run_workers(chunk_run *run) {
    const uint32_t threads = run->threads;
    chunk_worker *const workers = allocate(threads, sizeof *workers);
    outcome result = OUTCOME_OK;
    uint32_t started = 0;
    while (started < threads && result == OUTCOME_OK) {
        workers[started].index = started;
        result = start_worker(&workers[started], run);
        started += result == OUTCOME_OK;
    }
    if (result == OUTCOME_OK)
        result = collect_all(run);

    pthread_mutex_lock(&run->lock);
    run->stopped = true;
    pthread_cond_broadcast(&run->room_free);
    pthread_mutex_unlock(&run->lock);
    for (uint32_t i = 0; i < threads; i++) {
        if (i < started)
            pthread_join(workers[i].thread, NULL);
        free(workers[i].arena);
        edited_chunk_free(&workers[i].edited);
    }
    free(workers);
    return result;
}

outcome run_chunks(const chunk_job *job) {
    const uint32_t threads = job_threads(job);
    if (threads == 0)
        return OUTCOME_OK;
    const uint64_t row_length = job->list ? job->list_count : (uint64_t)area_width(job->area);
    const uint64_t rows = chunk_count_of(job) / row_length;
    chunk_run run = {
        .job = job,
        .row_length = row_length,
        .row_batches = batches_per_row(row_length, rows, threads),
        .threads = threads,
        .ring_length = (size_t)threads * BATCHES_PER_THREAD,
    };
    run.batch_count = rows * run.row_batches;
    run.ring = allocate(run.ring_length, sizeof *run.ring);
    pthread_mutex_init(&run.lock, NULL);
    pthread_cond_init(&run.batch_ready, NULL);
    pthread_cond_init(&run.room_free, NULL);

    const outcome result = run_workers(&run);

    pthread_cond_destroy(&run.room_free);
    pthread_cond_destroy(&run.batch_ready);
    pthread_mutex_destroy(&run.lock);
    for (size_t i = 0; i < run.ring_length; i++)
        buffer_free(&run.ring[i].records);
    free(run.ring);
    return result;
}
