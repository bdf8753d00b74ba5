// What every bundler must do with the plugin.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { APP, BAD } from './app.js';
import { appOfAllLanguages } from './modules.js';
import { node, scratch } from './process.js';

/** `bundle(root, entry, options)` bundles the entry to out/<entry>, with a map. */
export function testBundler(name, bundle) {
  test(`${name} bundles an app that imports every language`, async (t) => {
    const cwd = scratch(t, APP);
    await bundle(cwd, 'app.mjs');
    assert.deepEqual(node(['out/app.mjs'], { cwd }), {
      status: 0,
      stdout: appOfAllLanguages('esm').stdout,
      stderr: '',
    });
  });

  test(`${name} keeps the step limit and the source map`, async (t) => {
    const cwd = scratch(t, APP);
    await bundle(cwd, 'failing.mjs', { maxSteps: 100 });
    const { stdout, stderr } = node(['--enable-source-maps', 'out/failing.mjs'], { cwd });
    assert.equal(stdout, 'step-limit\n');
    assert.ok(stderr.includes(`${join(cwd, 'tools.bkit')}:16:24`), stderr);
  });

  test(`${name} makes plain code on request`, async (t) => {
    const cwd = scratch(t, APP);
    const bundled = async (plain) => {
      await bundle(cwd, 'app.mjs', { plain });
      return readFileSync(join(cwd, 'out/app.mjs'), 'utf8');
    };
    assert.notEqual(await bundled(false), await bundled(true));
    assert.equal(node(['out/app.mjs'], { cwd }).stdout, appOfAllLanguages('esm').stdout);
  });

  test(`${name} gives a program's text for \`?raw\``, async (t) => {
    const cwd = scratch(t, APP);
    await bundle(cwd, 'raw.mjs');
    assert.equal(node(['out/raw.mjs'], { cwd }).stdout, `${JSON.stringify(BAD)}\n`);
  });

  test(`${name} never gives the module for an import with a type`, async (t) => {
    const cwd = scratch(t, {
      ...APP,
      'text.mjs': "import text from './bad.bkit' with { type: 'text' };\nconsole.log(JSON.stringify(text));",
      'bytes.mjs':
        "import('./tools.bkit', { with: { type: 'bytes' } }).then((file) => console.log(file.default.length));",
      'past.mjs':
        "// import text from './tools.bkit' with { type: 'text' };\nimport { fact } from './tools.bkit';\nconsole.log(fact(3));",
    });
    const printed = async (entry) => {
      await bundle(cwd, entry);
      return node([`out/${entry}`], { cwd }).stdout;
    };
    assert.equal(await printed('past.mjs'), '6\n');
    if (name.startsWith('Vite')) {
      await assert.rejects(printed('text.mjs'), /Vite cannot import \.\/bad\.bkit with \{ type: 'text' \}.*\?raw/);
      await assert.rejects(printed('bytes.mjs'), /Vite cannot import \.\/tools\.bkit with \{ type: 'bytes' \}/);
    } else {
      assert.equal(await printed('text.mjs'), `${JSON.stringify(BAD)}\n`);
      assert.equal(await printed('bytes.mjs'), `${Buffer.byteLength(APP['tools.bkit'])}\n`);
    }
  });

  test(`${name} maps to a program whose name a URL would escape`, async (t) => {
    const cwd = scratch(t, {
      '50%25.bkit': APP['tools.bkit'],
      'odd.mjs': APP['failing.mjs'].replace('tools', '50%25'),
    });
    await bundle(cwd, 'odd.mjs', { maxSteps: 100 });
    const { sources } = JSON.parse(readFileSync(join(cwd, 'out/odd.mjs.map'), 'utf8'));
    // esbuild writes URLs, and the others paths.
    const expected = name === 'esbuild' ? '/50%2525.bkit' : '/50%25.bkit';
    assert.ok(
      sources.some((source) => source.endsWith(expected)),
      sources.join(),
    );
  });
}
