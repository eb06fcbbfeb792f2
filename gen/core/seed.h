/* Whole numbers as people type and paste them. The tools read theirs this way too. */
#ifndef TRM_SEED_H
#define TRM_SEED_H

#include <stdint.h>

typedef enum trm_number_found {
    TRM_NO_NUMBER,
    TRM_NUMBER_FITS,
    TRM_NUMBER_TOO_LARGE /* the number is then INT64_MIN or INT64_MAX */
} trm_number_found;

/* Passes spaces, tabs, line ends, no-break spaces and byte-order marks. */
const char *trm_skip_blanks(const char *text);

/* Reads blanks, a plus or any kind of minus, and digits, and moves `text` behind the digits. */
trm_number_found trm_take_number(const char **text, int64_t *number);

#endif
