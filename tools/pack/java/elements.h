#ifndef TOOLS_PACK_ELEMENTS_H
#define TOOLS_PACK_ELEMENTS_H

#include "tools/pack/compiler/compiler.h"

/* All but its weight. The parts of a list are added to the elements; the result is not. */
trm_pack_element compile_element(pack_compiler *compiler, const tree_value *value);

#endif
