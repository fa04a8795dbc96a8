// A batch goes through the probes, and what passes is compared with the whole head. Both work on
// bytes, whatever the width of the text.
#include "filter.h"

#include "../vector.h"

#ifdef KMP_SIMD

typedef struct __attribute__((may_alias)) {
  Head head;
  Probes probes;
} Notes;

_Static_assert(sizeof(Notes) <= KMP_NOTES_BYTES, "the notes have outgrown their room");

static void lay_out(Head *head, const KmpSearch *search, uint32_t width) {
  const uint32_t units = min_of(search->length, HEAD_BYTES >> (width - 1));
  uint32_t all_bits = 0;
  wasm_v128_store(head->care, wasm_i8x16_splat(0));
  wasm_v128_store(head->care + VECTOR_BYTES, wasm_i8x16_splat(0));
  for (uint32_t k = 0; k < units; k++) {
    const uint32_t unit = search->pattern[k];
    const uint32_t care = search->cases ? ~(uint32_t)search->cases[unit].varying : UINT32_MAX;
    all_bits |= unit;
    // The high byte first, so that in 8-bit text the low one takes its place.
    head->care[(k + 1) * width - 1] = (uint8_t)(care >> 8);
    head->bytes[(k + 1) * width - 1] = (uint8_t)((unit & care) >> 8);
    head->care[k * width] = (uint8_t)care;
    head->bytes[k * width] = (uint8_t)(unit & care);
  }
  head->width = (uint8_t)width;
  head->length = (uint8_t)(units * width);
  head->ignores_case = search->cases;
  head->is_exact = !search->cases && all_bits >> 8 * width == 0;
}

uint32_t filter_begin(Filter *filter, KmpSearch *search, const void *text, uint32_t end,
                      uint32_t width) {
  Notes *notes = (Notes *)search->notes;
  if (notes->head.width != width) {
    lay_out(&notes->head, search, width);
    probes_reset(&notes->probes, &notes->head, end * width);
  }
  const uint32_t units = notes->head.length >> (width - 1);
  filter->search = search;
  filter->leaps.length = 0; // shortcut
  filter->text = text;
  filter->end = end;
  filter->filtered = 0;
  filter->places[0] = END_OF_LIST;
  return notes->head.is_exact ? units - 1 : 0;
}

// Keeps the places that agree with the whole head, and notes where the others do not.
static uint32_t *keep_heads(Notes *notes, const uint8_t *text, uint32_t *places,
                            const uint32_t *end) {
  enum { VECTORS = HEAD_BYTES / VECTOR_BYTES };
  const uint32_t width = notes->head.width;
  v128_t wanted[VECTORS];
  v128_t care[VECTORS];
  v128_t ruled_out[VECTORS];
  UNROLLED for (uint32_t v = 0; v < VECTORS; v++) {
    wanted[v] = wasm_v128_load(notes->head.bytes + v * VECTOR_BYTES);
    care[v] = wasm_v128_load(notes->head.care + v * VECTOR_BYTES);
    ruled_out[v] = wasm_v128_load(notes->probes.ruled_out + v * VECTOR_BYTES);
  }
  uint32_t *kept = places;
  for (; places < end; places++) {
    v128_t any = wasm_i8x16_splat(0);
    UNROLLED for (uint32_t v = 0; v < VECTORS; v++) {
      v128_t bytes = wasm_v128_load(text + *places * width + v * VECTOR_BYTES);
      v128_t differs = wasm_v128_and(wasm_v128_xor(bytes, wanted[v]), care[v]);
      ruled_out[v] = wasm_u8x16_add_sat(ruled_out[v], wasm_u8x16_min(differs, wasm_i8x16_splat(1)));
      any = wasm_v128_or(any, differs);
    }
    *kept = *places;
    kept += !wasm_v128_any_true(any);
  }
  UNROLLED for (uint32_t v = 0; v < VECTORS; v++) {
    wasm_v128_store(notes->probes.ruled_out + v * VECTOR_BYTES, ruled_out[v]);
  }
  return kept;
}

void filter_list(Filter *filter, uint32_t from) {
  Notes *notes = (Notes *)filter->search->notes;
  const uint32_t width = notes->head.width;
  uint32_t *const places = filter->places;
  uint32_t *end = places;
  from = from > filter->filtered ? from : filter->filtered;
  while (end == places && from < filter->end) {
    uint32_t to = min_of(from + (probes_batch(&notes->probes) >> (width - 1)), filter->end);
    leap(&filter->leaps, filter->search, &notes->probes, filter->text, width, filter->end, &from,
         &to); // shortcut
    end = probes_list(&notes->probes, &notes->head, filter->text, from * width, to * width, places);
    while (end > places && end[-1] >= to) {
      end--; // the last block may reach further
    }
    const uint32_t *passed = end;
    if (notes->probes.count < notes->head.length) {
      end = keep_heads(notes, filter->text, places, end);
    }
    probes_learn(&notes->probes, &notes->head, (to - from) * width, (uint32_t)(passed - end));
    from = to;
  }
  filter->filtered = from;
  *end = END_OF_LIST;
}

#endif
