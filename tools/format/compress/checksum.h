/* Running checksums: pass the last result back in with the next bytes. */
#ifndef TOOLS_CHECKSUM_H
#define TOOLS_CHECKSUM_H

#include <stddef.h>
#include <stdint.h>

#define CRC32_START 0
#define ADLER32_START 1

uint32_t checksum_crc32(uint32_t crc, const uint8_t *bytes, size_t count);
uint32_t checksum_adler32(uint32_t adler, const uint8_t *bytes, size_t count);

/* The CRC of two runs of bytes, one after the other, from the CRC of each. */
uint32_t checksum_crc32_join(uint32_t first, uint32_t second, uint64_t second_bytes);

#endif
