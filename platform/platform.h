/* All that the library asks of a machine. */
#ifndef TRM_PLATFORM_H
#define TRM_PLATFORM_H

#include <stddef.h>
#include <stdint.h>

#if __STDC_HOSTED__
#include <string.h>
#else
void *memcpy(void *to, const void *from, size_t bytes);
void *memmove(void *to, const void *from, size_t bytes);
void *memset(void *to, int value, size_t bytes);
int memcmp(const void *left, const void *right, size_t bytes);
#if defined(__GNUC__)
/* A freestanding compiler would otherwise make a call even for four bytes. */
#define memcpy(to, from, bytes) __builtin_memcpy(to, from, bytes)
#define memset(to, value, bytes) __builtin_memset(to, value, bytes)
#endif
#endif

/* From an address that is a multiple of 8: even a freestanding build then loads whole words. */
#if defined(__GNUC__)
#define TRM_COPY_ALIGNED(to, from, bytes)                                                          \
    __builtin_memcpy(to, __builtin_assume_aligned(from, 8), bytes)
#else
#define TRM_COPY_ALIGNED memcpy
#endif

/* A port defines these as the attributes that move a function, and a small `const` table that
 * such functions keep reading, to fast memory. */
#ifndef TRM_FAST
#define TRM_FAST
#endif
#ifndef TRM_FAST_TABLE
#define TRM_FAST_TABLE
#endif

/* How much of the library goes there, from 0 to 3. A function is marked with the lowest level that
 * moves it: 1 gains the most for each byte, 2 is the rest of generating, and 3 is light. */
#ifndef TRM_FAST_LEVEL
#define TRM_FAST_LEVEL 3
#endif

#if TRM_FAST_LEVEL >= 1
#define TRM_FAST_1 TRM_FAST
#else
#define TRM_FAST_1
#undef TRM_FAST_TABLE
#define TRM_FAST_TABLE
#endif

#if TRM_FAST_LEVEL >= 2
#define TRM_FAST_2 TRM_FAST
#else
#define TRM_FAST_2
#endif

#if TRM_FAST_LEVEL >= 3
#define TRM_FAST_3 TRM_FAST
#else
#define TRM_FAST_3
#endif

/* A small helper of TRM_FAST functions, which must end up inside them. */
#if defined(__GNUC__)
#define TRM_INLINE static inline __attribute__((always_inline))
#else
#define TRM_INLINE static inline
#endif

/* A 32-bit machine misses ROM sooner than a little time. TRM_NOINLINE is for a helper that GCC
 * would copy into many callers, and TRM_COLD has a function that seldom runs compiled for size. */
#if defined(__GNUC__) && SIZE_MAX <= UINT32_MAX
#define TRM_NOINLINE __attribute__((noinline))
#define TRM_COLD __attribute__((cold))
#else
#define TRM_NOINLINE
#define TRM_COLD
#endif

/* Catches the library's own mistakes in a build with -DTRM_CHECKED. */
#if defined(TRM_CHECKED)
#define TRM_ASSERT(condition) ((condition) ? (void)0 : __builtin_trap())
#else
#define TRM_ASSERT(condition) ((void)0)
#endif

#endif
