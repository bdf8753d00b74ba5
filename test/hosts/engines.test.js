// Bun and Deno, whose threads have no deep stack.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../support/fixtures.js';
import { BIN, command, scratch } from '../support/process.js';
import { TOOLS } from './tools.js';

const ENGINES = {
  Bun: [join(TOOLS, '@oven/bun-linux-x64/bin/bun'), '--no-install'],
  Deno: [join(TOOLS, '@deno/linux-x64-glibc/deno'), 'run', '--allow-all'],
};

const FILES = {
  'deep.kazm': `int down(int n) { if (n == 0) { return 0; } return (down(n - 1) + 1) % 2000000; }
void main() { println(down(read_int())); }`,
  'copies.kazm': `int f(int[] a) { int[] b = a; b[0] += 1; return f(b) % 3 + b[1] + a[0]; }
void main() { int[] a[50]; println(1); println(f(a)); }`,
  'app.mjs': `import { readFileSync } from 'node:fs';
import { run } from '${pathToFileURL(join(ROOT, 'dist/index.js'))}';
import program from './deep.mjs';
const source = readFileSync('deep.kazm', 'utf8');
const outputs = [program.run({ stdin: '1000000' }), await program.run({ read: async () => '1000000' })];
for (const limits of [{}, { timeout: 60000 }]) {
  for (const input of [{ stdin: '1000000' }, { read: async () => '1000000' }])
    outputs.push(await run(source, { language: 'kazm', ...limits, ...input }));
}
console.log(outputs.map(({ stdout }) => stdout).join('').trim());`,
};

for (const [name, [engine, ...flags]] of Object.entries(ENGINES)) {
  const skip = !existsSync(engine) && `.ci/tools has ${name} for Linux on x64`;
  test(`on ${name}, a script, the command, a module and the library recurse a million deep`, { skip }, (t) => {
    const cwd = scratch(t, FILES);
    for (const line of ['deep.kazm -o deep.js', 'deep.kazm --format esm -o deep.mjs', 'copies.kazm -o copies.js'])
      assert.equal(command(line.split(' '), { cwd }).status, 0);
    const env = { ...process.env, DENO_DIR: cwd, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' };
    const start = (...args) => {
      const options = { cwd, env, input: '1000000\n', encoding: 'utf8', timeout: 120_000 };
      const { status, stdout, stderr } = spawnSync(engine, [...flags, ...args], options);
      return [status, stdout, stderr];
    };
    assert.deepEqual(start('deep.js'), [0, '1000000\n', '']);
    assert.deepEqual(start(BIN, 'run', 'deep.kazm'), [0, '1000000\n', '']);
    assert.deepEqual(start('app.mjs'), [0, '1000000\n'.repeat(6), '']);
    const overflow = 'copies.kazm:1:5: error[stack-overflow]: stack overflow in `f`: its calls nest too deeply\n';
    assert.deepEqual(start('copies.js'), [70, '1\n', overflow]);
  });
}
