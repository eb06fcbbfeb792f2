/* One of several parts of a task, for runs on several machines. */
#ifndef TOOLS_SHARD_H
#define TOOLS_SHARD_H

#include <stdbool.h>
#include <stdint.h>

typedef struct task_shard {
    int32_t index, count; /* the index counts from 0 */
} task_shard;

/* Ends included. */
typedef struct seed_range {
    int64_t first, last;
} seed_range;

/* Narrows a range to a shard's part; the parts follow one another. False if it is empty. */
static inline bool shard_seeds(task_shard shard, seed_range *seeds) {
    const uint64_t span = (uint64_t)seeds->last - (uint64_t)seeds->first;
    const uint64_t index = (uint64_t)shard.index;
    const uint64_t length = span / (uint64_t)shard.count;
    const uint64_t longer = span % (uint64_t)shard.count + 1; /* so many parts have a seed more */
    const uint64_t first =
        (uint64_t)seeds->first + index * length + (index < longer ? index : longer);
    *seeds = (seed_range){(int64_t)first, (int64_t)(first + length - (index >= longer))};
    return length > 0 || index < longer;
}

#endif
