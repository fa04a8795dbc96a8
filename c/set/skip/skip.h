// The shortcut for text in which the automaton has to read every unit: it moves the search on to
// the next match. Each build has its own.
#ifdef KMP_SIMD
#include "interleave.h"
#else
#include "dfa.h"
#endif
