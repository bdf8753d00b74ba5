// The folder of results: marks.csv, index.html, a page for each student, and the filled gradebook.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../files/write.js';
import { CommandFailure, withFile } from '../source/failure.js';
import { csvText } from '../testing/reporters/csv.js';
import { marks } from '../testing/score.js';
import type { StudentSheet } from './class.js';
import type { Student } from './exports/roster.js';
import type { Filled } from './gradebook.js';
import { classPage } from './pages/class.js';
import { GENERATOR } from './pages/html.js';
import { studentPage } from './pages/student.js';

/** It holds the journal, and shows that the results beside it are Lectern's to replace. */
const STATE = '.lectern';
const PAGES = 'students';
export const RESULTS = ['marks.csv', 'index.html', 'gradebook.csv', PAGES, STATE];

export class Output {
  readonly journalFolder: string;
  private readonly pages = new Map<Student, string>();

  constructor(
    private readonly folder: string,
    students: readonly Student[],
  ) {
    const taken = RESULTS.map((name) => join(folder, name)).find(existsSync);
    if (taken && !existsSync(join(folder, STATE))) {
      throw new CommandFailure(
        `${taken} exists already, and is not from an earlier run`,
        'name a new or empty folder after -o',
      );
    }
    for (const name of [STATE, PAGES])
      withFile('write', folder, () => mkdirSync(join(folder, name), { recursive: true }));
    this.journalFolder = join(folder, STATE, 'journal');
    const used = new Set<string>();
    for (const student of students) {
      const stem = [student.name, student.id].map(slug).filter(Boolean).join('-') || 'student';
      let name = stem;
      for (let n = 2; used.has(name); n++) name = `${stem}-${n}`;
      used.add(name);
      this.pages.set(student, `${name}.html`);
    }
  }

  writePage(sheet: StudentSheet): void {
    writeFiles([{ path: join(this.folder, this.pageOf(sheet.student)), content: studentPage(sheet) }]);
  }

  finish(sheets: readonly StudentSheet[], gradebook: Filled | undefined, remarks: readonly string[]): void {
    const rows = sheets.map(({ student, results }) => {
      const { score, maxScore } = marks(results);
      return [student.name, student.id, score, maxScore];
    });
    const files = {
      'marks.csv': csvText([['student', 'id', 'score', 'max_score'], ...rows], true),
      'index.html': classPage(sheets, (student) => this.pageOf(student), remarks),
      ...(gradebook && { 'gradebook.csv': gradebook.bytes }),
    };
    writeFiles(Object.entries(files).map(([name, content]) => ({ path: join(this.folder, name), content })));
    withFile('write', this.folder, () => this.removeOldPages());
  }

  /** Those that an earlier run wrote for students who are no longer in the export. */
  private removeOldPages(): void {
    const current = new Set(this.pages.values());
    for (const entry of readdirSync(join(this.folder, PAGES), { withFileTypes: true })) {
      const path = join(this.folder, PAGES, entry.name);
      if (
        entry.isFile() &&
        entry.name.endsWith('.html') &&
        !current.has(entry.name.normalize()) &&
        readFileSync(path, 'utf8').includes(GENERATOR)
      )
        rmSync(path);
    }
  }

  private pageOf(student: Student): string {
    return `${PAGES}/${this.pages.get(student)}`;
  }
}

/** Short enough for any file system. */
function slug(text: string): string {
  const words =
    text
      .toLowerCase()
      .normalize()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.join('-')].slice(0, 30).join('');
}
