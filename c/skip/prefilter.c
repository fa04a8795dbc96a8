// A batch goes through the probes, and what passes is compared with the whole prefix. Both work on
// bytes, whatever the width of the text.
#include "prefilter.h"

#include "../vector.h"

#ifdef KMP_SIMD

typedef struct __attribute__((may_alias)) {
  Prefix prefix;
  Probes probes;
} Notes;

_Static_assert(sizeof(Notes) <= KMP_NOTES_BYTES, "the notes have outgrown their room");

static void lay_out(Prefix *prefix, const KmpSearch *search, uint32_t width) {
  const uint32_t units = min_of(search->length, PREFIX_BYTES >> (width - 1));
  uint32_t all_bits = 0;
  wasm_v128_store(prefix->care, wasm_i8x16_splat(0));
  wasm_v128_store(prefix->care + VECTOR_BYTES, wasm_i8x16_splat(0));
  for (uint32_t k = 0; k < units; k++) {
    const uint32_t unit = search->pattern[k];
    const uint32_t care = search->cases ? ~(uint32_t)search->cases[unit].varying : UINT32_MAX;
    all_bits |= unit;
    // The high byte first, so that in 8-bit text the low one takes its place.
    prefix->care[(k + 1) * width - 1] = (uint8_t)(care >> 8);
    prefix->bytes[(k + 1) * width - 1] = (uint8_t)((unit & care) >> 8);
    prefix->care[k * width] = (uint8_t)care;
    prefix->bytes[k * width] = (uint8_t)(unit & care);
  }
  prefix->width = (uint8_t)width;
  prefix->length = (uint8_t)(units * width);
  prefix->ignores_case = search->cases;
  prefix->is_exact = !search->cases && all_bits >> 8 * width == 0;
}

uint32_t prefilter_begin(Prefilter *prefilter, KmpSearch *search, const void *text, uint32_t end,
                         uint32_t width) {
  Notes *notes = (Notes *)search->notes;
  if (notes->prefix.width != width) {
    lay_out(&notes->prefix, search, width);
    probes_reset(&notes->probes, &notes->prefix, end * width);
  }
  const uint32_t units = notes->prefix.length >> (width - 1);
  prefilter->search = search;
  prefilter->qgrams.length = 0; // shortcut
  prefilter->text = text;
  prefilter->end = end;
  prefilter->scanned = 0;
  prefilter->places[0] = END_OF_LIST;
  return notes->prefix.is_exact ? units - 1 : 0;
}

// Keeps the places that agree with the whole prefix, and notes where the others do not.
static uint32_t *verify_prefix(Notes *notes, const uint8_t *text, uint32_t *places,
                               const uint32_t *end) {
  enum { VECTORS = PREFIX_BYTES / VECTOR_BYTES };
  const uint32_t width = notes->prefix.width;
  v128_t wanted[VECTORS];
  v128_t care[VECTORS];
  v128_t ruled_out[VECTORS];
  UNROLLED for (uint32_t v = 0; v < VECTORS; v++) {
    wanted[v] = wasm_v128_load(notes->prefix.bytes + v * VECTOR_BYTES);
    care[v] = wasm_v128_load(notes->prefix.care + v * VECTOR_BYTES);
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

void prefilter_list(Prefilter *prefilter, uint32_t from) {
  Notes *notes = (Notes *)prefilter->search->notes;
  const uint32_t width = notes->prefix.width;
  uint32_t *const places = prefilter->places;
  uint32_t *end = places;
  from = from > prefilter->scanned ? from : prefilter->scanned;
  while (end == places && from < prefilter->end) {
    uint32_t to = min_of(from + (probes_batch(&notes->probes) >> (width - 1)), prefilter->end);
    skip_by_qgrams(&prefilter->qgrams, prefilter->search, &notes->probes, prefilter->text, width,
                   prefilter->end, &from,
                   &to); // shortcut
    end = probes_list(&notes->probes, &notes->prefix, prefilter->text, from * width, to * width,
                      places);
    while (end > places && end[-1] >= to) {
      end--; // the last block may reach further
    }
    const uint32_t *passed = end;
    if (notes->probes.count < notes->prefix.length) {
      end = verify_prefix(notes, prefilter->text, places, end);
    }
    probes_learn(&notes->probes, &notes->prefix, (to - from) * width, (uint32_t)(passed - end));
    from = to;
  }
  prefilter->scanned = from;
  *end = END_OF_LIST;
}

#endif
