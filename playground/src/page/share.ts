// The Share button and its dialog.
import { grouped } from '../../../lib/source/wording.js';
import { byId, copy } from '../dom.js';
import type { Program } from '../program.js';
import { encodeLink, LinkError } from '../storage/link.js';

/** Past this many characters, some mail and chat programs cut a link short. */
const LONG_LINK = 2000;

export function offerSharing(current: () => Program, onRefused: (message: string) => void): void {
  const field = byId('share-link', HTMLInputElement);
  const status = byId('share-status', HTMLElement);
  const copyLink = async () => {
    field.focus();
    field.setSelectionRange(0, field.value.length, 'backward');
    field.scrollLeft = 0;
    const outcome = (await copy(field.value)) ? 'Copied to the clipboard.' : 'The link is selected: copy it from here.';
    const { length } = field.value;
    const caution = ` It has ${grouped(length)} characters, which some chat programs cut short.`;
    status.textContent = outcome + (length > LONG_LINK ? caution : '');
  };
  byId('copy-link', HTMLButtonElement).addEventListener('click', copyLink);
  byId('share', HTMLButtonElement).addEventListener('click', async () => {
    try {
      field.value = new URL(`#${await encodeLink(current())}`, location.href).href;
    } catch (error) {
      if (error instanceof LinkError) return onRefused(error.message);
      throw error;
    }
    status.textContent = '';
    byId('share-dialog', HTMLDialogElement).showModal();
    await copyLink();
  });
}
