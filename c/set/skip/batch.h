// The prefilter judges a text's places a batch at a time.
#ifndef KMP_BATCH_H
#define KMP_BATCH_H

#include "../../hash.h"

enum {
  BATCH_UNITS = 2048,
  // A first stage works in whole rounds, so it may list this many places beyond those it was given.
  EXTRA_PLACES = 64,
  PREFIX_UNITS = 16, // the most that either stage reads at a place
};
_Static_assert(EXTRA_PLACES + PREFIX_UNITS + WORD_BYTES <= SLACK_BYTES,
               "the stages read this far past a text");

#endif
