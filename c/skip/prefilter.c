// A batch goes through the probes, and what passes is compared with the whole prefix. Both work on
// bytes, whatever the width of the text.
#include "prefilter.h"

#include "../vector.h"

#include <assert.h>

#ifdef KMP_SIMD

// Writes the pattern's first units as a text of this width holds them, the low byte first.
static void lay_out_prefix(KmpSearch *search, uint32_t width) {
  const Case *cases = search->cases;
  const uint32_t units = min_of(search->length, PREFIX_BYTES / width);
  Prefix *prefix = &search->prefix;
  *prefix = (Prefix){.width = (uint8_t)width,
                     .length = (uint8_t)(units * width),
                     .ignores_case = cases,
                     .is_exact = !cases};
  for (uint32_t k = 0; k < units; k++) {
    const uint32_t unit = search->pattern[k];
    uint32_t care = UINT32_MAX;
    for (uint32_t form = next_form(cases, unit); form != unit; form = next_form(cases, form)) {
      care &= ~(form ^ unit);
    }
    prefix->care[k * width] = (uint8_t)care;
    prefix->bytes[k * width] = (uint8_t)(unit & care);
    if (width == 2) {
      prefix->care[2 * k + 1] = (uint8_t)(care >> 8);
      prefix->bytes[2 * k + 1] = (uint8_t)((unit & care) >> 8);
    } else if (unit > UINT8_MAX) {
      prefix->is_exact = false;
    }
  }
}

uint32_t prefilter_begin(Candidates *candidates, KmpSearch *search, const void *text, uint32_t end,
                         uint32_t width) {
  if (search->prefix.width != width) {
    lay_out_prefix(search, width);
    probes_reset(&search->probes, &search->prefix, end * width);
  }
  const uint32_t units = search->prefix.length / width;
  candidates->search = search;
  candidates->qgrams.length = 0; // shortcut
  candidates->text = text;
  candidates->end = end;
  candidates->scanned = 0;
  candidates->places[0] = END_OF_LIST;
  return search->prefix.is_exact ? units - 1 : 0;
}

// Keeps the places that agree with the whole prefix, and counts at which bytes the others do not.
static uint32_t *verify_prefix(KmpSearch *search, const uint8_t *text, uint32_t *places,
                               const uint32_t *end) {
  enum { VECTORS = PREFIX_BYTES / VECTOR_BYTES };
  const uint32_t width = search->prefix.width;
  v128_t wanted[VECTORS];
  v128_t care[VECTORS];
  v128_t ruled_out[VECTORS];
  UNROLLED for (uint32_t v = 0; v < VECTORS; v++) {
    wanted[v] = wasm_v128_load(search->prefix.bytes + v * VECTOR_BYTES);
    care[v] = wasm_v128_load(search->prefix.care + v * VECTOR_BYTES);
    ruled_out[v] = wasm_v128_load(search->probes.ruled_out + v * VECTOR_BYTES);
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
    wasm_v128_store(search->probes.ruled_out + v * VECTOR_BYTES, ruled_out[v]);
  }
  return kept;
}

void prefilter_list(Candidates *candidates, uint32_t from) {
  KmpSearch *search = candidates->search;
  const uint32_t width = search->prefix.width;
  uint32_t *const places = candidates->places;
  uint32_t *end = places;
  from = from > candidates->scanned ? from : candidates->scanned;
  while (end == places && from < candidates->end) {
    const uint32_t to = min_of(from + probes_batch(&search->probes) / width, candidates->end);
    Batch batch = {candidates->text, from, to};
    skip_by_qgrams(&candidates->qgrams, search, candidates->end, &batch); // shortcut
    end = probes_list(&search->probes, &search->prefix, &batch, places);
    assert(end < places + sizeof candidates->places / sizeof *places);
    while (end > places && end[-1] >= batch.to) {
      end--; // the last block may reach further
    }
    const uint32_t *passed = end;
    if (search->probes.count < search->prefix.length) {
      end = verify_prefix(search, batch.text, places, end);
    }
    const uint32_t misses = (uint32_t)(passed - end);
    probes_learn(&search->probes, &search->prefix, (batch.to - batch.from) * width, misses);
    from = batch.to;
  }
  candidates->scanned = from;
  *end = END_OF_LIST;
}

#endif
