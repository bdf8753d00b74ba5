// Tells whose each file of an export is, by the names that Moodle, Canvas and Gradescope give.
import { text } from 'node:stream/consumers';
import { parse } from 'yaml';
import { ARCHIVE, type Entry } from './entries.js';

export interface Student {
  readonly name: string;
  /** Moodle's participant, Canvas's user, or the student id that Gradescope has. Empty for a plain folder. */
  readonly id: string;
  readonly system?: 'Moodle' | 'Canvas' | 'Gradescope';
  readonly email?: string | undefined;
}

export interface Submission {
  /** Several, where a group hands in one piece of work. */
  readonly students: readonly [Student, ...Student[]];
  /** With paths from the student's own folder. */
  readonly entries: Entry[];
  readonly notes: string[];
}

const MOODLE = /^(.*?)_(\d+)_assignsubmission_(?:file|onlinetext)(?:_(.*))?$/s;
const CANVAS = /^(.+?)_(LATE_)?(\d+)_(\d+)_(.+)$/s;
const GRADESCOPE = /^submission_(\d+)$/;
export const METADATA = 'submission_metadata.yml';

const isLoose = ({ path, kind }: Entry) => path.length === 1 && kind !== 'folder';

export function isFromSystem(entry: Entry): boolean {
  const [top = ''] = entry.path;
  return MOODLE.test(top) || GRADESCOPE.test(top) || (isLoose(entry) && CANVAS.test(top));
}

/** Goes into the folder that holds the whole export, if there is one. In a plain folder, a lone folder is a student. */
export function withoutWrapper(all: readonly Entry[], isPacked: boolean): readonly Entry[] {
  const entries = all.filter(({ path }) => !path[0]?.startsWith('.'));
  if (entries.some(isFromSystem) || new Set(entries.map(({ path }) => path[0])).size !== 1) return entries;
  const inside = entries
    .filter(({ path }) => path.length > 1)
    .map((entry) => ({ ...entry, path: entry.path.slice(1) }));
  if (inside.length === 0) return entries;
  const inner = withoutWrapper(inside, false);
  const isClass =
    isPacked &&
    !inner.some((entry) => isLoose(entry) && !/\.(?:zip|tar|tgz|gz|csv|pdf|txt|md)$/i.test(entry.path.join()));
  return isClass || inner.some(isFromSystem) ? inner : entries;
}

/** `strays` are the files that are no one's. */
export async function rosterOf(entries: readonly Entry[]): Promise<{ submissions: Submission[]; strays: string[] }> {
  const metadata = entries.find(({ path }) => path.join('/') === METADATA);
  const submitters = metadata ? submittersIn(await text(await metadata.open())) : new Map<string, Student[]>();
  const submissions = new Map<string, Submission>();
  const strays: string[] = [];
  function own(key: string, students: Submission['students'], entry: Entry, path: readonly string[]): Submission {
    const submission = submissions.get(key) ?? { students, entries: [], notes: [] };
    submissions.set(key, submission);
    if (path.length > 0) submission.entries.push({ ...entry, path });
    return submission;
  }

  for (const entry of entries) {
    const [top = '', ...rest] = entry.path;
    const [moodle, canvas] = [MOODLE.exec(top), isLoose(entry) && CANVAS.exec(top)];
    if (moodle) {
      const [, name = '', id = '', file] = moodle;
      own(`Moodle ${id}`, [{ name, id, system: 'Moodle' }], entry, file ? [file, ...rest] : rest);
    } else if (canvas) {
      const [, name = '', late, id = '', , file = ''] = canvas;
      // Canvas numbers a file that is handed in again, and others may refer to it by its first name.
      for (const each of new Set([file, file.replace(/-\d{1,2}(?=(?:\.tar)?\.\w+$|$)/, '')])) {
        if (each !== file && ARCHIVE.test(file)) continue;
        const { notes } = own(`Canvas ${id}`, [{ name, id, system: 'Canvas' }], entry, [each]);
        if (late && notes.length === 0) notes.push('Canvas marks it as late.');
      }
    } else if (!isLoose(entry)) {
      const [first = { name: top, id: '' }, ...others] = submitters.get(top) ?? [];
      own(top, [first, ...others], entry, rest);
    } else if (ARCHIVE.test(top)) {
      own(top, [{ name: top.replace(ARCHIVE, ''), id: '' }], entry, [top]);
    } else if (entry !== metadata) strays.push(top);
  }
  for (const [folder, [first, ...others]] of submitters) {
    if (first && !submissions.has(folder))
      submissions.set(folder, { students: [first, ...others], entries: [], notes: [] });
  }
  return { submissions: [...submissions.values()], strays };
}

/** Every value is read as text, so that an id keeps its leading zeros. */
function submittersIn(yaml: string): Map<string, Student[]> {
  const records: unknown = parse(yaml, { schema: 'failsafe', logLevel: 'error', uniqueKeys: false, maxAliasCount: -1 });
  const field = (record: unknown, key: string): unknown => Object(record)[`:${key}`] ?? Object(record)[key];
  return new Map(
    Object.entries(Object(records)).map(([folder, record]) => {
      const people = field(record, 'submitters');
      const students = (Array.isArray(people) ? people : []).map((person): Student => {
        const [name, id = '', email] = ['name', 'sid', 'email'].map((key) => String(field(person, key) ?? ''));
        return { name: name || folder, id, email, system: 'Gradescope' };
      });
      return [folder, students];
    }),
  );
}
