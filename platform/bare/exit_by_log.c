/* For machines that have no way to exit: their runners watch the log for this line. */
#include "platform/bare/bare.h"

void port_exit(uint8_t status) {
    char line[] = "exit=000";
    for (size_t digit = sizeof line - 2; status > 0; digit--, status /= 10)
        line[digit] = (char)('0' + status % 10);
    port_log(line);
    for (;;) {
    }
}
