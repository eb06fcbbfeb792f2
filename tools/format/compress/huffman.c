#include "tools/format/compress/huffman.h"

#include <stdbool.h>
#include <stdlib.h>

typedef struct huffman_node {
    uint32_t weight;
    uint16_t symbol, parent;
    uint16_t depth;
} huffman_node;

static int lighter_first(const void *left, const void *right) {
    const huffman_node *const a = left;
    const huffman_node *const b = right;
    if (a->weight != b->weight)
        return a->weight < b->weight ? -1 : 1;
    return a->symbol - b->symbol;
}

/* Joins sorted leaves into a tree and returns its depth. Parents come out sorted too, so the
 * lightest node is always at the front of one of the two queues. */
static uint16_t grow_tree(huffman_node *nodes, size_t leaves) {
    const size_t root = 2 * leaves - 2;
    size_t next_leaf = 0;
    size_t next_inner = leaves;
    for (size_t parent = leaves; parent <= root; parent++) {
        nodes[parent] = (huffman_node){0};
        for (int32_t side = 0; side < 2; side++) {
            const bool take_leaf =
                next_leaf < leaves &&
                (next_inner == parent || nodes[next_leaf].weight <= nodes[next_inner].weight);
            huffman_node *const child = &nodes[take_leaf ? next_leaf++ : next_inner++];
            child->parent = (uint16_t)parent;
            nodes[parent].weight += child->weight;
        }
    }
    uint16_t deepest = 0;
    for (size_t i = root; i-- > 0;) {
        nodes[i].depth = (uint16_t)(nodes[nodes[i].parent].depth + 1);
        if (nodes[i].depth > deepest)
            deepest = nodes[i].depth;
    }
    return deepest;
}

void huffman_build(huffman_code *code, const uint32_t *counts, size_t symbols, uint8_t max_bits) {
    huffman_node nodes[2 * HUFFMAN_MAX_SYMBOLS] = {0};
    size_t leaves = 0;
    for (size_t symbol = 0; symbol < symbols; symbol++)
        if (counts[symbol] > 0)
            nodes[leaves++] = (huffman_node){.weight = counts[symbol], .symbol = (uint16_t)symbol};
    for (uint16_t symbol = 0; leaves < 2; symbol++)
        if (counts[symbol] == 0)
            nodes[leaves++] = (huffman_node){.weight = 1, .symbol = symbol};
    qsort(nodes, leaves, sizeof *nodes, lighter_first);

    /* Halving evens out the weights and keeps their order, until the tree is flat enough. */
    while (grow_tree(nodes, leaves) > max_bits)
        for (size_t i = 0; i < leaves; i++)
            nodes[i].weight = (nodes[i].weight + 1) / 2;

    *code = (huffman_code){0};
    for (size_t i = 0; i < leaves; i++)
        code->lengths[nodes[i].symbol] = (uint8_t)nodes[i].depth;
    huffman_assign_bits(code);
}

uint16_t huffman_reversed(uint32_t value, uint8_t length) {
    uint32_t result = 0;
    for (uint8_t bit = 0; bit < length; bit++)
        result = result << 1 | (value >> bit & 1);
    return (uint16_t)result;
}

void huffman_assign_bits(huffman_code *code) {
    uint32_t next = 0;
    for (uint8_t length = 1; length <= HUFFMAN_MAX_BITS; length++) {
        for (size_t symbol = 0; symbol < HUFFMAN_MAX_SYMBOLS; symbol++)
            if (code->lengths[symbol] == length)
                code->bits[symbol] = huffman_reversed(next++, length);
        next <<= 1;
    }
}
