#include "tools/io/names.h"

#include "gen/terrarium.h"

const char *const dimension_names[] = {
    [TRM_OVERWORLD] = "overworld",
    [TRM_NETHER] = "nether",
    [TRM_END] = "end",
    NULL,
};

const char *const edition_names[] = {
    [TRM_EDITION_CONSOLE] = "console",
    [TRM_EDITION_JAVA] = "java",
    NULL,
};

const char *const stage_names[] = {
    [TRM_STAGE_BIOMES] = "biomes",
    [TRM_STAGE_TERRAIN] = "terrain",
    [TRM_STAGE_SURFACE] = "surface",
    [TRM_STAGE_CARVED] = "carved",
    [TRM_STAGE_STRUCTURES] = "structures",
    [TRM_STAGE_DECORATED] = "decorated",
    [TRM_STAGE_FULL] = "full",
    NULL,
};
