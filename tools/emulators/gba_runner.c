/* Runs a Game Boy Advance ROM in libmgba, without a window, and prints its log. */
#define _POSIX_C_SOURCE 200809L

/* First, because the layout of mGBA's structs depends on it. */
#include <mgba/flags.h>

#include <fcntl.h>
#include <mgba-util/vfs.h>
#include <mgba/core/core.h>
#include <mgba/core/log.h>
#include <mgba/internal/arm/arm.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SCREEN_WIDTH 240
#define SCREEN_HEIGHT 160
#define PRESS_FRAMES 6
#define PATIENCE_FRAMES (10L * 60 * 60) /* ten minutes */
#define EXIT_USAGE 2
#define WAIT_STATES_ADDRESS 0x04000204
#define FAST_ROM_BITS 0x1C
#define ROM_REGION 0x08

static const char usage[] =
    "usage: gba-runner [--slow-cart] ROM [ACTION...]\n"
    "--slow-cart garbles the words that are read from ROM with fast wait states.\n"
    "Without actions, runs until the ROM exits, and exits with its status. Actions:\n"
    "  wait:FRAMES    run for that many frames, 60 to a second\n"
    "  until:TEXT     run until a line of the log holds TEXT, for at most ten emulated minutes\n"
    "  press:KEYS     press and release, such as press:A or press:UP+B\n"
    "  hold:KEYS      keep these keys down; hold: alone releases them\n"
    "  shot:FILE.png  save the screen\n"
    "  sav:FILE.sav   restart with the cartridge's memory in this file, which may be new\n";

/* In the order of the key register's bits. */
static const char *const key_names[] = {"A",    "B",  "SELECT", "START", "RIGHT",
                                        "LEFT", "UP", "DOWN",   "R",     "L"};
#define KEY_COUNT (sizeof key_names / sizeof key_names[0])

typedef struct emulator {
    struct mLogger logger; /* first, so that its callback can find the rest */
    struct mCore *core;
    color_t screen[SCREEN_WIDTH * SCREEN_HEIGHT];
    const char *awaited; /* until the log shows it */
    bool exited;
    int status;
} emulator;

static const char *after(const char *prefix, const char *text) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static bool fail(emulator *gba, int status, const char *cause, const char *subject) {
    fprintf(stderr, "gba-runner: %s: %s\n", cause, subject);
    gba->status = status;
    return false;
}

static void take_message(struct mLogger *logger, int category, enum mLogLevel level,
                         const char *format, va_list arguments) {
    emulator *const gba = (emulator *)logger;
    char line[512];
    vsnprintf(line, sizeof line, format, arguments);
    const char *const status = after("exit=", line);
    if (category != mLogCategoryById("gba.debug")) {
        /* The machine has no faults, so a wild access or jump shows only here. */
        if (!gba->exited && (level == mLOG_FATAL || level == mLOG_GAME_ERROR)) {
            gba->exited = true;
            fail(gba, EXIT_FAILURE, "the ROM went wrong", line);
        }
    } else if (status) {
        gba->exited = true;
        gba->status = gba->status ? gba->status : (int)strtol(status, NULL, 10);
    } else {
        puts(line);
        if (gba->awaited && strstr(line, gba->awaited))
            gba->awaited = NULL;
    }
}

static void run_frames(emulator *gba, long frames) {
    for (; frames > 0 && !gba->exited; frames--)
        gba->core->runFrame(gba->core);
}

static bool wait_frames(emulator *gba, const char *count) {
    char *end = NULL;
    const long frames = strtol(count, &end, 10);
    if (end == count || *end != '\0' || frames < 0)
        return fail(gba, EXIT_USAGE, "not a number of frames", count);
    run_frames(gba, frames);
    return true;
}

static bool wait_for_text(emulator *gba, const char *text) {
    gba->awaited = text;
    for (long frame = 0; gba->awaited && !gba->exited && frame < PATIENCE_FRAMES; frame++)
        run_frames(gba, 1);
    return !gba->awaited || fail(gba, EXIT_FAILURE, "the log never showed", text);
}

static bool hold_keys(emulator *gba, const char *names) {
    uint32_t keys = 0;
    for (const char *name = names; *name != '\0'; name += *name == '+') {
        const size_t length = strcspn(name, "+");
        size_t key = 0;
        while (key < KEY_COUNT && after(key_names[key], name) != name + length)
            key++;
        if (key == KEY_COUNT)
            return fail(gba, EXIT_USAGE, "the keys are A B SELECT START RIGHT LEFT UP DOWN R L",
                        names);
        keys |= UINT32_C(1) << key;
        name += length;
    }
    gba->core->setKeys(gba->core, keys);
    return true;
}

