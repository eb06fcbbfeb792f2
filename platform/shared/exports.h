/* Comes before every file of the shared library, whose other names are hidden. */
#ifndef TRM_SHARED_EXPORTS_H
#define TRM_SHARED_EXPORTS_H

#pragma GCC visibility push(default)
#include <terrarium.h>
#pragma GCC visibility pop

#endif
