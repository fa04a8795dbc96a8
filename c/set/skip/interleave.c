#include "interleave.h"

#include "../../vector.h"
#include "../words.h"

#ifdef KMP_SIMD

enum { MASK_BITS = 64, UNITS_A_ROUND = 4 };
_Static_assert(WALK_UNITS % MASK_BITS == 0 && WALK_UNITS % UNITS_A_ROUND == 0,
               "a batch is of whole masks and rounds");

ALWAYS_INLINE void encode(Step *steps, const Alphabet *alphabet, const Case *cases,
                          const uint8_t *text, uint32_t width) {
  const uint32_t *byte_codes = code_of(alphabet, 0);
  for (uint32_t at = 0; at < WALK_UNITS; at += UNITS_A_ROUND) {
    UNROLLED for (uint32_t k = 0; k < UNITS_A_ROUND; k++) {
      const uint32_t unit = fold(cases, unit_at(text, at + k, width));
      steps[at + k].code =
          (uint16_t)(width == 1 && !cases ? byte_codes[unit] : *code_of(alphabet, unit));
    }
  }
}

ALWAYS_INLINE void mark_boundaries(Step *steps, const Set *set, const Text *text, uint32_t width,
                                   uint32_t first) {
  steps[0].follows_boundary = true;
  for (uint32_t at = 0; at < WALK_UNITS; at++) {
    steps[at].is_boundary = steps[at + 1].follows_boundary =
        is_boundary_at(set, text, width, first + at);
  }
  steps[WALK_UNITS].is_boundary = true; // the search stops there anyway
}

// One round of `next_state`: it takes the unit, or follows one failure link. Where that leads to
// the root it takes the unit all the same, since the root's base is 0. If the root has no such
// child, the slot is a hole, which behaves as the root does.
ALWAYS_INLINE void advance(const State *states, Step **step, uint32_t *state, bool in_words) {
  const State *from = &states[*state];
  const uint32_t code = (*step)->code;
  const uint32_t child = from->base + code;
  bool is_child = states[child].check == *state;
  uint32_t fail = from->fail;
  uint32_t from_root = code;
  if (in_words) { // as in `next_in_words`
    is_child &= *state != ROOT;
    fail = fall_back(from, (*step)->is_boundary);
    from_root = leave_root(code, (*step)->follows_boundary);
  }
  const uint32_t otherwise = fail == ROOT ? from_root : fail;
  *state = is_child ? child : otherwise;
  (*step)[1].state = *state;
  *step += is_child | (fail == ROOT);
}

// The stretches go at different speeds. They go together until one ends, and then each alone.
ALWAYS_INLINE void walk_stretches(Step *steps, const State *states, bool in_words) {
  Step *step[STRETCHES];
  uint32_t state[STRETCHES];
  UNROLLED for (uint32_t k = 0; k < STRETCHES; k++) {
    step[k] = steps + k * STRETCH_UNITS;
    state[k] = ROOT;
  }
  for (uint32_t rounds = STRETCH_UNITS; rounds > 0;) {
    for (; rounds > 0; rounds--) {
      UNROLLED for (uint32_t k = 0; k < STRETCHES; k++) {
        advance(states, &step[k], &state[k], in_words);
      }
    }
    rounds = STRETCH_UNITS;
    UNROLLED for (uint32_t k = 0; k < STRETCHES; k++) {
      rounds = min_of(rounds, (uint32_t)(steps + (k + 1) * STRETCH_UNITS - step[k]));
    }
  }
  UNROLLED for (uint32_t k = 0; k < STRETCHES; k++) {
    while (step[k] < steps + (k + 1) * STRETCH_UNITS) {
      advance(states, &step[k], &state[k], in_words);
    }
  }
}

