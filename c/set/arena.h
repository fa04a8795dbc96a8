// Hands out the caller's memory, from the bottom up.
#ifndef KMP_ARENA_H
#define KMP_ARENA_H

#include <stdint.h>

typedef struct {
  uint8_t *free;
} Arena;

static inline void *take(Arena *arena, uint32_t bytes) {
  void *taken = arena->free;
  arena->free += (bytes + 15) & ~15U;
  return taken;
}

static inline void *take_zeroed(Arena *arena, uint32_t bytes) {
  return __builtin_memset(take(arena, bytes), 0, bytes);
}

#endif
