// Aho-Corasick search: KMP's table, built on a trie of many patterns. As in ../kmp.h, the caller
// owns all memory.
#ifndef KMP_SET_H
#define KMP_SET_H

#include "../units.h"
#include "../utf8/decode.h"

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
  EVERY,            // every occurrence, by end and then by start
  LEFTMOST_LONGEST, // no two overlap
  MERGED,           // those that overlap join into one
  LAST,             // only the longest of the occurrences that end last
} Rule;
static_assert(EVERY == 0 && LEFTMOST_LONGEST == 1 && MERGED == 2 && LAST == 3,
              "js/set/automaton.js has these values");

// Pattern k is units[bounds[k]..bounds[k + 1]), and is not empty.
typedef struct {
  uint16_t *units;
  const uint32_t *bounds;
  uint32_t count;
} List;

typedef struct {
  int32_t start, end;
  uint32_t index;
} Match;
static_assert(sizeof(Match) == 12 && offsetof(Match, start) == 0 && offsetof(Match, end) == 4,
              "js/set/matches.js reads these three ints");

typedef struct {
  uint32_t state;       // the automaton's, which starts at 0
  uint32_t tail_length; // the length of the text's longest tail that may still grow into a match
  uint32_t read;        // how many units the last call took
  uint32_t is_last;     // set by the caller where no text follows
  // For whole words, the caller sets the two units on each side of the text, with the nearer in the
  // low half. A call moves `before` on to the last two that it read. Unless the text `is_last`, it
  // must not end within a pair.
  uint32_t before;
  uint32_t after; // read only if `is_last`
  uint32_t usual; // for mixed letters, how many of the tail's last units are not odd (odd_units.h)
} Cursor;
static_assert(offsetof(Cursor, state) == 0 && offsetof(Cursor, tail_length) == 4 &&
                  offsetof(Cursor, read) == 8 && offsetof(Cursor, is_last) == 12 &&
                  offsetof(Cursor, before) == 16 && offsetof(Cursor, after) == 20 &&
                  offsetof(Cursor, usual) == 24,
              "js/set/search.js has this order");

enum { CACHED_PAIRS = 1 << 12 };

// Which characters make up words. One of two units (a *pair* of surrogates) is asked about when it
// is met, by `isWordCharacter`.
typedef struct {
  uint8_t units[(1 << 16) / 8];   // a bit for each, set for a word character, and for no surrogate
  uint16_t answers[CACHED_PAIRS]; // the latest, as words.c keeps them; they start as zeros
} Words;
static_assert(sizeof(Words) == 1 << 14, "js/set/letters.js reserves this much");

// Two units that stand for no text. Neither is a word character, or makes a pair with the text's
// own.
static const uint32_t NOTHING_BEFORE = 0xDC00DC00;
static const uint32_t NOTHING_AFTER = 0xD800D800;

// How a set is to search. The two tables must outlive it.
typedef struct {
  Rule rule;
  const Case *cases; // NULL where case matters
  Words *words;      // NULL, unless it finds whole words, each reported with the unit after it
  // Whether some letter of the list equals both a word character and another kind.
  uint32_t has_mixed_letters;
  uint32_t is_busy;  // as for `setBytes`
  uint32_t for_utf8; // whether `setDecode` will be called
  // If the caller folds pairs, in the list and the text, it keeps each text as it was at this many
  // bytes from it. Else 0.
  int32_t to_unfolded;
} SetOptions;

typedef struct Set Set;

enum { MOST_SET_UNITS = 1 << 24 };

// The most units that a set's patterns may have in all, for callers in other languages.
uint32_t setMostUnits(void);

// The most memory that a set of `count` patterns can take, with `units` in all, of which at most
// `codes` differ. Unless it `is_busy`, a set goes without a table that only much text repays.
uint32_t setBytes(uint32_t count, uint32_t units, uint32_t codes, bool has_mixed_letters,
                  bool is_busy);

// Builds a set in the `bytes` at `set`, aligned to 16, and returns where it ends. It writes nothing
// beyond them: it goes without a shortcut's table that does not fit, and traps if the automaton
// itself does not. Builds of this C differ only in those tables, so a Cursor suits any of them.
//
// The list is not needed afterwards. With `cases`, it is folded in place.
void *setCompile(Set *set, uint32_t bytes, const List *list, const SetOptions *options);

// The index of a pattern inside which another occurrence could start, and then end after it, or -1
// if there is none. LEFTMOST_LONGEST and MERGED differ only for such a set. With mixed letters it
// may name one that whole words cannot overlap. The set's rule must not be LEFTMOST_LONGEST, whose
// links leave those occurrences out.
int32_t setOverlappable(const Set *set);

// Searches the next `length` units of text, or stops early once it has `enough` matches, and
// returns how many it has written. It may pass `enough`, but never writes more than `room`, and
// stops early for that too. `room` must be over twice the number of different lengths of pattern.
// Places count from text[0], and SLACK_BYTES after the text must be readable. If no text follows
// (`is_last`), the cursor may then forget any match that is not complete.
//
// Under LEFTMOST_LONGEST and MERGED, a match is provisional until it ends before the open tail: the
// first match of a later call may absorb it.
uint32_t setSearch(const Set *set, Cursor *cursor, const void *text, uint32_t length,
                   uint32_t width, uint32_t enough, Match *matches, uint32_t room);

// As `utf8Decode`, for a set that was built for UTF-8. It may put one STRAY for a stretch of text
// that holds no part of a match, and no neighbour of one.
uint32_t setDecode(const Set *set, Decoded *decoded, const uint8_t *bytes, uint32_t length,
                   bool is_last);

// The caller defines these two. With mixed letters, `setSearch` asks them about the open tail that
// it started with, at negative places. They are functions because that tail may be far longer than
// the text, so that passing it to each call would not be linear.
uint32_t earlierUnitAt(int32_t place);    // from two units before the tail on
bool isInsideEarlierMatch(int32_t place); // whether one has units on both sides of it

// The caller defines this too. It is asked only about characters of two units.
bool isWordCharacter(uint32_t code_point);

// The rule for matches that may not overlap. Returns whether `match` takes the place of the one
// before it, by covering it or by joining it. In that case it goes on to the next before.
bool setAbsorb(Match *match, int32_t start, int32_t end, uint32_t index);

#ifdef __cplusplus
}
#endif

#endif
