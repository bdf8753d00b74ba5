// The finished submissions of a run that is under way, one file each, from which an interrupted run goes on.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../files/write.js';
import { withFile } from '../source/failure.js';
import type { Result, TestCase, Verdict } from '../testing/test-case.js';

const VERSION = 1;

export interface Outcome {
  readonly results: readonly Result[];
  readonly verdict?: Verdict | undefined;
  readonly notes: readonly string[];
}

const digestOf = (value: unknown) => createHash('sha256').update(JSON.stringify(value)).digest('hex');

/** The tests of one cause hold one finding between them, of which JSON makes copies. */
function sharingFindings(): (key: string, value: unknown) => unknown {
  const known = new Map<string, unknown>();
  const shared = (finding: unknown) => {
    const text = JSON.stringify(finding);
    if (!known.has(text)) known.set(text, finding);
    return known.get(text);
  };
  return (key, value) => (key === 'findings' && Array.isArray(value) ? value.map(shared) : value);
}

/** An entry is found again only for the same files, tests and `conditions`. Weights may change, as they come later. */
export class Journal {
  private readonly run: string;

  constructor(
    private readonly folder: string,
    private readonly tests: readonly TestCase[],
    conditions: unknown,
  ) {
    this.run = digestOf([
      conditions,
      tests.map((test) => digestOf({ ...test, marking: test.marking?.hidden === true })),
    ]);
    withFile('write', folder, () => mkdirSync(folder, { recursive: true }));
  }

  read(key: unknown): Outcome | undefined {
    try {
      const { version, results, verdict, notes } = JSON.parse(
        readFileSync(this.pathOf(key), 'utf8'),
        sharingFindings(),
      );
      if (version !== VERSION || results.length !== this.tests.length) return undefined;
      return { results: this.tests.map((test, n) => ({ ...results[n], test })), verdict, notes };
    } catch {
      // What is missing or damaged is graded again.
      return undefined;
    }
  }

  write(key: unknown, { results, verdict, notes }: Outcome): void {
    const entry = {
      version: VERSION,
      results: results.map((result) => ({ ...result, test: undefined })),
      verdict,
      notes,
    };
    writeFiles([{ path: this.pathOf(key), content: JSON.stringify(entry) }]);
  }

  /** A finished run is never taken up again, since the machine's tools may have been mended meanwhile. */
  discard(): void {
    withFile('write', this.folder, () => rmSync(this.folder, { recursive: true, force: true }));
  }

  private pathOf(key: unknown): string {
    return join(this.folder, `${digestOf([this.run, key])}.json`);
  }
}
