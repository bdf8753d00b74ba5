// A keyword written as two, such as `Else If`. It parses, and the error shows only much later, as a block left open.
import type { Problem } from '../../source/problems.js';
import { quote } from '../../source/wording.js';
import type { Node } from '../node.js';
import { isKeyword, type Token } from '../token.js';
import { Draft } from './draft.js';

/** How many are tried one by one, for a program in which the others are sound. */
const MOST_TRIED = 4;

/** The draft with all of them joined, and then with each alone. */
export function* joinings<Ast extends Node>(draft: Draft<Ast>): Iterable<{ draft: Draft<Ast>; fault: Problem }> {
  const { syntax, setting, tokens } = draft;
  const splits = new Map<Token, Token>();
  tokens.forEach((first, n) => {
    const second = tokens[n + 1];
    if (!second || !isKeyword(first) || !isKeyword(second)) return;
    const text = first.text + second.text;
    if (syntax.keywords.includes(text) && setting.source.lineOf(first.start) === setting.source.lineOf(second.start))
      splits.set(first, { kind: text, text, value: text, start: first.start, end: second.end });
  });
  const singles = splits.size > 1 ? [...splits].slice(0, MOST_TRIED).map((split) => new Map([split])) : [];
  for (const chosen of [splits, ...singles]) {
    const [span] = chosen.values();
    if (!span) return;
    const joined = tokens.flatMap((token, n) =>
      chosen.has(tokens[n - 1] as Token) ? [] : (chosen.get(token) ?? token),
    );
    const edits = [...chosen.values()].map(({ start, end, text }) => ({ start, end, text }));
    const fault: Problem = {
      severity: 'error',
      phase: 'parse',
      code: 'misspelled-keyword',
      span,
      message: `${quote(setting.source.slice(span))} starts a second statement, which is never closed`,
      hint: `write ${quote(span.text)}, as one word, to go on with the first`,
      fixes: [{ title: `write ${quote(span.text)}`, edits }],
    };
    yield { draft: new Draft(syntax, setting, joined), fault };
  }
}
