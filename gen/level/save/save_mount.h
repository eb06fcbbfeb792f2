#ifndef TRM_SAVE_MOUNT_H
#define TRM_SAVE_MOUNT_H

#include "gen/level/save/save_state.h"

/* Reads all that the save keeps in RAM from its flash again. Pending edits stay, and after an
 * error so does what can be replayed. */
trm_status trm_remount_save(trm_save *save);

#endif
