// How unlike what people write a repaired text is. The grammar and the checker accept much that no one would type.
import { CONVINCING, type Edit, type Repair } from './edit.js';
import { isGuess } from './guesses.js';
import type { Site } from './site.js';

/** A mark is lost more often than a name, a value or an operator is. */
const COST_OF_GUESS = 0.15;
/** For parentheses that hold one token or a whole value, and so group nothing. */
const COST_OF_IDLE_PARENTHESES = 0.4;
/** For a bracket deleted from the middle of a formula, which regroups it. */
const COST_OF_REGROUPING = 0.3;

const OPERAND = /^(?:identifier|.*-literal|[)\]])$/;
const OPERATOR = /^(?:[-+*/\\%]\.?|\*\*|&&|\|\||[&|^!?])$/;
const FURTHEST = 60;

/** In the unit of `Repair.cost`. */
export function oddness(site: Site, repair: Repair): number {
  const [edit, other] = repair.edits;
  if (repair.kind !== 'slip' || !edit) return 0;
  if (isGuess(site, repair)) return COST_OF_GUESS;
  if (other || repair.cost <= CONVINCING) return 0;
  const { from, to, text } = edit;
  if (from === site.at && from === to && text === ')') return 0;
  if (text === '(' || text === ')') return isIdle(site, edit) ? COST_OF_IDLE_PARENTHESES : 0;
  const { kind } = site.token(from);
  const beside = site.token(kind === ')' ? to : from - 1).kind;
  return text === '' && (kind === '(' || kind === ')') && OPERATOR.test(beside) ? COST_OF_REGROUPING : 0;
}

/** Whether the parenthesis that an edit puts in makes a pair that the program could do without. */
function isIdle(site: Site, { from, to, text }: Edit): boolean {
  const first = Math.max(0, from - FURTHEST);
  const kindsOf = (start: number, end: number) => site.tokens.slice(start, end).map(({ kind }) => kind);
  const kinds = [...kindsOf(first, from), text, ...kindsOf(to, to + FURTHEST)];
  const at = from - first;
  // Each pair around the new parenthesis gets another partner by it.
  const opens: number[] = [];
  for (const [close, kind] of kinds.entries()) {
    if (kind === '(') opens.push(close);
    const open = kind === ')' ? opens.pop() : undefined;
    if (open === undefined || open > at || close < at) continue;
    const [before = '', after = ''] = [kinds[open - 1], kinds[close + 1]];
    const isNeeded = OPERAND.test(before) || (/^\w/.test(before) && !/^return$/i.test(before)) || after === '?';
    const isWhole = /^(?:[(,[]|:?=|return|<<)$/i.test(before) && /^[),;\]]$/.test(after);
    if (
      !isNeeded &&
      (close - open === 2 || isWhole) &&
      !kinds.slice(open, close).some((it) => it === ',' || it === ':')
    )
      return true;
  }
  return false;
}