// With a DFA, every stretch takes a unit in each round.
ALWAYS_INLINE void walk_by_table(Step *steps, uint8_t *is_stop, const Set *set, bool in_words) {
  const uint16_t *table = set->dfa;
  const uint32_t row_length = set->alphabet.size + 1;
  uint32_t state[STRETCHES] = {ROOT};
  for (const Step *end = steps + STRETCH_UNITS; steps < end; steps++, is_stop++) {
    UNROLLED for (uint32_t k = 0; k < STRETCHES; k++) {
      Step *step = steps + k * STRETCH_UNITS;
      const uint32_t cell =
          next_cell(table, row_length, state[k], step->code, !in_words || step->follows_boundary);
      step[1].state = state[k] = cell % DFA_MATCH;
      is_stop[k * STRETCH_UNITS] = cell / DFA_MATCH & (!in_words || step[1].is_boundary);
    }
  }
}

// It takes no branch on a single place, which real text would mispredict.
ALWAYS_INLINE void mark_stops(const Step *steps, uint8_t *is_stop, const State *states,
                              bool in_words) {
  for (uint32_t at = 0; at < WALK_UNITS; at += UNITS_A_ROUND) {
    UNROLLED for (uint32_t k = 0; k < UNITS_A_ROUND; k++) {
      const Step *next = &steps[at + k + 1];
      is_stop[at + k] = ends_word(&states[next->state], in_words ? next->is_boundary : true);
    }
  }
}

static void list_stops(Walk *walk, uint8_t *is_stop, const State *states) {
  for (uint32_t k = 1; k <= STRETCHES; k++) {
    is_stop[k * STRETCH_UNITS - 1] = true;
    // The search takes this state over, and must get the root itself in place of a hole.
    uint32_t *last = &walk->steps[k * STRETCH_UNITS].state;
    *last = states[*last].check == HOLE ? ROOT : *last;
  }
  uint16_t *stop = walk->stops;
  for (uint32_t at = 0; at < WALK_UNITS; at += MASK_BITS) {
    uint64_t mask = 0;
    UNROLLED for (uint32_t k = 0; k < MASK_BITS; k += VECTOR_BYTES) {
      mask |= (uint64_t)wasm_i8x16_bitmask(wasm_i8x16_neg(wasm_v128_load(is_stop + at + k))) << k;
    }
    for (; mask; mask &= mask - 1) {
      *stop++ = (uint16_t)(at + __builtin_ctzll(mask) + 1);
    }
  }
}

NEVER_INLINE static void walk_dfa(Step *steps, uint8_t *is_stop, const Set *set) {
  if (set->words) {
    walk_by_table(steps, is_stop, set, true);
  } else {
    walk_by_table(steps, is_stop, set, false);
  }
}

NEVER_INLINE static void walk_units(Step *steps, uint8_t *is_stop, const State *states) {
  walk_stretches(steps, states, false);
  mark_stops(steps, is_stop, states, false);
}

NEVER_INLINE static void walk_words(Step *steps, uint8_t *is_stop, const State *states) {
  walk_stretches(steps, states, true);
  mark_stops(steps, is_stop, states, true);
}

void walk_batch(Walk *walk, const Set *set, const uint8_t *text, uint32_t width,
                const Text *in_words, uint32_t first) {
  text += first * width;
  if (set->cases) {
    encode(walk->steps, &set->alphabet, set->cases, text, width);
  } else if (width == 1) {
    encode(walk->steps, &set->alphabet, 0, text, 1);
  } else {
    encode(walk->steps, &set->alphabet, 0, text, 2);
  }
  if (in_words) {
    mark_boundaries(walk->steps, set, in_words, width, first);
  }
  uint8_t is_stop[WALK_UNITS]; // after each unit
  if (set->dfa) {
    walk_dfa(walk->steps, is_stop, set);
  } else if (set->words) {
    walk_words(walk->steps, is_stop, set->states);
  } else {
    walk_units(walk->steps, is_stop, set->states);
  }
  for (uint32_t at = 0; set->has_sparse && at < WALK_UNITS; at++) {
    is_stop[at] |= set->states[walk->steps[at + 1].state].reaches_sparse;
  }
  list_stops(walk, is_stop, set->states);
}

#endif
