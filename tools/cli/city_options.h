/* --cities and --city. */
#ifndef TOOLS_CITY_OPTIONS_H
#define TOOLS_CITY_OPTIONS_H

#include "tools/cli/request.h"

/* Those that --cities names, up to a NULL. */
extern const trm_city_profile *const city_profiles[];

outcome read_city_profile(cli_request *request, const char *name);
outcome note_city_setting(cli_request *request, const char *text);

/* Applies the settings to the profile, in whatever order the two options came. */
outcome complete_cities(cli_request *request);

#endif
