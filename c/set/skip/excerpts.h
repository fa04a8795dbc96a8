// For a short list in UTF-8, most of the text need not be decoded. Teddy runs on the bytes
// themselves, and only an excerpt around each place that passes is decoded, with a STRAY for each
// gap. An excerpt holds any match that starts there, with both its neighbours, so the search finds
// the same matches.
//
// Teddy compares fixed places, which holds only while each letter takes as many bytes as its first
// form. So it also passes every *misfit*: a form of another length, as the Kelvin sign is of k.
#ifndef KMP_EXCERPTS_H
#define KMP_EXCERPTS_H

#include "../../utf8/decode.h"
#include "teddy.h"

typedef struct {
  uint32_t reach; // how many bytes an excerpt has from its place on, or 0 to decode everything
  Teddy teddy;
} Excerpts;

#ifdef KMP_SIMD

// `list` must be folded.
void excerpts_build(Excerpts *excerpts, const List *list, const Case *cases);

// Decodes all but the last excerpt of a block, and sets `*count` to the units that they make.
// Returns where the last starts. It runs to the block's end, and takes in all that is too dense in
// places.
uint32_t decode_excerpts(const Excerpts *excerpts, Decoded *decoded, const uint8_t *bytes,
                         uint32_t length, uint32_t *count);

#else
#define excerpts_build(excerpts, ...) (void)(excerpts)
#define decode_excerpts(excerpts, ...) ((void)(excerpts), 0)
#endif

#endif
