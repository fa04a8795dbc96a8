// The search: the loop of ../kmp.c, with a state in place of `j`. Here too, delete the lines marked
// "shortcut" and every result stays the same.
#include "../progress.h" // shortcut
#include "automaton.h"
#include "neighbours.h"
#include "odd_units.h"
#include "overlap.h"
#include "skip/dfa.h"        // shortcut
#include "skip/interleave.h" // shortcut
#include "words.h"

#include <assert.h>
#include <stddef.h>

// Adds the matches that end with this pattern. `text` is given for mixed letters: each must then
// pass `may_start_at`, and the last `usual` units are not odd.
ALWAYS_INLINE Match *report(const Set *set, const Text *text, uint32_t usual, uint32_t pattern,
                            int32_t end, Match *first, Match *next) {
  for (; pattern != 0;
       pattern = text ? next_candidate(set, pattern, usual) : set->patterns[pattern].shorter) {
    const Match match = {end - (int32_t)set->patterns[pattern].length, end, pattern - 1};
    if (text && !may_start_at(set, text, match.start, first, next)) {
      continue;
    }
    if (set->rule != EVERY) {
      // The longest covers the rest.
      return add_disjoint(first, set->rule == LAST ? first : next, match);
    }
    *next++ = match;
  }
  return next;
}

// Adds the whole words that end at this state.
ALWAYS_INLINE Match *report_words(const Set *set, const Text *text, OddUnits *odd, uint32_t state,
                                  int32_t end, Match *first, Match *next) {
  const uint32_t pattern = set->states[state].match;
  if (!set->has_mixed_letters) {
    return report(set, NULL, 0, pattern, end, first, next);
  }
  const bool has_choice = set->patterns[pattern].shorter != 0;
  const uint32_t usual = has_choice ? usual_units(set, text, odd, state, end) : 0;
  return report(set, text, usual, longest_candidate(set, state, usual), end, first, next);
}

ALWAYS_INLINE void move_cursor(Cursor *cursor, const State *states, uint32_t state, uint32_t read) {
  assert(state == ROOT || states[state].check != HOLE);
  cursor->state = state;
  cursor->tail_length = states[state].tail_length;
  cursor->read = read;
}

ALWAYS_INLINE uint32_t search_units(const Set *set, Cursor *cursor, const void *text,
                                    uint32_t length, uint32_t width, uint32_t enough,
                                    Match *matches) {
  const State *states = set->states;
  const Case *cases = set->cases;
  uint32_t state = cursor->state;
  Match *next = matches;
  uint32_t i = 0;
  SKIP_BEGIN(skip, set, &set->prefilter, text, length, width, cursor->is_last, enough); // shortcut
  const DfaRun dfa = {set, text, length, width, .in_words = NULL};                      // shortcut
  WALKER_BEGIN(walker, set, text, length, width, NULL);                                 // shortcut
  Progress progress = NO_PROGRESS;                                                      // shortcut

  while (i < length) {
    if (!skip_to_candidate(&skip, states, &i, &state, length)) {     // shortcut
      break;                                                         // shortcut
    }                                                                // shortcut
    check_progress(&progress, i, states[state].tail_length, length); // shortcut
    if (!follow_walk(&walker, skip.end, &i, &state) &&               // shortcut
        !run_dfa(&dfa, skip.end, &i, &state)) {                      // shortcut
      const uint32_t unit = fold(cases, unit_at(text, i++, width));
      state = next_state(states, state, *code_of(&set->alphabet, unit));
    } // shortcut
    if (states[state].match != 0) {
      next = report(set, NULL, 0, states[state].match, (int32_t)i, matches, next);
      if (next >= matches + enough) {
        break;
      }
    }
  }
  move_cursor(cursor, states, state, i);
  return (uint32_t)(next - matches);
}

