// Builds the automaton: the trie, and then its failure links, which are `calculateLPS` on a trie.
#include "automaton.h"
#include "skip/dfa_build.h" // shortcut
#include "trie.h"
#include "words.h"

#include <assert.h>

enum {
  // What building needs for each pattern, and for one more: `order`, `scratch` and `stack`.
  SCRATCH_BYTES = 2 * sizeof(uint32_t) + sizeof(Branch),
  USUAL_BYTES = sizeof(uint32_t), // for mixed letters, for each state and each pattern
  ALIGNMENT_BYTES = 256,          // the arena rounds each part up
};

_Static_assert(MOST_SET_UNITS < 1 << LENGTH_BITS && 2 * MOST_SET_UNITS <= SPARSE,
               "a State must hold any length and any parent");
// A third of the space is left for the list itself, and for the parts that do not grow with it.
_Static_assert((uint64_t)MOST_SET_UNITS *(sizeof(State) + sizeof(Pattern) + 2 * USUAL_BYTES +
                                          SCRATCH_BYTES) <= INT32_MAX / 3 * 2,
               "JavaScript takes addresses for signed ints");

uint32_t setMostUnits(void) { return MOST_SET_UNITS; }

uint32_t setBytes(uint32_t count, uint32_t units, uint32_t codes, bool has_mixed_letters,
                  bool is_busy) {
  const uint32_t usual = has_mixed_letters ? USUAL_BYTES : 0;
  const uint32_t slots = double_array_slots(units, codes);
  uint32_t bytes = sizeof(Set) + alphabet_bytes(codes) + slots * (sizeof(State) + usual) +
                   double_array_map_bytes(slots) +
                   (count + 1) * (sizeof(Pattern) + usual + SCRATCH_BYTES);
  bytes += prefilter_bytes(count);           // shortcut
  bytes += dfa_bytes(count, units, is_busy); // shortcut
  return bytes + ALIGNMENT_BYTES;
}

// A pattern on its way down the trie.
typedef struct {
  uint32_t next, end; // where its other units lie in the list
  uint32_t state, parent;
} Descent;
_Static_assert(sizeof(Descent) <= sizeof(Branch), "they use the trie's stack");

static Text pattern_text(const uint16_t *units, uint32_t length) {
  return (Text){units, units, 2, length, NOTHING_BEFORE, NOTHING_AFTER};
}

// The link of a prefix that is longer than a unit: where the search would be without its first.
ALWAYS_INLINE uint32_t link_in_words(Set *set, const Descent *from, const Text *prefix) {
  const uint32_t last = prefix->length - 1;
  const bool meets_boundary = is_boundary_at(set, prefix, 2, last);
  if (!meets_boundary && is_surrogate(unit_at(prefix->units, last, 2))) {
    set->has_word_pairs = true;
    return from->parent == ROOT
               ? ROOT
               : next_after_pair(set, set->states[from->parent].fail, prefix, last - 1);
  }
  const uint32_t suffix = fall_back(&set->states[from->state], meets_boundary);
  return next_in_words(set, suffix, prefix, 2, last, meets_boundary);
}

// Completes `child`, the prefix of this `length` that `*unit` leads to. Its link is to a shorter
// prefix, which is complete already.
ALWAYS_INLINE void link_state(Set *set, const Descent *from, uint32_t child, const uint16_t *unit,
                              uint32_t length) {
  State *state = &set->states[child];
  const uint32_t parent = from->state;
  const bool is_mixed = set->has_mixed_letters;
  state->fails_to_root = set->rule == LEFTMOST_LONGEST && state->match != 0 && !is_mixed;
  if (parent != ROOT && set->words && !is_mixed) {
    const Text prefix = pattern_text(unit + 1 - length, length);
    state->fail = link_in_words(set, from, &prefix);
  } else if (parent != ROOT && !state->fails_to_root) {
    state->fail =
        next_state(set->states, set->states[parent].fail, *code_of(&set->alphabet, *unit));
  }

  const State *fail = &set->states[state->fail];
  assert(fail->tail_length < length);
  state->reaches_sparse = state->is_sparse | fail->reaches_sparse; // shortcut
  if (state->match != 0) {
    set->patterns[state->match] = (Pattern){length, fail->match};
    set->overlappable = fail->goes_on ? state->match : set->overlappable;
  } else {
    state->match = fail->match;
  }
  state->goes_on |= fail->goes_on;
  // A whole word stays open even at a leaf, since it waits for one more unit.
  state->tail_length = state->is_leaf && !set->words ? fail->tail_length : length;
}

