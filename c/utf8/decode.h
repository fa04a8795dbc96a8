// Reads UTF-8 as the 16-bit units that a string would have, so that either core can search it for
// letters and words. Each unit keeps its byte offset, by which the caller maps a match back.
#ifndef KMP_UTF8_DECODE_H
#define KMP_UTF8_DECODE_H

#include "../units.h"

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
  MOST_DECODED_BYTES = 1 << 15, // how much one call decodes
  // Stands for a byte that is no part of a well-formed sequence. It is the second half of a
  // surrogate pair, alone. So it is no word unit, and no pattern that has a UTF-8 form matches it.
  STRAY = 0xDC00,
};
static_assert(MOST_DECODED_BYTES <= UINT16_MAX, "an offset takes 16 bits");

// A block of text, decoded. It must start out as zeros.
typedef struct {
  uint16_t units[(int)MOST_DECODED_BYTES + SLACK_BYTES];
  // Where each unit's character starts among the bytes. One more entry says where the last ends.
  uint16_t offsets[(int)MOST_DECODED_BYTES + SLACK_BYTES];
  uint8_t packing[256][8]; // shortcut
} Decoded;

// Decodes `length` <= MOST_DECODED_BYTES bytes, and returns how many units they make. SLACK_BYTES
// after them must be readable. Unless the text ends here (`is_last`), it leaves out a last
// character that is cut short. Those bytes, three at most, must then start the next block.
uint32_t utf8Decode(Decoded *decoded, const uint8_t *bytes, uint32_t length, bool is_last);

// The same for bytes[from..to) alone, whose units it adds after the first `count`.
uint32_t utf8_decode_part(Decoded *decoded, uint32_t count, const uint8_t *bytes, uint32_t from,
                          uint32_t to, bool is_last);

bool utf8IsAscii(const uint8_t *bytes, uint32_t length); // shortcut

#ifdef __cplusplus
}
#endif

#endif
