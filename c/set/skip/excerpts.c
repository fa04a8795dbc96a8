#include "excerpts.h"

#ifdef KMP_SIMD

enum {
  MOST_PATTERNS = 16, // with more, excerpts cover most of a text
  MOST_PREFIX_BYTES = 9,
  UNIT_BYTES = 3, // the most that one takes
  CHARACTER_BYTES = 4,
  // A misfit lies within a match's prefix, and passes at a place up to a prefix before its own end.
  // So a match may start on either side of that place, and its neighbour lies further still.
  MARGIN = MOST_PREFIX_BYTES + UNIT_BYTES + CHARACTER_BYTES,
  LOW_NIBBLES = 4, // which leaves two high ones, to tell misfits by
  SHORTEST_BYTES = 256,
  ANY_VALUE = UINT16_MAX,
};

// Writes the bytes of a unit that is no surrogate, and returns how many they are.
static uint32_t encode(uint32_t unit, uint16_t *bytes) {
  const uint32_t size = unit < 0x80 ? 1 : unit < 0x800 ? 2 : 3;
  for (uint32_t k = size - 1; k > 0; k--, unit >>= 6) {
    bytes[k] = 0x80 | (unit & 0x3F);
  }
  bytes[0] = (uint16_t)(size == 1 ? unit : size == 2 ? 0xC0 | unit : 0xE0 | unit);
  return size;
}

// Writes a pattern's first bytes, up to any surrogate, and returns how many of them count.
static uint32_t spell_prefix(const List *list, uint32_t k, uint16_t *bytes) {
  uint32_t size = 0;
  for (uint32_t i = list->bounds[k]; i < list->bounds[k + 1] && size < MOST_PREFIX_BYTES &&
                                     (list->units[i] < 0xD800 || list->units[i] > 0xDFFF);
       i++) {
    size += encode(list->units[i], bytes + size);
  }
  return min_of(size, MOST_PREFIX_BYTES);
}

// Notes the nibbles that a form has where it starts at place `start`. The others get `elsewhere`.
static void note_form(const Teddy *teddy, const uint16_t *bytes, uint32_t size, uint32_t start,
                      uint16_t elsewhere, uint16_t *values) {
  for (uint32_t n = 0; n < NIBBLES; n++) {
    const uint32_t k = teddy->at[n] - start; // wraps around before the form
    values[n] |= k < size ? nibble_bit(teddy, n, bytes[k]) : elsewhere;
  }
}

// Notes every form of the letters in a pattern's prefix, among its own values or the misfits'. A
// misfit is taken to end at Teddy's first place, of which it tests both nibbles.
static void note_prefix(const Teddy *teddy, const uint16_t *letter, uint32_t prefix,
                        const Case *cases, uint16_t *values, uint16_t *misfits) {
  uint16_t bytes[UNIT_BYTES];
  for (uint32_t start = 0, usual = 0; start < prefix; start += usual, letter++) {
    usual = encode(*letter, bytes);
    uint32_t form = *letter;
    do {
      const uint32_t size = encode(form, bytes);
      if (size == usual) {
        note_form(teddy, bytes, size, start, 0, values);
      } else {
        note_form(teddy, bytes, size, teddy->at[0] + 1 - size, ANY_VALUE, misfits);
      }
      form = next_form(cases, form);
    } while (form != *letter);
  }
}

void excerpts_build(Excerpts *excerpts, const List *list, const Case *cases) {
  excerpts->reach = 0;
  if (list->count == 0 || list->count > MOST_PATTERNS) {
    return;
  }
  uint16_t bytes[MOST_PATTERNS * MOST_PREFIX_BYTES + UNIT_BYTES];
  uint32_t bounds[MOST_PATTERNS + 1] = {0};
  uint32_t prefix = MOST_PREFIX_BYTES;
  uint32_t longest = 0;
  for (uint32_t k = 0; k < list->count; k++) {
    const uint32_t size = spell_prefix(list, k, bytes + bounds[k]);
    const uint32_t length = list->bounds[k + 1] - list->bounds[k];
    bounds[k + 1] = bounds[k] + size;
    prefix = min_of(prefix, size);
    longest = length > longest ? length : longest;
  }
  if (prefix == 0) {
    return;
  }
  Teddy *teddy = &excerpts->teddy;
  teddy_begin(teddy, &(List){bytes, bounds, list->count}, prefix, LOW_NIBBLES);
  uint16_t values[MOST_PATTERNS][NIBBLES] = {0};
  uint16_t misfits[NIBBLES] = {0};
  for (uint32_t k = 0; k < list->count; k++) {
    note_prefix(teddy, list->units + list->bounds[k], prefix, cases, values[k], misfits);
  }
  teddy_add(teddy, misfits); // first, so that they get a bucket to themselves
  for (uint32_t k = 0; k < list->count; k++) {
    teddy_add(teddy, values[k]);
  }
  excerpts->reach = UNIT_BYTES * longest + MARGIN;
}

// The block's two ends count as places too, since a match may cross them.
uint32_t decode_excerpts(const Excerpts *excerpts, Decoded *decoded, const uint8_t *bytes,
                         uint32_t length, uint32_t *count) {
  if (excerpts->reach == 0 || length < SHORTEST_BYTES) {
    return 0;
  }
  const uint32_t last_place = length - MOST_PREFIX_BYTES;
  uint32_t places[BATCH_UNITS + EXTRA_PLACES + 1];
  uint32_t from = 0; // the excerpt that may still grow
  uint32_t to = excerpts->reach;
  uint32_t skipped = 0;
  for (uint32_t first = 0; first < last_place; first += BATCH_UNITS) {
    const uint32_t gap = first > to ? first - to : 0;
    if (2 * (skipped + gap) + BATCH_UNITS < first) {
      break; // decoding everything is faster
    }
    const uint32_t size = min_of(BATCH_UNITS, last_place - first);
    uint32_t *end = teddy_list(&excerpts->teddy, bytes + first, size, first, places);
    while (end > places && end[-1] >= first + size) {
      end--; // it may reach a little further
    }
    if (first + size == last_place) {
      *end++ = last_place;
    }
    for (const uint32_t *place = places; place < end; place++) {
      if (*place > to + MARGIN) {
        *count = utf8_decode_part(decoded, *count, bytes, from, to, false);
        decoded->units[(*count)++] = STRAY;
        from = *place - MARGIN;
        skipped += from - to;
      }
      to = *place + excerpts->reach;
    }
  }
  return from;
}

#endif
