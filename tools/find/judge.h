/* Answers a question for one seed after the other, on one thread. */
#ifndef TOOLS_JUDGE_H
#define TOOLS_JUDGE_H

#include "tools/find/question.h"

typedef struct seed_judge seed_judge;

seed_judge *judge_create(const seed_question *question);
void judge_free(seed_judge *judge);

/* Appends the seed's line if its world meets every condition. */
void judge_seed(seed_judge *judge, int64_t seed, byte_buffer *lines);

/* Whether a fixed pool was full for any seed so far. */
bool judge_saw_cut(const seed_judge *judge);

#endif
