// Code that is loaded when it is first wanted may fail to arrive.

/**
 * Answers a failed `import()`, whose own message means little to a user.
 * @returns {never}
 */
export function cannotLoad() {
  throw new Error(
    'Part of the page could not be loaded. Check that the server is still up, and try again.',
  );
}
