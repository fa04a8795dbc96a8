/** The fields of a `Cursor` in c/set/set.h, which is what a search carries from one call to the next. */
export const CURSOR = {
  STATE: 0,
  TAIL_LENGTH: 1,
  READ: 2,
  IS_LAST: 3,
  BEFORE: 4,
  AFTER: 5,
  USUAL: 6,
};
