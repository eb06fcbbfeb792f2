#include "tools/find/judge.h"

#include "tools/find/climate_search.h"
#include "tools/find/start_search.h"
#include "tools/find/town_search.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#define MAX_NUMBERS_BYTES 32

typedef struct condition_test {
    const seed_condition *condition;
    start_search *starts; /* for a structure */
    layer_filter layers;
    climate_filter climate;
    block_column found;
} condition_test;

struct seed_judge {
    seed_trial trial;
    condition_test *tests;
    size_t count;
    size_t *orders[ROUND_COUNT]; /* of the tests */
};

seed_judge *judge_create(const seed_question *question) {
    seed_judge *const judge = allocate(1, sizeof *judge);
    trial_open(&judge->trial, &question->config, question->arena_bytes);
    judge->count = question->count;
    judge->tests = allocate(judge->count, sizeof *judge->tests);
    for (size_t round = 0; round < ROUND_COUNT; round++) {
        judge->orders[round] = allocate(judge->count, sizeof(size_t));
        for (size_t i = 0; i < judge->count; i++)
            judge->orders[round][i] = i;
    }
    for (size_t i = 0; i < judge->count; i++) {
        condition_test *const test = &judge->tests[i];
        const seed_condition *const condition = test->condition = &question->conditions[i];
        const trm_biome_set biome = trm_only_biome(condition->biome);
        if (condition->kind == CONDITION_STRUCTURE)
            test->starts = start_search_create(&judge->trial, condition);
        else if (condition->kind == CONDITION_BIOME && judge->trial.climate)
            climate_filter_of(&test->climate, &biome);
        else if (condition->kind == CONDITION_BIOME && judge->trial.layers)
            test->layers = layer_filter_of(question->config.terrain, &biome);
    }
    return judge;
}

void judge_free(seed_judge *judge) {
    for (size_t i = 0; i < judge->count; i++)
        if (judge->tests[i].starts)
            start_search_free(judge->tests[i].starts);
    for (size_t round = 0; round < ROUND_COUNT; round++)
        free(judge->orders[round]);
    free(judge->tests);
    trial_close(&judge->trial);
    free(judge);
}

static bool biome_passes(const seed_trial *trial, condition_test *test, search_round round) {
    const seed_condition *const condition = test->condition;
    if (round == ROUND_POSITION)
        return true;
    if (trial->climate)
        return round == ROUND_SCREEN ||
               climate_find(trial->climate, &test->climate, condition->dimension, &condition->disc,
                            &test->found);
    /* A flat overworld, and a classic Nether or End, has one biome. */
    test->found = condition->disc.centre;
    if (!trial->layers || condition->dimension != TRM_OVERWORLD)
        return true;
    return round == ROUND_SCREEN
               ? layers_may_be_within(trial->layers, &test->layers, &condition->disc)
               : layers_find(trial->layers, &test->layers, &condition->disc, &test->found);
}

static bool test_passes(seed_trial *trial, condition_test *test, search_round round) {
    const search_disc *const disc = &test->condition->disc;
    switch (test->condition->kind) {
    case CONDITION_STRUCTURE:
        return start_search_passes(test->starts, round, &test->found);
    case CONDITION_CITY:
        return round != ROUND_PROOF || city_within(trial_world(trial), disc, &test->found);
    case CONDITION_STATION:
        return round != ROUND_PROOF || station_within(trial_world(trial), disc, &test->found);
    default:
        return biome_passes(trial, test, round);
    }
}

/* A test that fails a seed moves forward, so the strictest come to stand first. */
static bool passes_round(seed_judge *judge, search_round round) {
    size_t *const order = judge->orders[round];
    for (size_t place = 0; place < judge->count; place++) {
        const size_t index = order[place];
        if (test_passes(&judge->trial, &judge->tests[index], round))
            continue;
        order[place] = order[place / 2];
        order[place / 2] = index;
        return false;
    }
    return true;
}

void judge_seed(seed_judge *judge, int64_t seed, byte_buffer *lines) {
    judge->trial.config.seed = seed;
    for (int32_t round = 0; round < ROUND_COUNT; round++)
        if (!passes_round(judge, (search_round)round))
            return;
    char numbers[MAX_NUMBERS_BYTES];
    snprintf(numbers, sizeof numbers, "%" PRId64, seed);
    buffer_append_text(lines, numbers);
    for (const condition_test *test = judge->tests; test < judge->tests + judge->count; test++) {
        const byte_buffer *const name = &test->condition->name;
        if (name->count == 0)
            continue;
        snprintf(numbers, sizeof numbers, " %" PRId32 ",%" PRId32, test->found.x, test->found.z);
        buffer_append_text(lines, " ");
        buffer_append(lines, name->bytes, name->count);
        buffer_append_text(lines, numbers);
    }
    buffer_append_text(lines, "\n");
}

bool judge_saw_cut(const seed_judge *judge) {
    return trial_was_cut(&judge->trial);
}
