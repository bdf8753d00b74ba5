// docs/diagnostics.md against the code, the fixtures and the other tests.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { check } from 'lectern-js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { limits } from '#lib/source/limits.js';
import { render } from '#lib/source/render.js';
import { SourceFile } from '#lib/source/source-file.js';
import { fixtures, ROOT } from '../support/fixtures.js';
import { load } from '../support/modules.js';
import { sources } from '../support/sources.js';

/** A code is a string literal: the first of a report's arguments, a `code` field, or an entry of a table `CODES`. */
const REPORT =
  /(?:(?:error|warning|warn|fatal|complain|refuse|exceed|\$fail|\$RuntimeError)\(\s*|code: |return \[\s*)'([a-z]+(?:-[a-z]+)+)'|const CODES = (\{.*?\})/gs;
const KINDS = { Warnings: 'warning', 'Run-time errors': 'run-time error' };

const page = readFileSync(join(ROOT, 'docs/diagnostics.md'), 'utf8');
const rows = page
  .split('\n## ')
  .slice(1)
  .flatMap((section) => {
    const kind = KINDS[section.split('\n')[0]] ?? 'error';
    return [...section.matchAll(/^\| `(.*?)` \| (.*?) \|/gm)].map(([, code, languages]) => ({ code, languages, kind }));
  });
const listed = [...new Set(rows.map(({ code }) => code))].sort();
const triggered = fixtures().flatMap(({ path, language, expected }) =>
  expected.diagnostics.map((text) => {
    const [, kind, code] = /^\d+: (.*) (\S+)$/.exec(text);
    return { path, title: LANGUAGES[language].title, kind, code };
  }),
);

test('the page lists every code that can be reported, and no other', () => {
  const reported = sources('lib', 'runtime-js').flatMap(({ text }) =>
    [...text.matchAll(REPORT)].flatMap(([, code, table]) => code ?? table.match(/(?<=')[a-z-]+(?=')/g)),
  );
  assert.deepEqual(listed, [...new Set(reported)].sort());
});

test("the page has each fixture's diagnostics in the right table and for its language", () => {
  const isListed = ({ title, kind, code }) =>
    rows.some(
      (row) => row.code === code && row.kind === kind && (row.languages === 'all' || row.languages.includes(title)),
    );
  assert.deepEqual(
    triggered.filter((entry) => !isListed(entry)),
    [],
  );
});

test('every code is triggered by a fixture or named in a test', () => {
  const tests = sources('test').filter(({ path }) => path.endsWith('.test.js'));
  const isTested = (code) =>
    triggered.some((entry) => entry.code === code) || tests.some(({ text }) => text.includes(code));
  assert.deepEqual(
    listed.filter((code) => !isTested(code)),
    [],
  );
});

test("the page's example is what the compiler prints", () => {
  const text = 'Function: main\n    Body:\n        Var: r = 2.5, area;\n        area = r * r;\n    EndBody.';
  const [diagnostic] = check(text, { language: 'bkit', filename: 'area.bkit' });
  assert.equal(page.split('```\n')[1], render(diagnostic, new SourceFile(text, 'area.bkit')));
});

test('the errors beyond the limit are summed up in one', () => {
  const codes = check('exit("");\n'.repeat(limits.diagnostics * 2), { language: 'bluejay' }).map(({ code }) => code);
  assert.deepEqual(codes, [...Array(limits.diagnostics).fill('type-mismatch'), 'too-many-diagnostics']);
});

test('a source beyond the limit is refused', () => {
  const codes = check(' '.repeat(limits.sourceSize + 1), { language: 'bluejay' }).map(({ code }) => code);
  assert.deepEqual(codes, ['source-too-large']);
});

test('an array that the engine will not give is a run-time error', async (t) => {
  const { f } = await load('gojolink', { source: 'func f(int n) { a[5000] = []; return a.get(n); }' });
  assert.equal(f(1), 0);
  t.mock.method(globalThis, 'Int32Array', function refuse() {
    throw new RangeError('Array buffer allocation failed');
  });
  assert.throws(() => f(1), { code: 'out-of-memory' });
});
