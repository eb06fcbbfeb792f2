#include "structures/pack/processors.h"

#include "structures/pack/blob.h"

#define NUMBER_COST 45
#define SEED_COST 60
#define NAME_COMPARISON_COST 200
#define RULE_TEST_COST 30
#define AGEING_COST 1200
#define GRAVITY_COST 1000

void trm_begin_processing(trm_processing *processing, trm_world *world, const trm_pack *pack) {
    const uint8_t *entry = trm_pack_entry(pack->data, TRM_PACK_NUMBERS);
    processing->world = world;
    processing->pack = pack;
    processing->number_bytes = pack->data + trm_pack_word(entry + TRM_PACK_OFFSET_AT);
    processing->number_width = entry[TRM_PACK_STARTS_AT + 1];
}

int32_t trm_read_number(trm_processing *processing, int32_t index) {
    const int32_t width = processing->number_width;
    trm_spend(processing->world, NUMBER_COST);
    return trm_pack_signed(processing->number_bytes + (ptrdiff_t)index * width, width);
}

/* As strcmp, but `state` ends at `stop` too. */
static int32_t compare_names(const char *state, const char *name, char stop) {
    while (*state == *name && *name != '\0') {
        state++;
        name++;
    }
    return (*state == stop ? 0 : (uint8_t)*state) - (uint8_t)*name;
}

