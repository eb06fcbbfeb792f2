/* --save: a level's save gives the world, and its edits go into the chunks. */
#ifndef TOOLS_SAVE_OPTION_H
#define TOOLS_SAVE_OPTION_H

#include "tools/cli/request.h"

/* Reads the save, and takes the settings that no option gave. */
outcome adopt_save(cli_request *request);

/* Once the configuration is complete: refuses one that is not the save's. */
outcome check_save(cli_request *request);

#endif
