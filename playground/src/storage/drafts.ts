// The user's work, kept in the browser. docs/playground.md lists the keys.
import type { LanguageName } from '../../../lib/languages/registry.js';
import { CATALOG, LANGUAGE_NAMES } from '../catalog.js';
import { hasProgramFields, type Program, sameProgram } from '../program.js';

type Area = 'localStorage' | 'sessionStorage';
const PREFIX = 'lectern.v1.';
const EARLIER_DRAFTS = 10;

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
    const stored = programOf(this.read('localStorage', `draft.${language}`), language);
    return stored ?? CATALOG[language].examples[0] ?? { language, source: '', input: '' };
  }

  save(program: Program): void {
    this.write('localStorage', `draft.${program.language}`, program);
  }

  /** The user's own work that examples and shared programs have replaced, the latest first. */
  earlier(language: LanguageName): Program[] {
    const stored = this.read('localStorage', `earlier.${language}`);
    return Array.isArray(stored) ? stored.flatMap((data) => programOf(data, language) ?? []) : [];
  }

  /** Makes a program the draft. Tells whether the old draft was the user's own work, which is then set aside. */
  replace(program: Program): boolean {
    const { language } = program;
    const old = this.draft(language);
    const known = [program, ...CATALOG[language].examples].some((other) => sameProgram(old, other));
    const setAside = known || old.source.trim() === '' ? [] : [old];
    const others = this.earlier(language).filter((other) => !sameProgram(other, old) && !sameProgram(other, program));
    this.write('localStorage', `earlier.${language}`, [...setAside, ...others].slice(0, EARLIER_DRAFTS));
    this.save(program);
    return setAside.length > 0;
  }

  /** A shared program as it was last edited in this tab. */
  editsTo(fragment: string, language: LanguageName): Program | undefined {
    return programOf(this.read('sessionStorage', `link.${fragment}`), language);
  }

  saveEditsTo(fragment: string, program: Program): void {
    this.write('sessionStorage', `link.${fragment}`, program);
  }

  /** Even naming `localStorage` throws where the browser forbids it, hence the area by name. */
  private read(area: Area, key: string): unknown {
    try {
      return JSON.parse(this.unsaved.get(key) ?? window[area].getItem(PREFIX + key) ?? 'null');
    } catch {
      return undefined;
    }
  }

  private write(area: Area, key: string, value: unknown): void {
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

function programOf(data: unknown, language: LanguageName): Program | undefined {
  return hasProgramFields(data) ? { language, source: data.source, input: data.input } : undefined;
}
