// A sound twin of a faulty program: as like it as can be, without the fault. To refuse the one shows nothing unless a
// compiler accepts the other.
import { reportOn } from '../course/report.js';
import { check } from '../index.js';
import { LANGUAGES, type LanguageName } from '../languages/registry.js';
import type { Diagnostic, Fix } from '../source/diagnostic.js';
import { applyEdits } from '../source/edits.js';
import { SourceFile } from '../source/source-file.js';
import { objections } from './objections.js';
import { subjectOf } from './stages.js';
import { endsWell } from './templates/verdicts.js';

/** How many repairs are tried for one program, and how many are made on top of each other. */
const MOST_TRIALS = 120;
const MOST_REPAIRS = 4;

const wordsIn = (source: string): string[] => source.match(/\w+/g) ?? [];
const faultsOf = (language: LanguageName, source: string) => objections(check(source, { language }));

/** For a program that was not generated, and so did not come with its twin. */
export async function twinOf(language: LanguageName, faulty: string): Promise<string> {
  const [original, minimal] = [new SourceFile(faulty, 'twin').text, await minimalProgram(language)];
  // Lectern may do without a `main` where other compilers need one.
  const needed = wordsIn(minimal).filter((word) => word === 'main');
  async function serves(source: string): Promise<boolean> {
    const words = wordsIn(source);
    if (words.length <= wordsIn(original).length / 3 || !needed.every((word) => words.includes(word))) return false;
    if (LANGUAGES[language].hasReports && reportOn(new SourceFile(source, 'twin'), 'honours').failed) return false;
    return endsWell(language, source);
  }
  return (await repaired(language, original, serves)) ?? minimal;
}

/** A search by breadth, so that the fewest repairs win. */
async function repaired(
  language: LanguageName,
  original: string,
  serves: (source: string) => Promise<boolean>,
): Promise<string | undefined> {
  const seen = new Set([original]);
  const queue = [{ source: original, faults: faultsOf(language, original), repairs: 0 }];
  for (const { source, faults, repairs } of queue) {
    const [fault] = faults;
    if (!fault || repairs === MOST_REPAIRS) continue;
    for (const candidate of repairsOf(source, fault)) {
      if (seen.has(candidate)) continue;
      if (seen.add(candidate).size > MOST_TRIALS) return undefined;
      const left = faultsOf(language, candidate);
      if (left.length === 0 && (await serves(candidate))) return candidate;
      if (left.length <= faults.length) queue.push({ source: candidate, faults: left, repairs: repairs + 1 });
    }
  }
  return undefined;
}

/** Gentlest first: Lectern's own fixes, a number in the fault's place, and cuts of ever more lines around it. */
function* repairsOf(source: string, { fixes = [], phase, start, end }: Diagnostic): Generator<string> {
  const file = new SourceFile(source, 'twin');
  const edited = (edits: Fix['edits']) =>
    applyEdits(
      source,
      edits.map(({ start, end, text }) => ({ start: file.offset(start), end: file.offset(end), text })),
    );
  for (const { edits } of fixes) yield edited(edits);
  // A number alone is no statement in every grammar.
  const startsLine = file.lineText(start.line).search(/\S/) + 1 === start.column;
  if (phase === 'check' && !startsLine) yield edited([{ start, end, text: '1' }]);
  const lines = source.split(/(?<=\n)/);
  const depth = (n: number) => (lines[n]?.trim() === '' ? Infinity : (lines[n]?.search(/\S/) ?? -1));
  for (let first = start.line - 1, outer = Infinity; first >= 0; first--) {
    if (depth(first) >= outer) continue;
    outer = depth(first);
    let next = first + 1;
    while (depth(next) > outer) next++;
    // The line after a block may be the one that closes it.
    for (const after of [first + 1, next, next + 1]) yield lines.toSpliced(first, after - first).join('');
  }
}

export const minimalProgram = async (language: LanguageName): Promise<string> => (await subjectOf(language)).minimal;
