#include "prefixes.h"

#include "../../hash.h"
#include "../../vector.h"

#ifdef KMP_SIMD

enum { MASK_BYTES = (PREFIX_UNITS + 1) * PREFIX_UNITS };
_Static_assert(MASK_BYTES % ARENA_ALIGNMENT == 0, "`prefixes_bytes` allows for no rounding");
_Static_assert(PREFIX_UNITS == 2 * WORD_BYTES, "`hash_of` reads two words");

uint32_t prefixes_bytes(uint32_t count) { return (2U << hash_bits(count)) + MASK_BYTES; }

ALWAYS_INLINE uint32_t hash_of(const Prefixes *prefixes, const uint8_t *at, uint32_t length) {
  const uint64_t *mask = prefixes->masks + 2 * length;
  const uint64_t words = (word_at(at) & mask[0]) + 3 * (word_at(at + WORD_BYTES) & mask[1]);
  return (uint32_t)(words * FIBONACCI >> prefixes->shift);
}

ALWAYS_INLINE uint8_t *length_for(const Prefixes *prefixes, const uint8_t *at) {
  return prefixes->lengths + (word_at(at) * prefixes->factor >> prefixes->shift);
}

// Returns the prefix's length.
static uint32_t prefix_of(const List *list, uint32_t k, uint32_t longest, uint8_t *bytes) {
  const uint32_t length = min_of(list->bounds[k + 1] - list->bounds[k], longest);
  for (uint32_t i = 0; i < length; i++) {
    bytes[i] = (uint8_t)list->units[list->bounds[k] + i];
  }
  return length;
}

void prefixes_build(Prefixes *prefixes, const List *list, uint32_t shortest, uint32_t longest,
                    Arena *arena) {
  const uint32_t bits = hash_bits(list->count);
  prefixes->factor = factor_for(shortest);
  prefixes->shift = 64 - bits;
  prefixes->lengths = take_zeroed(arena, 1U << bits);
  prefixes->seen = take_zeroed(arena, 1U << bits);
  prefixes->masks = take(arena, MASK_BYTES);
  for (uint32_t k = 0; k < MASK_BYTES; k++) {
    ((uint8_t *)prefixes->masks)[k] = k % PREFIX_UNITS < k / PREFIX_UNITS ? UINT8_MAX : 0;
  }
  uint8_t bytes[PREFIX_UNITS] = {0};
  for (uint32_t k = 0; k < list->count; k++) {
    const uint32_t length = prefix_of(list, k, longest, bytes);
    uint8_t *least = length_for(prefixes, bytes);
    *least = (uint8_t)(*least == 0 ? length : min_of(*least, length));
  }
  for (uint32_t k = 0; k < list->count; k++) {
    prefix_of(list, k, longest, bytes);
    prefixes->seen[hash_of(prefixes, bytes, *length_for(prefixes, bytes))] = 1;
  }
}

// It takes no branch on a verdict, which real text would mispredict. The list closes up in a pass
// of its own, since a processor may hold a load back until it knows where earlier stores go.
uint32_t *prefixes_keep(const Prefixes *original, const uint8_t *text, uint32_t first,
                        uint32_t *places, const uint32_t *end) {
  const Prefixes copy = *original; // one that no store below can change
  const Prefixes *prefixes = &copy;
  for (uint32_t *place = places; place < end; place++) {
    const uint8_t *at = text + (*place - first);
    *place = 2 * *place + prefixes->seen[hash_of(prefixes, at, *length_for(prefixes, at))];
  }
  uint32_t *kept = places;
  for (; places < end; places++) {
    const uint32_t judged = *places;
    *kept = judged / 2;
    kept += judged % 2;
  }
  return kept;
}

#endif
