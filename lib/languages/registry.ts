import { threeKp } from './3kp/index.js';
import { bkit } from './bkit/index.js';
import { bluejay } from './bluejay/index.js';
import { gojolink } from './gojolink/index.js';
import { kazm } from './kazm/index.js';
import type { Language } from './language.js';

const TABLE = { bkit, bluejay, '3kp': threeKp, gojolink, kazm };

export type LanguageName = keyof typeof TABLE;
export const LANGUAGES: Readonly<Record<LanguageName, Language>> = TABLE;
export const LANGUAGE_NAMES = Object.keys(TABLE) as LanguageName[];

export function isLanguageName(name: unknown): name is LanguageName {
  return typeof name === 'string' && Object.hasOwn(TABLE, name);
}
