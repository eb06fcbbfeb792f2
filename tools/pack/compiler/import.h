/* Takes things out of a compiled pack again. */
#ifndef TOOLS_PACK_IMPORT_H
#define TOOLS_PACK_IMPORT_H

#include "structures/pack/pack.h"
#include "tools/pack/compiler/compiler.h"

/* A template with all that it points at, but without its name. */
trm_pack_template import_template(pack_compiler *compiler, const trm_pack *pack, int32_t index);

#endif
