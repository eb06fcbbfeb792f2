/* The Game Boy Advance. The log is mGBA's; a console ignores it. Timers 2 and 3 are the clock. */
#include "platform/bare/bare.h"
#include "platform/platform.h"

#include <stdbool.h>

typedef struct timer_registers {
    uint16_t count, control;
} timer_registers;

#define LOW_TIMER ((volatile timer_registers *)0x04000108)
#define HIGH_TIMER ((volatile timer_registers *)0x0400010C)
#define TIMER_ON 0x80
#define TIMER_COUNTS_OVERFLOWS 0x04

#define WAIT_STATES (*(volatile uint16_t *)0x04000204)
#define FAST_ROM_WITH_PREFETCH 0x4317 /* 3 cycles for a first read, and 1 for the next */
#define SLOW_ROM_WITH_PREFETCH 0x4303 /* 4 and 2, as at power-on */
#define CARTRIDGE ((const volatile uint32_t *)0x08000000)
#define PROBED_WORDS 1024

#define LOG_ENABLE (*(volatile uint16_t *)0x04FFF780)
#define LOG_TEXT ((volatile char *)0x04FFF600)
#define LOG_SEND (*(volatile uint16_t *)0x04FFF700)
#define LOG_PASSWORD 0xC0DE
#define SEND_AS_INFO 0x103

/* Some flash carts return garbage when they are read fast. This runs from IWRAM and calls nothing,
 * so it survives that, and it keeps the new wait states only if the ROM reads as before. */
TRM_FAST static bool try_wait_states(uint16_t wanted) {
    const uint16_t safe = WAIT_STATES;
    uint32_t sums[2] = {0, 0};
    for (size_t pass = 0; pass < 2; pass++) {
        WAIT_STATES = pass ? wanted : safe;
        for (size_t i = 0; i < PROBED_WORDS; i++)
            sums[pass] = sums[pass] * 33 + CARTRIDGE[i];
    }
    if (sums[0] != sums[1])
        WAIT_STATES = safe;
    return sums[0] == sums[1];
}

void port_init(void) {
    if (!try_wait_states(FAST_ROM_WITH_PREFETCH))
        (void)try_wait_states(SLOW_ROM_WITH_PREFETCH);
    LOG_ENABLE = LOG_PASSWORD;
    HIGH_TIMER->control = TIMER_ON | TIMER_COUNTS_OVERFLOWS;
    LOW_TIMER->control = TIMER_ON;
}

void port_log(const char *line) {
    size_t length = 0;
    for (; line[length] != '\0'; length++)
        LOG_TEXT[length] = line[length];
    LOG_TEXT[length] = '\0';
    LOG_SEND = SEND_AS_INFO;
}

const char *const port_clock_unit = "cycles";

static uint32_t started;

static uint32_t cycles(void) {
    for (;;) {
        const uint16_t high = HIGH_TIMER->count;
        const uint16_t low = LOW_TIMER->count;
        if (high == HIGH_TIMER->count)
            return (uint32_t)high << 16 | low;
    }
}

void port_clock_start(void) {
    started = cycles();
}

uint32_t port_clock_stop(void) {
    return cycles() - started;
}
