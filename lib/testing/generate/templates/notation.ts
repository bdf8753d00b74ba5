// Short ways to write the tables of a grammar.
import { certain, type Some } from '../random.js';
import type { Piece } from './grammar.js';

export function words(text: string): Some<string> {
  const [first, ...rest] = text.trim().split(/\s+/);
  return [certain(first), ...rest];
}

export const pieces = (rule: string, texts: readonly string[]) => texts.map((text): Piece => [rule, text]);

/** The lines of a body, one level in. */
export const indented = (body: string) => body.replace(/^/gm, '  ');
