/* What a game needs of a trm_flash besides its save. */
#include "gen/level/save/save_log.h"

#define MEMORY_BLOCK_BYTES 256

/* Byte by byte, and volatile to keep it so: a cartridge's SRAM has an 8-bit bus. */
static int read_memory_flash(void *context, uint32_t at, void *data, uint32_t bytes) {
    const volatile uint8_t *from = (const volatile uint8_t *)context + at;
    for (uint8_t *to = data, *end = to + bytes; to != end; to++)
        *to = *from++;
    return 0;
}

static int program_memory_flash(void *context, uint32_t at, const void *data, uint32_t bytes) {
    volatile uint8_t *to = (volatile uint8_t *)context + at;
    for (const uint8_t *from = data, *end = from + bytes; from != end; from++)
        *to++ = *from;
    return 0;
}

static int erase_memory_flash(void *context, uint32_t block) {
    volatile uint8_t *to = (volatile uint8_t *)context + (size_t)block * MEMORY_BLOCK_BYTES;
    for (uint32_t i = 0; i < MEMORY_BLOCK_BYTES; i++)
        to[i] = TRM_ERASED;
    return 0;
}

trm_flash trm_memory_flash(void *memory, uint32_t bytes) {
    return (trm_flash){.context = memory,
                       .block_bytes = MEMORY_BLOCK_BYTES,
                       .block_count = memory ? bytes / MEMORY_BLOCK_BYTES : 0,
                       .read = read_memory_flash,
                       .program = program_memory_flash,
                       .erase = erase_memory_flash};
}

trm_status trm_erase_save(const trm_flash *flash) {
    trm_log log;
    const trm_status status = trm_lay_out_log(&log, flash);
    if (status != TRM_OK)
        return status;
    for (uint32_t block = 0; block < log.bytes / flash->block_bytes; block++)
        if (flash->erase(flash->context, block) != 0)
            return TRM_ERR_FLASH;
    return TRM_OK;
}
