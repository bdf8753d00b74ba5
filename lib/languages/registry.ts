import * as all from './all.js';
import type { Language } from './language.js';

// Lists and menus show the others after these, in the order of the alphabet.
const { bkit, bluejay, threeKp, ...others } = all;
const TABLE = { bkit, bluejay, '3kp': threeKp, ...others };

export type LanguageName = keyof typeof TABLE;
export const LANGUAGES: Readonly<Record<LanguageName, Language>> = TABLE;
export const LANGUAGE_NAMES = Object.keys(TABLE) as LanguageName[];

export function isLanguageName(name: unknown): name is LanguageName {
  return typeof name === 'string' && Object.hasOwn(TABLE, name);
}
