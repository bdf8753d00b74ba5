import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { APP } from '../support/app.js';
import { ROOT } from '../support/fixtures.js';
import { appOfAllLanguages } from '../support/modules.js';
import { node, scratch } from '../support/process.js';

const REGISTER = ['--import', import.meta.resolve('lectern-js/register')];
const PRELOADS = [REGISTER, ['--require', createRequire(import.meta.url).resolve('lectern-js/register')]];

for (const preload of PRELOADS) {
  for (const [system, file] of Object.entries({ esm: 'app.mjs', cjs: 'app.cjs' })) {
    test(`with ${preload[0]}, ${file} loads every language`, (t) => {
      const { stdout } = appOfAllLanguages(system);
      assert.deepEqual(node([...preload, file], { cwd: scratch(t, APP) }), { status: 0, stdout, stderr: '' });
    });
  }

  test(`with ${preload[0]}, a worker imports a program, and CommonJS that it imports requires one`, (t) => {
    const cwd = scratch(t, {
      ...APP,
      'host.cjs': "new (require('node:worker_threads').Worker)('./worker.mjs');",
      'worker.mjs':
        "import { fact } from './tools.bkit';\nimport tools from './via.cjs';\nconsole.log(fact(3), tools.fact(4));",
      'via.cjs': "exports.fact = require('./tools.bkit').fact;",
    });
    assert.deepEqual(node([...preload, 'host.cjs'], { cwd }), { status: 0, stdout: '6 24\n', stderr: '' });
  });
}

test('an import with a type is left to Node, or to another loader', (t) => {
  const cwd = scratch(t, {
    ...APP,
    'hooks.mjs': `export const load = (url, context, next) =>
      context.importAttributes?.type ? { format: 'module', source: 'export default "theirs"', shortCircuit: true } : next(url, context);`,
    'other.mjs': "import { register } from 'node:module';\nregister('./hooks.mjs', import.meta.url);",
    'both.mjs': `import text from './tools.bkit' with { type: 'text' };
      const { fact } = await import('./tools.bkit');
      console.log(text, fact(3));`,
  });
  assert.equal(node(['--import', './other.mjs', ...REGISTER, 'both.mjs'], { cwd }).stdout, 'theirs 6\n');
});

test('`--require` works without `registerHooks`, whose older way runs it in the hooks’ thread too', (t) => {
  const cwd = scratch(t, { ...APP, 'older.cjs': "delete require('node:module').registerHooks;" });
  const { status, stdout } = node(['--require', './older.cjs', ...PRELOADS[1], 'app.mjs'], { cwd });
  assert.deepEqual([status, stdout], [0, appOfAllLanguages('esm').stdout]);
});

for (const extension of ['mjs', 'cjs']) {
  test(`in a .${extension} file, compile errors and stack traces show the source`, (t) => {
    const cwd = scratch(t, APP);
    const bad = node([...REGISTER, `bad.${extension}`], { cwd });
    assert.equal(bad.status, 1);
    assert.match(bad.stderr, /SyntaxError.*: bad\.bkit:3:20: error\[undeclared-name\]/);
    const { stderr } = node([...REGISTER, '--enable-source-maps', `failing.${extension}`], { cwd });
    assert.match(stderr, /pick.* \(.*tools\.bkit:16:24\)/);
  });
}

test('Node imports and requires a program whose extension has any letter case', (t) => {
  const cwd = scratch(t, { 'sum.BlueJay': 'fun sum int (a int, b int)\n  return a + b;\n' });
  const host = "import('./sum.BlueJay').then(({ sum }) => console.log(sum(1, 2), require('./sum.BlueJay').sum(3, 4)))";
  assert.deepEqual(node([...REGISTER, '--eval', host], { cwd }), { status: 0, stdout: '3 7\n', stderr: '' });
});

test('esbuild and TypeScript are loaded only when used', (t) => {
  const cwd = scratch(t, APP);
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
