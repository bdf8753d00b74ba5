// Which program is open: a language's draft, or a shared one, which is kept apart from the drafts.
import type { LanguageName } from '../../../lib/languages/registry.js';
import { CATALOG, LANGUAGE_NAMES } from '../catalog.js';
import { byId, choices, element } from '../dom.js';
import { type Program, sameProgram } from '../program.js';
import { Drafts } from '../storage/drafts.js';
import { decodeLink, LinkError } from '../storage/link.js';
import { Notice } from './notice.js';
import { offerSharing } from './share.js';

const SAVE_DELAY_MS = 400;
const earlierTitle = (index: number) => `Your earlier draft ${index + 1}`;

export interface Desk {
  current(): Program;
  open(program: Program): void;
}

export class Workspace {
  private readonly notice = new Notice('notice');
  private readonly alert = new Notice('alert');
  private readonly menu = byId('examples', HTMLSelectElement);
  private readonly drafts = new Drafts(() =>
    this.alert.show('error', 'This browser does not let the page save your draft. Use Share to keep your work.'),
  );
  private readonly checkLanguage: (language: LanguageName) => void;
  /** The fragment of the link whose program is open. */
  private link: string | undefined;
  private saving: number | undefined;

  constructor(private readonly desk: Desk) {
    const titleOf = (name: LanguageName) => CATALOG[name].title;
    this.checkLanguage = choices(byId('languages', HTMLElement), LANGUAGE_NAMES, titleOf, (language) => {
      this.leave();
      this.openDraft(language);
    });
    this.menu.addEventListener('change', () => this.chooseFromMenu());
    offerSharing(desk.current, (message) => this.alert.show('error', message));
    addEventListener('hashchange', () => this.followAddress());
    addEventListener('pagehide', () => this.save());
    document.addEventListener('visibilitychange', () => this.save());
  }

  edited(): void {
    this.menu.value = '';
    this.saving ??= window.setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  /** Opens what the address names. A shared program is only shown: running it is the user's choice. */
  async followAddress(): Promise<void> {
    const fragment = location.hash.slice(1);
    const found = fragment ? await decodeLink(fragment, LANGUAGE_NAMES).catch(linkErrorOnly) : undefined;
    if (fragment !== location.hash.slice(1)) return;
    this.save();
    this.alert.hide();
    if (found && !(found instanceof LinkError)) return this.openShared(fragment, found);
    this.openDraft(this.drafts.language);
    if (found) this.alert.show('error', `${found.message} Your own draft is shown instead.`);
  }

  private openShared(fragment: string, shared: Program): void {
    const edited = this.drafts.editsTo(fragment, shared.language);
    this.link = fragment;
    this.open(edited ?? shared);
    const message = `This is a shared program${edited ? ', with your changes' : ''}. Your own draft is untouched.`;
    this.notice.show('info', message, {
      'Make it my draft': () => this.adopt(this.desk.current()),
      'Back to my draft': () => {
        this.leave();
        this.openDraft(this.drafts.language);
      },
    });
  }

  private openDraft(language: LanguageName): void {
    this.link = undefined;
    this.drafts.language = language;
    this.notice.hide();
    this.open(this.drafts.draft(language));
  }

  private chooseFromMenu(): void {
    const program = this.menuEntries(this.desk.current().language).get(this.menu.value);
    if (program) this.adopt(program);
  }

  private adopt(program: Program): void {
    this.leave();
    const setAside = this.drafts.replace(program);
    this.openDraft(program.language);
    if (setAside) this.notice.show('info', `What you had written is in the Examples menu, as “${earlierTitle(0)}”.`);
  }

  private open(program: Program): void {
    const entries = [...this.menuEntries(program.language)];
    this.menu.replaceChildren(
      element('option', { value: '', disabled: true }, 'Examples'),
      ...entries.map(([title]) => element('option', {}, title)),
    );
    this.menu.value = entries.find(([, entry]) => sameProgram(entry, program))?.[0] ?? '';
    this.checkLanguage(program.language);
    this.desk.open(program);
  }

  private menuEntries(language: LanguageName): Map<string, Program> {
    const entries = new Map<string, Program>(CATALOG[language].examples.map((example) => [example.title, example]));
    for (const [n, draft] of this.drafts.earlier(language).entries()) entries.set(earlierTitle(n), draft);
    return entries;
  }

  /** Saves the open program and takes any link out of the address. The browser's Back button returns to it. */
  private leave(): void {
    this.save();
    if (location.hash === '') return;
    this.alert.hide();
    history.pushState(null, '', location.href.split('#')[0]);
  }

  /** Writes only after an edit, so that an idle tab never overwrites the work of another. */
  private save(): void {
    if (this.saving === undefined) return;
    clearTimeout(this.saving);
    this.saving = undefined;
    if (this.link === undefined) this.drafts.save(this.desk.current());
    else this.drafts.saveEditsTo(this.link, this.desk.current());
  }
}

function linkErrorOnly(error: unknown): LinkError {
  if (error instanceof LinkError) return error;
  throw error;
}
