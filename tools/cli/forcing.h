/* Structure types on the command line, and the starts that --force asks for. */
#ifndef TOOLS_FORCING_H
#define TOOLS_FORCING_H

#include "tools/cli/request.h"

/* The configuration with the structures that suit its terrain and pack. */
trm_config config_with_structures(const trm_config *config);

/* An array of trm_structure_type: the one of that name, or else all whose first words or
 * namespace it is, as "village" in a modern world. */
byte_buffer structure_types_called(const trm_config *config, const char *name);

/* `source` names the option or command. */
outcome read_structure_type(const trm_config *config, const char *source, const char *name,
                            trm_structure_type *type);

/* Adds TYPE:X,Z to request->rules. The type is looked up once terrain and packs are known. */
outcome note_forced_start(cli_request *request, const char *text);

void add_forced_start(cli_request *request, trm_forced_start start);

/* Checks the forced starts against the world, and hands the rules to the configuration. */
outcome complete_rules(cli_request *request);

#endif
