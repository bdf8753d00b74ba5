import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './fixtures.js';

/** Compares the source and what was made of it with test/snapshots/NAME.snap. UPDATE_SNAPSHOTS=1 writes them. */
export function assertSnapshot(name, source, output) {
  const path = join(ROOT, 'test/snapshots', `${name}.snap`);
  const text = `----- source\n${source}\n----- output\n${output}`;
  if (process.env.UPDATE_SNAPSHOTS) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  assert.ok(existsSync(path), `no snapshot for ${name}: run the tests with UPDATE_SNAPSHOTS=1, and read the new file`);
  assert.equal(text, readFileSync(path, 'utf8'));
}