static bool press_keys(emulator *gba, const char *names) {
    if (!hold_keys(gba, names))
        return false;
    run_frames(gba, PRESS_FRAMES);
    gba->core->setKeys(gba->core, 0);
    run_frames(gba, PRESS_FRAMES);
    return true;
}

static bool save_screen(emulator *gba, const char *path) {
    char temporary[FILENAME_MAX];
    snprintf(temporary, sizeof temporary, "%s.part", path);
    struct VFile *const file = VFileOpen(temporary, O_WRONLY | O_CREAT | O_TRUNC);
    if (file) {
        const bool written = mCoreTakeScreenshotVF(gba->core, file);
        if (file->close(file) && written && rename(temporary, path) == 0)
            return true;
        remove(temporary);
    }
    return fail(gba, EXIT_FAILURE, "cannot write", path);
}

static bool insert_save(emulator *gba, const char *path) {
    struct VFile *const file = VFileOpen(path, O_RDWR | O_CREAT);
    if (!file || !gba->core->loadSave(gba->core, file))
        return fail(gba, EXIT_FAILURE, "cannot open", path);
    gba->core->reset(gba->core);
    return true;
}

typedef struct action {
    const char *prefix;
    bool (*perform)(emulator *gba, const char *argument);
} action;

static bool perform(emulator *gba, const char *text) {
    static const action actions[] = {{"wait:", wait_frames}, {"until:", wait_for_text},
                                     {"press:", press_keys}, {"hold:", hold_keys},
                                     {"shot:", save_screen}, {"sav:", insert_save}};
    for (size_t i = 0; i < sizeof actions / sizeof actions[0]; i++)
        if (after(actions[i].prefix, text))
            return actions[i].perform(gba, after(actions[i].prefix, text));
    return fail(gba, EXIT_USAGE, "unknown action", text);
}

/* A load has no argument that leads back to the emulator. */
static struct slow_cart {
    struct mCore *core;
    uint32_t (*load32)(struct ARMCore *cpu, uint32_t address, int *cycles);
    uint32_t garbled;
} slow_cart;

static uint32_t load_from_slow_cart(struct ARMCore *cpu, uint32_t address, int *cycles) {
    const uint32_t word = slow_cart.load32(cpu, address, cycles);
    if (address >> 24 != ROM_REGION ||
        !(slow_cart.core->rawRead16(slow_cart.core, WAIT_STATES_ADDRESS, -1) & FAST_ROM_BITS))
        return word;
    return word ^ ++slow_cart.garbled;
}

static void insert_slow_cart(struct mCore *core) {
    struct ARMCore *const cpu = core->cpu;
    slow_cart = (struct slow_cart){core, cpu->memory.load32, 0};
    cpu->memory.load32 = load_from_slow_cart;
}

static bool switch_on(emulator *gba, const char *rom) {
    gba->logger.log = take_message;
    mLogSetDefaultLogger(&gba->logger);
    gba->core = mCoreFind(rom);
    if (!gba->core || gba->core->platform(gba->core) != mPLATFORM_GBA ||
        !gba->core->init(gba->core))
        return fail(gba, EXIT_FAILURE, "missing, or not a Game Boy Advance ROM", rom);
    mCoreInitConfig(gba->core, NULL);
    gba->core->setVideoBuffer(gba->core, gba->screen, SCREEN_WIDTH);
    if (!mCoreLoadFile(gba->core, rom))
        return fail(gba, EXIT_FAILURE, "cannot load", rom);
    gba->core->reset(gba->core);
    return true;
}

int main(int count, char **arguments) {
    static emulator gba;
    const bool is_slow = count > 1 && strcmp(arguments[1], "--slow-cart") == 0;
    count -= is_slow;
    arguments += is_slow;
    if (count < 2 || arguments[1][0] == '-') {
        fputs(usage, stderr);
        return EXIT_USAGE;
    }
    if (!switch_on(&gba, arguments[1]))
        return gba.status;
    if (is_slow)
        insert_slow_cart(gba.core);
    while (count == 2 && !gba.exited)
        run_frames(&gba, 1);
    for (int i = 2; i < count && gba.status == 0; i++)
        perform(&gba, arguments[i]);
    if (is_slow)
        printf("garbled_reads %lu\n", (unsigned long)slow_cart.garbled);
    gba.core->deinit(gba.core);
    return gba.status;
}
