/* Whether the compiler copies a function into its callers. */
#pragma once

#define INLINE static inline __attribute__((always_inline))
#define OUT_OF_LINE static __attribute__((noinline))
