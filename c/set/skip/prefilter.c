#include "prefilter.h"

#include "../words.h"
#include "low_bytes.h"

#include <assert.h>
#include <stddef.h>

enum {
  // Teddy passes more with each pattern that shares a bucket. Q-grams overtake it at once where
  // prefixes are long, and later where they are too short for a stride.
  MOST_FOR_TEDDY = 8,
  MOST_SHORT_FOR_TEDDY = 64,
  SHORT_PREFIX_UNITS = 7,
  // First words take the same time for any list. They overtake the others sooner where those must
  // fold, and much later where q-grams have a stride.
  FEWEST_FOR_WORDS = MOST_SHORT_FOR_TEDDY + 1,
  FEWEST_FOR_EXACT_WORDS = 150,
  FEWEST_FOR_LONGER_WORDS = 2000,
  SHORTEST_WORD_UNITS = 4,
  // With a place in this many units, the automaton is faster alone, so the prefilter leaves it the
  // rest of the text. For q-grams, 12 suits words best and 32 phrases in UTF-8.
  CROWDED_FOR_TEDDY = 6,
  CROWDED_FOR_QGRAMS = 16,
  CROWDED_WITH_DFA = 24,
};

uint32_t prefilter_bytes(uint32_t count) {
#ifdef KMP_SIMD
  const uint32_t for_units = qgrams_bytes(count) + prefixes_bytes(count);
  const uint32_t for_words = count >= FEWEST_FOR_WORDS ? first_words_bytes(count) : 0;
  return for_words > for_units ? for_words : for_units;
#else
  (void)count;
  return 0;
#endif
}

#ifdef KMP_SIMD
static bool are_words_faster(const Set *set, uint32_t count, uint32_t prefix) {
  if (prefix > SHORTEST_WORD_UNITS) {
    return prefix <= SHORT_PREFIX_UNITS && count >= FEWEST_FOR_LONGER_WORDS;
  }
  return count >= (set->cases ? FEWEST_FOR_WORDS : FEWEST_FOR_EXACT_WORDS);
}
#endif

void prefilter_build(Prefilter *prefilter, const Set *set, const List *list, Arena *arena) {
  const Case *cases = set->cases;
  prefilter->is_by_words = false;
  prefilter->first_words.bytes = NULL;
  prefilter->prefix = 0;
  prefilter->is_teddy = false;
#ifdef KMP_SIMD
  if (!has_room(arena, prefilter_bytes(list->count))) {
    return;
  }
  prefilter->prefix = PREFIX_UNITS;
  for (uint32_t k = 0; k < list->count; k++) {
    prefilter->prefix = min_of(prefilter->prefix, list->bounds[k + 1] - list->bounds[k]);
  }
  prefilter->is_by_words = set->words && are_words_faster(set, list->count, prefilter->prefix) &&
                           first_words_suit(set, list);
  if (prefilter->is_by_words) {
    first_words_build(&prefilter->first_words, set, list, arena);
    return;
  }
  prefilter->is_teddy =
      list->count <=
      (prefilter->prefix <= SHORT_PREFIX_UNITS ? MOST_SHORT_FOR_TEDDY : MOST_FOR_TEDDY);
  prefilter->folds_late =
      cases && prefilter->is_teddy && teddy_can_take_forms(list, prefilter->prefix, cases);
  if (prefilter->is_teddy) {
    teddy_build(&prefilter->teddy, list, prefilter->prefix, prefilter->folds_late ? cases : NULL);
  } else {
    qgrams_build(&prefilter->qgrams, list, prefilter->prefix, arena);
  }
  const uint32_t longest = prefilter->folds_late ? FOLD_UNITS : PREFIX_UNITS;
  prefixes_build(&prefilter->prefixes, list, prefilter->prefix, longest, arena);
#else
  (void)list;
  (void)cases;
  (void)arena;
#endif
}

#ifdef KMP_SIMD

// Keeps the places at which a whole word may start. The search itself judges the first of a text.
ALWAYS_INLINE uint32_t *keep_word_starts(const Set *set, const uint8_t *text, uint32_t width,
                                         uint32_t *places, const uint32_t *end) {
  uint32_t *kept = places + (places < end && *places == 0);
  for (places = kept; places < end; places++) {
    const uint32_t place = *places;
    *kept = place;
    kept += is_boundary(set, unit_at(text, place - 1, width));
  }
  return kept;
}

// Drops the places that a first stage has listed beyond the batch.
static uint32_t *cut_at(uint32_t limit, const uint32_t *places, uint32_t *end) {
  assert(end == places || end[-1] < limit + EXTRA_PLACES);
  while (end > places && end[-1] >= limit) {
    end--;
  }
  return end;
}

// Lists the places that pass both stages, among `count` from `from` on, and returns the list's end.
static uint32_t *list_places(Candidates *candidates, uint32_t from, uint32_t count) {
  const uint32_t width = candidates->width;
  const Set *set = candidates->set;
  const Prefilter *prefilter = &set->prefilter;
  const Case *cases = set->cases;
  const uint8_t *text = candidates->text + from * width;
  uint32_t *const places = candidates->places;
  if (prefilter->is_by_words) {
    return cut_at(from + count, places,
                  first_words_list(&prefilter->first_words, candidates->text, candidates->length,
                                   width, from, count, places));
  }
  uint8_t buffer[BATCH_UNITS + SLACK_BYTES];
  const uint8_t *bytes = buffer;
  if (cases && !prefilter->folds_late) {
    fold_all(cases, text, width, count + PREFIX_UNITS, buffer);
  } else {
    bytes = low_bytes(text, width, count + PREFIX_UNITS, buffer);
  }
  uint32_t *end = prefilter->is_teddy ? teddy_list(&prefilter->teddy, bytes, count, from, places)
                                      : qgrams_list(&prefilter->qgrams, bytes, count, from, places);
  end = cut_at(from + count, places, end);
  if (set->words) {
    end = keep_word_starts(set, candidates->text, width, places, end);
  }
  if (cases && prefilter->folds_late) {
    for (const uint32_t *place = places; place < end; place++) {
      fold_some(cases, text, width, *place - from, buffer);
    }
    bytes = buffer;
  }
  return prefixes_keep(&prefilter->prefixes, bytes, from, places, end);
}

static uint32_t crowded_for(const Set *set) {
  if (set->prefilter.is_teddy || set->prefilter.is_by_words) {
    return CROWDED_FOR_TEDDY;
  }
  return set->dfa && !set->words ? CROWDED_WITH_DFA : CROWDED_FOR_QGRAMS;
}

void prefilter_list(Candidates *candidates, uint32_t from) {
  uint32_t *const places = candidates->places;
  uint32_t *end = places;
  from = from > candidates->scanned ? from : candidates->scanned;
  while (end == places && from < candidates->end) {
    const uint32_t count = min_of(candidates->batch, candidates->end - from);
    candidates->batch = min_of(2 * candidates->batch, BATCH_UNITS);
    end = list_places(candidates, from, count);
    from += count;
    candidates->listed += (uint32_t)(end - places);
    // All batches so far count, so that one burst of matches does not end the prefilter.
    if (end > places && candidates->listed * crowded_for(candidates->set) > from + BATCH_UNITS) {
      end = places;
      candidates->end = candidates->rest = places[0];
    }
  }
  candidates->scanned = from;
  if (end == places) {
    *end++ = candidates->rest;
  }
  *end = END_OF_LIST;
}

#endif