// Whether an occurrence can end within another, just after the first of these `left` units. A mixed
// letter may be a boundary in the text, whatever it is in the list.
ALWAYS_INLINE bool may_end_after(const Set *set, const uint16_t *unit, uint32_t left) {
  if (left == 1 || !set->words || set->has_mixed_letters) {
    return left > 1;
  }
  const Text rest = pattern_text(unit, left);
  return is_boundary_at(set, &rest, 2, 1);
}

// Walks all the patterns down the trie together, so that shorter prefixes are linked first.
static void link_states(Set *set, const List *list, const uint32_t *order, Descent *descents) {
  for (uint32_t k = 0; k < list->count; k++) {
    const uint32_t *bound = list->bounds + order[k];
    descents[k] = (Descent){bound[0], bound[1], ROOT, ROOT};
  }
  set->lengths = 0;
  set->overlappable = 0;
  for (uint32_t depth = 1, alive = list->count; alive > 0; depth++) {
    uint32_t longer = 0;
    uint32_t last_linked = ROOT;
    for (uint32_t k = 0; k < alive; k++) {
      const Descent descent = descents[k];
      const uint16_t *unit = list->units + descent.next;
      const uint32_t child = child_of(set->states, descent.state, *code_of(&set->alphabet, *unit));
      if (child != last_linked) {
        link_state(set, &descent, child, unit, depth);
      }
      last_linked = child;
      set->states[child].goes_on |= may_end_after(set, unit, descent.end - descent.next);
      descents[longer] = (Descent){descent.next + 1, descent.end, child, descent.state};
      longer += descent.next + 1 < descent.end;
    }
    set->lengths += longer < alive;
    alive = longer;
  }
}

// Links a set with mixed letters as if it had none, keeps what ./odd_units.h needs of that, and
// takes the matches back to those of the trie.
static void link_usual_states(Set *set, const List *list, uint32_t slots, const uint32_t *order,
                              Descent *descents) {
  set->has_mixed_letters = false;
  link_states(set, list, order, descents);
  set->has_mixed_letters = true;
  for (uint32_t slot = 0; slot < slots; slot++) {
    State *state = &set->states[slot];
    const uint32_t match = set->usual_match[slot] = state->match;
    if (match != 0) {
      set->usual_shorter[match] = set->patterns[match].shorter;
      state->match = set->patterns[match].length == state->tail_length ? match : 0;
    }
  }
}

void *setCompile(Set *set, uint32_t bytes, const List *list, const SetOptions *options) {
  const uint32_t count = list->count;
  const uint32_t units = list->bounds[count];
  const Case *cases = options->cases;
  const bool has_mixed_letters = options->has_mixed_letters;
  for (uint32_t i = 0; cases && i < units; i++) {
    list->units[i] = (uint16_t)fold(cases, list->units[i]);
  }
  Arena arena = arena_of(set, bytes);
  take(&arena, sizeof *set);
  set->rule = options->rule;
  set->cases = cases;
  set->words = options->words;
  set->to_unfolded = options->to_unfolded;
  set->has_word_pairs = false;
  set->has_mixed_letters = has_mixed_letters;
  set->patterns = take(&arena, (count + 1) * sizeof *set->patterns);
  alphabet_build(&set->alphabet, list, &arena);
  const uint32_t slots = double_array_slots(units, set->alphabet.size);
  set->usual_match = take(&arena, has_mixed_letters ? slots * USUAL_BYTES : 0);
  set->usual_shorter = take(&arena, has_mixed_letters ? (count + 1) * USUAL_BYTES : 0);

  // The slots that the states turn out not to need are given back, with all that follows them.
  set->states = take(&arena, slots * sizeof(State));
  uint32_t *order = take(&arena, (count + 1) * sizeof *order);
  uint32_t *scratch = take(&arena, (count + 1) * sizeof *scratch);
  Branch *stack = take(&arena, (count + 1) * sizeof *stack);
  DoubleArray array;
  uint32_t *taken = take_zeroed(&arena, double_array_map_bytes(slots));
  double_array_begin(&array, set->states, taken, units, set->alphabet.size);
  trie_build(&array, list, &set->alphabet, order, scratch, stack);
  assert(double_array_length(&array) <= slots);
  if (has_mixed_letters) {
    link_usual_states(set, list, array.end, order, (Descent *)stack);
  }
  link_states(set, list, order, (Descent *)stack);
  arena.free = (uint8_t *)set->states + aligned(double_array_length(&array) * sizeof(State));
  prefilter_build(&set->prefilter, set, list, &arena);                  // shortcut
  set->has_sparse = array.has_sparse;                                   // shortcut
  set->dfa = dfa_build(set, array.end, list, options->is_busy, &arena); // shortcut
  if (options->for_utf8) {                                              // shortcut
    excerpts_build(&set->excerpts, list, cases);                        // shortcut
  }                                                                     // shortcut
  return arena.free;
}

int32_t setOverlappable(const Set *set) { return (int32_t)set->overlappable - 1; }
