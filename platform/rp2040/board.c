/* The RP2040, from where its boot loader hands over. The log and the clock are semihosting's. */
#include "platform/bare/bare.h"
#include "platform/cortex-m/semihosting.h"

/* The emulator's chip needs no clock tree. */
void port_init(void) {}

const char *const port_clock_unit = "cycles";

static uint32_t started;

static uint32_t cycles(void) {
    volatile uint32_t low_and_high[2] = {0, 0};
    call_host(SEMIHOSTING_ELAPSED_TICKS, (const void *)low_and_high);
    return low_and_high[0];
}

void port_clock_start(void) {
    started = cycles();
}

uint32_t port_clock_stop(void) {
    return cycles() - started;
}
