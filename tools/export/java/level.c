#include "tools/export/java/level.h"

#include "tools/export/java/tags.h"
#include "tools/format/java.h"
#include "tools/numbers.h"

#include <inttypes.h>
#include <stdlib.h>
#include <time.h>

#define ANVIL_VERSION 19133
/* In blocks from the End's middle: as far as a gateway looks for land, and an island there. */
#define GATEWAY_REACH 1312

/* Beyond our chunks the overworld is air. The Nether and the End have the game's own generators:
 * with any other it calls the world experimental, and a portal could lead into void. */
#define DIMENSIONS                                                                                 \
    "'minecraft:overworld':{type:'minecraft:overworld',generator:{type:'minecraft:flat',"          \
    "settings:{biome:'minecraft:the_void',features:0b,lakes:0b,structure_overrides:[],"            \
    "layers:[{block:'minecraft:air',height:1}]}}},"                                                \
    "'minecraft:the_nether':{type:'minecraft:the_nether',generator:{type:'minecraft:noise',"       \
    "settings:'minecraft:nether',"                                                                 \
    "biome_source:{type:'minecraft:multi_noise',preset:'minecraft:nether'}}},"                     \
    "'minecraft:the_end':{type:'minecraft:the_end',generator:{type:'minecraft:noise',"             \
    "settings:'minecraft:end',biome_source:{type:'minecraft:the_end'}}}"

/* Survival at normal difficulty. Were it not initialized, the game would choose another spawn. */
#define NEW_GAME                                                                                   \
    "GameType:0,Difficulty:2b,DifficultyLocked:0b,hardcore:0b,allowCommands:1b,initialized:1b,"    \
    "Time:0L,DayTime:0L,raining:0b,rainTime:0,thundering:0b,thunderTime:0,clearWeatherTime:0,"     \
    "WanderingTraderSpawnChance:0,WanderingTraderSpawnDelay:0,CustomBossEvents:{},"                \
    "ScheduledEvents:[],ServerBrands:[],WasModded:0b,GameRules:{spawnRadius:'0'},"                 \
    "DataPacks:{Enabled:[vanilla],Disabled:[]}"

/* The game has one square border for all dimensions. */
typedef struct world_border {
    int32_t x, z, side;
} world_border;

static world_border border_around(chunk_area area) {
    return (world_border){(area.first.x + area.last.x + 1) * 8,
                          (area.first.z + area.last.z + 1) * 8,
                          int_max(area_width(area), area_depth(area)) * 16};
}

static void set_border(tree_draft *data, world_border border) {
    draft_snbt(data,
               "BorderCenterX:%" PRId32 "d,BorderCenterZ:%" PRId32 "d,BorderSize:%" PRId32 "d,"
               "BorderSizeLerpTarget:%" PRId32 "d,BorderSizeLerpTime:0L,BorderSafeZone:5d,"
               "BorderDamagePerBlock:0.2d,BorderWarningBlocks:5d,BorderWarningTime:15d",
               border.x, border.z, border.side, border.side);
}

/* Each dead dragon opens the next gateway of the list. Beyond the border that would kill. */
static void set_dragon_fight(tree_draft *data, world_border border) {
    const bool has_room = border.side / 2 - int_max(abs(border.x), abs(border.z)) >= GATEWAY_REACH;
    draft_snbt(data,
               "DragonFight:{NeedsStateScanning:1b,DragonKilled:0b,PreviouslyKilled:0b,"
               "Gateways:[I;%s]}",
               has_room ? "0,7,14,1,8,15,2,9,16,3,10,17,4,11,18,5,12,19,6,13" : "");
}

void java_append_level(byte_buffer *out, const java_level *level) {
    memory_pool pool = {0};
    tree_draft data = draft_object(&pool, "Data");
    draft_set(&data, tree_of_text("LevelName", level->name));
    /* The game lists the latest world first. */
    draft_set(&data, tree_of_integer("LastPlayed", TAG_LONG, (int64_t)time(NULL) * 1000));
    draft_snbt(&data, "DataVersion:%d,version:%d,Version:{Id:%d,Name:'%s',Series:main,Snapshot:0b}",
               JAVA_DATA_VERSION, ANVIL_VERSION, JAVA_DATA_VERSION, JAVA_VERSION_NAME);
    draft_snbt(&data,
               "WorldGenSettings:{seed:%" PRId64 "L,generate_features:0b,bonus_chest:0b,"
               "dimensions:{" DIMENSIONS "}}," NEW_GAME ",SpawnAngle:0f",
               level->seed);
    set_coordinates(&data, "SpawnX", "SpawnY", "SpawnZ", level->spawn);
    set_border(&data, border_around(level->area));
    set_dragon_fight(&data, border_around(level->area));
    nbt_writer nbt = {.out = out};
    nbt_open_compound(&nbt, "");
    tree_write_nbt(out, "Data", &data.value);
    nbt_close_compound(&nbt);
    pool_free(&pool);
}
