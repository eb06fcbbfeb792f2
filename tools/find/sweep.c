#include "tools/posix.h"

#include "tools/find/sweep.h"

#include "tools/find/judge.h"
#include "tools/io/clock.h"
#include "tools/io/output.h"
#include "tools/io/progress.h"

#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* A seed takes from nanoseconds to seconds, so each thread sizes its stints by the clock. */
#define STINT_NANOSECONDS (NANOSECONDS_PER_SECOND / 50)
#define STINTS_PER_THREAD 8
#define WATCH_NANOSECONDS (NANOSECONDS_PER_SECOND / 10)

/* Seeds count from the range's first here, as a range may hold all 2^64. */
typedef struct seed_stint {
    uint64_t first, last;
    byte_buffer lines;
    bool done;
} seed_stint;

typedef struct seed_sweep {
    seed_question *question;
    uint64_t origin, last;
    seed_stint *stints;
    size_t capacity;

    pthread_mutex_t lock; /* over what follows, and each stint's `done` */
    pthread_cond_t changed;
    uint64_t next_seed, begun, printed;
    bool exhausted;
} seed_sweep;

/* NULL when there is no more to do. */
static seed_stint *next_stint(seed_sweep *sweep, seed_stint *finished, uint64_t length) {
    seed_stint *stint = NULL;
    pthread_mutex_lock(&sweep->lock);
    if (finished) {
        finished->done = true;
        pthread_cond_broadcast(&sweep->changed);
    }
    while (!sweep->exhausted && sweep->begun - sweep->printed == sweep->capacity)
        pthread_cond_wait(&sweep->changed, &sweep->lock);
    if (!sweep->exhausted) {
        stint = &sweep->stints[sweep->begun++ % sweep->capacity];
        sweep->exhausted = sweep->last - sweep->next_seed < length;
        stint->first = sweep->next_seed;
        stint->last = sweep->exhausted ? sweep->last : stint->first + length - 1;
        sweep->next_seed = stint->last + 1;
    }
    pthread_mutex_unlock(&sweep->lock);
    return stint;
}

static void *try_seeds(void *context) {
    seed_sweep *const sweep = context;
    seed_judge *const judge = judge_create(sweep->question);
    uint64_t length = 1;
    for (seed_stint *stint = next_stint(sweep, NULL, length); stint;
         stint = next_stint(sweep, stint, length)) {
        const uint64_t started = clock_nanoseconds();
        const uint64_t first = sweep->origin + stint->first;
        const uint64_t count = stint->last - stint->first + 1;
        stint->lines.count = 0;
        for (uint64_t i = 0; i < count; i++)
            judge_seed(judge, (int64_t)(first + i), &stint->lines);
        length = clock_nanoseconds() - started < STINT_NANOSECONDS ? length * 2 : (length + 1) / 2;
    }
    if (judge_saw_cut(judge))
        atomic_store(&sweep->question->was_cut, true);
    judge_free(judge);
    return NULL;
}

/* False if it is not done yet after a short while. */
static bool await_stint(seed_sweep *sweep, const seed_stint *stint) {
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    const uint64_t nanoseconds = (uint64_t)until.tv_nsec + WATCH_NANOSECONDS;
    until.tv_sec += (time_t)(nanoseconds / NANOSECONDS_PER_SECOND);
    until.tv_nsec = (int32_t)(nanoseconds % NANOSECONDS_PER_SECOND);
    pthread_mutex_lock(&sweep->lock);
    for (int error = 0; !stint->done && error == 0;)
        error = pthread_cond_timedwait(&sweep->changed, &sweep->lock, &until);
    const bool done = stint->done;
    pthread_mutex_unlock(&sweep->lock);
    return done;
}

/* The next line may be hours away, so a reader that has left is not found by writing. */
static outcome check_reader(void) {
    struct pollfd output = {.fd = STDOUT_FILENO};
    if (poll(&output, 1, 0) <= 0 || !(output.revents & (POLLERR | POLLHUP)))
        return OUTCOME_OK;
    progress_erase();
    (void)raise(SIGPIPE);
    return FAIL("cannot write to standard output: its reader has left");
}

static outcome print_lines(const byte_buffer *lines) {
    if (lines->count == 0)
        return OUTCOME_OK;
    progress_erase();
    const outcome result = stdout_write(lines->bytes, lines->count);
    return result == OUTCOME_OK ? stdout_flush() : result;
}

static outcome print_stints(seed_sweep *sweep) {
    progress_bar bar = progress_start("find", sweep->last);
    outcome result = OUTCOME_OK;
    while (result == OUTCOME_OK) {
        seed_stint *const stint = &sweep->stints[sweep->printed % sweep->capacity];
        if (await_stint(sweep, stint)) {
            result = print_lines(&stint->lines);
            if (result != OUTCOME_OK || stint->last == sweep->last)
                break;
            progress_show(&bar, stint->last);
            pthread_mutex_lock(&sweep->lock);
            stint->done = false;
            sweep->printed++;
            pthread_cond_broadcast(&sweep->changed);
            pthread_mutex_unlock(&sweep->lock);
        }
        result = check_reader();
    }
    progress_erase();
    return result;
}

outcome sweep_seeds(seed_question *question, seed_range seeds, uint32_t threads) {
    seed_sweep sweep = {.question = question,
                        .origin = (uint64_t)seeds.first,
                        .last = (uint64_t)seeds.last - (uint64_t)seeds.first,
                        .capacity = (size_t)threads * STINTS_PER_THREAD,
                        .lock = PTHREAD_MUTEX_INITIALIZER,
                        .changed = PTHREAD_COND_INITIALIZER};
    sweep.stints = allocate(sweep.capacity, sizeof *sweep.stints);
    pthread_t *const workers = allocate(threads, sizeof(pthread_t));
    uint32_t started = 0;
    int error = 0;
    while (started < threads && started <= sweep.last && error == 0) {
        error = pthread_create(&workers[started], NULL, try_seeds, &sweep);
        started += error == 0;
    }
    const outcome result =
        started > 0 ? print_stints(&sweep) : FAIL("cannot start a thread: %s", strerror(error));

    atomic_store(&question->stop, true);
    pthread_mutex_lock(&sweep.lock);
    sweep.exhausted = true;
    pthread_cond_broadcast(&sweep.changed);
    pthread_mutex_unlock(&sweep.lock);
    while (started > 0)
        pthread_join(workers[--started], NULL);
    for (size_t i = 0; i < sweep.capacity; i++)
        buffer_free(&sweep.stints[i].lines);
    free(sweep.stints);
    free(workers);
    return result;
}
