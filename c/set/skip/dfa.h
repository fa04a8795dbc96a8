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
  const Text *in_words; // NULL, unless the set finds whole words
} DfaRun;

// One step, to a cell. Only for whole words can `is_after_boundary` be false.
ALWAYS_INLINE uint32_t next_cell(const uint16_t *table, uint32_t row_length, uint32_t state,
                                 uint32_t code, bool is_after_boundary) {
  const uint32_t cell = table[state * row_length + code];
  const bool is_deeper = cell % DFA_MATCH >= row_length; // than the root's children
  return leave_root(cell, is_deeper | is_after_boundary);
}

// Whether the table's step from this state may be wrong. The table follows every failure link, but
// `fall_back` leaves that of a whole word that has just counted. That word may be the state itself
// or any suffix of it, so every state with a match is in doubt.
ALWAYS_INLINE bool may_fail_to_root(const Set *set, const State *state) {
  return set->words && set->rule == LEFTMOST_LONGEST && state->match != 0;
}

// Moves the search on to the next match or the text's end and returns true, if there is a table and
// the search is at unit `from` or later.
ALWAYS_INLINE bool run_dfa(const DfaRun *run, uint32_t from, uint32_t *i, uint32_t *state) {
  const Set *set = run->set;
  const uint16_t *table = set->dfa;
  if (*i < from || !table) {
    return false;
  }
  // For whole words, the first step needs the unit before the text, which only the search has.
  if (run->in_words && (*i == 0 || may_fail_to_root(set, &set->states[*state]))) {
    return false;
  }
  const Alphabet *alphabet = &set->alphabet;
  const uint32_t *byte_codes = code_of(alphabet, 0);
  const Case *cases = set->cases;
  const uint32_t row_length = alphabet->size + 1;
  uint32_t cell = *state;
  do {
    const uint32_t unit = fold(cases, unit_at(run->text, *i, run->width));
    const uint32_t code = unit < PAGE_UNITS ? byte_codes[unit] : *code_of(alphabet, unit);
    cell = next_cell(table, row_length, cell, code,
                     !run->in_words || is_boundary_at(set, run->in_words, run->width, *i - 1));
  } while (++*i < run->length && cell < DFA_MATCH);
  *state = cell % DFA_MATCH;
  return true;
}

#endif
