#include "platform/bare/bare.h"

typedef struct vector_table {
    const void *stack_top;
    void (*reset)(void), (*non_maskable_interrupt)(void), (*hard_fault)(void);
} vector_table;

extern const uint32_t link_stack_top[];

__attribute__((section(".start"), used)) static const vector_table vectors = {
    link_stack_top, bare_start, bare_fault, bare_fault};