static bool test_has_name(trm_processing *processing, int32_t test, const char *state) {
    const trm_pack *pack = processing->pack;
    int32_t low = test + TRM_TEST_HEAD;
    if (trm_read_number(processing, test + 1) == TRM_TEST_STATE) {
        const int32_t wanted = trm_read_number(processing, low);
        trm_spend(processing->world, NAME_COMPARISON_COST);
        return compare_names(state,
                             trm_pack_text(pack, TRM_PACK_FIELD(pack, STATES, state, wanted, name)),
                             '\0') == 0;
    }
    for (int32_t high = test + trm_read_number(processing, test); low < high;) {
        const int32_t middle = low + (high - low) / 2;
        const int32_t order =
            compare_names(state, trm_pack_text(pack, trm_read_number(processing, middle)), '[');
        trm_spend(processing->world, NAME_COMPARISON_COST);
        if (order == 0)
            return true;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return false;
}

/* A subject is a state of the pack, or the complement of a byte of the chunk. */
static bool test_has(trm_processing *processing, int32_t test, int32_t subject) {
    const trm_pack *pack = processing->pack;
    const uint32_t mixed = ((uint32_t)test * 521 + (uint32_t)subject) * UINT32_C(0x9E3779B1);
    trm_test_memo *memo = &processing->memos[(mixed >> 16) % TRM_TEST_MEMOS];
    trm_spend(processing->world, RULE_TEST_COST);
    if (trm_abs(memo->test) != test || memo->subject != subject) {
        const char *name =
            subject < 0 ? processing->world->chunk.palette->names[~subject]
                        : trm_pack_text(pack, TRM_PACK_FIELD(pack, STATES, state, subject, name));
        *memo = (trm_test_memo){test_has_name(processing, test, name) ? test : -test, subject};
    }
    return memo->test > 0;
}

/* The generator of a block's position, seeded when it is first needed. */
typedef struct block_dice {
    trm_processed *block;
    trm_random random;
    bool is_seeded;
} block_dice;

static trm_random *random_of_block(trm_processing *processing, block_dice *dice) {
    const trm_position at = dice->block->at;
    if (!dice->is_seeded)
        dice->random = trm_random_from(trm_position_seed(at.x, at.y, at.z));
    dice->is_seeded = dice->block->varies = true;
    trm_spend(processing->world, SEED_COST);
    return &dice->random;
}

static bool passes_chance(trm_processing *processing, int32_t chance, block_dice *dice) {
    return chance == TRM_NO_DRAW || trm_random_float(random_of_block(processing, dice)) < chance;
}

static bool state_passes(trm_processing *processing, int32_t test, int32_t state,
                         block_dice *dice) {
    return trm_read_number(processing, test + 1) == TRM_TEST_ANY ||
           (test_has(processing, test, state) &&
            passes_chance(processing, trm_read_number(processing, test + 2), dice));
}

static bool world_passes(trm_processing *processing, int32_t test, block_dice *dice) {
    if (trm_read_number(processing, test + 1) == TRM_TEST_ANY)
        return true;
    if (processing->is_blind)
        return passes_chance(processing, trm_read_number(processing, test + 2), dice);
    const trm_chunk *chunk = &processing->world->chunk;
    const int32_t level = dice->block->at.y - chunk->min_y;
    const int32_t byte = level >= 0 && level < chunk->height ? processing->column[level] : 0;
    dice->block->saw_world = true;
    return state_passes(processing, test, ~byte, dice);
}

static bool position_passes(trm_processing *processing, int32_t rule, block_dice *dice) {
    const int32_t axes = trm_read_number(processing, rule + TRM_RULE_AXES);
    if (axes == 0)
        return true;
    const trm_position at = dice->block->at;
    const trm_position centre = processing->centre;
    const int32_t distance = (axes & 1 ? trm_abs(at.x - centre.x) : 0) +
                             (axes & 2 ? trm_abs(at.y - centre.y) : 0) +
                             (axes & 4 ? trm_abs(at.z - centre.z) : 0);
    const int32_t near = trm_read_number(processing, rule + TRM_RULE_NEAR);
    const int32_t far = trm_read_number(processing, rule + TRM_RULE_FAR);
    const int32_t near_chance = trm_read_number(processing, rule + TRM_RULE_NEAR_CHANCE);
    const int64_t rise = trm_read_number(processing, rule + TRM_RULE_FAR_CHANCE) - near_chance;
    const int64_t drawn = trm_random_float(random_of_block(processing, dice)) - near_chance;
    return drawn * (far - near) < rise * (trm_clamp(distance, near, far) - near);
}

static void run_rules(trm_processing *processing, int32_t at, trm_processed *block) {
    block_dice dice = {.block = block};
    const int32_t end = at + trm_read_number(processing, at);
    for (int32_t rule = at + 2; rule < end; rule += trm_read_number(processing, rule)) {
        const int32_t input = rule + TRM_RULE_HEAD;
        if (!state_passes(processing, input, block->state, &dice) ||
            !world_passes(processing, input + trm_read_number(processing, input), &dice) ||
            !position_passes(processing, rule, &dice))
            continue;
        const int32_t contents = trm_read_number(processing, rule + TRM_RULE_CONTENTS);
        block->state = trm_read_number(processing, rule + TRM_RULE_OUTPUT);
        if (contents != TRM_SAME_CONTENTS)
            block->contents = contents;
        return;
    }
}

bool trm_run_changer(trm_processing *processing, int32_t at, trm_processed *block) {
    const int32_t state = block->state;
    const int32_t contents = block->contents;
    if (trm_read_number(processing, at + 1) == TRM_PROCESS_RULES) {
        run_rules(processing, at, block);
    } else {
        block_dice dice = {.block = block};
        block->state = trm_aged(processing->pack, at + 3, trm_read_number(processing, at + 2),
                                state, random_of_block(processing, &dice));
        trm_spend(processing->world, AGEING_COST);
    }
    return block->state != state || block->contents != contents;
}

static void run_gravity(trm_processing *processing, int32_t at, trm_processed *block) {
    if (processing->is_blind)
        return;
    const trm_heightmap map = (trm_heightmap)trm_read_number(processing, at + 2);
    trm_chunk before = processing->world->chunk;
    before.blocks = processing->column;
    const int32_t ground = map <= TRM_OCEAN_FLOOR_WG
                               ? trm_height(&before, map, block->at.x & 15, block->at.z & 15)
                               : trm_height(&before, map, 0, 0);
    block->at.y = ground + trm_read_number(processing, at + 3) + block->template_y;
    block->varies = true;
    trm_spend(processing->world, GRAVITY_COST);
}

/* False if it drops the block. What may rot is judged by the template's own state. */
static bool run_processor(trm_processing *processing, int32_t at, int32_t original,
                          trm_processed *block) {
    block_dice dice = {.block = block};
    switch (trm_read_number(processing, at + 1)) {
    case TRM_PROCESS_ROT:
        return !state_passes(processing, at + 3, original, &dice) ||
               passes_chance(processing, trm_read_number(processing, at + 2), &dice);
    case TRM_PROCESS_IGNORE:
        return !state_passes(processing, at + 2, block->state, &dice);
    case TRM_PROCESS_PROTECT:
        return processing->is_blind || !world_passes(processing, at + 2, &dice);
    case TRM_PROCESS_GRAVITY:
        run_gravity(processing, at, block);
        return true;
    case TRM_PROCESS_CAPPED:
        return true;
    default:
        trm_run_changer(processing, at, block);
        return true;
    }
}

void trm_process(trm_processing *processing, trm_processed *block) {
    const int32_t original = block->state;
    const int32_t end = processing->numbers.first + processing->numbers.count;
    bool stays = true;
    for (int32_t at = processing->numbers.first; stays && at < end;
         at += trm_read_number(processing, at))
        stays = run_processor(processing, at, original, block);
    if (!stays || (processing->drops_air && block->state == TRM_PACK_AIR))
        block->state = TRM_PACK_NONE;
}
