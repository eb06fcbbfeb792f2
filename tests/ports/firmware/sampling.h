/* What the programs share that check a feature on a port. */
#ifndef CHECK_SAMPLING_H
#define CHECK_SAMPLING_H

#include "tests/ports/firmware/meter.h"

/* In its smallest arena, full of junk. NULL if it does not open. */
trm_world *sampling_open(cost_meter *meter, const trm_config *config);

/* Each logs its figures, and is false if one breaks a promise. A header's constant must be enough.
 */
bool sampling_log_arena(const char *name, const trm_config *config, size_t constant);
bool sampling_log_results(const cost_meter *meter);

#endif
