// Hands out the caller's memory, from the bottom up, and never any beyond its end.
#ifndef KMP_ARENA_H
#define KMP_ARENA_H

#include <stdbool.h>
#include <stdint.h>

enum { ARENA_ALIGNMENT = 16 };

// Both ends are aligned, so a part that fits still does once it is rounded up.
typedef struct {
  uint8_t *free;
  uint8_t *end;
} Arena;

static inline Arena arena_of(void *memory, uint32_t bytes) {
  return (Arena){memory, (uint8_t *)memory + (bytes & -ARENA_ALIGNMENT)};
}

static inline uint32_t aligned(uint32_t bytes) {
  return (bytes + ARENA_ALIGNMENT - 1) & -ARENA_ALIGNMENT;
}

static inline bool has_room(const Arena *arena, uint32_t bytes) {
  return bytes <= (uintptr_t)(arena->end - arena->free);
}

// Traps where there is no room, so whoever can do without the part asks `has_room` first.
static inline void *take(Arena *arena, uint32_t bytes) {
  if (!has_room(arena, bytes)) {
    __builtin_trap();
  }
  void *taken = arena->free;
  arena->free += aligned(bytes);
  return taken;
}

static inline void *take_zeroed(Arena *arena, uint32_t bytes) {
  return __builtin_memset(take(arena, bytes), 0, bytes);
}

#endif
