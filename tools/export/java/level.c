#include "tools/export/java/level.h"

#include "tools/export/java/java.h"
#include "tools/format/nbt.h"

#include <stdio.h>
#include <time.h>

#define ANVIL_VERSION 19133
#define SURVIVAL 0
#define NORMAL_DIFFICULTY 2

static void write_version(nbt_writer *nbt) {
    nbt_int(nbt, "DataVersion", JAVA_DATA_VERSION);
    nbt_int(nbt, "version", ANVIL_VERSION);
    nbt_open_compound(nbt, "Version");
    nbt_int(nbt, "Id", JAVA_DATA_VERSION);
    nbt_string(nbt, "Name", JAVA_VERSION_NAME);
    nbt_string(nbt, "Series", "main");
    nbt_byte(nbt, "Snapshot", false);
    nbt_close_compound(nbt);
    nbt_open_compound(nbt, "DataPacks");
    nbt_open_list(nbt, "Enabled");
    nbt_string(nbt, NULL, "vanilla");
    nbt_close_list(nbt);
    nbt_empty_list(nbt, "Disabled");
    nbt_close_compound(nbt);
}

/* Whatever the game generates for itself is a superflat of air. */
static void write_dimension(nbt_writer *nbt, const java_dimension *dimension) {
    char key[JAVA_MAX_KEY_BYTES];
    snprintf(key, sizeof key, "minecraft:%s", dimension->id);
    nbt_open_compound(nbt, key);
    nbt_id(nbt, "type", dimension->id);
    nbt_open_compound(nbt, "generator");
    nbt_id(nbt, "type", "flat");
    nbt_open_compound(nbt, "settings");
    nbt_id(nbt, "biome", dimension->outside_biome);
    nbt_byte(nbt, "features", false);
    nbt_byte(nbt, "lakes", false);
    nbt_empty_list(nbt, "structure_overrides");
    nbt_open_list(nbt, "layers");
    nbt_open_compound(nbt, NULL);
    nbt_id(nbt, "block", "air");
    nbt_int(nbt, "height", 1);
    nbt_close_compound(nbt);
    nbt_close_list(nbt);
    nbt_close_compound(nbt);
    nbt_close_compound(nbt);
    nbt_close_compound(nbt);
}

static void write_generation(nbt_writer *nbt, int64_t seed) {
    nbt_open_compound(nbt, "WorldGenSettings");
    nbt_long(nbt, "seed", seed);
    nbt_byte(nbt, "generate_features", false);
    nbt_byte(nbt, "bonus_chest", false);
    nbt_open_compound(nbt, "dimensions");
    for (size_t i = 0; i < JAVA_DIMENSIONS; i++)
        write_dimension(nbt, &java_dimensions[i]);
    nbt_close_compound(nbt);
    nbt_close_compound(nbt);
}

static void write_border(nbt_writer *nbt, int32_t blocks) {
    nbt_double(nbt, "BorderCenterX", 0);
    nbt_double(nbt, "BorderCenterZ", 0);
    nbt_double(nbt, "BorderSize", blocks);
    nbt_double(nbt, "BorderSizeLerpTarget", blocks);
    nbt_long(nbt, "BorderSizeLerpTime", 0);
    nbt_double(nbt, "BorderSafeZone", 5);
    nbt_double(nbt, "BorderDamagePerBlock", 0.2);
    nbt_double(nbt, "BorderWarningBlocks", 5);
    nbt_double(nbt, "BorderWarningTime", 15);
}

static void write_play(nbt_writer *nbt, trm_position spawn) {
    nbt_int(nbt, "GameType", SURVIVAL);
    nbt_byte(nbt, "Difficulty", NORMAL_DIFFICULTY);
    nbt_byte(nbt, "hardcore", false);
    nbt_byte(nbt, "allowCommands", true);
    nbt_byte(nbt, "initialized", true); /* or the game would choose a spawn of its own */
    nbt_int(nbt, "SpawnX", spawn.x);
    nbt_int(nbt, "SpawnY", spawn.y);
    nbt_int(nbt, "SpawnZ", spawn.z);
    nbt_float(nbt, "SpawnAngle", 0);
    nbt_long(nbt, "Time", 0);
    nbt_long(nbt, "DayTime", 0);
    nbt_open_compound(nbt, "GameRules");
    nbt_string(nbt, "spawnRadius", "0");
    nbt_close_compound(nbt);
    nbt_open_compound(nbt, "DragonFight");
    nbt_byte(nbt, "NeedsStateScanning", true);
    nbt_byte(nbt, "DragonKilled", false);
    nbt_byte(nbt, "PreviouslyKilled", false);
    nbt_close_compound(nbt);
}

void java_append_level(byte_buffer *out, const trm_config *config, const char *name,
                       trm_position spawn) {
    nbt_writer nbt = {.out = out};
    nbt_open_compound(&nbt, "");
    nbt_open_compound(&nbt, "Data");
    nbt_string(&nbt, "LevelName", name);
    /* The game lists the latest world first. */
    nbt_long(&nbt, "LastPlayed", (int64_t)time(NULL) * 1000);
    write_version(&nbt);
    write_generation(&nbt, config->seed);
    write_border(&nbt, trm_dimension_size(config, TRM_OVERWORLD) * 16);
    write_play(&nbt, spawn);
    nbt_close_compound(&nbt);
    nbt_close_compound(&nbt);
}
