// The pattern's first bytes, as the text would hold them. They are all that the prefilter knows.
#ifndef KMP_PREFIX_H
#define KMP_PREFIX_H

#include <stdbool.h>
#include <stdint.h>

enum { PREFIX_BYTES = 32 }; // two vectors

typedef struct {
  uint8_t width; // of the text's units; 0 until the prefix is laid out
  uint8_t length;
  bool ignores_case;
  bool is_exact; // text that agrees with the prefix equals the pattern's first units
  // A byte of text agrees with place k if (byte & care[k]) == bytes[k]. Where case is ignored,
  // `care` leaves out the bits in which the letter's forms differ. Past `length` it is 0.
  uint8_t bytes[PREFIX_BYTES];
  uint8_t care[PREFIX_BYTES];
} Prefix;

#endif
