#include "prefilter.h"

enum {
  // Teddy passes more with each pattern that shares a bucket. Q-grams overtake it at once where
  // prefixes are long, and later where they are too short for a stride.
  MOST_FOR_TEDDY = 8,
  MOST_SHORT_FOR_TEDDY = 64,
  SHORT_PREFIX_UNITS = 7,
  // With a place in this many units, the automaton is faster alone, so the prefilter leaves it the
  // rest of the text. For q-grams, 12 suits words best and 32 phrases in UTF-8.
  CROWDED_FOR_TEDDY = 6,
  CROWDED_FOR_QGRAMS = 16,
};

uint32_t prefilter_bytes(uint32_t count) {
  return HAS_SIMD ? qgrams_bytes(count) + prefixes_bytes(count) : 0;
}

void prefilter_build(Prefilter *prefilter, const List *list, Arena *arena) {
  prefilter->prefix = HAS_SIMD ? PREFIX_UNITS : 0;
#ifdef KMP_SIMD
  for (uint32_t k = 0; k < list->count; k++) {
    prefilter->prefix = min_of(prefilter->prefix, list->bounds[k + 1] - list->bounds[k]);
  }
  prefixes_build(&prefilter->prefixes, list, prefilter->prefix, arena);
  prefilter->is_teddy =
      list->count <=
      (prefilter->prefix <= SHORT_PREFIX_UNITS ? MOST_SHORT_FOR_TEDDY : MOST_FOR_TEDDY);
  if (prefilter->is_teddy) {
    teddy_build(&prefilter->teddy, list, prefilter->prefix);
  } else {
    qgrams_build(&prefilter->qgrams, list, prefilter->prefix, arena);
  }
#else
  (void)list;
  (void)arena;
#endif
}

#ifdef KMP_SIMD

// The low bytes of `count` folded units from `from` on, with readable bytes after them.
static const uint8_t *low_bytes(const Batch *batch, uint32_t from, uint32_t count, uint8_t *bytes) {
  const uint8_t *text = batch->text + from * batch->width;
  const Case *cases = batch->cases;
  if (cases) {
    for (uint32_t i = 0; i < count; i++) {
      bytes[i] = (uint8_t)fold(cases, unit_at(text, i, batch->width));
    }
    return bytes;
  }
  if (batch->width == 1) {
    return text;
  }
  const v128_t low = wasm_i16x8_splat(0xFF);
  for (uint8_t *at = bytes; at < bytes + count; at += VECTOR_BYTES, text += 2 * VECTOR_BYTES) {
    wasm_v128_store(
        at, wasm_u8x16_narrow_i16x8(wasm_v128_and(wasm_v128_load(text), low),
                                    wasm_v128_and(wasm_v128_load(text + VECTOR_BYTES), low)));
  }
  return bytes;
}

void prefilter_list(Batch *batch, uint32_t from) {
  const Prefilter *prefilter = batch->prefilter;
  uint32_t *const places = batch->places;
  uint32_t *end = places;
  from = from > batch->scanned ? from : batch->scanned;
  while (end == places && from < batch->end) {
    uint8_t buffer[BATCH_UNITS + SLACK_BYTES];
    const uint32_t count = min_of(BATCH_UNITS, batch->end - from);
    const uint8_t *bytes = low_bytes(batch, from, count + PREFIX_UNITS, buffer);
    end = prefilter->is_teddy ? teddy_list(&prefilter->teddy, bytes, count, from, places)
                              : qgrams_list(&prefilter->qgrams, bytes, count, from, places);
    while (end > places && end[-1] >= from + count) {
      end--; // both may reach a little further
    }
    end = prefixes_keep(&prefilter->prefixes, bytes, from, places, end);
    from += count;
    batch->listed += (uint32_t)(end - places);
    const uint32_t crowded = prefilter->is_teddy ? CROWDED_FOR_TEDDY : CROWDED_FOR_QGRAMS;
    // All batches so far count, so that one burst of matches does not end the prefilter.
    if (end > places && batch->listed * crowded > from + BATCH_UNITS) {
      end = places;
      batch->end = batch->rest = places[0];
    }
  }
  batch->scanned = from;
  if (end == places) {
    *end++ = batch->rest;
  }
  *end = END_OF_LIST;
}

#endif
