/* The Nintendo DS's ARM9. The log is a buffer in RAM, which the runner finds by its mark. */
#include "platform/bare/bare.h"
#include "platform/nds/log_buffer.h"

static volatile nds_log_buffer buffer;
static size_t length;

/* Computed, so that the program's own image does not hold the mark. */
void port_init(void) {
    buffer.mark[0] = NDS_LOG_MARK;
    buffer.mark[1] = ~buffer.mark[0];
    buffer.mark[2] = buffer.mark[0] * 2;
}

/* The runner fails when it finds the buffer full. */
static void add(char character) {
    if (length < sizeof buffer.text)
        buffer.text[length++] = character;
}

void port_log(const char *line) {
    for (; *line != '\0'; line++)
        add(*line);
    add('\n');
}
