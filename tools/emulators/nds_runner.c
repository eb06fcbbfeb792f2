/* Runs a Nintendo DS ROM in a libretro core, without a window, prints its log and exits with its
 * status. DeSmuME's core shows its RAM only in a save state, so the log is looked for there. */
#include "tools/posix.h"

#include "platform/nds/log_buffer.h"

#include <dlfcn.h>
#include <libretro-common/libretro.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define FRAMES_BETWEEN_LOOKS 30
#define EXIT_USAGE 2
#define EXIT_LINE "exit="

typedef void any_function(void);

static _Noreturn void fail(const char *cause, const char *subject) {
    fprintf(stderr, "nds-runner: %s: %s\n", cause, subject);
    exit(EXIT_FAILURE);
}

static any_function *function_of(void *core, const char *name) {
    void *const address = dlsym(core, name);
    if (!address)
        fail("the core lacks", name);
    any_function *function = NULL;
    memcpy(&function, &address, sizeof function);
    return function;
}

#define CORE(name) ((__typeof__(name) *)function_of(core, #name))

static void ignore_message(enum retro_log_level level, const char *format, ...) {
    (void)level, (void)format;
}

static void ignore_picture(const void *pixels, unsigned width, unsigned height, size_t pitch) {
    (void)pixels, (void)width, (void)height, (void)pitch;
}

static size_t ignore_sound(const int16_t *samples, size_t frames) {
    (void)samples;
    return frames;
}

static void poll_nothing(void) {}

static int16_t no_key(unsigned port, unsigned device, unsigned index, unsigned key) {
    (void)port, (void)device, (void)index, (void)key;
    return 0;
}

static bool answer_core(unsigned question, void *answer) {
    switch (question) {
    case RETRO_ENVIRONMENT_GET_LOG_INTERFACE:
        ((struct retro_log_callback *)answer)->log = ignore_message;
        return true;
    case RETRO_ENVIRONMENT_GET_SYSTEM_DIRECTORY:
    case RETRO_ENVIRONMENT_GET_SAVE_DIRECTORY:
        *(const char **)answer = ".";
        return true;
    default:
        return question == RETRO_ENVIRONMENT_SET_PIXEL_FORMAT;
    }
}

/* The core keeps a file for the cartridge's save memory, and finds its way only beside the ROM. */
static void switch_on(void *core, const char *rom) {
    static char path[FILENAME_MAX];
    const char *const slash = strrchr(rom, '/');
    const char *const name = slash ? slash + 1 : rom;
    snprintf(path, sizeof path, "%.*s.", (int)(name - rom), rom);
    if (access(rom, R_OK) != 0 || chdir(path) != 0 || access(".", W_OK) != 0)
        fail("missing, or in a folder that cannot be written", rom);
    snprintf(path, sizeof path, "./%s", name);
    CORE(retro_set_environment)(answer_core);
    CORE(retro_set_video_refresh)(ignore_picture);
    CORE(retro_set_audio_sample_batch)(ignore_sound);
    CORE(retro_set_input_poll)(poll_nothing);
    CORE(retro_set_input_state)(no_key);
    CORE(retro_init)();
    if (!CORE(retro_load_game)(&(struct retro_game_info){.path = path}))
        fail("not a Nintendo DS ROM", rom);
}

static bool find_log(const uint8_t *state, size_t bytes, nds_log_buffer *log) {
    const uint32_t words[3] = {NDS_LOG_MARK, ~NDS_LOG_MARK, NDS_LOG_MARK * 2};
    uint8_t mark[sizeof words];
    for (size_t i = 0; i < sizeof mark; i++)
        mark[i] = (uint8_t)(words[i / 4] >> i % 4 * 8);
    for (size_t at = 0; at + sizeof *log <= bytes; at++)
        if (state[at] == mark[0] && memcmp(state + at, mark, sizeof mark) == 0) {
            memcpy(log, state + at, sizeof *log);
            return true;
        }
    return false;
}

/* Prints the whole lines from `printed` on. The program's status, or -1 while it runs. */
static int print_new_lines(const nds_log_buffer *log, size_t *printed, FILE *out) {
    if (log->text[sizeof log->text - 1] != '\0')
        fail("the log is full", "see platform/nds/log_buffer.h");
    for (const char *end = NULL; (end = strchr(log->text + *printed, '\n'));) {
        const char *const line = log->text + *printed;
        if (strncmp(line, EXIT_LINE, strlen(EXIT_LINE)) == 0)
            return (int)strtol(line + strlen(EXIT_LINE), NULL, 10);
        *printed += fwrite(line, 1, (size_t)(end + 1 - line), out);
        if (fflush(out) != 0)
            fail("cannot write", "standard output");
    }
    return -1;
}

int main(int count, char **arguments) {
    if (count != 3) {
        fputs("usage: nds-runner desmume_libretro.so ROM\n", stderr);
        return EXIT_USAGE;
    }
    /* The core prints about itself, which must not get into the log. */
    FILE *const out = fdopen(dup(STDOUT_FILENO), "w");
    if (!out || !freopen("/dev/null", "w", stdout))
        fail("cannot write", "standard output");
    void *const core = dlopen(arguments[1], RTLD_NOW);
    if (!core)
        fail("cannot load the core", dlerror());
    switch_on(core, arguments[2]);

    static nds_log_buffer log;
    const size_t bytes = CORE(retro_serialize_size)();
    uint8_t *const state = calloc(bytes, 1);
    size_t printed = 0;
    int status = -1;
    while (status < 0) {
        for (int frame = 0; frame < FRAMES_BETWEEN_LOOKS; frame++)
            CORE(retro_run)();
        if (!state || !CORE(retro_serialize)(state, bytes) || !find_log(state, bytes, &log))
            fail("there is no log in the RAM of", arguments[2]);
        status = print_new_lines(&log, &printed, out);
    }
    free(state);
    return status;
}
