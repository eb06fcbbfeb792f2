#include "tests/support/nor_flash.h"

#include <stdlib.h>
#include <string.h>

static void insist(bool promise) {
    if (!promise)
        abort();
}

/* `kept` has the bits that the write does not reach. */
static void write_byte(nor_flash *nor, const nor_write *write, uint32_t i, uint32_t kept) {
    uint8_t *byte = &nor->bytes[write->at + i];
    *byte = (uint8_t)(write->data ? *byte & (write->data[i] | kept) : *byte | ~kept);
}

void tear_nor_write(nor_flash *nor, const nor_write *write, uint32_t done) {
    const bool whole_page = trm_random_below(&nor->random, 4) == 0;
    for (uint32_t i = 0; i < write->bytes && (i <= done || whole_page); i++)
        write_byte(nor, write, i, i < done ? 0 : trm_random_bits(&nor->random, 8));
}

static int perform(nor_flash *nor, const nor_write *write) {
    insist(write->at + write->bytes <= nor->size);
    if (nor->power == 0)
        return !nor->fails_silently;
    for (uint32_t i = 0; write->data && i < write->bytes; i++)
        insist((write->data[i] & ~nor->bytes[write->at + i]) == 0);
    if (nor->before_write)
        nor->before_write(nor, write);
    if (nor->power > 0 && nor->power <= write->bytes) {
        tear_nor_write(nor, write, (uint32_t)nor->power - 1);
        nor->power = 0;
        return !nor->fails_silently;
    }
    if (nor->power > 0)
        nor->power -= write->bytes;
    for (uint32_t i = 0; i < write->bytes; i++)
        write_byte(nor, write, i, 0);
    nor->bytes_written += write->bytes;
    return 0;
}

static int read_nor(void *context, uint32_t at, void *data, uint32_t bytes) {
    nor_flash *nor = context;
    insist(at + bytes <= nor->size);
    if (nor->power == 0 && !nor->fails_silently)
        return 1;
    memcpy(data, nor->bytes + at, bytes);
    nor->bytes_read += bytes;
    return 0;
}

static int program_nor(void *context, uint32_t at, const void *data, uint32_t bytes) {
    return perform(context, &(nor_write){at, bytes, data});
}

static int erase_nor(void *context, uint32_t block) {
    nor_flash *nor = context;
    const uint32_t bytes = nor->flash.block_bytes;
    insist(block < nor->flash.block_count);
    nor->erases[block] += nor->power != 0;
    return perform(nor, &(nor_write){block * bytes, bytes, NULL});
}

void open_nor_flash(nor_flash *nor, uint32_t block_bytes, uint32_t block_count) {
    const uint32_t size = block_bytes * block_count;
    *nor = (nor_flash){.flash = {nor, block_bytes, block_count, read_nor, program_nor, erase_nor},
                       .bytes = malloc(size),
                       .size = size,
                       .erases = calloc(block_count, sizeof *nor->erases),
                       .power = -1,
                       .random = trm_random_from(size)};
    insist(nor->bytes && nor->erases);
    memset(nor->bytes, 0xFF, size);
}

void close_nor_flash(nor_flash *nor) {
    free(nor->bytes);
    free(nor->erases);
}
