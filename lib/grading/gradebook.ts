// Fills a copy of Moodle's grading worksheet, or of Canvas's gradebook, for the teacher to upload.
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { $text } from '../../runtime-js/values/encoding.js';
import { readData } from '../files/read.js';
import { CommandFailure } from '../source/failure.js';
import { alternatives, quote } from '../source/wording.js';
import { hundredths, marks } from '../testing/score.js';
import type { StudentSheet } from './class.js';
import type { Student } from './exports/roster.js';

interface Layout {
  readonly system: 'Moodle' | 'Canvas';
  readonly nameColumn: number;
  readonly gradeColumn: number;
  /** The student's id in this system, or nothing for a row that is no student's. */
  idIn(row: readonly string[]): string | undefined;
  /** The columns that hold other ids, such as an address. */
  readonly otherIds: readonly number[];
  /** The highest grade, as it is written there. */
  readonly most: string | undefined;
}

export interface Filled {
  readonly bytes: Uint8Array;
  /** The students who have no row of their own, and the names of the rows that were left as they were. */
  readonly unmatched: readonly Student[];
  readonly unfilled: readonly string[];
}

const NUMBER = /^\d+(?:[.,]\d+)?$/;
/** `Example, Ada` is `Ada Example`. */
const nameKey = (name: string) =>
  (
    name
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  )
    .sort()
    .join(' ');

export class Gradebook {
  private readonly rows: string[][];
  private readonly delimiter: string;
  private readonly layout: Layout;

  /** Throws if it cannot be filled, so that this is known before any student is graded. */
  constructor(path: string, column: string | undefined) {
    const { text } = readData(path);
    const refusal = (reason: string, hint?: string) => new CommandFailure(`cannot fill ${path}: ${reason}`, hint);
    const unknown = "give Moodle's grading worksheet, or the CSV that Canvas's gradebook exports";
    // A spreadsheet may have saved it again with the separator of its own country.
    this.delimiter = /^(?:"[^"]*"|[^,;\t\n]*)([,;\t])/.exec(text)?.[1] ?? ',';
    try {
      this.rows = parse(text, {
        delimiter: this.delimiter,
        bom: true,
        relax_column_count: true,
        skip_empty_lines: true,
      });
    } catch (error) {
      throw refusal(`it is not CSV (${Object(error).message})`, unknown);
    }
    if (/\p{Cs}/u.test(text)) throw refusal('it is not UTF-8', 'download it again, or save it as “CSV UTF-8”');
    const [header = [], ...rows] = this.rows;
    const named = column === undefined ? undefined : columnsNamed(header, column);
    if (named && named.length !== 1) {
      throw refusal(
        `it has ${named.length > 1 ? 'more than one' : 'no'} column ${quote(column ?? '')}`,
        `its columns are ${header.map(quote).join(', ')}`,
      );
    }
    const layout = (header[1] === 'ID' ? canvasLayout : moodleLayout)(header, rows, named?.[0]);
    if (layout === undefined) throw refusal('it is neither a Moodle worksheet nor a Canvas gradebook', unknown);
    if (typeof layout === 'string') throw refusal('it is not plain which column takes the marks', layout);
    this.layout = layout;
  }

