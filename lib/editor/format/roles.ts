// Tells apart the words that are spelt alike and spaced differently.
import type { Style } from '../../syntax/style.js';
import { CLOSERS, type Word } from './words.js';

const SIGNS = new Set(['+', '-', '-.', '!']);

export function assignRoles(words: readonly Word[], ast: object, style: Style): void {
  const { infixes, arms } = landmarksOf(ast);
  const { isCall = (before) => before === 'identifier' } = style;
  const kindAt = (n: number) => words[n]?.kind ?? '';
  const parentheses: number[] = [];
  for (const [n, word] of words.entries()) {
    if (SIGNS.has(word.kind) && !infixes.has(word.start)) word.role = 'prefix';
    else if (word.kind === '[' && canBeIndexed(words[n - 1])) word.role = 'suffix';
    else if (word.kind === '(') parentheses.push(n);
    else if (word.kind === ')') {
      const at = parentheses.pop() ?? 0;
      const opener = words[at];
      // The keyword of an arm may be a name elsewhere.
      const isCondition = arms.has(words[at - 1]?.start);
      if (opener && !isCondition && isCall(kindAt(at - 1), kindAt(at + 1), kindAt(n + 1))) opener.role = 'suffix';
    }
  }
}

/** An operand or a type. */
function canBeIndexed(word: Word | undefined): boolean {
  return word !== undefined && (CLOSERS.has(word.kind) || (/^[\w"']/.test(word.text) && word.kind !== 'return'));
}

/** Where the binary operators and the arms of `if`s start. */
function landmarksOf(ast: object): Record<'infixes' | 'arms', Set<unknown>> {
  const found = { infixes: new Set(), arms: new Set() };
  const pending = [ast];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('operatorStart' in node) found.infixes.add(node.operatorStart);
    if ('kind' in node && node.kind === 'Arm' && 'start' in node) found.arms.add(node.start);
    for (const value of Object.values(node)) if (typeof value === 'object' && value !== null) pending.push(value);
  }
  return found;
}
