// Makes the table of ./dfa.h from a finished automaton.
#ifndef KMP_DFA_BUILD_H
#define KMP_DFA_BUILD_H

#include "../arena.h"
#include "../set.h"

// A cell is a state, plus this if a match ends there.
enum { DFA_MATCH = 1 << 15 };
_Static_assert(2 * DFA_MATCH - 1 <= UINT16_MAX, "a cell takes 16 bits");

// The most memory that the table for `count` patterns, with `units` in all, takes.
uint32_t dfa_bytes(uint32_t count, uint32_t units, bool is_busy);

// Returns the table for an automaton of this many slots, or NULL if it would be too large to pay,
// or to fit the arena.
const uint16_t *dfa_build(const Set *set, uint32_t slots, const List *list, bool is_busy,
                          Arena *arena);

#endif
