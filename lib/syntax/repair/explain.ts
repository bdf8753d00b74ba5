// The diagnostic for an error. The grammar says what it could not take; the repair may know better where the slip is.

import type { Details, Finding } from '../../source/problems.js';
import { replacement } from '../../source/suggest.js';
import { alternatives, placeholderIn, quote } from '../../source/wording.js';
import { notAKeyword, toClose } from '../failure.js';
import { describeToken, type Token } from '../token.js';
import { describe, fixOf } from './fixes.js';
import type { Foreign } from './foreign.js';
import { foreignMark } from './foreign-blocks.js';
import { areAlternatives, invented, isGuess } from './guesses.js';
import { type Choice, convinces } from './search.js';
import type { Site, Trial } from './site.js';
import { standsInForHeading } from './skips.js';
import { misspelt } from './slips.js';

const FOREIGN_BLOCKS = 'foreign blocks';

export function explain(site: Site, choice: Choice): Finding {
  const { best, rivals } = choice;
  const cutOff = commentedOut(site);
  if (cutOff) return cutOff;
  const others = rivals.filter((rival) => areAlternatives(site, best, rival));
  // Half of another language's symbol, as `*` of `**`, means something else.
  const halves = best.kind === 'slip' && choice.foreign !== undefined && choice.foreign.to > choice.foreign.from + 1;
  const guesses = halves || others.length > 0 || isGuess(site, best);
  const fixes = guesses ? [] : [best, ...rivals].map((trial) => fixOf(site, trial));
  const found = findingOf(site, choice);
  const finding = found.code === 'misspelled-keyword' && found.hint ? found : { ...found, ...adviceOf(site, choice) };
  const distinct = fixes.filter(({ title }, n) => fixes.findIndex((other) => other.title === title) === n);
  return {
    ...finding,
    hint: finding.hint ?? (guesses ? whatIsMissing(site, best, others) : undefined),
    fixes: distinct,
  };
}

/** For a repair that is no fix, as only the writer knows what belongs there. */
function whatIsMissing(site: Site, { kind, edits: [edit] }: Trial, others: Trial[]): string | undefined {
  const keywords = [edit, ...others.map(({ edits }) => edits[0])].map((it) => quote(it?.text ?? ''));
  if (others.length > 0) return `${alternatives(keywords)} may be meant here`;
  const word = kind === 'slip' && edit?.from === edit?.to && edit && invented(site, edit);
  if (!edit || !word) return undefined;
  const isOperand = word.kind === 'identifier' || word.kind.endsWith('-literal');
  const what = isOperand ? describe(site, word.text) : 'an operator or a separator';
  const isFirst = word === site.draft.words(edit.text)[0] && edit.from > 0;
  return `${what} is missing${isFirst ? ` after ${describeToken(site.token(edit.from - 1))}` : ''}`;
}

/** An operand, and then what only code goes on with. */
const REST_OF_FORMULA = /^([ \t]*)\/\/[ \t]*(?:\(|[\w.]+[ \t]*(?:[-+*/%;)\](,[<>=!]|then\b|do\b)).*/;

/** Python's `a // b`, where `//` starts a comment and so hides the statement's end. */
function commentedOut(site: Site): Finding | undefined {
  const previous = site.token(site.at - 1);
  if (!site.startsLine(site.at) || site.at === site.start || !/^(?:identifier|.*-literal|[)\]])$/.test(previous.kind))
    return undefined;
  const gap = site.draft.setting.source.slice({ start: previous.end, end: site.token(site.at).start });
  const [rest, space = ''] = REST_OF_FORMULA.exec(gap) ?? [];
  if (!rest || !/[;{}]|\b(?:then|do)\b/.test(rest) || !site.draft.syntax.symbols.includes('/')) return undefined;
  const span = { start: previous.end + space.length, end: previous.end + space.length + 2 };
  const message = '`//` starts a comment, so the rest of this statement is not read';
  return {
    code: 'missing-token',
    span,
    message,
    ...replacement(span, '/', 'divide with `/`, which drops the fraction of ints'),
  };
}

/** What is said also where the lexer has reported the fault. */
export function adviceOf(site: Site, { best, foreign }: Choice): Details {
  const { habits } = site.draft.syntax.recovery;
  if (best.kind === 'foreign-block') return { hint: habits.block, cause: FOREIGN_BLOCKS };
  const hint = foreign?.habit.hint ?? commonSlip(site);
  return hint ? { hint } : {};
}

/** Slips that look the same in every language that refuses them. */
function commonSlip(site: Site): string | undefined {
  const [first, previous, token] = [site.token(site.start), site.token(site.at - 1), site.token(site.at)];
  const { blocks } = site.draft.syntax.recovery;
  const endsHeading =
    (previous.kind === ')' && /^(?:if|elif|while|for|repeat)$/.test(first.kind) && site.failure.wanted !== ')') ||
    blocks.some(([open]) => /^\w+$/.test(open) && open === previous.kind);
  if (token.kind === ';' && endsHeading && !site.startsLine(site.at))
    return 'remove this `;`: it would leave the body empty';
  const placeholder =
    previous.kind === 'string-literal' && /^(?:,|%|<<)$/.test(token.kind) && placeholderIn(previous.value);
  return placeholder
    ? `no value takes the place of ${quote(placeholder)}: print the text and each value by itself`
    : undefined;
}