// The same for whole words, whose matches are reported a unit late.
ALWAYS_INLINE uint32_t search_words(const Set *set, Cursor *cursor, const void *units,
                                    uint32_t length, uint32_t width, uint32_t enough,
                                    Match *matches) {
  const State *states = set->states;
  const void *unfolded = (const uint8_t *)units + (width == 1 ? 0 : set->to_unfolded);
  const uint32_t after = cursor->is_last ? cursor->after : NOTHING_AFTER;
  const Text text = {units, unfolded, width, length, cursor->before, after};
  OddUnits odd = {.usual_from = -(int32_t)cursor->usual};
  uint32_t state = cursor->state;
  Match *next = matches;
  uint32_t i = 0;
  SKIP_BEGIN(skip, set, &set->prefilter, units, length, width, cursor->is_last, enough); // shortcut
  const DfaRun dfa = {set, units, length, width, .in_words = &text};                     // shortcut
  WALKER_BEGIN(walker, set, units, length, width, &text);                                // shortcut
  Progress progress = NO_PROGRESS;                                                       // shortcut

  while (i < length && next < matches + enough) {
    if (!skip_to_candidate(&skip, states, &i, &state, length)) {                      // shortcut
      break;                                                                          // shortcut
    }                                                                                 // shortcut
    check_progress(&progress, i, states[state].tail_length, length);                  // shortcut
    pass_word(&set->prefilter.first_words, states, units, length, width, &i, &state); // shortcut
    const bool meets_boundary = is_boundary_at(set, &text, width, i);
    if (states[state].match != 0 && set->has_mixed_letters) {
      state = drop_false_starts(set, &text, state, (int32_t)i, matches, next);
    }
    if (ends_word(&states[state], meets_boundary)) {
      next = report_words(set, &text, &odd, state, (int32_t)i, matches, next);
    }
    if (!follow_walk(&walker, skip.end, &i, &state) && // shortcut
        !run_dfa(&dfa, skip.end, &i, &state)) {        // shortcut
      const bool is_pair =
          !meets_boundary && is_high_surrogate(unit_at(units, i, width)) && i + 1 < length;
      state = is_pair ? next_after_pair(set, state, &text, i)
                      : next_in_words(set, state, &text, width, i, meets_boundary);
      i += is_pair ? 2 : 1;
    } // shortcut
  }
  if (set->has_mixed_letters) { // so that the open tail is no longer than it must be
    state = drop_false_starts(set, &text, state, (int32_t)i, matches, next);
    cursor->usual = usual_units(set, &text, &odd, state, (int32_t)i);
  }
  if (i == length && cursor->is_last && states[state].match != 0 &&
      is_boundary_anywhere(set, &text, (int32_t)i)) {
    next = report_words(set, &text, &odd, state, (int32_t)i, matches, next);
  }
  move_cursor(cursor, states, state, i);
  for (uint32_t k = i - min_of(i, 2); k < i; k++) {
    cursor->before = cursor->before << 16 | unit_at(unfolded, k, width);
  }
  return (uint32_t)(next - matches);
}

// Each loop has a function for narrow units (1 byte) and one for wide units (2 bytes), so that a
// process compiles only those that it runs.
NEVER_INLINE static uint32_t search_narrow_units(const Set *set, Cursor *cursor, const void *text,
                                                 uint32_t length, uint32_t enough, Match *matches) {
  return search_units(set, cursor, text, length, 1, enough, matches);
}

NEVER_INLINE static uint32_t search_wide_units(const Set *set, Cursor *cursor, const void *text,
                                               uint32_t length, uint32_t enough, Match *matches) {
  return search_units(set, cursor, text, length, 2, enough, matches);
}

NEVER_INLINE static uint32_t search_narrow_words(const Set *set, Cursor *cursor, const void *text,
                                                 uint32_t length, uint32_t enough, Match *matches) {
  return search_words(set, cursor, text, length, 1, enough, matches);
}

NEVER_INLINE static uint32_t search_wide_words(const Set *set, Cursor *cursor, const void *text,
                                               uint32_t length, uint32_t enough, Match *matches) {
  return search_words(set, cursor, text, length, 2, enough, matches);
}

uint32_t setSearch(const Set *set, Cursor *cursor, const void *text, uint32_t length,
                   uint32_t width, uint32_t enough, Match *matches, uint32_t room) {
  // The last unit that it reads, and the text's end, may each add a match of every length.
  const uint32_t spare = 2 * set->lengths;
  if (room <= spare) {
    __builtin_trap();
  }
  enough = min_of(enough, room - spare);
  if (set->words) {
    return width == 1 ? search_narrow_words(set, cursor, text, length, enough, matches)
                      : search_wide_words(set, cursor, text, length, enough, matches);
  }
  return width == 1 ? search_narrow_units(set, cursor, text, length, enough, matches)
                    : search_wide_units(set, cursor, text, length, enough, matches);
}
