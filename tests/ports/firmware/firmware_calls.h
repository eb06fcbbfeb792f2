/* The rest of the interface, so that all of it is in a port's hash and in its ROM figure. */
#ifndef CHECK_FIRMWARE_CALLS_H
#define CHECK_FIRMWARE_CALLS_H

#include "tests/ports/firmware/meter.h"

#define CALLS_BUFFER_BYTES 16384

/* The world needs a finished chunk, and the start must be in the overworld. */
trm_status hash_other_calls(cost_meter *meter, trm_world *world, const trm_start *start,
                            uint8_t buffer[CALLS_BUFFER_BYTES]);

#endif
