#include "filter.h"

enum {
  // Teddy passes more with each pattern that shares a bucket. Grams overtake it at once where heads
  // are long, and later where they are too short for a stride.
  MOST_FOR_TEDDY = 8,
  MOST_SHORT_FOR_TEDDY = 64,
  SHORT_HEAD_UNITS = 7,
  // With a place in this many units, the automaton is faster alone; 2 to 6 measured alike. Its
  // lanes overtake the grams sooner.
  CROWDED_UNITS = 6,
  CROWDED_UNITS_WITH_LANES = 32,
};

uint32_t filter_bytes(uint32_t count) {
  return HAS_SIMD ? grams_bytes(count) + heads_bytes(count) : 0;
}

void filter_build(Filter *filter, const List *list, bool has_lanes, Room *room) {
  filter->head = HAS_SIMD ? HEAD_UNITS : 0;
#ifdef KMP_SIMD
  for (uint32_t k = 0; k < list->count; k++) {
    filter->head = min_of(filter->head, list->bounds[k + 1] - list->bounds[k]);
  }
  heads_build(&filter->heads, list, filter->head, room);
  filter->is_teddy =
      list->count <= (filter->head <= SHORT_HEAD_UNITS ? MOST_SHORT_FOR_TEDDY : MOST_FOR_TEDDY);
  filter->crowded = has_lanes && !filter->is_teddy ? CROWDED_UNITS_WITH_LANES : CROWDED_UNITS;
  if (filter->is_teddy) {
    teddy_build(&filter->teddy, list, filter->head);
  } else {
    grams_build(&filter->grams, list, filter->head, room);
  }
#else
  (void)list;
  (void)has_lanes;
  (void)room;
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

void filter_list(Batch *batch, uint32_t from) {
  const Filter *filter = batch->filter;
  uint32_t *const places = batch->places;
  uint32_t *end = places;
  from = from > batch->filtered ? from : batch->filtered;
  while (end == places && from < batch->end) {
    uint8_t room[BATCH_UNITS + SLACK_BYTES];
    const uint32_t count = min_of(BATCH_UNITS, batch->end - from);
    const uint8_t *bytes = low_bytes(batch, from, count + HEAD_UNITS, room);
    end = filter->is_teddy ? teddy_list(&filter->teddy, bytes, count, from, places)
                           : grams_list(&filter->grams, bytes, count, from, places);
    while (end > places && end[-1] >= from + count) {
      end--; // both may reach a little further
    }
    end = heads_keep(&filter->heads, bytes, from, places, end);
    from += count;
    batch->listed += (uint32_t)(end - places);
    // All batches so far count, so that one burst of matches does not end the filter.
    if (end > places && batch->listed * filter->crowded > from + BATCH_UNITS) {
      end = places;
      batch->end = batch->rest = places[0];
    }
  }
  batch->filtered = from;
  if (end == places) {
    *end++ = batch->rest;
  }
  *end = END_OF_LIST;
}

#endif
