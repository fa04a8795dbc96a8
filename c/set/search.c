// The search: the loop of ../kmp.c, with a state in place of `j`. Here too, delete the lines marked
// "shortcut" and every result stays the same.
#include "automaton.h"

// Adds a match to the end of a list in which none overlap, and returns the list's new end. Each
// match is added once and dropped at most once, so no rule goes back over the text.
ALWAYS_INLINE Match *add_disjoint(const Match *first, Match *end, Match match) {
  while (end > first && end[-1].start >= match.start) {
    end--; // it is covered
  }
  if (end > first && end[-1].end > match.start) {
    end[-1].end = match.end; // only under MERGED: the other rule's links lead to no such match
    return end;
  }
  *end = match;
  return end + 1;
}

ALWAYS_INLINE Match *report(const Set *set, uint32_t pattern, int32_t end, const Match *first,
                            Match *next) {
  for (; pattern != 0; pattern = set->patterns[pattern].shorter) {
    const Match match = {end - (int32_t)set->patterns[pattern].length, end, pattern - 1};
    if (set->rule != EVERY) {
      return add_disjoint(first, next, match); // the longest covers the rest
    }
    *next++ = match;
  }
  return next;
}

ALWAYS_INLINE uint32_t search_units(const Set *set, Cursor *cursor, const void *text,
                                    uint32_t length, uint32_t width, uint32_t enough,
                                    Match *matches) {
  const State *states = set->trie.states;
  const Case *cases = set->cases;
  uint32_t state = cursor->state;
  Match *next = matches;
  uint32_t i = 0;
  SKIP_BEGIN(skip, &set->filter, cases, text, length, width); // shortcut

  while (i < length) {
    skip_to_candidate(&skip, states, &i, &state); // shortcut
    state = next_state(set, state, fold(cases, unit_at(text, i++, width)));
    if (states[state].match != 0) {
      next = report(set, states[state].match, (int32_t)i, matches, next);
      if (next >= matches + enough) {
        break;
      }
    }
  }
  *cursor = (Cursor){state, states[state].open, i};
  return (uint32_t)(next - matches);
}

uint32_t setSearch(const Set *set, Cursor *cursor, const void *text, uint32_t length,
                   uint32_t width, uint32_t enough, Match *matches) {
  return width == 1 ? search_units(set, cursor, text, length, 1, enough, matches)
                    : search_units(set, cursor, text, length, 2, enough, matches);
}
