import type { Language } from '../../lib/languages/language.js';
import type { LanguageName } from '../../lib/languages/registry.js';

/** What the user works on, saves and shares. */
export interface Program {
  language: LanguageName;
  source: string;
  input: string;
}

export interface Example extends Program {
  title: string;
}

/** What the page knows of the languages. It is made when the site is built, which keeps the compiler out of the page. */
export type Catalog = Record<
  LanguageName,
  { title: string; filename: string; hasReports: boolean; examples: Example[] }
>;

export function filenameOf({ extensions }: Language): string {
  return `main${extensions[0]}`;
}

export function sameProgram(a: Program, b: Program): boolean {
  return a.language === b.language && a.source === b.source && a.input === b.input;
}

/** Whether data from outside has the fields of a program. Its language may still be unknown. */
export function hasProgramFields(data: unknown): data is Record<keyof Program, string> {
  const fields: Partial<Record<keyof Program, unknown>> = Object(data);
  return [fields.language, fields.source, fields.input].every((field) => typeof field === 'string');
}
