import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify, stripVTControlCharacters } from 'node:util';
import lectern from 'lectern-js/plugin';
import { APP, BAD } from '../support/app.js';
import { testBundler } from '../support/bundlers.js';
import { node, scratch } from '../support/process.js';
import { importTool } from './tools.js';

const BUNDLERS = { webpack: (await importTool('webpack')).default, rspack: (await importTool('@rspack/core')).rspack };

for (const [name, bundler] of Object.entries(BUNDLERS)) {
  /** Gives the messages of the errors and warnings. */
  async function build(root, entry, options, more) {
    const compiler = bundler({
      mode: 'none',
      target: 'node20',
      context: root,
      entry: `./${entry}`,
      devtool: 'source-map',
      experiments: { outputModule: true },
      output: {
        path: join(root, 'out'),
        filename: entry,
        module: true,
        devtoolModuleFilenameTemplate: '[absolute-resource-path]',
      },
      plugins: [lectern[name](options)],
      ...more,
    });
    const stats = await promisify(compiler.run).call(compiler);
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    await promisify(compiler.close).call(compiler);
    const messages = (problems) => problems.map(({ message }) => stripVTControlCharacters(message));
    return { errors: messages(errors), warnings: messages(warnings) };
  }

  async function bundle(...args) {
    assert.deepEqual(await build(...args), { errors: [], warnings: [] });
  }

  testBundler(name, bundle);

  test(`${name} reports each compile error once, and nothing else`, async (t) => {
    const cwd = scratch(t, APP);
    const { errors, warnings } = await build(cwd, 'bad.mjs');
    assert.deepEqual(warnings, []);
    const places = errors.map((message) => /bad\.bkit:(\d+:\d+): error\[undeclared-name\]/.exec(message)?.[1]);
    assert.deepEqual(places.sort(), ['3:20', '3:30']);
    assert.doesNotMatch(errors.join('\n'), /\bat .*all\.cjs/);
    assert.match(node(['out/bad.mjs'], { cwd }).stderr, /SyntaxError: .*bad\.bkit:3:20/);
  });

  test(`${name} reports a warning, and a file that is not text`, async (t) => {
    const cwd = scratch(t, {
      'warned.mjs': "import './warned.bluejay';\nimport './binary.bkit';",
      'warned.bluejay': 'fun empty void ()\nprint_int(1);\n',
      'binary.bkit': Buffer.alloc(64),
    });
    const { errors, warnings } = await build(cwd, 'warned.mjs');
    assert.deepEqual([errors.length, warnings.length], [1, 1]);
    assert.match(errors[0], /binary file/);
    assert.match(warnings[0], /warned\.bluejay:\d+:\d+: warning\[/);
  });

  test(`${name} copies a program that \`new URL\` names, which may be imported as well`, async (t) => {
    const bytes = Buffer.concat([Buffer.from('\ufeff'), Buffer.from(APP['tools.bkit'].replaceAll('\n', '\r\n'))]);
    const cwd = scratch(t, {
      'tools.bkit': bytes,
      'url.mjs': `import { fact } from './tools.bkit';
        console.log(fact(5), new URL('./tools.bkit', import.meta.url).pathname.split('/').at(-1));`,
    });
    await bundle(cwd, 'url.mjs');
    const [result, asset] = node(['out/url.mjs'], { cwd }).stdout.trim().split(' ');
    assert.equal(result, '120');
    assert.deepEqual(readFileSync(join(cwd, 'out', asset)), bytes);
  });

  test(`${name} follows the user's rules for assets, and compiles under any other query`, async (t) => {
    const cwd = scratch(t, {
      ...APP,
      'rules.mjs': `import text from './bad.bkit?text';
        import { fact } from './tools.bkit?fresh';
        console.log(JSON.stringify([text, fact(3)]));`,
    });
    await bundle(cwd, 'rules.mjs', {}, { module: { rules: [{ resourceQuery: /text/, type: 'asset/source' }] } });
    assert.deepEqual(JSON.parse(node(['out/rules.mjs'], { cwd }).stdout), [BAD, 6]);
  });
}

test('webpack’s cache on disk follows the options and the program', async (t) => {
  const cwd = scratch(t, { ...APP, 'spin.mjs': "import { spin } from './tools.bkit';\nspin(1000);" });
  async function status(options) {
    const compiler = BUNDLERS.webpack({
      mode: 'none',
      context: cwd,
      entry: './spin.mjs',
      output: { path: join(cwd, 'out') },
      cache: { type: 'filesystem', cacheDirectory: join(cwd, 'cache') },
      plugins: [lectern.webpack(options)],
    });
    await promisify(compiler.run).call(compiler);
    await promisify(compiler.close).call(compiler);
    return /step-limit|SyntaxError/.exec(node(['out/main.js'], { cwd }).stderr)?.[0];
  }
  assert.equal(await status({}), undefined);
  assert.equal(await status({ maxSteps: 100 }), 'step-limit');
  writeFileSync(join(cwd, 'tools.bkit'), BAD);
  assert.equal(await status({ maxSteps: 100 }), 'SyntaxError');
});
