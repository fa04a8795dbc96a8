// The prefilter for a long list of whole words. A match starts where a word does, and the text's
// word there is the pattern's first. So it turns each unit into a byte, finds the starts of words
// with vectors, and looks up a hash of each word's first eight bytes.
//
// A unit's byte is 0 unless it is a word unit of some pattern. Any other letter thus ends a word
// here, as a surrogate does, which only lets more places pass. A pattern may also start with such a
// unit: its byte then has the top bit, and counts as a start unless it follows a word.
#ifndef KMP_FIRST_WORDS_H
#define KMP_FIRST_WORDS_H

#include "../../vector.h"
#include "../arena.h"
#include "../double_array.h"
#include "../set.h"
#include "batch.h"

// A word unit's byte is its code, if that is below this. The rarer units share the other bytes.
enum { OWN_BYTES = 96 };

typedef struct {
  uint8_t *bytes;  // by unit; NULL for a set without this prefilter
  uint8_t *starts; // by hash, the ways in which patterns start so
  uint32_t shift;  // takes a product to a hash
  bool has_phrases;
} FirstWords;

uint32_t first_words_bytes(uint32_t count);

// Whether it tells much about this list of whole words.
bool first_words_suit(const Set *set, const List *list);

void first_words_build(FirstWords *filter, const Set *set, const List *list, Arena *arena);

// Lists in order the places that pass among `count` from `first` on, in a text of this `length`,
// and up to EXTRA_PLACES more. Returns the list's end.
uint32_t *first_words_list(const FirstWords *filter, const uint8_t *text, uint32_t length,
                           uint32_t width, uint32_t first, uint32_t count, uint32_t *places);

// No match starts or ends within a word, so there the search only goes down the trie. This does
// that by the same bytes, and leaves the text's last unit to the search.
ALWAYS_INLINE void pass_word(const FirstWords *filter, const State *states, const void *text,
                             uint32_t length, uint32_t width, uint32_t *i, uint32_t *state) {
  const uint8_t *bytes = HAS_SIMD ? filter->bytes : 0;
  for (; bytes && *state != ROOT && *i + 1 < length; ++*i) {
    const uint32_t code = bytes[unit_at(text, *i, width)];
    const uint32_t child = states[*state].base + code;
    if (code - 1 >= OWN_BYTES - 1 || states[child].check != *state) {
      return;
    }
    *state = child;
  }
}

#endif
