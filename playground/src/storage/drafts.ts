// The user's work, kept in the browser. docs/playground.md lists the keys.
import type { LanguageName } from '../../../lib/languages/registry.js';
import { CATALOG, LANGUAGE_NAMES } from '../catalog.js';
import { hasProgramFields, type Program, sameProgram } from '../program.js';

type Area = 'localStorage' | 'sessionStorage';
const PREFIX = 'lectern.v1.';

export class Drafts {
  /** What the browser refused to store, so that it lasts at least as long as the page. */
  private readonly unsaved = new Map<string, string>();

  constructor(private readonly onRefused: () => void) {}

  get language(): LanguageName {
    const stored = this.read('localStorage', 'language');
    return LANGUAGE_NAMES.find((name) => name === stored) ?? LANGUAGE_NAMES[0];
  }

  set language(language: LanguageName) {
    this.write('localStorage', 'language', language);
  }

  /** The language's draft, which starts as its first example. */
  draft(language: LanguageName): Program {
    const stored = this.program('localStorage', `draft.${language}`, language);
    return stored ?? CATALOG[language].examples[0] ?? { language, source: '', input: '' };
  }

  save(program: Program): void {
    this.write('localStorage', `draft.${program.language}`, program);
  }

  /** The user's own work that an example or a shared program last replaced. */
  earlier(language: LanguageName): Program | undefined {
    return this.program('localStorage', `earlier.${language}`, language);
  }

  /** Makes a program the draft. Tells whether the old draft was the user's own work, which is then set aside. */
  replace(program: Program): boolean {
    const { language } = program;
    const old = this.draft(language);
    const known = [program, ...CATALOG[language].examples].some((other) => sameProgram(old, other));
    const worthKeeping = !known && old.source.trim() !== '';
    if (worthKeeping) this.write('localStorage', `earlier.${language}`, old);
    this.save(program);
    return worthKeeping;
  }

  /** A shared program as it was last edited in this tab. */
  editsTo(fragment: string, language: LanguageName): Program | undefined {
    return this.program('sessionStorage', `link.${fragment}`, language);
  }

  saveEditsTo(fragment: string, program: Program): void {
    this.write('sessionStorage', `link.${fragment}`, program);
  }

  private program(area: Area, key: string, language: LanguageName): Program | undefined {
    const data = this.read(area, key);
    return hasProgramFields(data) ? { language, source: data.source, input: data.input } : undefined;
  }

  /** Even naming `localStorage` throws where the browser forbids it, hence the area by name. */
  private read(area: Area, key: string): unknown {
    try {
      return JSON.parse(this.unsaved.get(key) ?? window[area].getItem(PREFIX + key) ?? 'null');
    } catch {
      return undefined;
    }
  }

  private write(area: Area, key: string, value: Program | string): void {
    const json = JSON.stringify(value, ['language', 'source', 'input']);
    try {
      window[area].setItem(PREFIX + key, json);
      this.unsaved.delete(key);
    } catch {
      if (this.unsaved.size === 0) this.onRefused();
      this.unsaved.set(key, json);
    }
  }
}
