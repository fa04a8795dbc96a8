// KMP_SIMD selects the vector code. Native tests get the same intrinsics from SIMDe.
#ifndef KMP_VECTOR_H
#define KMP_VECTOR_H

#include "units.h"

#if defined(KMP_SIMD) && defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(KMP_SIMD)
#define SIMDE_ENABLE_NATIVE_ALIASES
#include <simde/wasm/simd128.h>
#endif

// At -Os the compiler unrolls no loop unasked. Under the native tests' sanitizers, unrolled loops
// would take ten times as long to compile.
#ifdef __wasm__
#define UNROLLED _Pragma("clang loop unroll(full)")
#else
#define UNROLLED
#endif

#ifdef KMP_SIMD
enum { HAS_SIMD = 1 };
#else
enum { HAS_SIMD = 0 };
#endif

enum { VECTOR_BYTES = 16, VECTOR_UNITS = VECTOR_BYTES / 2 };

#ifdef KMP_SIMD
// VECTOR_UNITS units from text[i] on, each widened to 16 bits.
ALWAYS_INLINE v128_t units_at(const uint8_t *text, uint32_t i, uint32_t width) {
  return width == 1 ? wasm_u16x8_load8x8(text + i) : wasm_v128_load(text + 2 * i);
}
#endif

#endif
