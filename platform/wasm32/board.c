/* WebAssembly without WASI. The host gives one function, and calls `run`. */
#include "platform/port.h"

#define SPARE_BYTES (8 << 20)

__attribute__((import_module("terrarium"), import_name("log"))) void host_log(const char *line);

int main(void);

__attribute__((export_name("run"))) int run(void) {
    return main();
}

void port_log(const char *line) {
    host_log(line);
}

void *port_memory(size_t *bytes) {
    static uint64_t spare[SPARE_BYTES / sizeof(uint64_t)];
    *bytes = sizeof spare;
    return spare;
}
