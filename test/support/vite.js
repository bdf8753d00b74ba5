// The tests of Vite, for each version of it: up to 7 it is built on esbuild and Rollup, and from 8 on Rolldown.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import lectern from 'lectern-js/plugin';
import { APP } from './app.js';
import { testBundler } from './bundlers.js';
import { node, scratch } from './process.js';

const WITH_DEPENDENCY = {
  'package.json': '{ "type": "module" }',
  'index.html': '<script type="module" src="/main.js"></script>',
  'main.js': "export { fact, spin } from 'maths';",
  'direct.js': "export { fact } from 'maths/tools.bkit';",
  'node_modules/maths/package.json': '{ "name": "maths", "version": "1.0.0", "type": "module", "main": "index.js" }',
  'node_modules/maths/index.js': "export { fact, spin } from './tools.bkit';",
  'node_modules/maths/tools.bkit': APP['tools.bkit'],
};

export function testVite(vite) {
  const name = `Vite ${Number.parseInt(vite.version, 10)}`;
  const settings = (root, options) => ({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [lectern.vite(options)],
  });

  function bundle(root, entry, options, more) {
    const rollupOptions = { input: join(root, entry), output: { entryFileNames: entry } };
    return vite.build({
      ...settings(root, options),
      build: { outDir: 'out', sourcemap: true, minify: false, rollupOptions },
      ...more,
    });
  }

  async function serve(root, options, use) {
    const server = await vite.createServer({
      ...settings(root, options),
      server: { middlewareMode: true, ws: false, watch: null },
    });
    try {
      return await use(server);
    } finally {
      await server.close();
    }
  }

  /** The one module that a page's script imports, as a browser would get it. */
  async function importedBy(server, script) {
    const [, url] = /from "(.+?)"/.exec((await server.transformRequest(script)).code);
    const { code } = await server.transformRequest(url.replace(/import&|\?import$/, ''));
    return import(`data:text/javascript,${encodeURIComponent(code)}`);
  }

  testBundler(name, bundle);

  test(`compile errors are ${name}’s own, with the first one’s place`, async (t) => {
    const root = scratch(t, APP);
    const failure = await bundle(root, 'bad.mjs').catch((error) => error.errors?.[0] ?? error);
    assert.deepEqual(failure.loc, { file: join(root, 'bad.bkit'), line: 3, column: 19 });
    assert.match(failure.message, /bad\.bkit:3:20: error\[undeclared-name\].*bad\.bkit:3:30: error/s);
  });

  test(`${name} builds a worker that imports a program, with or without \`worker.plugins\``, async (t) => {
    for (const worker of [{}, { plugins: () => [lectern.vite()] }]) {
      const cwd = scratch(t, {
        ...APP,
        'page.mjs': "new Worker(new URL('./worker.mjs', import.meta.url), { type: 'module' });",
        'worker.mjs': "import { fact } from './tools.bkit';\nconsole.log(fact(5));",
      });
      await bundle(cwd, 'page.mjs', {}, { worker });
      const built = readdirSync(join(cwd, 'out/assets')).find((file) => /^worker.*\.js$/.test(file));
      assert.equal(node([`out/assets/${built}`], { cwd }).stdout, '120\n');
    }
  });

  test(`${name}’s development server transforms a program`, (t) =>
    serve(scratch(t, APP), {}, async (server) => {
      assert.equal((await server.ssrLoadModule('/tools.bkit')).fact(4), 24);
      assert.match((await server.transformRequest('/tools.kazm')).code, /export default/);
    }));

  test(`${name}’s development server refuses an import with a type`, (t) => {
    const root = scratch(t, { ...APP, 'text.js': "export { default } from './tools.bkit' with { type: 'text' };" });
    return serve(root, {}, (server) => assert.rejects(server.transformRequest('/text.js'), /Vite cannot import/));
  });

  test(`${name}’s development server serves a dependency that imports a program`, async (t) => {
    const root = scratch(t, WITH_DEPENDENCY);
    await serve(root, { declarations: true }, async (server) => {
      assert.equal((await importedBy(server, '/main.js')).fact(5), 120);
      assert.ok(!readdirSync(join(root, 'node_modules/maths')).includes('tools.d.bkit.ts'));
      assert.equal((await importedBy(server, '/direct.js')).fact(4), 24);
    });
    // The dependency is in Vite's cache by now.
    const { spin } = await serve(root, { maxSteps: 100 }, (server) => importedBy(server, '/main.js'));
    assert.throws(() => spin(1000), { code: 'step-limit' });
  });
}
