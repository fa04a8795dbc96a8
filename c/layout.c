// What lies where in a wasm instance's memory. JavaScript asks through these functions, so no
// address stands anywhere else. Both cores are linked with this file; native callers do without.
#include "units.h"

#include <stdalign.h>

enum { WINDOW_UNITS = 1 << 17 };

// The part of the text that is being searched. It starts on a page, as large buffers nearly do: on
// AMD Zen 3, a copy to an address just above its source's, counted within a page, is 17 times
// slower.
static alignas(4096) uint16_t window[WINDOW_UNITS + SLACK_BYTES / 2];
// What the search found there.
static int32_t output[WINDOW_UNITS];
// The state that the search carries from one window to the next.
static uint32_t state[8];
// Tables that patterns share: which units are equal, and which make up words. One pattern needs
// only the two built-in tables of cases. The build gives sets more space, for callers' own tables.
#ifndef LOOKUPS_BYTES
#define LOOKUPS_BYTES (2 * 65536 * sizeof(Case))
#endif
static alignas(uint32_t) uint8_t lookups[LOOKUPS_BYTES];

// The linker puts this after the data and the stack.
extern char __heap_base; // NOLINT(bugprone-reserved-identifier)

uint32_t slackBytes(void) { return SLACK_BYTES; }
void *windowAddress(void) { return window; }
uint32_t windowUnits(void) { return WINDOW_UNITS; }
void *outputAddress(void) { return output; }
void *stateAddress(void) { return state; }
void *lookupsAddress(void) { return lookups; }
uint32_t lookupsBytes(void) { return LOOKUPS_BYTES; }
// From here on, the memory holds compiled patterns and prepared texts.
void *freeAddress(void) { return &__heap_base; }
