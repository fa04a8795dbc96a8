// The DFA. A small automaton gets a table with the next state for every state and code, so that a
// step never falls back and takes no branch.
#ifndef KMP_DFA_H
#define KMP_DFA_H

#include "../words.h"
#include "dfa_build.h"

typedef struct {
  const Set *set;
  const void *text;
  uint32_t length;
  uint32_t width;
  bool in_words;
} DfaRun;

// Moves the search on to the next match or the text's end and returns true, if there is a table and
// the search is at unit `from` or later.
ALWAYS_INLINE bool run_dfa(const DfaRun *run, uint32_t from, uint32_t *i, uint32_t *state) {
  const Set *set = run->set;
  const uint16_t *table = set->dfa;
  if (*i < from || !table) {
    return false;
  }
  // For whole words, the search takes two steps itself. The first step needs the unit before the
  // text, and after a match the failure link depends on the next unit (see `fall_back`).
  if (run->in_words && (*i == 0 || set->states[*state].match != 0)) {
    return false;
  }
  const Alphabet *alphabet = &set->alphabet;
  const uint32_t *byte_codes = code_of(alphabet, 0);
  const Case *cases = set->cases;
  const uint32_t row_length = alphabet->size + 1;
  uint32_t cell = *state;
  do {
    const uint32_t unit = fold(cases, unit_at(run->text, *i, run->width));
    cell = table[cell * row_length +
                 (unit < PAGE_UNITS ? byte_codes[unit] : *code_of(alphabet, unit))];
    if (run->in_words) {
      const bool is_deeper = cell % DFA_MATCH >= row_length; // than the root's children
      const uint32_t before = unit_at(run->text, *i - 1, run->width);
      cell = leave_root(cell, is_deeper | is_boundary(set, before));
    }
  } while (++*i < run->length && cell < DFA_MATCH);
  *state = cell % DFA_MATCH;
  return true;
}

#endif
