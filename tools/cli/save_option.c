#include "tools/cli/save_option.h"

#include "gen/level/save/fingerprints.h"
#include "tools/cli/city_options.h"
#include "tools/cli/inputs.h"
#include "tools/io/names.h"

#include <inttypes.h>
#include <string.h>

static outcome adopt_terrain(cli_request *request, const char *name) {
    for (size_t i = 0; trm_terrains[i]; i++) {
        if (strcmp(trm_terrain_name(trm_terrains[i]), name) == 0) {
            request->config.terrain = trm_terrains[i];
            return OUTCOME_OK;
        }
    }
    return FAIL("%s: the save's terrain is '%s', which this program does not have",
                request->given[OPTION_SAVE], name);
}

static void adopt_cities(cli_request *request, uint32_t fingerprint) {
    for (size_t i = 0; city_profiles[i]; i++) {
        if (trm_cities_fingerprint(city_profiles[i]) == fingerprint) {
            request->cities = *city_profiles[i];
            request->config.cities = &request->cities;
        }
    }
}

outcome adopt_save(cli_request *request) {
    const char *const *const given = request->given;
    const char *const path = given[OPTION_SAVE];
    if (!path)
        return given[OPTION_ANY_WORLD] ? MISUSE("--any-world is for --save") : OUTCOME_OK;
    if (request->stage != TRM_STAGE_FULL)
        return MISUSE("--save edits finished chunks, so it does not go with --stage %s",
                      given[OPTION_STAGE]);
    outcome result = check_output_spares(given[OPTION_OUTPUT], "save", path);
    if (result == OUTCOME_OK)
        result = save_file_read(&request->edits.save, path);
    if (result != OUTCOME_OK)
        return result;
    const trm_save_info *const saved = &request->edits.save.settings.info;
    trm_config *const config = &request->config;
    if (!given[OPTION_SEED])
        config->seed = saved->seed;
    if (!given[OPTION_SIZE])
        config->size = saved->size;
    if (!given[OPTION_EDITION])
        config->edition = saved->edition;
    if (!given[OPTION_CITIES])
        adopt_cities(request, saved->cities);
    config->large_biomes |= saved->large_biomes;
    if (!saved->structures)
        config->structures = NULL;
    return given[OPTION_TERRAIN] ? OUTCOME_OK : adopt_terrain(request, saved->terrain);
}

#define DIFFERS(format, ...)                                                                       \
    MISUSE("%s: " format " (--any-world takes its edits all the same)", path, __VA_ARGS__)

/* The save has only a fingerprint of these. */
static outcome compare_part(const char *path, uint32_t saved, uint32_t asked, const char *part,
                            const char *options) {
    if (saved == asked)
        return OUTCOME_OK;
    if (saved == 0)
        return DIFFERS("the save's world has no %s; leave out %s", part, options);
    if (asked == 0)
        return DIFFERS("the save does not hold its world's %s; give the game's with %s", part,
                       options);
    return DIFFERS("the save's world does not have the %s of this %s; give the game's", part,
                   options);
}

static outcome compare_worlds(const char *path, const trm_save_info *saved,
                              const trm_save_info *asked) {
    if (saved->seed != asked->seed)
        return DIFFERS("the save's seed is %" PRId64 ", not %" PRId64 "; leave out --seed",
                       saved->seed, asked->seed);
    if (saved->size != asked->size)
        return DIFFERS("the save's size is %" PRId32 ", not %" PRId32 "; leave out --size",
                       saved->size, asked->size);
    if (strcmp(saved->terrain, asked->terrain) != 0)
        return DIFFERS("the save's terrain is %s, not %s; leave out --terrain", saved->terrain,
                       asked->terrain);
    if (saved->edition != asked->edition)
        return DIFFERS("the save's edition is %s, not %s; leave out --edition",
                       edition_names[saved->edition], edition_names[asked->edition]);
    if (saved->structures != asked->structures)
        return DIFFERS("the save's world has structures; leave out %s", "--no-structures");
    outcome result = compare_part(path, saved->large_biomes, asked->large_biomes, "large biomes",
                                  "--large-biomes");
    if (result == OUTCOME_OK)
        result = compare_part(path, saved->pack, asked->pack, "data pack", "--pack");
    if (result == OUTCOME_OK)
        result =
            compare_part(path, saved->cities, asked->cities, "city profile", "--cities and --city");
    if (result == OUTCOME_OK)
        result = compare_part(path, saved->rules, asked->rules, "forced or custom structures",
                              "--force or --rules");
    return result;
}

outcome check_save(cli_request *request) {
    const char *const path = request->given[OPTION_SAVE];
    if (!path)
        return OUTCOME_OK;
    const trm_save_info *const saved = &request->edits.save.settings.info;
    const trm_save_info asked = trm_settings_of(&request->config).info;
    const outcome result =
        request->given[OPTION_ANY_WORLD] ? OUTCOME_OK : compare_worlds(path, saved, &asked);
    if (result != OUTCOME_OK)
        return result;
    if (saved->revision != asked.revision)
        report("%s was begun with revision %" PRIu32 " of the generator, and this is %" PRIu32
               ": all edits apply, but the land around them may differ",
               path, saved->revision, asked.revision);
    edited_world_name_blocks(&request->edits, request->config.pack, path);
    return OUTCOME_OK;
}