  /** Scores are scaled to the assignment's highest grade. */
  fill(sheets: readonly StudentSheet[]): Filled {
    const { system, nameColumn, gradeColumn, idIn, otherIds, most = '' } = this.layout;
    const copy = this.rows.map((row) => [...row]);
    const rows = copy.slice(1).filter((row) => idIn(row) !== undefined);
    const index = new Map<string, Set<string[]>>();
    for (const row of rows) {
      const others = otherIds.flatMap((n) => (row[n] ? `other ${row[n].toLowerCase()}` : []));
      for (const key of [`id ${idIn(row)}`, `name ${nameKey(row[nameColumn] ?? '')}`, ...others]) {
        index.set(key, (index.get(key) ?? new Set()).add(row));
      }
    }
    function rowOf({ name, id, email = '', system: from }: Student): string[] | undefined {
      // One system's ids mean nothing to another, and a name is trusted only where there is no id to go by.
      const keys =
        from === system
          ? [`id ${id}`]
          : [
              ...(from === 'Gradescope' ? [id, email] : [name]).map((each) => `other ${each.toLowerCase()}`),
              ...(from === 'Gradescope' && id ? [] : [`name ${nameKey(name)}`]),
            ];
      const [row, ...others] = keys.map((key) => index.get(key)).find(Boolean) ?? [];
      return others.length === 0 ? row : undefined;
    }

    const matches = sheets.map((sheet) => ({ sheet, row: rowOf(sheet.student) }));
    const claims = new Map<string[] | undefined, number>();
    for (const { row } of matches) claims.set(row, (claims.get(row) ?? 0) + 1);
    const unmatched: Student[] = [];
    for (const { sheet, row } of matches) {
      if (!row || claims.get(row) !== 1) {
        unmatched.push(sheet.student);
        continue;
      }
      const { score, maxScore } = marks(sheet.results);
      const highest = (NUMBER.test(most) && Number(most.replace(',', '.'))) || maxScore;
      const grade = hundredths(maxScore > 0 ? (score / maxScore) * highest : 0).toFixed(2);
      row[gradeColumn] = most.includes(',') ? grade.replace('.', ',') : grade;
    }
    // The system must read its own cells back, and `-` is one of Moodle's. A student's name or text may be a formula.
    const asText = (cell = '') => (/^\s*[=@]|^\s*[+-].*[(|!]/s.test(cell) ? `'${cell}` : cell);
    const options = { delimiter: this.delimiter, bom: true, record_delimiter: 'windows', quoted_match: /[\r\n]/ };
    return {
      bytes: $text(
        stringify(
          copy.map((row, n) => (n === 0 ? row : Array.from(row, asText))),
          options,
        ),
      ),
      unmatched,
      unfilled: rows.filter((row) => claims.get(row) !== 1).map((row) => row[nameColumn] ?? ''),
    };
  }
}

/** Canvas puts its own number after an assignment's name. */
const ASSIGNMENT = / \(\d+\)$/;

function columnsNamed(header: readonly string[], wanted: string): number[] {
  const fits = (title: string) =>
    [title, title.replace(ASSIGNMENT, '')].some((each) => each.toLowerCase() === wanted.toLowerCase());
  return header.flatMap((title, n) => (fits(title) ? n : []));
}

/** Each of these gives a hint instead, if the teacher must name the column. */
function canvasLayout(header: string[], rows: string[][], named: number | undefined): Layout | string {
  const assignments = header.flatMap((title, n) => (ASSIGNMENT.test(title) ? n : []));
  const gradeColumn = named ?? (assignments.length === 1 ? assignments[0] : undefined);
  if (gradeColumn === undefined) {
    const titles = assignments.map((n) => quote(header[n]?.replace(ASSIGNMENT, '') ?? ''));
    return titles.length > 0
      ? `give --gradebook-column with ${alternatives(titles)}`
      : 'make the assignment in Canvas, and export again';
  }
  const idIn = (row: readonly string[]) => /^\d+$/.exec(row[1] ?? '')?.[0];
  const most = rows.find((row) => !idIn(row) && NUMBER.test(row[gradeColumn] ?? ''))?.[gradeColumn];
  const otherIds = header.flatMap((title, n) => (/^(?:SIS|Integration) /.test(title) ? n : []));
  return { system: 'Canvas', nameColumn: 0, gradeColumn, idIn, otherIds, most };
}

/**
 * The headers are in the site's language, so the columns are told by what they hold. A row starts as `Participant 12`
 * does, and the grade stands before the highest grade, which is the same in every row.
 */
function moodleLayout(header: string[], rows: string[][], named: number | undefined): Layout | string | undefined {
  const idIn = (row: readonly string[]) => /^\D+(\d+)\D*$/.exec(row[0] ?? '')?.[1];
  if (rows.length === 0 || !rows.every(idIn)) return undefined;
  const isHighest = (n: number) => rows.every((row) => /^\d+[.,]\d+$/.test(row[n] ?? '') && row[n] === rows[0]?.[n]);
  const isGrade = (n: number) => rows.every((row) => row[n] === '' || NUMBER.test(row[n] ?? ''));
  const found = header.findLastIndex((_, n) => n > 0 && isGrade(n) && isHighest(n + 1));
  const gradeColumn = named ?? (found >= 0 ? found : header.indexOf('Grade'));
  if (gradeColumn < 0) return 'give --gradebook-column with the header of the grades';
  const most = rows[0]?.[gradeColumn + 1];
  if (header[gradeColumn + 1] === 'Scale')
    return 'set the assignment to be graded in points, and download the worksheet again';
  const otherIds = header.flatMap((_, n) => (n > 1 && n < gradeColumn ? n : []));
  return { system: 'Moodle', nameColumn: 1, gradeColumn, idIn, otherIds, most };
}
