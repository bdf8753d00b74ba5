// Tells an answer that is right but for its form, as when a student has edited the kit's printer of trees or errors.
import type { Stage } from './stages.js';

const LONGEST_EXTRA = 2000;

const bare = (text: string) => text.replace(/\s+/g, '');

/** Without letter case, brackets, quotes and separators, and with each node's name as some printers shorten it. */
const skeleton = (report: string) =>
  report
    .toLowerCase()
    .replace(/literal(?=\()/g, 'lit')
    .replace(/[\s()[\]"',;:]/g, '');

/** How two different answers differ, if that may be all. It counts only where nearly every answer differs so. */
export function differsInForm(stage: Stage, expected: string, actual: string): string | undefined {
  if (actual.trim() === expected.trim()) return 'white space at their ends, such as a last line break';
  if (expected === '' && stage !== 'run') return undefined;
  if (bare(actual) === bare(expected)) return 'white space';
  if (!['lex', 'run'].includes(stage) && skeleton(actual) === skeleton(expected)) return 'spelling and punctuation';
  const extra = actual.length - expected.length;
  if (extra <= 0 || extra > LONGEST_EXTRA) return undefined;
  const start = (text: string) => JSON.stringify(text.trim().replace(/\d+/g, 'N').slice(0, 30));
  if (actual.endsWith(expected)) return `a text that comes first: ${start(actual.slice(0, extra))}`;
  return actual.startsWith(expected) ? `a text that comes last: ${start(actual.slice(-extra))}` : undefined;
}
