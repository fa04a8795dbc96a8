// The fields of a `Cursor` in c/set/set.h, which is what a search carries from one call to the next.
export const [STATE, TAIL_LENGTH, READ, IS_LAST, BEFORE, AFTER, USUAL] = [0, 1, 2, 3, 4, 5, 6];
