// Builds a copy of Lectern with the manual's toy language in it, and uses every tool on that language.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { build } from 'esbuild';
import { importTypeScript } from '../../playground/scripts/bundle.js';
import { ROOT } from '../support/fixtures.js';
import { Client } from '../support/lsp-client.js';
import { node, scratch } from '../support/process.js';
import { POSIX } from '../support/testing.js';

const SOURCES = [
  'package.json',
  'bin',
  'lib',
  'runtime-js',
  'scripts',
  'playground/src',
  'playground/scripts',
  'editors/vscode/scripts',
];
const SUMS = 'say 6 * (3 + 4); % output: 42\nsay 65536 * 65536; % output: 0\n';

const manual = readFileSync(join(ROOT, 'docs/adding-a-language.md'), 'utf8');
const additions = [...manual.matchAll(/```ts\n\/\/ (\S+)\n(.*?)```/gs)].map(([, path, code]) => ({ path, code }));

const root = scratch({ after }, { 'sums.tally': SUMS, 'slips.tally': 'sya 1;\nsay (2 + 3;\n' });
const bin = join(root, 'bin/transpile.cjs');
const inRoot = (args, input) => node(args, { cwd: root, input });
const transpile = (...args) => inRoot([bin, ...args]);
const built = (path) => import(pathToFileURL(join(root, 'dist', path)));

before(() => {
  for (const path of SOURCES) cpSync(join(ROOT, path), join(root, path), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'), 'junction');
  mkdirSync(join(root, 'fixtures'));
  for (const { path, code } of additions) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    appendFileSync(join(root, path), code);
  }
  assert.deepEqual(inRoot(['scripts/build.js']), { status: 0, stdout: '', stderr: '' });
});

test('the language is one folder and one line', () => {
  const outside = additions.filter(({ path }) => !path.startsWith('lib/languages/tally/'));
  assert.deepEqual(outside, [{ path: 'lib/languages/all.ts', code: "export { tally } from './tally/index.js';\n" }]);
});

test('it compiles and runs, also when only its text tells the language', () => {
  assert.equal(transpile('sums.tally', '-o', 'sums.js').status, 0);
  assert.equal(inRoot(['sums.js']).stdout, '42\n0\n');
  assert.equal(transpile('run', 'sums.tally').stdout, '42\n0\n');
  assert.match(inRoot([bin, 'run', '-'], 'say 1 / 0;\n').stderr, /:1:7: .*division-by-zero/);
});

