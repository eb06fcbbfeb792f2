/* Canonical Huffman codes of limited length, as deflate uses them. */
#ifndef TOOLS_HUFFMAN_H
#define TOOLS_HUFFMAN_H

#include <stddef.h>
#include <stdint.h>

#define HUFFMAN_MAX_SYMBOLS 288
#define HUFFMAN_MAX_BITS 15

typedef struct huffman_code {
    uint8_t lengths[HUFFMAN_MAX_SYMBOLS]; /* 0 for a symbol that has no code */
    uint16_t bits[HUFFMAN_MAX_SYMBOLS];   /* the first bit to send is the lowest */
} huffman_code;

/* A complete code for the symbols that occur; it has at least two, as some readers demand. */
void huffman_build(huffman_code *code, const uint32_t *counts, size_t symbols, uint8_t max_bits);

/* A code of that length, turned into the order in which it is sent. */
uint16_t huffman_reversed(uint32_t value, uint8_t length);

/* Fills in `bits` from `lengths`. */
void huffman_assign_bits(huffman_code *code);

#endif
