// What the grammar can take at a place, found by trying: the parser is given the text so far, and one word more.
import type { Span } from '../source/span.js';
import { SyntaxFailure } from '../syntax/failure.js';
import { Indentation } from '../syntax/indentation.js';
import { Draft } from '../syntax/repair/draft.js';
import { type Token, tokenFrom } from '../syntax/token.js';
import type { Document } from './document.js';

/** Those of the kinds of token that can stand in place of `word`. After an earlier syntax error, that is all of them. */
export function expectedAt({ source, language, needsMain, code }: Document, word: Span, kinds: string[]): string[] {
  const made = (kind: string, start: number): Token => ({ kind, text: kind, value: kind, start, end: word.end });
  const [cursor, end] = [made('cursor', word.end), made('end-of-file', word.end)];
  const before = code.slice(0, tokenFrom(code, word.start));
  const draft = new Draft(language, { source, indentation: new Indentation(source), needsMain }, [
    ...before,
    cursor,
    end,
  ]);
  // This also drops the finished statements from the outline, which makes each trial short.
  if (draft.nextError()?.failure.token !== cursor) return kinds;
  const outline = draft.outline.slice(0, -2);
  return kinds.filter((kind) => {
    const { outcome, parser } = draft.run([...outline, made(kind, word.start), cursor, end]);
    return outcome instanceof SyntaxFailure && outcome.token === cursor && parser.findings.counts.error === 0;
  });
}
