/* Presents a Bedrock add-on as the Java data pack that means the same. */
#ifndef TOOLS_BEDROCK_ADDON_H
#define TOOLS_BEDROCK_ADDON_H

#include "tools/pack/source/files.h"

/* Returns a Java pack, or NULL, as it is. An add-on is taken over; if that fails it is reported and
 * closed, and the result is NULL. */
pack_files *pack_files_as_java(pack_files *files);

#endif
