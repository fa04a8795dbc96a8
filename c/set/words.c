// Whole words where a character takes two units, and at the edges of a text.
#include "words.h"

uint32_t unfolded_unit_at(const Text *text, int32_t place) {
  const int32_t past_end = place - (int32_t)text->length;
  if (place < 0) {
    return place < -2 ? earlierUnitAt(place) : (uint16_t)(text->before >> 16 * (-1 - place));
  }
  return past_end < 0 ? unit_at(text->unfolded, place, text->width)
                      : (uint16_t)(text->after >> 16 * past_end);
}

// An answer's entry has the code point's high bits, which its place does not tell, and then the
// answer.
static bool is_word_pair(Words *words, uint32_t high, uint32_t low) {
  const uint32_t code_point = 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF));
  const uint32_t high_bits = code_point / CACHED_PAIRS;
  uint16_t *answer = &words->answers[(code_point ^ high_bits << 7) % CACHED_PAIRS];
  if (*answer / 2 != high_bits) {
    *answer = (uint16_t)(2 * high_bits + isWordCharacter(code_point));
  }
  return *answer % 2;
}

NEVER_INLINE bool is_boundary_anywhere(const Set *set, const Text *text, int32_t place) {
  const uint32_t unit = unfolded_unit_at(text, place);
  if (!is_surrogate(unit)) {
    return is_boundary(set, unit);
  }
  const uint32_t high = is_high_surrogate(unit) ? unit : unfolded_unit_at(text, place - 1);
  const uint32_t low = is_high_surrogate(unit) ? unfolded_unit_at(text, place + 1) : unit;
  const bool is_pair = is_high_surrogate(high) && is_surrogate(low) && !is_high_surrogate(low);
  return !(is_pair && is_word_pair(set->words, high, low));
}

NEVER_INLINE uint32_t next_after_pair(const Set *set, uint32_t state, const Text *text,
                                      uint32_t i) {
  const uint32_t high = *code_of(&set->alphabet, unit_at(text->units, i, 2));
  const uint32_t low = *code_of(&set->alphabet, unit_at(text->units, i + 1, 2));
  for (; high != NO_CODE && low != NO_CODE; state = set->states[state].fail) {
    const uint32_t half = child_of(set->states, state, high);
    const uint32_t whole = half == ROOT ? ROOT : child_of(set->states, half, low);
    if (state == ROOT) {
      return leave_root(whole, follows_boundary(set, text, 2, i));
    }
    if (whole != ROOT) {
      return whole;
    }
  }
  return ROOT;
}