function findingOf(site: Site, { best, foreign }: Choice): Finding {
  const { at, failure } = site;
  const stated = failure.describe();
  const { from, to, text } = best.edits[0] ?? { from: at, to: at, text: '' };
  if (best.kind === 'spelling') return misspelling(site.token(from), text);
  const first = site.token(site.start);
  const keyword =
    best.kind === 'skip' && first.kind === 'identifier' && foreign?.from !== site.start && misspelt(site, first.text);
  if (keyword && (standsInForHeading(site, best) || keyword.toLowerCase() === first.text.toLowerCase())) {
    const finding = misspelling(first, keyword);
    const isUnblocked = best.edits.some((edit) => foreignMark(site, edit) !== undefined);
    return isUnblocked
      ? { ...finding, hint: `${finding.hint} Also, ${site.draft.syntax.recovery.habits.block}`, cause: FOREIGN_BLOCKS }
      : finding;
  }
  if (foreign && (failure.reason === 'stuck' || foreign.from === site.start)) return habit(site, foreign, stated);
  if (best.kind === 'skip') return withTokenHint(site, stated);
  const mark =
    best.kind === 'foreign-block'
      ? best.edits.map((edit) => foreignMark(site, edit)).find((index) => index !== undefined)
      : undefined;
  if (mark !== undefined && mark !== at) {
    return {
      code: stated.code,
      span: site.token(mark),
      message: `${quote(site.token(mark).text)} does not mark a block here`,
    };
  }
  const isGeneral = stated.code === 'unexpected-token';
  const isElsewhere = site.lineOf(from) !== site.lineOf(at);
  if (from === to && (best.edits.length === 1 || (text === '{' && failure.token.kind !== ';'))) {
    const isWantedWord = from === at && text === failure.wanted && /^[\w{:.]/.test(text);
    const isPlain =
      from === site.start ? from < at || best.kind === 'block' || from === 0 : site.startsLine(from) || isWantedWord;
    const endsLine = site.startsLine(from) && !best.edits[0]?.leads && best.edits.length === 1 && from !== site.start;
    if (endsLine || (isGeneral && isPlain) || (best.edits.length === 1 && (isElsewhere || best.kind === 'block')))
      return missing(site, best, stated);
  }
  const isDoubled = text === '' && site.isDoubled(from);
  if (isDoubled && best.edits.length === 1)
    return spare(site, from, to, `${quote(site.token(from).text)} is written twice`);
  if (best.edits.length > 1 || from >= at || (!isGeneral && to === at)) return withTokenHint(site, stated);
  if (isElsewhere) {
    const note = { message: `with it, the program cannot go on at ${describeToken(failure.token)}`, span: stated.span };
    return { ...spare(site, from, to, `this ${quote(site.token(from).text)} does not belong here`), notes: [note] };
  }
  // The rule's hint is about the token that it stopped at, which is not the faulty one.
  return {
    ...stated,
    hint: (stated.hint && !convinces(best)) || isGuess(site, best) ? stated.hint : fixOf(site, best).title,
  };
}

function misspelling(word: Token, keyword: string): Finding {
  return notAKeyword(word, word.text, `did you mean ${quote(keyword)}?`);
}

function habit(site: Site, { from, to, habit: { write, role, isLegalElsewhere } }: Foreign, stated: Finding): Finding {
  if (isLegalElsewhere || (from === site.at && to === from + 1)) return stated;
  const span = { start: site.token(from).start, end: site.token(to - 1).end };
  const written = site.textOf(from, to);
  const heads =
    write === undefined ? !role && to === from + 1 && site.token(to).kind === '(' : /^else|^elif/i.test(write);
  if (heads && site.token(from).kind === 'identifier') return notAKeyword(span, written, undefined);
  return { code: stated.code, span, message: `${site.draft.syntax.title} has no ${quote(written)}` };
}

function withTokenHint({ draft, failure }: Site, stated: Finding): Finding {
  return { ...stated, hint: stated.hint ?? draft.syntax.recovery.habits.misplaced.get(failure.token.kind) };
}

function missing(site: Site, best: Trial, stated: Finding): Finding {
  const { from, text, leads } = best.edits[0] ?? { from: 0, text: '' };
  const isWanted = from === site.at && site.draft.words(text)[0]?.kind === site.failure.wanted;
  // Of a closer such as `EndIf.`, or of a whole completion, the first word says enough.
  const what = describe(
    site,
    text.includes(' ') || /\w[.:]$/.test(text) ? (site.draft.words(text)[0]?.text ?? '') : text,
  );
  const details = { notes: [toClose(best.closed)], hint: isWanted ? stated.hint : undefined };
  const [previous, next] = [site.token(from - 1), site.token(from)];
  if (leads || from === 0 || (from === site.start && !site.startsLine(from))) {
    return { code: 'missing-token', span: next, message: `expected ${what} before ${describeToken(next)}`, ...details };
  }
  const span = { start: previous.end, end: previous.end };
  return { code: 'missing-token', span, message: `expected ${what} after ${describeToken(previous)}`, ...details };
}

function spare(site: Site, from: number, to: number, message: string): Finding {
  return { code: 'unexpected-token', span: { start: site.token(from).start, end: site.token(to - 1).end }, message };
}
