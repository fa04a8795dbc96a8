// The shortcut for ordinary text: it moves KMP to the next place where a match may start. Each
// build has its own.
#ifdef KMP_SIMD
#include "prefilter.h"
#else
#include "horspool.h"
#endif
