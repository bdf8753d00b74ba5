// How large a program the compiler can take. An engine that runs out of heap aborts, so this is asked before parsing.
import type { Language } from '../languages/language.js';
import { limits } from '../source/limits.js';
import type { Reporter } from '../source/problems.js';
import { SILENT } from '../source/silent.js';
import type { SourceFile } from '../source/source-file.js';
import { grouped } from '../source/wording.js';
import { isLetter } from '../syntax/scanner.js';
import { heapLimit } from './host.js';

/** Bytes of heap at the compiler's peak, for the costliest programs: those that are one long function. */
const COSTS = {
  character: 4,
  token: 360,
  /** On top of that, as a keyword may stand for a whole loop. */
  keyword: 400,
  /** On top of that, as a new name before `(` or `{` stands for a function or a class, which a module also exports. */
  definition: 4000,
} as const;

/** What the compiler needs for itself and for its garbage. */
const RESERVED_HEAP = 72 * 2 ** 20;
/** For engines that do not tell. */
const ASSUMED_HEAP = 2 ** 31;
/** A text up to this long fits any usable heap, and is spared the question. */
const SHORT_TEXT = 100_000;

/** Why the source is more than the compiler can take, if it is. */
export function tooLarge({ text }: SourceFile, language: Language, given?: number): string | undefined {
  if (text.length > limits.sourceSize) {
    return `the source is longer than the limit of ${grouped(limits.sourceSize)} characters`;
  }
  if (text.length <= SHORT_TEXT) return undefined;
  const heap = given ?? heapLimit() ?? ASSUMED_HEAP;
  const fitting = tokensThatFit(text, language, heap - RESERVED_HEAP - text.length * COSTS.character);
  if (fitting === 'all') return undefined;
  const size = grouped(Math.round(heap / 2 ** 20));
  return `the source has more than ${grouped(fitting)} tokens, which is too many for a heap of ${size} MiB`;
}

/** `heap` is the bytes that a limited run allows, in place of this engine's. */
export function refuseIfTooLarge(source: SourceFile, language: Language, report: Reporter, heap?: number): void {
  const reason = tooLarge(source, language, heap);
  if (reason === undefined) return;
  const needsHeap = source.text.length <= limits.sourceSize;
  const remedy = heap
    ? 'a higher `maxMemory` allows more'
    : 'give Node a larger one, as with NODE_OPTIONS=--max-old-space-size=8192';
  const hint = needsHeap ? remedy : undefined;
  report.fatal('source-too-large', { start: 0, end: 0 }, reason, { hint });
}

function tokensThatFit(text: string, language: Language, bytes: number): number | 'all' {
  if (text.length * (COSTS.token + COSTS.definition) < bytes) return 'all';
  const lexer = language.lexer(text, SILENT);
  const names = new Set<string>();
  let left = bytes;
  let count = 0;
  let faults = 0;
  let newName = false;
  for (let token = lexer.next(); token.kind !== 'end-of-file'; token = lexer.next()) {
    if (token.kind === 'comment') continue;
    // The parser will give up here, and read no further.
    if (token.kind === 'invalid' && ++faults > limits.diagnostics) break;
    left -= COSTS.token;
    if (token.kind === token.text && isLetter(token.text.charAt(0))) left -= COSTS.keyword;
    if (newName && (token.kind === '(' || token.kind === '{')) left -= COSTS.definition;
    newName = token.kind === 'identifier' && !names.has(token.text);
    if (newName) names.add(token.text);
    if (left < 0) return count;
    count++;
  }
  return 'all';
}
