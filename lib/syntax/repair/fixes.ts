// A repair of tokens as a change to the text, with the spaces and lines that a person would type.
import type { Fix } from '../../source/diagnostic.js';
import { quote } from '../../source/wording.js';
import { type Edit, NAME, VALUE } from './edit.js';
import type { Site, Trial } from './site.js';

type TextEdit = Fix<number>['edits'][number];

/** No space stands before these, or after those. */
const CLINGS_LEFT = /^(?:[)\],;.([]|:(?!=)|\+\+|--)/;
const CLINGS_RIGHT = /[([!~]$|^\.$/;

export function fixOf(site: Site, trial: Trial): Fix<number> {
  const edits = trial.edits.map((edit) => textEdit(site, edit));
  // Two deletions may both claim the space between them.
  edits.forEach((edit, n) => {
    edit.start = Math.max(edit.start, edits[n - 1]?.end ?? 0);
  });
  return { title: titleOf(site, trial), edits };
}

function titleOf(site: Site, { kind, edits }: Trial): string {
  if (kind === 'foreign-block') return `mark the block as ${site.draft.syntax.title} does`;
  const list = (texts: string[]) => texts.filter(Boolean).map(quote).join(' and ');
  const removed = list(edits.map(({ from, to }) => (from < to ? site.textOf(from, to) : '')));
  const [only, ...others] = edits;
  const added =
    only && others.length === 0
      ? kind === 'habit' && only.text
        ? quote(only.text)
        : describe(site, only.text)
      : list(edits.map(({ text }) => tidy(text)));
  return !removed ? `insert ${added}` : added ? `replace ${removed} with ${added}` : `delete ${removed}`;
}

/** What a text stands for, where the grammar would take others as well. */
export function describe({ draft }: Site, text: string): string {
  if (text === '' || text === NAME || text === VALUE) return text && (text === NAME ? 'a name' : 'a value');
  const common = Object.entries(draft.syntax.recovery.alike).find(([, kinds]) => kinds[0] === text)?.[0];
  return common && text !== '=' && text !== '==' ? `${common} such as ${quote(text)}` : quote(tidy(text));
}

function tidy(text: string): string {
  return text.replace(/ (?=[)\],;.]|:(?!=))|(?<=[([]) /g, '');
}

function textEdit(site: Site, { from, to, text: words, leads }: Edit): TextEdit {
  const { source } = site.draft.setting;
  const text = tidy(words);
  const [previous, first, last] = [site.token(from - 1), site.token(from), site.token(to - 1)];
  if (from < to && text === '') return deletion(source.text, first.start, last.end);
  if (from < to) return spaced(source.text, first.start, last.end, text);
  if (from === 0 || leads) return spaced(source.text, first.start, first.start, text);
  if (!site.startsLine(from)) {
    const at = CLINGS_LEFT.test(text) && (text !== '(' || previous.kind === 'identifier') ? previous.end : first.start;
    return spaced(source.text, at, text === '(' ? first.start : at, text);
  }
  const closes = site.draft.syntax.recovery.blocks.some(([, close]) => close === text);
  const heading = closes ? site.lineAbove(from - 1) : undefined;
  if (heading === undefined) return spaced(source.text, previous.end, previous.end, text);
  // The line may end in a comment that is about it.
  const lineEnd = source.lineStart(source.lineOf(previous.end) + 1) - 1;
  const at = /\/\*|\*\*/.test(source.text.slice(previous.end, lineEnd))
    ? previous.end
    : Math.min(lineEnd, source.text.length);
  return { start: at, end: at, text: `\n${site.draft.setting.indentation.textOf(site.token(heading))}${text}` };
}

function spaced(source: string, start: number, end: number, text: string): TextEdit {
  const [before, after] = [source.slice(Math.max(0, start - 1), start), source.slice(end, end + 2)];
  const needsSpace = (left: string, right: string) =>
    /\S$/.test(left) &&
    /^\S/.test(right) &&
    (joins(left, right) || !(CLINGS_LEFT.test(right) || CLINGS_RIGHT.test(left)));
  const [left, right] = [needsSpace(before, text) ? ' ' : '', needsSpace(text, after) ? ' ' : ''];
  return { start, end, text: left + text + right };
}

/** Whether the two texts might be read as one token. */
function joins(left: string, right: string): boolean {
  return /^(?:\w\w|\d\.|\.\d|[-+*/\\<>=!&|:.]{2})$/.test(left.slice(-1) + right.charAt(0));
}

function deletion(source: string, from: number, to: number): TextEdit {
  let [start, end] = [from, to];
  while (source[start - 1] === ' ' || source[start - 1] === '\t') start--;
  while (source[end] === ' ' || source[end] === '\t') end++;
  const [startsLine, endsLine] = [(source[start - 1] ?? '\n') === '\n', (source[end] ?? '\n') === '\n'];
  if (startsLine)
    return endsLine ? { start, end: Math.min(end + 1, source.length), text: '' } : { start: from, end, text: '' };
  const [before, after] = [source.charAt(start - 1), source.charAt(end)];
  const isSpaced = !endsLine && start < from && to < end && !CLINGS_LEFT.test(after) && !CLINGS_RIGHT.test(before);
  return { start, end, text: isSpaced || joins(before, after) ? ' ' : '' };
}
