// Installs the package as its users do.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { typeErrors } from '../support/consumer.js';
import { appOfAllLanguages } from '../support/modules.js';
import { assertCompiles, installPacked, transpile } from '../support/package.js';
import { node, scratch } from '../support/process.js';

const BUILD = `import { build as esbuild } from 'esbuild';
import { build as vite } from '${import.meta.resolve('vite')}';
import lectern from 'lectern-js/plugin';
await esbuild({ entryPoints: ['app.js'], bundle: true, outfile: 'esbuild.js', plugins: [lectern.esbuild()] });
await vite({ logLevel: 'error', plugins: [lectern.vite()], build: { lib: { entry: 'app.js', formats: ['es'], fileName: 'vite' } } });`;

const CONSUMER = `import { check, type Diagnostic, parse, run, type TranspileOptions, transpile } from 'lectern-js';
import lectern, { type Plugins } from 'lectern-js/plugin';
import 'lectern-js/register';
import { fact } from './tools.js';
const options: TranspileOptions = { language: 'kazm', format: 'esm', sourceMap: true };
const code: string | undefined = (await transpile('', options)).code;
const found: Diagnostic[] = [...check('', options), ...parse('', options).diagnostics, ...(await run('', options)).diagnostics];
const name: string = (lectern satisfies Plugins).vite({ maxSteps: fact(5) }).name;
check('', { language: 'pascal' });
fact('5');`;

const COMMON_JS_CONSUMER = `import { check, type Diagnostic } from 'lectern-js';
import lectern, { type PluginOptions } from 'lectern-js/plugin';
import required = require('lectern-js/plugin');
import 'lectern-js/register';
const found: Diagnostic[] = check('', { language: 'kazm' });
const options: PluginOptions = { maxSteps: found.length };
lectern.webpack(options).apply(required.rspack(options));
required.webpack({ maxSteps: '5' });`;

const LIBRARY = `const options = { language: 'bkit', format: 'esm', sourceMap: true, declarations: true, minify: true };
transpile('', options).then((result) => console.log(Object.keys(result).sort().join()));`;

const PAGE = `import { run, transpile } from 'lectern-js';
const options = { language: 'bluejay' };
globalThis.results = Promise.all([
  run('print_int(6 * 7);', options).then(({ stdout }) => stdout),
  transpile('', { ...options, minify: true }).catch(String),
]);`;

test('the packed package', async (t) => {
  const { code, stdout } = appOfAllLanguages('esm');
  const app = installPacked(t, {
    'app.js': code,
    'app.cjs': appOfAllLanguages('cjs').code,
    'build.js': BUILD,
    'consumer.ts': CONSUMER,
    'consumer.cts': COMMON_JS_CONSUMER,
    'library.js': `import { transpile } from 'lectern-js';\n${LIBRARY}`,
    'library.cjs': `const { transpile } = require('lectern-js');\n${LIBRARY}`,
    'page.js': PAGE,
    'limited.js': `import { run } from 'lectern-js';
      run('print_int(6 * 7);', { language: 'bluejay', timeout: 120000 }).then(({ stdout }) => console.log(stdout));`,
    'trace.js': "import { pick } from './tools.js';\npick([[1, 2, 3], [4, 5, 6]], 3);",
    'names.js': "import program, { total } from './tools.cjs';\nconsole.log(total([1, 2]), program.run().stdout);",
  });
  const output = (...args) => {
    const { stdout, stderr } = node(args, { cwd: app });
    return stdout + stderr;
  };

  await t.test('compiles a program that runs', () => assertCompiles(app));

  await t.test('unpacks to at most 10 MB', () => {
    const folder = join(app, 'node_modules/lectern-js');
    const sizes = readdirSync(folder, { recursive: true }).map((path) => statSync(join(folder, path)).size);
    assert.ok(sizes.reduce((sum, size) => sum + size) <= 10_000_000);
  });

  await t.test('has a library that keeps limits after a server has bundled it', async () => {
    const outfile = join(scratch(t), 'server.cjs');
    const options = {
      bundle: true,
      minify: true,
      keepNames: true,
      platform: 'node',
      external: ['esbuild', 'typescript'],
    };
    await build({ ...options, entryPoints: [join(app, 'limited.js')], outfile });
    assert.equal(output(outfile), '42\n');
  });

  await t.test('has a library that finds its tools, for import and for require', () => {
    const asOldNode = process.features.require_module ? ['--no-experimental-require-module'] : [];
    for (const file of ['library.js', 'library.cjs']) {
      assert.equal(output(...asOldNode, file), 'code,declarations,diagnostics,map\n');
    }
  });

  await t.test('has a library that can be bundled for a page, without its tools', async () => {
    const { outputFiles } = await build({ entryPoints: [join(app, 'page.js')], bundle: true, write: false });
    const page = { TextDecoder, TextEncoder };
    runInNewContext(outputFiles[0].text, page);
    assert.deepEqual([...(await page.results)], ['42', 'TypeError: minify can be used only in Node']);
  });

  await t.test('lets Node import and require every language', () => {
    for (const file of ['app.js', 'app.cjs']) assert.equal(output('--import', 'lectern-js/register', file), stdout);
  });

  await t.test('lets esbuild and Vite bundle every language', () => {
    assert.equal(output('build.js'), '');
    for (const file of ['esbuild.js', 'dist/vite.js']) assert.equal(output(file), stdout);
  });

  await t.test('writes CommonJS whose names Node finds for an ES module', () => {
    transpile(app, 'tools.kazm', '--format', 'cjs', '--minify', '-o', 'tools.cjs');
    assert.equal(output('names.js'), '3n 6\n\n');
  });

  await t.test('writes maps and declarations, and has types, that a strict consumer can use', () => {
    transpile(app, 'tools.bkit', '--format', 'esm', '--source-map', '--declarations', '-o', 'tools.js');
    assert.match(output('--enable-source-maps', 'trace.js'), /at pick \(.*tools\.bkit:16:24\)/);
    assert.deepEqual(typeErrors(app, ['consumer.ts']), ['consumer.ts:9: TS2322', 'consumer.ts:10: TS2345']);
  });

  await t.test('has types for CommonJS, which cannot import an ES module under `module: node16`', () => {
    assert.deepEqual(typeErrors(app, ['consumer.cts'], 'Node16'), ['consumer.cts:8: TS2322']);
  });

  await t.test('carries the licences of what it bundles', () => {
    const notices = readFileSync(join(app, 'node_modules/lectern-js/dist/THIRD-PARTY-LICENCES.txt'), 'utf8');
    for (const name of ['astring', 'arg', '@jridgewell/gen-mapping'])
      assert.ok(notices.includes(`===== ${name} `), name);
  });
});
