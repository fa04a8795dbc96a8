// Hands out the caller's memory, from the bottom up.
#ifndef KMP_ROOM_H
#define KMP_ROOM_H

#include <stdint.h>

typedef struct {
  uint8_t *free;
} Room;

static inline void *take(Room *room, uint32_t bytes) {
  void *taken = room->free;
  room->free += (bytes + 15) & ~15U;
  return taken;
}

static inline void *take_zeroed(Room *room, uint32_t bytes) {
  return __builtin_memset(take(room, bytes), 0, bytes);
}

#endif
