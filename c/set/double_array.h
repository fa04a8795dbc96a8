// The trie of the patterns' prefixes, stored as a double array (Aoe, 1989). All states lie in one
// array. A state's child for a code, if it has one, is at `base + code`, and says who its parent
// is. So a step down the trie is one addition and one comparison.
//
// Children that are scattered over a wide alphabet leave holes between them. To keep memory linear,
// the holes have a limit. A state that would pass it is *sparse*: its children lie side by side.
#ifndef KMP_DOUBLE_ARRAY_H
#define KMP_DOUBLE_ARRAY_H

#include "../units.h"

#include <stdbool.h>

enum { ROOT = 0, LENGTH_BITS = 27 };

// What `check` holds in place of a parent: in a hole, and added to the code of a sparse state's
// child.
enum { HOLE = INT32_MAX, SPARSE = 1 << 30 };

typedef struct {
  uint32_t base;
  uint32_t check;                     // its parent
  uint32_t fail;                      // its longest proper suffix that is a state too
  uint32_t match;                     // the longest pattern that is its suffix, from 1
  uint32_t tail_length : LENGTH_BITS; // of its open tail: its longest suffix that has children
  uint32_t is_leaf : 1;
  // It is a whole pattern in which no other match may start, so once it counts, it fails to the
  // root.
  uint32_t fails_to_root : 1;
  // An occurrence that ends with it can be overlapped: it, or a suffix of it, goes on to a pattern.
  uint32_t goes_on : 1;
  uint32_t is_sparse : 1; // states[base].base counts its children, which follow in order of code
  uint32_t reaches_sparse : 1; // it is sparse, or a state on its chain of failure links is
} State;

// The child of a sparse state, by binary search, or ROOT.
uint32_t sparse_child_of(const State *states, uint32_t state, uint32_t code);

// The child for this code, or ROOT.
ALWAYS_INLINE uint32_t child_of(const State *states, uint32_t state, uint32_t code) {
  const uint32_t child = states[state].base + code;
  if (states[child].check == state) {
    return child;
  }
  return __builtin_expect(states[state].is_sparse, 0) ? sparse_child_of(states, state, code) : ROOT;
}

enum { SIZE_CLASSES = 17 };

// A double array while it is built.
typedef struct {
  State *states;
  uint32_t *taken; // a bit for each slot, so that many places are tried at once
  uint32_t last_code;
  uint32_t end;        // every slot from here on is free
  uint32_t spare;      // how many more holes there may be
  uint32_t first_hole; // where the search for a place starts
  // The same for states with more children, by the logarithm of their number. A place that was too
  // crowded for one is not tried again for another, which keeps building linear.
  uint32_t first_tried[SIZE_CLASSES];
  bool has_sparse;
} DoubleArray;

// The most slots that the array for patterns of this many units and codes takes.
uint32_t double_array_slots(uint32_t units, uint32_t codes);

// How much memory `taken` needs for that many.
uint32_t double_array_map_bytes(uint32_t slots);

// Starts an array that holds only the root. `taken` must be all zeros.
void double_array_begin(DoubleArray *array, State *states, uint32_t *taken, uint32_t units,
                        uint32_t last_code);

// Gives a state its children, one for each of `count` > 0 ascending codes. That many `patterns` go
// on to them.
void double_array_add(DoubleArray *array, uint32_t state, const uint32_t *codes, uint32_t count,
                      uint32_t patterns);

// Gives a state other than the root its only child, which fits any free slot, and returns that.
uint32_t double_array_add_one(DoubleArray *array, uint32_t state, uint32_t code);

// How many slots a search may read.
static inline uint32_t double_array_length(const DoubleArray *array) {
  return array->end + array->last_code;
}

#endif
