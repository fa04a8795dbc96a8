// The Aho-Corasick automaton. A state is a prefix of some pattern. It stands for KMP's `j`, and its
// failure link for lps[j - 1].
#ifndef KMP_AUTOMATON_H
#define KMP_AUTOMATON_H

#include "alphabet.h"
#include "double_array.h"
#include "set.h"
#include "skip/excerpts.h"  // shortcut
#include "skip/prefilter.h" // shortcut

// Patterns are numbered from 1 here, so that 0 is none.
typedef struct {
  uint32_t length;
  uint32_t shorter; // the longest other pattern that is its suffix
} Pattern;

struct Set {
  Rule rule;
  const Case *cases;
  Words *words;
  int32_t to_unfolded;
  bool has_word_pairs;    // see `next_after_pair` in words.h
  bool has_mixed_letters; // see neighbours.h
  uint32_t lengths;       // how many different lengths the patterns have
  uint32_t overlappable;  // see `setOverlappable`
  State *states;
  Pattern *patterns;
  // For mixed letters, each state's `match` and each pattern's `shorter` in text with no odd unit.
  uint32_t *usual_match;
  uint32_t *usual_shorter;
  Alphabet alphabet;
  bool has_sparse;     // shortcut
  const uint16_t *dfa; // shortcut
  Prefilter prefilter; // shortcut
  Excerpts excerpts;   // shortcut
};

// KMP's inner loop: fall back until the unit extends what is left.
ALWAYS_INLINE uint32_t next_state(const State *states, uint32_t state, uint32_t code) {
  if (code == NO_CODE) {
    return ROOT;
  }
  for (;;) {
    const uint32_t child = child_of(states, state, code);
    if (child != ROOT || state == ROOT) {
      return child;
    }
    state = states[state].fail;
  }
}

#endif
