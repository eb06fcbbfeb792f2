/* Keeps a command's output off its inputs. */
#ifndef TOOLS_INPUTS_H
#define TOOLS_INPUTS_H

#include "tools/io/report.h"

/* Refuses an output that is the input, a folder that holds it, or a file of a pack's folder.
 * `output` may be NULL. `kind` is what the message calls the input. */
outcome check_output_spares(const char *output, const char *kind, const char *input);

#endif
