// What can be folded: every list of statements or members in the tree, and runs of comments.
import type { Span } from '../source/span.js';
import type { Node } from '../syntax/node.js';
import { tokenFrom } from '../syntax/token.js';
import type { Document } from './document.js';

/** The first line stays in view, and the others are hidden. */
export interface Fold {
  first: number;
  last: number;
  isComment: boolean;
}

/** The fields in which the trees keep a body that is a bare list. */
const BODIES = ['body', 'otherwise', 'members', 'cases'];

/** In order, and at most one for each first line. */
export function folds(document: Document): Fold[] {
  const found = new Map<number, Fold>();
  for (const fold of [...codeFolds(document), ...commentFolds(document)]) {
    if (fold.last > (found.get(fold.first)?.last ?? fold.first)) found.set(fold.first, fold);
  }
  return [...found.values()].sort((a, b) => a.first - b.first);
}

function* codeFolds({ ast, source, code }: Document): Iterable<Fold> {
  /** A line that only closes stays in view, and so does one that goes on, as in `} else {`. */
  const fold = (start: number, { end }: Span): Fold => {
    const last = source.lineOf(end);
    const closes = /^\s*(?:\}|End[A-Z])/.test(source.lineText(last));
    return { first: source.lineOf(start), last: closes ? last - 1 : last, isComment: false };
  };
  /** A body folds under the end of its heading. */
  const headingOf = ({ start }: Span) => (source.text[start] === '{' ? start : code[tokenFrom(code, start) - 1]?.start);

  for (const waiting = ast ? [ast] : []; waiting.length > 0; ) {
    const node = waiting.pop() as Node;
    if (source.lineOf(node.start) === source.lineOf(node.end) && node.kind !== 'Block' && node !== ast) continue;
    if (node.kind === 'Function' || node.kind === 'Class') yield fold(node.start, node);
    if (node.kind === 'Block' && node.start < node.end) yield fold(headingOf(node) ?? node.start, node);
    for (const [field, value] of Object.entries(node)) {
      const children = [value].flat().filter(isNode);
      const [first, last] = [children[0], children.at(-1)];
      if (first && last && Array.isArray(value) && BODIES.includes(field)) {
        yield fold(headingOf(first) ?? first.start, last);
      }
      for (const child of children) waiting.push(child);
    }
  }
}

/** The checker's notes on the tree have no place in the text. */
function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'kind' in value && 'start' in value;
}

function* commentFolds({ source, tokens }: Document): Iterable<Fold> {
  let run: Fold | undefined;
  for (const [n, { kind, start, end }] of tokens.entries()) {
    if (kind !== 'comment') continue;
    const [first, last] = [source.lineOf(start), source.lineOf(end)];
    const previous = tokens[n - 1];
    if (previous && previous.kind !== 'comment' && source.lineOf(previous.end) === first) continue;
    if (run && previous?.kind === 'comment' && first <= run.last + 1) run.last = last;
    else {
      if (run) yield run;
      run = { first, last, isComment: true };
    }
  }
  if (run) yield run;
}
