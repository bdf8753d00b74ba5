import type { Fix } from '../source/diagnostic.js';
import { quote } from '../source/wording.js';

/** Characters that word processors and PDFs put in place of plain ones: each one's name and its plain twin. */
const LOOKALIKES: Readonly<Record<string, readonly [name: string, twin: string]>> = {
  '\u201C': ['left curly double quote', '"'],
  '\u201D': ['right curly double quote', '"'],
  '\u201E': ['low curly double quote', '"'],
  '\u2033': ['double prime', '"'],
  '\u2018': ['left curly single quote', "'"],
  '\u2019': ['right curly single quote', "'"],
  '\u2032': ['prime', "'"],
  '\u00B4': ['acute accent', "'"],
  '\u2010': ['typographic hyphen', '-'],
  '\u2011': ['no-break hyphen', '-'],
  '\u2012': ['figure dash', '-'],
  '\u2013': ['en dash', '-'],
  '\u2014': ['em dash', '-'],
  '\u2212': ['minus sign', '-'],
  '\u00D7': ['multiplication sign', '*'],
  '\u2217': ['asterisk operator', '*'],
  '\u02C6': ['modifier circumflex', '^'],
  '\u2264': ['less-than-or-equal sign', '<='],
  '\u2265': ['greater-than-or-equal sign', '>='],
  '\u2026': ['ellipsis', '...'],
  '\u037E': ['Greek question mark', ';'],
  '\uFB01': ['fi ligature', 'fi'],
  '\uFB02': ['fl ligature', 'fl'],
  '\u00A0': ['no-break space', ' '],
  '\u202F': ['narrow no-break space', ' '],
  '\u2028': ['line separator', ' '],
  '\u2029': ['paragraph separator', ' '],
  '\u00AD': ['soft hyphen', ''],
  '\u200B': ['zero-width space', ''],
  '\uFEFF': ['byte-order mark', ''],
};

interface Lookalike {
  twin: string;
  message: string;
  hint: string;
}

/** `U+201C`. */
export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** What to say about a character that only looks like a plain one. */
export function lookalike(character: string): Lookalike | undefined {
  const entry = LOOKALIKES[character] ?? lookalikeByClass(character);
  if (!entry) return undefined;
  const [name, twin] = entry;
  const shown = twin.trim() === '' ? '' : ` ${quote(character)}`;
  const plain = twin === ' ' ? 'a plain space' : `a plain ${quote(twin)}`;
  return {
    twin,
    message: `${name}${shown} (${codePointName(character)}) ${twin === '' ? 'in the code' : `in place of ${plain}`}`,
    hint: `${twin === '' ? 'delete it' : `type ${plain}`}; text pasted from a PDF or a word processor often has these`,
  };
}

/** Replaces each look-alike at these offsets by its twin. */
export function plainTwins(text: string, offsets: readonly number[]): Fix<number> {
  const edits = offsets.flatMap((start) => {
    const found = lookalike(text.charAt(start));
    return found ? [{ start, end: start + 1, text: found.twin }] : [];
  });
  const twin = edits[0]?.text ?? '';
  return { title: twin === '' ? 'delete it' : `write ${twin === ' ' ? 'a plain space' : quote(twin)}`, edits };
}

function lookalikeByClass(character: string): readonly [string, string] | undefined {
  if (character !== ' ' && /\p{Zs}/u.test(character)) return ['typographic space', ' '];
  if (/[\uFF01-\uFF5E]/.test(character)) return ['full-width character', character.normalize('NFKC')];
  return undefined;
}
