/* Checks a pack's processor lists, so that running them needs no checks. */
#include "structures/pack/pack_check.h"
#include "structures/pack/processors.h"

#define RULES_AT_A_TIME 4
#define PROCESSOR_CHECK_COST 500
#define RULE_SKIP_COST 130
#define RULE_CHECK_COST 1200

typedef struct list_check {
    const trm_pack *pack;
    int32_t rules, caps;
    int32_t first_rule; /* of the few that are looked into this time */
    int32_t cost;
} list_check;

static bool number_within(const list_check *check, int32_t at, int32_t least, int32_t most) {
    const int32_t value = trm_processor_number(check->pack, at);
    return value >= least && value <= most;
}

static bool is_state_number(const list_check *check, int32_t at) {
    return number_within(check, at, 0, trm_pack_count(check->pack, TRM_PACK_STATES) - 1);
}

/* Where the part at `at` ends, or 0 if it is shorter than `least` or runs past `limit`. */
static int32_t end_of_part(const list_check *check, int32_t at, int32_t least, int32_t limit) {
    return number_within(check, at, least, limit - at) ? at + trm_processor_number(check->pack, at)
                                                       : 0;
}

/* Any number is some text, and names out of order only fail to match. */
static bool is_sound_test(const list_check *check, int32_t at, int32_t end) {
    if (end_of_part(check, at, TRM_TEST_HEAD, end) != end)
        return false;
    if (trm_processor_number(check->pack, at + 1) == TRM_TEST_STATE)
        return end == at + TRM_TEST_HEAD + 1 && is_state_number(check, end - 1);
    return number_within(check, at + 1, TRM_TEST_ANY, TRM_TEST_BLOCKS);
}

static bool is_sound_rule(const list_check *check, int32_t at, int32_t end) {
    const int32_t middle = end_of_part(check, at + TRM_RULE_HEAD, TRM_TEST_HEAD, end);
    const int32_t last_contents = trm_pack_count(check->pack, TRM_PACK_CONTENTS) - 1;
    for (int32_t field = TRM_RULE_NEAR; field < TRM_RULE_HEAD; field++)
        if (!number_within(check, at + field, -2 * TRM_ONE(24), 2 * TRM_ONE(24)))
            return false;
    return middle > 0 && is_state_number(check, at + TRM_RULE_OUTPUT) &&
           number_within(check, at + TRM_RULE_CONTENTS, TRM_SAME_CONTENTS, last_contents) &&
           is_sound_test(check, at + TRM_RULE_HEAD, middle) && is_sound_test(check, middle, end);
}

static bool is_sound_changer(list_check *check, int32_t at, int32_t end) {
    const int32_t type = trm_processor_number(check->pack, at + 1);
    if (type == TRM_PROCESS_AGE) {
        for (int32_t i = 0; i < TRM_AGED_STATES; i++)
            if (!is_state_number(check, at + 3 + i))
                return false;
        return end == at + 3 + TRM_AGED_STATES;
    }
    for (int32_t rule = at + 2; type == TRM_PROCESS_RULES && rule < end;) {
        const int32_t next = end_of_part(check, rule, TRM_RULE_HEAD, end);
        const bool is_due = (uint32_t)(check->rules - check->first_rule) < RULES_AT_A_TIME;
        check->cost += is_due ? RULE_CHECK_COST : RULE_SKIP_COST;
        if (next == 0 || ++check->rules > TRM_MAX_RULES ||
            (is_due && !is_sound_rule(check, rule, next)))
            return false;
        rule = next;
    }
    return type == TRM_PROCESS_RULES;
}

static bool is_sound_processor(list_check *check, int32_t at, int32_t end) {
    switch (trm_processor_number(check->pack, at + 1)) {
    case TRM_PROCESS_ROT:
        return is_sound_test(check, at + 3, end);
    case TRM_PROCESS_IGNORE:
    case TRM_PROCESS_PROTECT:
        return is_sound_test(check, at + 2, end);
    case TRM_PROCESS_GRAVITY:
        return end == at + 4 && number_within(check, at + 2, 0, TRM_MOTION_BLOCKING_NO_LEAVES) &&
               number_within(check, at + 3, -TRM_PACK_MAX_Y, TRM_PACK_MAX_Y);
    case TRM_PROCESS_CAPPED:
        return ++check->caps <= TRM_MAX_CAPS && number_within(check, at + 3, 0, INT32_MAX - 1) &&
               number_within(check, at + 2, 0, trm_processor_number(check->pack, at + 3)) &&
               end_of_part(check, at + 4, 2, end) == end && is_sound_changer(check, at + 4, end);
    default:
        return is_sound_changer(check, at, end);
    }
}

static bool is_sound_list(list_check *check, trm_pack_range numbers) {
    const int32_t available = trm_pack_count(check->pack, TRM_PACK_NUMBERS);
    if (numbers.first < 0 || numbers.count < 0 || numbers.count > available - numbers.first)
        return false;
    const int32_t end = numbers.first + numbers.count;
    for (int32_t at = numbers.first, count = 0; at < end; count++) {
        const int32_t next = end_of_part(check, at, 2, end);
        if (next == 0 || count == TRM_MAX_PROCESSORS || !is_sound_processor(check, at, next))
            return false;
        at = next;
        check->cost += PROCESSOR_CHECK_COST;
    }
    return true;
}

trm_verdict trm_check_pack_processors(trm_pack_check *check) {
    if (check->record == trm_pack_count(&check->pack, TRM_PACK_PROCESSOR_LISTS))
        return TRM_SOUND;
    list_check list = {
        .pack = &check->pack, .first_rule = check->part, .cost = PROCESSOR_CHECK_COST};
    if (!is_sound_list(&list, trm_pack_processor_list_at(&check->pack, check->record).numbers))
        return TRM_UNSOUND;
    check->spent += list.cost;
    check->part += RULES_AT_A_TIME;
    if (check->part >= list.rules) {
        check->part = 0;
        check->record++;
    }
    return TRM_SOUND_SO_FAR;
}
