// The button that copies a link.
import { characterCount } from '../characters.js';
import { grouped } from '../format.js';
import { addressWith } from '../history.js';
import { MOST_LINKED_CHARACTERS, showsPreset, toLink } from '../link.js';
import { showLink, state } from '../state.js';

/**
 * Puts a link to the typed inputs in the address bar and on the clipboard, and says how that went.
 * @returns {Promise<string>}
 */
export async function share() {
  const length = characterCount(state.pattern + state.text);
  if (length > MOST_LINKED_CHARACTERS && !showsPreset(state)) {
    showLink('');
    return `Too long for a link: the pattern and text have ${grouped(length)} characters, and a link holds ${grouped(MOST_LINKED_CHARACTERS)}.`;
  }
  showLink(toLink(state));
  const link = addressWith(`#${toLink(state)}`);
  try {
    await navigator.clipboard.writeText(link);
    return 'Link copied.';
  } catch {
    return location.href === link
      ? 'The link is in the address bar.'
      : 'The browser would not copy the link.';
  }
}
