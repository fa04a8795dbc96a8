// What lies where in a wasm instance's memory. JavaScript asks through these functions, so no
// address stands anywhere else. Both cores are linked with this file; native callers do without.
#include "set/set.h"
#include "units.h"
#include "utf8/decode.h"

enum { WINDOW_UNITS = 1 << 17, PAGE_BYTES = 4096 };

// One pattern needs only the two built-in tables of cases. The build gives sets more space, for
// callers' own tables.
#ifndef LOOKUPS_BYTES
#define LOOKUPS_BYTES (2 * 65536 * sizeof(Case))
#endif

typedef struct {
  uint16_t window[WINDOW_UNITS + SLACK_BYTES / 2]; // the part of the text that is being searched
  int32_t output[WINDOW_UNITS];                    // what the search found there
  uint16_t unfolded[WINDOW_UNITS + 8]; // the text as it was before its pairs were folded
  Decoded decoded;   // the window's text, where it is UTF-8 that is searched for letters
  uint32_t state[8]; // what the search carries from one window to the next
  uint8_t lookups[LOOKUPS_BYTES]; // tables that patterns share: equal units, and word units
  uint8_t free[];                 // compiled patterns and prepared texts
} Layout;

#define BYTES_OF(field) sizeof(((Layout *)0)->field)
_Static_assert(BYTES_OF(output) / sizeof(int32_t) >= WINDOW_UNITS,
               "kmpSearch may find a match at every unit");
_Static_assert(offsetof(Decoded, units) == 0, "they are searched at `decodedAddress`");
_Static_assert(BYTES_OF(state) >= sizeof(Cursor), "setSearch keeps its Cursor there");
#ifdef __wasm__
_Static_assert(sizeof(List) == 12 && sizeof(SetOptions) == 28,
               "js/set/automaton.js writes each of their fields as an int, in order");
#endif

// The linker puts this after the stack.
extern uint8_t __heap_base[]; // NOLINT(bugprone-reserved-identifier)

// The layout lies in the heap. Were it a static variable, each instance would begin by filling it
// with zeros. The window starts on a page of the operating system's, as large buffers nearly do: on
// AMD Zen 3, a copy to an address just above its source's, counted within a page, is 17 times
// slower. About one position of a buffer in 170 still meets that, which JavaScript cannot see.
static Layout *layout(void) {
  return (Layout *)(__heap_base + PAGE_BYTES - (uintptr_t)__heap_base % PAGE_BYTES);
}

// A function lowers the stack pointer for its frame, and raises it as it returns. An exception from
// JavaScript, such as its own stack's overflow, skips that. No call into the C is ever made from
// within another, so this may be called between any two.
void resetStack(void) {
#ifdef __wasm__
  __asm__ volatile(".globaltype __stack_pointer, i32\n"
                   "local.get %0\n"
                   "global.set __stack_pointer" ::"r"(__heap_base));
#endif
}

uint32_t slackBytes(void) { return SLACK_BYTES; }
void *windowAddress(void) { return layout()->window; }
uint32_t windowUnits(void) { return WINDOW_UNITS; }
void *outputAddress(void) { return layout()->output; }
void *stateAddress(void) { return layout()->state; }
void *unfoldedAddress(void) { return layout()->unfolded; }
void *decodedAddress(void) { return &layout()->decoded; }
void *offsetsAddress(void) { return layout()->decoded.offsets; }
uint32_t mostDecodedBytes(void) { return MOST_DECODED_BYTES; }
void *lookupsAddress(void) { return layout()->lookups; }
uint32_t lookupsBytes(void) { return LOOKUPS_BYTES; }
void *freeAddress(void) { return layout()->free; }
