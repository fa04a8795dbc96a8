// The input is a program for `check_utf8_program`.
#include "utf8_oracle.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  check_utf8_program(data, size);
  return 0;
}
