#include "platform/cortex-m/semihosting.h"

#include "platform/bare/bare.h"

#define APPLICATION_EXIT 0x20026

void call_host(semihosting_call call, const void *argument) {
    register uint32_t r0 __asm__("r0") = call;
    register const void *r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

void port_exit(uint8_t status) {
    const uint32_t reason[2] = {APPLICATION_EXIT, status};
    for (;;)
        call_host(SEMIHOSTING_EXIT_WITH_STATUS, reason);
}

void port_log(const char *line) {
    call_host(SEMIHOSTING_WRITE_TEXT, line);
    call_host(SEMIHOSTING_WRITE_TEXT, "\n");
}
