// The packed package in the hands of webpack, rspack and Jest, each set up in CommonJS as most of their users do.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { appOfAllLanguages, PROGRAMS } from '../support/modules.js';
import { installPacked, tool } from '../support/package.js';
import { node } from '../support/process.js';
import { TOOLS, toolPath } from './tools.js';

const BUILD = `const [name, bundler, entry] = process.argv.slice(2);
const plugins = [require('lectern-js/plugin')[name]()];
require(bundler)[name]({ mode: 'none', entry, plugins, output: { filename: 'out.cjs', publicPath: '', globalObject: 'globalThis' } }, (error, stats) => {
  if (error || stats.hasErrors()) console.log(error ?? stats.toString());
});`;

const PAGE = `import { run } from 'lectern-js';
run('print_int(6 * 7);', { language: 'bluejay' }).then(({ stdout }) => console.log(stdout));`;

const JEST_TESTS = `const { check, run, transpile } = require('lectern-js');
${Object.entries(PROGRAMS)
  .map(
    ([language, { file, name, args, result, stdout }]) => `
test('a module of ${language}', () => {
  const program = require('./${file}.cjs');
  expect(String(program.instantiate({ write() {} }).${name}(${args}))).toBe('${result}');
  expect(program.run({ stdin: '3' }).stdout).toBe(${JSON.stringify(stdout)});
});`,
  )
  .join('')}
test('the library', async () => {
  const options = { language: 'kazm' };
  const source = 'void main() { println("é€"); }';
  expect(check(source, options)).toEqual([]);
  expect((await run(source, options)).stdout).toBe('é€\\n');
  const spun = await run('void main() { while (true) {} }', { ...options, timeout: 200, maxSteps: 5e9 });
  expect(spun.diagnostics.at(-1).code).toBe('time-limit');
  const all = { ...options, format: 'cjs', sourceMap: true, declarations: true };
  expect(Object.keys(await transpile(source, all)).sort()).toEqual(['code', 'declarations', 'diagnostics', 'map']);
});`;

test('the packed package', async (t) => {
  const { code, stdout } = appOfAllLanguages('esm');
  const cwd = installPacked(t, { 'app.js': code, 'page.js': PAGE, 'build.cjs': BUILD, 'all.test.cjs': JEST_TESTS });

  function built(runner, name, bundler, entry) {
    rmSync(join(cwd, 'dist'), { recursive: true, force: true });
    assert.equal(tool(cwd, runner, 'build.cjs', name, toolPath(bundler), entry), '');
    return node(['dist/out.cjs'], { cwd }).stdout;
  }

  await t.test('lets webpack bundle every language, on the oldest Node', () => {
    assert.equal(built(join(TOOLS, 'node-20.16/bin/node'), 'webpack', 'webpack', './app.js'), stdout);
  });

  await t.test('lets rspack bundle every language', () => {
    assert.equal(built(process.execPath, 'rspack', '@rspack/core', './app.js'), stdout);
  });

  await t.test('has a library that webpack can bundle for a page', () => {
    assert.equal(built(process.execPath, 'webpack', 'webpack', './page.js'), '42\n');
  });

  for (const { file } of Object.values(PROGRAMS)) {
    tool(
      cwd,
      process.execPath,
      'node_modules/lectern-js/bin/transpile.cjs',
      file,
      '--format',
      'cjs',
      '-o',
      `${file}.cjs`,
    );
  }
  for (const environment of ['node', 'jsdom']) {
    await t.test(`has a library and writes modules that work in Jest’s ${environment} environment`, () => {
      const config = {
        testMatch: ['**/*.test.cjs'],
        testTimeout: 300_000,
        testEnvironment: toolPath(`jest-environment-${environment}`),
      };
      const args = ['--config', JSON.stringify(config), '--cacheDirectory', join(cwd, 'cache'), '--json'];
      const { numPassedTests } = JSON.parse(tool(cwd, process.execPath, toolPath('jest/bin/jest'), ...args));
      assert.equal(numPassedTests, Object.keys(PROGRAMS).length + 1);
    });
  }
});
