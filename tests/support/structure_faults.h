/* Looks for what would spoil a structure for a player. */
#ifndef TEST_STRUCTURE_FAULTS_H
#define TEST_STRUCTURE_FAULTS_H

#include "tests/support/built_structure.h"

typedef enum fault_kind {
    FAULT_STRAY,       /* built beside all pieces, and further than eaves reach */
    FAULT_FLOATING,    /* hangs on no terrain, not even by a corner */
    FAULT_LIQUID_WALL, /* built air beside a liquid, or the other way round */
    FAULT_STUCK_MOB,
    FAULT_EMPTY_CHEST,
    FAULT_OUT_OF_REACH, /* a door, or what holds loot */
    FAULT_KINDS
} fault_kind;

/* Fails the test at a fault of a kind before `end`, and says where it is. A player walks, climbs
 * and swims from the volume's edge, or from `entry` unless that is NULL. */
void assert_no_faults(built_structure *structure, const trm_position *entry, fault_kind end);

/* After that: fails unless the player got into every piece whose name is not in the list.
 */
void assert_pieces_were_entered(const built_structure *structure, const char *closed_pieces);

#endif
