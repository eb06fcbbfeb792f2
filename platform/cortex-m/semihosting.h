/* Arm's calls to a debugger or emulator. Without one, each is a fault. */
#ifndef TRM_SEMIHOSTING_H
#define TRM_SEMIHOSTING_H

typedef enum semihosting_call {
    SEMIHOSTING_WRITE_TEXT = 0x04,
    SEMIHOSTING_EXIT_WITH_STATUS = 0x20,
    SEMIHOSTING_ELAPSED_TICKS = 0x30
} semihosting_call;

void call_host(semihosting_call call, const void *argument);

#endif
