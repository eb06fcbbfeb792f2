/* Noise tables can be seeded again, so a small arena lends their first bytes to others. The terrain
 * takes them back whenever it needs them, without asking: a borrower checks before each use. */
#ifndef TRM_LOAN_H
#define TRM_LOAN_H

#include <stdbool.h>
#include <stdint.h>

typedef enum trm_borrower {
    TRM_NO_BORROWER,
    TRM_FOR_PIECES,
    TRM_FOR_FIELD_MEMO,
    TRM_FOR_SURFACE_NOISES,
    TRM_FOR_CARVED_MASK
} trm_borrower;

typedef struct trm_loan {
    uint32_t limit; /* how much the terrain can lend */
    uint32_t bytes; /* these hold no tables now; the terrain lowers it as it seeds them */
    trm_borrower borrower;
} trm_loan;

static inline void trm_borrow(trm_loan *loan, trm_borrower borrower, uint32_t bytes) {
    loan->borrower = borrower;
    if (bytes > loan->bytes)
        loan->bytes = bytes;
}

/* Whether so many bytes are still as the borrower left them. */
static inline bool trm_still_holds(const trm_loan *loan, trm_borrower borrower, uint32_t bytes) {
    return loan->borrower == borrower && loan->bytes >= bytes;
}

#endif
