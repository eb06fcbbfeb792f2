#include "tools/footprint/link_map.h"

#include "gen/core/fixed.h"
#include "tools/footprint/text_file.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define KEPT_SECTIONS_HEADING "Linker script and memory map"
#define PACK_SECTION_END ".game_pack"
#define KEY_BYTES 512

typedef struct input_section {
    const char *name;
    char *stem; /* of the object, from the build's folder on */
    int32_t bytes;
} input_section;

/* " .text.name  0xADDRESS  0xSIZE  FOLDER/STEM.o", where a long name has a line to itself. */
static bool parse_section(char *const *lines, const char *folder, input_section *section) {
    if (!text_after(lines[0], " ."))
        return false;
    char *const name_end = lines[0] + 1 + strcspn(lines[0] + 1, " ");
    char *const address = *name_end != '\0' ? name_end + 1 : lines[1];
    if (!address || !text_after(address + strspn(address, " "), "0x"))
        return false;
    char *rest = NULL;
    (void)strtoull(address, &rest, 16);
    section->bytes = (int32_t)strtol(rest, &rest, 16);
    const size_t length = strlen(rest);
    if (*rest != ' ' || !text_after(rest + 1, folder) || strcmp(rest + length - 2, ".o") != 0)
        return false;
    rest[length - 2] = *name_end = '\0';
    section->name = lines[0] + 1;
    section->stem = rest + 1 + strlen(folder) + 1;
    return section->stem < rest + length;
}

static bool takes_rom(const char *section) {
    static const char *const kinds[] = {".text", ".rodata", ".srodata", ".data", ".sdata", ".fast"};
    for (size_t i = 0; i < TRM_COUNT(kinds); i++)
        if (text_after(section, kinds[i]))
            return true;
    return false;
}

static size_t module_length(const char *stem) {
    const char *const first = strchr(stem, '/');
    const char *const second = strchr(first + 1, '/');
    return (size_t)((second ? second : first) - stem);
}

static void add_kept(link_map *map, const input_section *section) {
    if (section->bytes == 0 || !takes_rom(section->name))
        return;
    if (strcmp(strrchr(section->name, '.'), PACK_SECTION_END) == 0)
        map->pack_bytes += section->bytes;
    if (!text_after(section->stem, "gen/") && !text_after(section->stem, "structures/"))
        return;
    name_entry *const module =
        name_map_entry(&map->module_bytes, section->stem, module_length(section->stem));
    module->value = (module->value == NAME_ABSENT ? 0 : module->value) + section->bytes;
    map->rom_bytes += section->bytes;
    if (text_after(section->name, ".fast"))
        map->fast_bytes += section->bytes;
}

static const char *function_key(char key[KEY_BYTES], const char *stem, const char *function) {
    (void)snprintf(key, KEY_BYTES, "%s:%s", stem, function);
    return key;
}

bool link_map_read(link_map *map, const char *path, const char *folder) {
    *map = (link_map){0};
    text_file file;
    if (!text_file_read(&file, path)) {
        report("cannot read %s: %s", path, strerror(errno));
        return false;
    }
    bool kept = false;
    for (char **line = file.lines; *line; line++) {
        kept = kept || strcmp(*line, KEPT_SECTIONS_HEADING) == 0;
        input_section section;
        if (!parse_section(line, folder, &section))
            continue;
        const char *const cold = text_after(section.name, ".text.unlikely.");
        const char *const function = cold ? cold : text_after(section.name, ".text.");
        char key[KEY_BYTES];
        if (kept)
            add_kept(map, &section);
        else if (function)
            name_map_put(&map->dropped_functions, function_key(key, section.stem, function), 0);
    }
    text_file_free(&file);
    return true;
}

bool link_map_dropped(const link_map *map, const char *stem, const char *function) {
    char key[KEY_BYTES];
    return name_map_get(&map->dropped_functions, function_key(key, stem, function)) != NAME_ABSENT;
}

void link_map_free(link_map *map) {
    name_map_free(&map->module_bytes);
    name_map_free(&map->dropped_functions);
}
