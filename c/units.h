// Text is a run of units, each `width` (1 or 2) bytes wide, which may be read without their case.
#ifndef KMP_UNITS_H
#define KMP_UNITS_H

#include <assert.h>
#include <stddef.h>
#include <stdint.h>

// For functions that take a constant, so that each value gets a loop of its own.
#define ALWAYS_INLINE static inline __attribute__((always_inline))
// For one such loop among several. A wasm engine compiles a function whole, once it is called and
// again once it is hot, so a new process would pay for the loops that it never runs.
#define NEVER_INLINE __attribute__((noinline))

// Vectors may read this far past the end of a text. What lies there never changes a result.
enum { SLACK_BYTES = 128 };

// A table has one of these for each 16-bit unit. All zeros is a unit with no other form.
typedef struct {
  uint16_t to_first; // the bits to flip to get the form that stands for them all
  uint16_t to_next;  // and to get the next form: they make a ring
} Case;
static_assert(sizeof(Case) == 4 && offsetof(Case, to_first) == 0,
              "js/wasm/cases.js writes a Case as one int");

ALWAYS_INLINE uint32_t unit_at(const void *text, uint32_t i, uint32_t width) {
  return width == 1 ? ((const uint8_t *)text)[i] : ((const uint16_t *)text)[i];
}

ALWAYS_INLINE uint32_t fold(const Case *cases, uint32_t unit) {
  return cases ? unit ^ cases[unit].to_first : unit;
}

// The next unit that equals this one. After the last comes the first.
ALWAYS_INLINE uint32_t next_form(const Case *cases, uint32_t unit) {
  return cases ? unit ^ cases[unit].to_next : unit;
}

ALWAYS_INLINE uint32_t min_of(uint32_t a, uint32_t b) { return a < b ? a : b; }

#endif
