import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import * as esbuild from 'esbuild';
import lectern from 'lectern-js/plugin';
import { rollup } from 'rollup';
import * as vite from 'vite';
import { APP } from '../support/app.js';
import { testBundler } from '../support/bundlers.js';
import { scratch } from '../support/process.js';
import { testVite } from '../support/vite.js';

function withEsbuild(root, entry, options) {
  return esbuild.build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: `out/${entry}`,
    bundle: true,
    format: 'esm',
    target: 'node20',
    sourcemap: true,
    logLevel: 'silent',
    plugins: [lectern.esbuild(options)],
  });
}

testBundler('esbuild', withEsbuild);
testVite(vite);

test('Rollup’s other plugins get an import with a type', async (t) => {
  const root = scratch(t, { ...APP, 'text.js': "export { default } from './tools.bkit' with { type: 'text' };" });
  const other = { name: 'other', load: (id) => (id.endsWith('.bkit') ? 'export default "from the other";' : null) };
  const built = await rollup({ input: join(root, 'text.js'), plugins: [lectern.rollup(), other] });
  assert.match((await built.generate({})).output[0].code, /from the other/);
});

test('compile errors are esbuild’s own, each with its place', async (t) => {
  const { errors } = await withEsbuild(scratch(t, APP), 'bad.mjs').catch((failure) => failure);
  const places = errors.map(({ detail, location: { file, line, column, length } }) => [
    detail.code,
    file,
    line,
    column,
    length,
  ]);
  assert.deepEqual(places, [
    ['undeclared-name', 'bad.bkit', 3, 20, 7],
    ['undeclared-name', 'bad.bkit', 3, 30, 6],
  ]);
});

test('a program is decoded as the command decodes it', async (t) => {
  const root = scratch(t, {
    'wide.kazm': Buffer.from('\uFEFFString word() { return "Sayı"; }', 'utf16le'),
    'stray.kazm': Buffer.from('// \xFD\nString word() { return "Say\xFD"; }', 'latin1'),
  });
  await withEsbuild(root, 'wide.kazm');
  const code = readFileSync(join(root, 'out/wide.kazm'), 'utf8');
  assert.equal((await import(`data:text/javascript,${encodeURIComponent(code)}`)).word(), 'Sayı');
  const { errors } = await withEsbuild(root, 'stray.kazm').catch((failure) => failure);
  assert.deepEqual(
    errors.map(({ detail, location }) => [detail.code, location.line]),
    [['invalid-encoding', 2]],
  );
});

test('`require` gives the plugins, also as `default`', () => {
  const required = createRequire(import.meta.url)('lectern-js/plugin');
  const names = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'];
  assert.deepEqual(Object.keys(required.default), names);
  for (const name of names) {
    assert.equal(required[name], lectern[name]);
    assert.equal(required.default[name], lectern[name]);
    assert.throws(() => required[name]({ maxSteps: -1 }), { name: 'TypeError', message: /^maxSteps must be/ });
    assert.throws(() => required[name]({ maxsteps: 1 }), { name: 'TypeError', message: /did you mean `maxSteps`/ });
    assert.throws(() => required[name]({ timeout: 1 }), { name: 'TypeError', message: /no option `timeout`/ });
  }
});
