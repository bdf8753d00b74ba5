// Which repairs only guess. Any repair lets the parse go on, but a fix must give the program that was meant.
import { isKeyword, type Token } from '../token.js';
import { CONVINCING, type Edit, NAME, type Repair } from './edit.js';
import type { Site } from './site.js';

/** These say how a program is divided, and not what it computes. */
const PUNCTUATION = /^(?:[()[\]{},;:.]|::|\.\.)$/;
const ASSIGNS = /^:?=$/;

/** Whether a repair makes up a name, a value, an operator or a statement, or throws away one that was written. */
export function isGuess(site: Site, repair: Repair): boolean {
  if (repair.kind === 'skip') return true;
  if (repair.kind !== 'slip')
    return repair.edits.some((edit) => edit.text.endsWith(' +') && bindsLooser(site, edit.to));
  if (repair.cost <= CONVINCING && repair.edits.every(({ from, to }) => from < to)) return false;
  return repair.edits.some((edit) => invented(site, edit) !== undefined || discards(site, edit));
}

/** Whether two repairs put different keywords in one place, as `if` and `while` before a condition. */
export function areAlternatives(site: Site, { edits: [a] }: Repair, { edits: [b] }: Repair): boolean {
  const isBare = ({ text }: Edit) => site.draft.syntax.keywords.includes(text);
  return (
    a !== undefined &&
    b !== undefined &&
    a.from === b.from &&
    a.to === b.to &&
    a.text !== b.text &&
    isBare(a) &&
    isBare(b)
  );
}

/** The first token of the edit that nothing in the source speaks for. */
export function invented(site: Site, { from, to, text }: Edit): Token | undefined {
  const written = site.tokens.slice(from, to).map((token) => token.text);
  const { alike } = site.draft.syntax.recovery;
  return site.draft.words(text).find((word) => {
    if (written.includes(word.text) && word.text !== NAME) return false;
    if (word.kind === 'identifier' || word.kind.endsWith('-literal')) return true;
    if (PUNCTUATION.test(word.text) || (from === site.at && word.kind === site.failure.wanted)) return false;
    if (ASSIGNS.test(word.text)) return !mayAssign(site, from);
    if (!isKeyword(word)) return !/^(?:<<|>>)$/.test(word.text);
    // One keyword in the place of another, or of a name, makes a different statement.
    return from < to && !marksBlock(site, word) && !alike['a type']?.includes(word.kind);
  });
}

function discards(site: Site, { from, to, text }: Edit): boolean {
  const kept = site.draft.words(text).map((word) => word.text);
  const isWanted = from === site.at && text === site.failure.wanted;
  return site.tokens.slice(from, to).some((token, n) => {
    if (kept.includes(token.text) || PUNCTUATION.test(token.text) || site.isDoubled(from + n)) return false;
    if (token.kind === 'invalid') return token.text.length > 1 && /\w/.test(token.text);
    // Where one token alone can stand, a keyword or a symbol is a slip for it.
    const isOperand = token.kind === 'identifier' || token.kind.endsWith('-literal');
    return isOperand || (!(isWanted && !PUNCTUATION.test(text)) && !marksBlock(site, token));
  });
}

/** Whether the rest of a statement has an operator that would take a sum put before it apart, as in `x += a & 1`. */
function bindsLooser(site: Site, from: number): boolean {
  for (let n = from, depth = 0; n < site.last && site.token(n).kind !== ';' && depth >= 0; n++) {
    const { kind } = site.token(n);
    if (kind === '(' || kind === '[') depth++;
    else if (kind === ')' || kind === ']') depth--;
    else if (depth === 0 && /^(?:[<>&|^]|[=!]=)/.test(kind)) return true;
  }
  return false;
}

function marksBlock({ draft }: Site, { kind }: Token): boolean {
  return draft.syntax.recovery.blocks.flat().some((mark) => draft.words(mark)[0]?.kind === kind);
}

/** Whether an assignment's sign could stand here without making one inside an expression. */
function mayAssign(site: Site, index: number): boolean {
  let depth = 0;
  for (let n = index - 1; n >= site.start; n--) {
    const { text } = site.token(n);
    if (text === ')' || text === ']') depth++;
    else if (text === '(' || text === '[') {
      if (depth-- === 0) return /^for$/i.test(site.token(n - 1).text);
    } else if (depth === 0 && text === ';') return false;
    else if (depth === 0 && !PUNCTUATION.test(text) && /^(?:\W+|return|write|if|while|until)$/.test(text)) return false;
  }
  return true;
}
