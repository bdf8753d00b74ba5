// Text that is no program. A search for repairs would spend its whole budget on it, and find nothing worth telling.
import { isKeyword, type Token } from '../token.js';

/** A few sentences may be a comment that has lost its mark, with the program going on after them. */
const FEWEST_TOKENS = 200;
/** So many tokens show what the error itself lies in. */
const NEARBY = 40;
/** The share of tokens that are a name straight after a name. Code has at most a third, as in `Point p;`. */
const SHARE_IN_PROSE = 0.35;

function readsAsProse(tokens: readonly Token[], from: number, to: number): boolean {
  let count = 0;
  for (let n = from + 1; n < to; n++) if (isWord(tokens[n - 1]) && isWord(tokens[n])) count++;
  return count > SHARE_IN_PROSE * (to - from);
}

function isWord(token: Token | undefined): boolean {
  return token !== undefined && !isKeyword(token) && /^\p{L}/u.test(token.text);
}

/** Whether the text at this token is prose, and so is most of what is left. */
export function isProseFrom(tokens: readonly Token[], at: number): boolean {
  const { length } = tokens;
  return length - at >= FEWEST_TOKENS && readsAsProse(tokens, at, at + NEARBY) && readsAsProse(tokens, at, length);
}