test('check repairs its errors, fmt lays it out, and tokens, ast and ir show it', () => {
  const { status, stderr } = transpile('check', 'slips.tally');
  assert.equal(status, 1);
  assert.match(stderr, /slips\.tally:1:1: .*`say`.*slips\.tally:2:11: .*`\)`/s);
  assert.equal(
    inRoot([bin, 'fmt', '--lang', 'tally', '-'], 'say 1+( 2*3 ) ;say 4;').stdout,
    'say 1 + (2 * 3);\nsay 4;\n',
  );
  assert.match(transpile('tokens', 'sums.tally').stdout, /1:1 +keyword +say/);
  assert.match(transpile('ast', 'sums.tally').stdout, /Block.*Binary.*Int/s);
  assert.match(transpile('ir', 'sums.tally').stdout, /#printLine\(#formatInt/);
});

test("generate writes tests of each stage, which Lectern passes, as it does a comment's expectations", () => {
  const stages = ['parse', 'check', 'run'];
  for (const stage of stages) {
    assert.equal(transpile('generate', '--lang', 'tally', '--stage', stage, '--count', '30', '-o', stage).status, 0);
    const refused = readdirSync(join(root, stage)).filter((name) => name.startsWith('fail'));
    assert.equal(refused.length > 0, stage !== 'run', stage);
  }
  const { tests } = JSON.parse(transpile('test', 'sums.tally', ...stages, '--reporter', 'json').stdout);
  assert.deepEqual(
    tests.map(({ status }) => status),
    Array(91).fill('passed'),
  );
});

test('generate says so when the samples give too few different programs', (t) => {
  const { status, stderr } = transpile('generate', '--lang', 'tally', '--count', '10000', '-o', scratch(t));
  assert.equal(status, 2);
  assert.match(stderr, /only \d+ different tests could be made/);
});

test("test explains and shrinks the failure of a student's compiler", POSIX, (t) => {
  const folder = scratch(t, { 'long.tally': 'say 1 + 2;\nsay 3 * (40 + 7 / 2);\nsay 5;\n' });
  // It divides as JavaScript does.
  const student = `sed 's/say \\(.*\\);/console.log(\\1 + "");/' {file} | '${process.execPath}'`;
  const { stdout } = transpile('test', folder, '--with', student, '--shrink', '--reporter', 'json');
  const [{ failure, shrunk }] = JSON.parse(stdout).tests;
  assert.match(failure.explanation, /Line 2 prints this part.*rule: dividing ints rounds towards zero/s);
  assert.match(shrunk.source, /^say \d \/ \d;\n$/);
});

test('the library, the bundler plugin and the Node loader take it', async () => {
  const { run } = await built('index.js');
  assert.equal((await run(SUMS, { language: 'tally' })).stdout, '42\n0\n');

  const app = "import sums from './sums.tally';\nprocess.stdout.write(sums.run().stdout);";
  const plugins = [(await built('integrations/plugin.cjs')).default.esbuild()];
  const stdin = { contents: app, resolveDir: root };
  const { outputFiles } = await build({ stdin, plugins, bundle: true, write: false, platform: 'node' });
  assert.equal(node(['-'], { input: outputFiles[0].text }).stdout, '42\n0\n');
  assert.equal(inRoot(['--import', 'lectern-js/register', '--input-type=module'], app).stdout, '42\n0\n');
});

test('the language server reports, fixes, completes and formats it', async (t) => {
  const client = new Client(bin);
  t.after(() => client.stop());
  await client.start({ capabilities: { textDocument: { codeAction: { codeActionLiteralSupport: {} } } } });
  const uri = 'file:///a.tally';
  const [{ range }] = await client.open(uri, 'sya 1;\n');
  const [fix] = await client.ask('codeAction', uri, { range, context: { diagnostics: [] } });
  assert.equal(fix.title, 'replace `sya` with `say`');
  assert.deepEqual(await client.change(uri, { text: 'say  1;\n' }), []);
  const offered = await client.ask('completion', uri, { position: { line: 1, character: 0 } });
  assert.deepEqual(
    offered.map(({ label }) => label),
    ['say'],
  );
  assert.equal((await client.ask('formatting', uri, { options: {} })).length, 1);
});

test('the debugger stops at a breakpoint in it, and steps back', async (t) => {
  const adapter = spawn(process.execPath, [bin, 'dap'], { stdio: ['pipe', 'pipe', 'inherit'] });
  t.after(() => adapter.kill());
  const client = new DebugClient(process.execPath, bin, 'lectern');
  client.connect(adapter.stdout, adapter.stdin);
  const lineAfter = async (request) => {
    await Promise.all([once(client, 'stopped'), client.send(request, { threadId: 1 })]);
    return (await client.stackTraceRequest({ threadId: 1 })).body.stackFrames[0].line;
  };
  const path = join(root, 'sums.tally');
  await client.initializeRequest();
  await client.setBreakpointsRequest({ source: { path }, breakpoints: [{ line: 2 }] });
  await client.launchRequest({ program: path });
  assert.deepEqual([await lineAfter('configurationDone'), await lineAfter('stepBack')], [2, 1]);
});

test('the playground lists it, and the VS Code extension has its grammar', async () => {
  const { catalogOf } = await importTypeScript(join(root, 'playground/scripts/catalog.ts'));
  assert.deepEqual(catalogOf([]).tally, { title: 'Tally', filename: 'main.tally', hasReports: false, examples: [] });

  const { languages, files } = (
    await importTypeScript(join(root, 'editors/vscode/scripts/languages.ts'))
  ).contributions();
  assert.deepEqual(languages.at(-1).extensions, ['.tally']);
  assert.deepEqual(files['languages/tally.json'].comments, { lineComment: '%', blockComment: undefined });
  const { patterns } = files['grammars/tally.json'];
  const scopeOf = (text) => patterns.find(({ match }) => match && new RegExp(`^(?:${match})$`).test(text)).name;
  assert.deepEqual(['say', '% a', '42', '*'].map(scopeOf), [
    'keyword.control.tally',
    'comment.line.tally',
    'constant.numeric.tally',
    'keyword.operator.tally',
  ]);
  assert.ok(!patterns.some(({ name }) => name.startsWith('string')));
});
