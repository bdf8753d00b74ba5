// Small pieces of English that messages share.
import { $printable } from '../../runtime-js/values/printable.js';

const LONGEST_QUOTE = 60;

/** A piece of the user's text in backticks, safe for a terminal and cut short if it is long. */
export function quote(text: string): string {
  const cut = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).replace(/[\uD800-\uDBFF]$/, '')}…` : text;
  return `\`${$printable(cut)}\``;
}

/** `1 argument`, `2 arguments`. */
export function count(n: number, noun: string, plural = `${noun}s`): string {
  return `${n} ${n === 1 ? noun : plural}`;
}

/** `an int`, `a float`. */
export function withArticle(noun: string): string {
  return `${/^`?[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** `a`, `a or b`, `a, b or c`. */
export function alternatives(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items.at(-1)}`;
}

/** The first placeholder of C's `printf` in a text. One that runs into a word is taken for a per cent sign. */
export function placeholderIn(text: string): string | undefined {
  return text.includes('%')
    ? /(?<![%\d])%-?\d{0,3}(?:\.\d{1,3})?l{0,2}[difscu](?![A-Za-z])/.exec(text)?.[0]
    : undefined;
}

/** `1,000,000`. */
export function grouped(n: number | bigint): string {
  return String(n).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Escapes the characters that JSON allows but a terminal would obey. */
export function harmlessJson(json: string): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return json.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escaped);
}
