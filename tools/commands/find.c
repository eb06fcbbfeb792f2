#include "tools/cli/command.h"
#include "tools/cli/guarantees.h"
#include "tools/find/sweep.h"

static outcome run(const cli_request *request) {
    seed_question question;
    seed_range seeds = request->seeds;
    outcome result = question_read(&question, request);
    if (result == OUTCOME_OK && request->config.pack &&
        request->config.structures == &trm_modern_structures)
        warn_of_pack_guarantees(request->config.pack);
    if (result == OUTCOME_OK && shard_seeds(request->shard, &seeds))
        result = sweep_seeds(&question, seeds, request->threads);
    if (request->cuts && atomic_load(&question.was_cut))
        request->cuts->in_query = true;
    question_free(&question);
    return result;
}

const cli_command find_command = {
    .name = "find",
    .operands = "[TYPE:BLOCKS...]",
    .summary = "list the seeds whose worlds have some structures and biomes",
    .details =
        "TYPE is a structure as locate knows it, or a biome such as mushroom_island. It must lie\n"
        "within BLOCKS of 0,0 or --near; without :BLOCKS, anywhere. Without --dim, a type is\n"
        "looked for in its own dimension. Each line has a seed, then each type with an X,Z\n"
        "where it is. The shards' lines, one shard after the other, are those of one run.",
    .example = "--seeds 1..10000 --has village:200 --has mushroom_island:400",
    .options = (WORLD_OPTIONS & ~WITH(OPTION_SEED)) | RUNNER_OPTIONS | WITH(OPTION_SEEDS) |
               WITH(OPTION_HAS) | WITH(OPTION_ALL_BIOMES) | WITH(OPTION_DIM) | WITH(OPTION_NEAR) |
               WITH(OPTION_SHARD),
    .required = WITH(OPTION_SEEDS),
    .run = run,
};
