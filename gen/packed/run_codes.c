#include "gen/packed/run_codes.h"

#define ONE_RUN(slot, length)                                                                      \
    { length, length, slot, 0 }
#define FOUR_RUNS(slot, after)                                                                     \
    ONE_RUN(slot, (after) + 1), ONE_RUN(slot, (after) + 2), ONE_RUN(slot, (after) + 3),            \
        ONE_RUN(slot, (after) + 4)
#define EIGHT_RUNS(slot, after) FOUR_RUNS(slot, after), FOUR_RUNS(slot, (after) + 4)
#define SIXTEEN_RUNS(slot, after) EIGHT_RUNS(slot, after), EIGHT_RUNS(slot, (after) + 8)

/* One block of `slot` on each of the five codes from `rest`, the first of which has `layers`. */
#define TOPPED_RUN(slot, rest, layers, index)                                                      \
    { (layers) + (index) + 1, 1, slot, (rest) + (index) }
#define TOPPED_RUNS(slot, rest, layers)                                                            \
    TOPPED_RUN(slot, rest, layers, 0), TOPPED_RUN(slot, rest, layers, 1),                          \
        TOPPED_RUN(slot, rest, layers, 2), TOPPED_RUN(slot, rest, layers, 3),                      \
        TOPPED_RUN(slot, rest, layers, 4)

#define PAGED_RUNS(index)                                                                          \
    FOUR_RUNS(TRM_SLOT_PAGED + (index), 0), ONE_RUN(TRM_SLOT_PAGED + (index), 5),                  \
        ONE_RUN(TRM_SLOT_PAGED + (index), TRM_PAGED_LONG_RUN)
#define FOUR_PAGED_SLOTS(first)                                                                    \
    PAGED_RUNS(first), PAGED_RUNS((first) + 1), PAGED_RUNS((first) + 2), PAGED_RUNS((first) + 3)

const trm_run_code trm_run_codes[256] = {
    [TRM_CODE_ROCK] = SIXTEEN_RUNS(TRM_SLOT_ROCK, 0),
    SIXTEEN_RUNS(TRM_SLOT_ROCK, 16),
    SIXTEEN_RUNS(TRM_SLOT_ROCK, 32),
    SIXTEEN_RUNS(TRM_SLOT_ROCK, 48),
    [TRM_CODE_SECOND] = SIXTEEN_RUNS(TRM_SLOT_SECOND, 0),
    SIXTEEN_RUNS(TRM_SLOT_SECOND, 16),
    [TRM_CODE_AIR] = SIXTEEN_RUNS(TRM_SLOT_AIR, 0),
    EIGHT_RUNS(TRM_SLOT_AIR, 16),
    [TRM_CODE_DIRT] = FOUR_RUNS(TRM_SLOT_DIRT, 0),
    ONE_RUN(TRM_SLOT_DIRT, 5),
    ONE_RUN(TRM_SLOT_DIRT, 6),
    ONE_RUN(TRM_SLOT_DIRT, 7),
    [TRM_CODE_TURF] = ONE_RUN(TRM_SLOT_TURF, 1),
    [TRM_CODE_SNOW] = ONE_RUN(TRM_SLOT_SNOW, 1),
    [TRM_CODE_GRASS] = ONE_RUN(TRM_SLOT_GRASS, 1),
    [TRM_CODE_SOIL] = TOPPED_RUNS(TRM_SLOT_TURF, TRM_CODE_DIRT, 1),
    [TRM_CODE_SNOWY_SOIL] = TOPPED_RUNS(TRM_SLOT_SNOW, TRM_CODE_SOIL, 2),
    [TRM_CODE_GRASSY_SOIL] = TOPPED_RUNS(TRM_SLOT_GRASS, TRM_CODE_SOIL, 2),
    [TRM_CODE_PAGED] = FOUR_PAGED_SLOTS(0),
    FOUR_PAGED_SLOTS(4),
    FOUR_PAGED_SLOTS(8),
    FOUR_PAGED_SLOTS(12),
};
