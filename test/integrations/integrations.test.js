import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as esbuild from 'esbuild';
import lectern from 'lectern-js/plugin';
import * as vite from 'vite';
import { ROOT } from '../support/fixtures.js';
import { appOfAllLanguages, programFiles } from '../support/modules.js';
import { node, scratch } from '../support/process.js';

const REGISTER = ['--import', import.meta.resolve('lectern-js/register')];
const BAD = 'Function: f\n  Body:\n    ** é ** Return missing + absent;\n  EndBody.\n';
const FAILING = `import { pick, spin } from './tools.bkit';
try { spin(1000); } catch ({ code }) { console.log(code); }
pick([[1, 2, 3], [4, 5, 6]], 3);`;

function app(t) {
  return scratch(t, {
    ...programFiles(),
    'app.mjs': appOfAllLanguages('esm').code,
    'app.cjs': appOfAllLanguages('cjs').code,
    'failing.mjs': FAILING,
    'bad.bkit': BAD,
    'bad.mjs': "import './bad.bkit';",
    'raw.mjs': "import text from './bad.bkit?raw';\nconsole.log(text.length);",
  });
}

/** Each bundles the entry to out/<entry>, with a map. */
const BUNDLERS = {
  esbuild: (root, entry, options) =>
    esbuild.build({
      absWorkingDir: root,
      entryPoints: [entry],
      outfile: `out/${entry}`,
      bundle: true,
      format: 'esm',
      sourcemap: true,
      logLevel: 'silent',
      plugins: [lectern.esbuild(options)],
    }),
  vite: (root, entry, options) =>
    vite.build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [lectern.vite(options)],
      build: {
        outDir: 'out',
        sourcemap: true,
        rollupOptions: { input: join(root, entry), output: { entryFileNames: entry } },
      },
    }),
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`${name} bundles an app that imports every language`, async (t) => {
    const cwd = app(t);
    await bundle(cwd, 'app.mjs');
    assert.deepEqual(node(['out/app.mjs'], { cwd }), {
      status: 0,
      stdout: appOfAllLanguages('esm').stdout,
      stderr: '',
    });
  });

  test(`${name} keeps the step limit and the source map`, async (t) => {
    const cwd = app(t);
    await bundle(cwd, 'failing.mjs', { maxSteps: 100 });
    const { stdout, stderr } = node(['--enable-source-maps', 'out/failing.mjs'], { cwd });
    assert.equal(stdout, 'step-limit\n');
    assert.ok(stderr.includes(`${join(cwd, 'tools.bkit')}:16:24`), stderr);
  });

  test(`${name} makes plain code on request`, async (t) => {
    const cwd = app(t);
    const bundled = async (plain) => {
      await bundle(cwd, 'app.mjs', { plain });
      return readFileSync(join(cwd, 'out/app.mjs'), 'utf8');
    };
    assert.notEqual(await bundled(false), await bundled(true));
    assert.equal(node(['out/app.mjs'], { cwd }).stdout, appOfAllLanguages('esm').stdout);
  });
}

test('compile errors are esbuild’s own, each with its place', async (t) => {
  const { errors } = await BUNDLERS.esbuild(app(t), 'bad.mjs').catch((failure) => failure);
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

test('compile errors are Vite’s own, with the first one’s place', async (t) => {
  const root = app(t);
  await assert.rejects(BUNDLERS.vite(root, 'bad.mjs'), {
    loc: { file: join(root, 'bad.bkit'), line: 3, column: 19 },
    message: /bad\.bkit:3:20: error\[undeclared-name\].*bad\.bkit:3:30: error/s,
  });
});

test('Vite’s `?raw` still gives the text', async (t) => {
  const cwd = app(t);
  await BUNDLERS.vite(cwd, 'raw.mjs');
  assert.equal(node(['out/raw.mjs'], { cwd }).stdout, `${BAD.length}\n`);
});

test('Vite’s development server transforms a program', async (t) => {
  const server = await vite.createServer({
    root: app(t),
    configFile: false,
    logLevel: 'silent',
    plugins: [lectern.vite()],
    server: { middlewareMode: true, ws: false, watch: null },
  });
  t.after(() => server.close());
  assert.equal((await server.ssrLoadModule('/tools.bkit')).fact(4), 24);
  assert.match((await server.transformRequest('/tools.kazm')).code, /export default/);
});

for (const [system, file] of Object.entries({ esm: 'app.mjs', cjs: 'app.cjs' })) {
  test(`with lectern-js/register, ${file} loads every language`, (t) => {
    const { stdout } = appOfAllLanguages(system);
    assert.deepEqual(node([...REGISTER, file], { cwd: app(t) }), { status: 0, stdout, stderr: '' });
  });
}

test('with lectern-js/register, compile errors and stack traces show the source', (t) => {
  const cwd = app(t);
  const bad = node([...REGISTER, 'bad.mjs'], { cwd });
  assert.equal(bad.status, 1);
  assert.match(bad.stderr, /SyntaxError.*: bad\.bkit:3:20: error\[undeclared-name\]/);
  assert.match(
    node([...REGISTER, '--enable-source-maps', 'failing.mjs'], { cwd }).stderr,
    /at pick \(.*tools\.bkit:16:24\)/,
  );
});

test('Node imports and requires a program whose extension has any letter case', (t) => {
  const cwd = scratch(t, { 'sum.BlueJay': 'fun sum int (a int, b int)\n  return a + b;\n' });
  const host = "import('./sum.BlueJay').then(({ sum }) => console.log(sum(1, 2), require('./sum.BlueJay').sum(3, 4)))";
  assert.deepEqual(node([...REGISTER, '--eval', host], { cwd }), { status: 0, stdout: '3 7\n', stderr: '' });
});

test('esbuild, TypeScript and unplugin are loaded only when used', (t) => {
  const cwd = app(t);
  for (const name of ['package.json', 'bin', 'dist']) cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  const library = "(await import('lectern-js')).transpile('', { language: 'bkit', format: 'esm', sourceMap: true })";
  const uses = [
    ['bin/transpile.cjs', 'tools.bkit', '--format', 'esm', '--source-map'],
    [
      '--import',
      'lectern-js/register',
      '--input-type=module',
      '--eval',
      `await ${library}; await import('./tools.bkit')`,
    ],
  ];
  for (const args of uses) assert.equal(node(args, { cwd }).stderr, '');
});
