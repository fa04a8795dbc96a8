// Counts the steps that a search takes: the compiler calls this in every basic block.
#ifndef KMP_STEPS_H
#define KMP_STEPS_H

#include <stdint.h>

static uint64_t steps;
// NOLINTNEXTLINE(bugprone-reserved-identifier,misc-definitions-in-headers)
void __sanitizer_cov_trace_pc(void) { steps++; }

#endif
