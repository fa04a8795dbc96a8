#include "heads.h"

#include "../hash.h"
#include "../vector.h"

#ifdef KMP_SIMD

enum { MASK_BYTES = (HEAD_UNITS + 1) * HEAD_UNITS };

uint32_t heads_bytes(uint32_t count) { return (2U << hash_bits(count)) + MASK_BYTES; }

ALWAYS_INLINE uint32_t hash_of(const Heads *heads, const uint8_t *at, uint32_t length) {
  const uint64_t *mask = heads->masks + 2 * length;
  const uint64_t words = (word_at(at) & mask[0]) + 3 * (word_at(at + WORD_BYTES) & mask[1]);
  return (uint32_t)(words * FIBONACCI >> heads->shift);
}

ALWAYS_INLINE uint8_t *length_for(const Heads *heads, const uint8_t *at) {
  return heads->lengths + (word_at(at) * heads->factor >> heads->shift);
}

// Returns the head's length.
static uint32_t head_of(const List *list, uint32_t k, uint8_t *bytes) {
  const uint32_t length = min_of(list->bounds[k + 1] - list->bounds[k], HEAD_UNITS);
  for (uint32_t i = 0; i < length; i++) {
    bytes[i] = (uint8_t)list->units[list->bounds[k] + i];
  }
  return length;
}

void heads_build(Heads *heads, const List *list, uint32_t shortest, Room *room) {
  const uint32_t bits = hash_bits(list->count);
  heads->factor = factor_for(shortest);
  heads->shift = 64 - bits;
  heads->lengths = take_zeroed(room, 1U << bits);
  heads->seen = take_zeroed(room, 1U << bits);
  heads->masks = take(room, MASK_BYTES);
  for (uint32_t k = 0; k < MASK_BYTES; k++) {
    ((uint8_t *)heads->masks)[k] = k % HEAD_UNITS < k / HEAD_UNITS ? UINT8_MAX : 0;
  }
  uint8_t bytes[HEAD_UNITS] = {0};
  for (uint32_t k = 0; k < list->count; k++) {
    const uint32_t length = head_of(list, k, bytes);
    uint8_t *least = length_for(heads, bytes);
    *least = (uint8_t)(*least == 0 ? length : min_of(*least, length));
  }
  for (uint32_t k = 0; k < list->count; k++) {
    head_of(list, k, bytes);
    heads->seen[hash_of(heads, bytes, *length_for(heads, bytes))] = 1;
  }
}

// It takes no branch on a verdict, which real text would mispredict. The list closes up in a pass
// of its own, since a processor may hold a load back until it knows where earlier stores go.
uint32_t *heads_keep(const Heads *original, const uint8_t *text, uint32_t first, uint32_t *places,
                     const uint32_t *end) {
  const Heads copy = *original; // one that no store below can change
  const Heads *heads = &copy;
  for (uint32_t *place = places; place < end; place++) {
    const uint8_t *at = text + (*place - first);
    *place = 2 * *place + heads->seen[hash_of(heads, at, *length_for(heads, at))];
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
