// The first bytes of the pattern, as the text would hold them. They are all that the skip knows.
#ifndef KMP_HEAD_H
#define KMP_HEAD_H

#include <stdint.h>

enum {
  HEAD_BYTES = 32,  // two vectors
  BLOCK_BYTES = 64, // one bit a byte in a 64-bit mask
  // The text is filtered a batch at a time: one bit a block in a 64-bit mask.
  MAX_BATCH_BYTES = 64 * BLOCK_BYTES,
};

typedef struct {
  uint32_t length;
  uint8_t bytes[HEAD_BYTES];
} Head;

#endif
