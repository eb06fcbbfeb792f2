/* Arm's MPS2 AN385 board as QEMU emulates it, for both Cortex-M ports. */
#include "platform/bare/bare.h"

typedef struct timer_registers {
    uint32_t control, value, reload;
} timer_registers;

#define TIMER ((volatile timer_registers *)0x40000000)
#define CONFIGURATION_CONTROL (*(volatile uint32_t *)0xE000ED14)
#define TRAP_UNALIGNED 8U

void port_init(void) {
#if !defined(__ARM_FEATURE_UNALIGNED)
    /* The board's CPU is always an M3, which forgives what an M0+ does not. */
    CONFIGURATION_CONTROL |= TRAP_UNALIGNED;
#endif
    TIMER->reload = UINT32_MAX;
    TIMER->control = 1;
}

const char *const port_clock_unit = "instructions";

void port_clock_start(void) {
    TIMER->value = UINT32_MAX;
}

/* Under -icount shift=7 an instruction takes 128 ns, and the timer ticks every 40. */
uint32_t port_clock_stop(void) {
    const uint32_t ticks = UINT32_MAX - TIMER->value;
    return (uint32_t)(((uint64_t)ticks * 5 + 8) / 16);
}
