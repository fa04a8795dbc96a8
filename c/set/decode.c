// Decodes UTF-8 for a set's search.
#include "automaton.h"

uint32_t setDecode(const Set *set, Decoded *decoded, const uint8_t *bytes, uint32_t length,
                   bool is_last) {
  uint32_t count = 0;
  uint32_t from = 0;
  from = decode_excerpts(&set->excerpts, decoded, bytes, length, &count); // shortcut
  return utf8_decode_part(decoded, count, bytes, from, length, is_last);
}
