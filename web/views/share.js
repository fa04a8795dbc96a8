// The button that copies a link.
import { grouped } from '../format.js';
import { MOST_LINKED_CHARACTERS, toLink } from '../link.js';
import { showLink, state } from '../state.js';

/**
 * Puts a link to the typed inputs in the address bar and on the clipboard, and says how that went.
 * @returns {Promise<string>}
 */
export async function share() {
  const { length } = [...state.pattern, ...state.text];
  if (length > MOST_LINKED_CHARACTERS) {
    showLink('');
    return `Too long for a link: the pattern and text have ${grouped(length)} characters, and a link holds ${grouped(MOST_LINKED_CHARACTERS)}.`;
  }
  showLink(toLink(state));
  try {
    await navigator.clipboard.writeText(location.href);
    return 'Link copied.';
  } catch {
    return 'The link is in the address bar.';
  }
}
