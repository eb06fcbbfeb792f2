#include "tools/posix.h"

#include "tools/format/compress/checksum.h"

#include <pthread.h>

#define CRC_POLYNOMIAL UINT32_C(0xEDB88320)
#define ADLER_MODULUS 65521
#define ADLER_RUN 5552 /* the most bytes whose sums fit in 32 bits */

/* Row n is for a byte that n more follow, so that eight go in one step. */
static uint32_t crc_table[8][256];
static pthread_once_t crc_table_once = PTHREAD_ONCE_INIT;

static void fill_crc_table(void) {
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t crc = byte;
        for (size_t row = 0; row < 8; row++) {
            for (int32_t bit = 0; bit < 8; bit++)
                crc = crc >> 1 ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
            crc_table[row][byte] = crc;
        }
    }
}

uint32_t checksum_crc32(uint32_t crc, const uint8_t *bytes, size_t count) {
    pthread_once(&crc_table_once, fill_crc_table);
    crc = ~crc;
    for (; count >= 8; count -= 8, bytes += 8)
        crc = crc_table[7][(crc ^ bytes[0]) & 0xFF] ^ crc_table[6][(crc >> 8 ^ bytes[1]) & 0xFF] ^
              crc_table[5][(crc >> 16 ^ bytes[2]) & 0xFF] ^ crc_table[4][crc >> 24 ^ bytes[3]] ^
              crc_table[3][bytes[4]] ^ crc_table[2][bytes[5]] ^ crc_table[1][bytes[6]] ^
              crc_table[0][bytes[7]];
    for (size_t i = 0; i < count; i++)
        crc = crc >> 8 ^ crc_table[0][(crc ^ bytes[i]) & 0xFF];
    return ~crc;
}

/* Of two polynomials, modulo the CRC's. The top bit stands for 1, the next for x. */
static uint32_t crc_product(uint32_t a, uint32_t b) {
    uint32_t product = 0;
    for (; a != 0; a <<= 1) {
        product ^= a >> 31 ? b : 0;
        b = b >> 1 ^ (b & 1 ? CRC_POLYNOMIAL : 0);
    }
    return product;
}

uint32_t checksum_crc32_join(uint32_t first, uint32_t second, uint64_t second_bytes) {
    /* Each byte that follows multiplies the first CRC by x to the eighth. */
    for (uint32_t power = UINT32_C(1) << (31 - 8); second_bytes != 0; second_bytes >>= 1) {
        if (second_bytes & 1)
            first = crc_product(first, power);
        power = crc_product(power, power);
    }
    return first ^ second;
}

uint32_t checksum_adler32(uint32_t adler, const uint8_t *bytes, size_t count) {
    uint32_t low = adler & 0xFFFF;
    uint32_t high = adler >> 16;
    for (size_t start = 0; start < count; start += ADLER_RUN) {
        const size_t end = count - start < ADLER_RUN ? count : start + ADLER_RUN;
        for (size_t i = start; i < end; i++) {
            low += bytes[i];
            high += low;
        }
        low %= ADLER_MODULUS;
        high %= ADLER_MODULUS;
    }
    return high << 16 | low;
}
