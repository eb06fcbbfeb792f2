/* NOR flash in memory, which counts its wear and can lose power or fail. */
#ifndef TESTS_NOR_FLASH_H
#define TESTS_NOR_FLASH_H

#include "gen/core/random.h"
#include "gen/terrarium.h"

/* A program, or an erase if `data` is NULL. */
typedef struct nor_write {
    uint32_t at, bytes;
    const uint8_t *data;
} nor_write;

typedef struct nor_flash nor_flash;

struct nor_flash {
    trm_flash flash; /* its context is this struct, which must stay in place */
    uint8_t *bytes;
    uint32_t size;
    uint32_t *erases; /* of each block */
    uint64_t bytes_read, bytes_written;

    /* After so many more bytes a write is torn and fails, as does all after it. Negative: never. */
    int64_t power;
    bool fails_silently; /* such writes claim success, and reads go on working */
    trm_random random;

    void (*before_write)(const nor_flash *nor, const nor_write *write); /* or NULL */
};

/* Erased. Programming a bit from 0 to 1, or any address outside, ends the program. */
void open_nor_flash(nor_flash *nor, uint32_t block_bytes, uint32_t block_count);
void close_nor_flash(nor_flash *nor);

/* Does `done` bytes of a write, and some bits of the next. One time in four it does some bits of
 * all the rest too, as a chip that works on a whole page at once would. */
void tear_nor_write(nor_flash *nor, const nor_write *write, uint32_t done);

#endif
