/* A player who walks through a volume as far as they can come back from: a block up or down at a
 * time, and through wooden doors. The volume is left marked where they got to. */
#ifndef TEST_WALKER_H
#define TEST_WALKER_H

#include "tests/support/volume.h"

typedef struct test_walker {
    bool opens_all;     /* iron doors, trapdoors and gates too */
    bool climbs;        /* ladders and trapdoors, and swims */
    const bool *bounds; /* where the feet may be, cell by cell; NULL for anywhere */
} test_walker;

/* One who does nothing more. */
extern const test_walker pedestrian;

bool can_pass(const test_walker *walker, const volume_state *state);
bool can_stand(const test_walker *walker, const test_volume *volume, trm_position feet);

/* Walks on from `feet`, if one can stand there. */
void walk_from(const test_walker *walker, test_volume *volume, trm_position feet);

/* Walks on from the cells of the volume's queue, from `first` on. */
void walk_on(const test_walker *walker, test_volume *volume, size_t first);

#endif
