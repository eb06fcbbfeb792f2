#include "tools/posix.h"

#include "tools/export/shard_ledger.h"

#include "tools/io/folder_sum.h"
#include "tools/io/folder_walk.h"
#include "tools/io/output_folder.h"

#include <errno.h>
#include <fnmatch.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define LEDGER_PREFIX "unfinished-shards-v"
#define MAX_NAME_BYTES 64
#define MAX_PART_DEPTH 4

typedef struct part_move {
    shard_ledger *ledger;
    outcome result;
} part_move;

static outcome cannot_write(const shard_ledger *ledger) {
    const char *const cause = errno == ENOENT ? "its folder does not exist" : strerror(errno);
    return FAIL("cannot write '%s': %s", ledger->name, cause);
}

static int64_t count_entries(byte_buffer *path, const char *pattern) {
    byte_buffer names = {0};
    int64_t count = folder_contents(buffer_text(path), &names) ? 0 : -1;
    const char *const all = buffer_text(&names);
    for (size_t at = 0; at < names.count && count >= 0; at += strlen(all + at) + 1)
        count += fnmatch(pattern, all + at, 0) == 0;
    buffer_free(&names);
    return count;
}

/* Our ledger is looked for last, as another shard may make it, and then files, at any moment. */
static outcome check_world(shard_ledger *ledger) {
    const int64_t entries = count_entries(&ledger->world, "*");
    if (entries < 0)
        return cannot_write(ledger);
    const int64_t ledgers = count_entries(&ledger->world, LEDGER_PREFIX "*");
    const bool ours = access(buffer_text(&ledger->path), F_OK) == 0;
    if (ledgers > ours)
        return FAIL("'%s' holds shards of another export; all need the same world, --chunks and N",
                    ledger->name);
    if (entries > 0 && !ours)
        return FAIL("'%s' exists; choose another name, or remove it before the first shard",
                    ledger->name);
    if (count_entries(&ledger->world, "session.lock") > 0)
        return FAIL("cannot add a shard to '%s': the game has opened it", ledger->name);
    return OUTCOME_OK;
}

static const char *name_ledger(shard_ledger *ledger, int version, uint32_t sum) {
    char name[MAX_NAME_BYTES];
    snprintf(name, sizeof name, LEDGER_PREFIX "%d-%08" PRIx32 "-of-%" PRId32, version, sum,
             ledger->shard.count);
    ledger->path.count = 0;
    return join_path(&ledger->path, &ledger->world, name);
}

static bool name_paths(shard_ledger *ledger, export_identity identity) {
    char name[MAX_NAME_BYTES];
    char *const real = realpath(ledger->name, NULL);
    if (!real)
        return false;
    buffer_append_text(&ledger->world, real);
    free(real);
    if (path_exists(name_ledger(ledger, 1, identity.sum_of_version_1)))
        report("warning: release 0.1.0 began '%s', so its shards may differ a little from this "
               "one, and their rules cannot be compared in full",
               ledger->name);
    else
        name_ledger(ledger, 2, identity.sum);
    snprintf(name, sizeof name, "%" PRId32, ledger->shard.index + 1);
    join_path(&ledger->part, &ledger->path, name);
    join_path(&ledger->mark, &ledger->path, name);
    buffer_append_text(&ledger->mark, ".done");
    return true;
}

outcome ledger_open(shard_ledger *ledger, const char *world, task_shard shard,
                    export_identity identity) {
    *ledger = (shard_ledger){.name = world, .shard = shard};
    if ((mkdir(world, 0777) != 0 && errno != EEXIST) || !name_paths(ledger, identity))
        return cannot_write(ledger);
    outcome result = check_world(ledger);
    if (result != OUTCOME_OK)
        return result;
    if (mkdir(buffer_text(&ledger->path), 0777) != 0 && errno != EEXIST)
        return cannot_write(ledger);
    /* Again, for another export may have begun in the same instant. */
    result = check_world(ledger);
    if (result != OUTCOME_OK)
        rmdir(buffer_text(&ledger->path));
    ledger->done = access(buffer_text(&ledger->mark), F_OK) == 0;
    return result;
}

static void move_file(void *context, const char *name, uint64_t bytes) {
    part_move *const move = context;
    shard_ledger *const ledger = move->ledger;
    byte_buffer from = {0};
    byte_buffer to = {0};
    (void)bytes;
    join_path(&from, &ledger->part, name);
    join_path(&to, &ledger->world, name);
    if (move->result == OUTCOME_OK && (!make_folders((char *)to.bytes, ledger->world.count + 1) ||
                                       rename(buffer_text(&from), buffer_text(&to)) != 0))
        move->result = cannot_write(ledger);
    buffer_free(&from);
    buffer_free(&to);
}

static outcome deliver_part(shard_ledger *ledger) {
    memory_pool names = {0};
    part_move move = {ledger, check_world(ledger)};
    const folder_walk walk = {
        buffer_text(&ledger->part), SIZE_MAX, MAX_PART_DEPTH, &names, move_file, &move};
    const bool walked = folder_walk_run(&walk);
    /* The mark comes last and in one step: from then on, another shard may remove the ledger. */
    const char *const sum = pool_print(&names, "%s.sum", walk.root);
    outcome result = walked ? move.result : OUTCOME_FAILED;
    if (result == OUTCOME_OK &&
        (rename(pool_print(&names, "%s/" FOLDER_SUM_NAME, walk.root), sum) != 0 ||
         !remove_tree(walk.root) || rename(sum, buffer_text(&ledger->mark)) != 0))
        result = cannot_write(ledger);
    pool_free(&names);
    return result;
}

static bool add_up_marks(shard_ledger *ledger, const char *retired) {
    memory_pool pool = {0};
    uint64_t sum = 0;
    for (int32_t number = 1; number <= ledger->shard.count; number++)
        sum += folder_sum_read(pool_print(&pool, "%s/%" PRId32 ".done", retired, number));
    const bool written = folder_sum_write(
        pool_print(&pool, "%s/" FOLDER_SUM_NAME, buffer_text(&ledger->world)), sum);
    pool_free(&pool);
    return written;
}

/* Several shards may see all the marks; the one that renames the ledger removes it. */
static outcome retire_ledger(shard_ledger *ledger) {
    byte_buffer retired = {0};
    const char *const path = join_path(&retired, &ledger->world, ".finished-shards");
    const bool gone = rename(buffer_text(&ledger->path), path) == 0
                          ? add_up_marks(ledger, path) && remove_tree(path)
                          : errno == ENOENT;
    const outcome result = gone ? OUTCOME_OK : cannot_write(ledger);
    buffer_free(&retired);
    return result;
}

outcome ledger_close(shard_ledger *ledger, outcome work) {
    outcome result = work == OUTCOME_OK && !ledger->done ? deliver_part(ledger) : work;
    if (result == OUTCOME_OK && count_entries(&ledger->path, "*.done") == ledger->shard.count)
        result = retire_ledger(ledger);
    buffer_free(&ledger->world);
    buffer_free(&ledger->path);
    buffer_free(&ledger->part);
    buffer_free(&ledger->mark);
    return result;
}
