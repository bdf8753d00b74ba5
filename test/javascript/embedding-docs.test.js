// Runs the examples of docs/embedding.md: a block whose first line names a file is that file, and a console block is a session.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../support/fixtures.js';
import { BIN, node, scratch } from '../support/process.js';

const BINS = { transpile: BIN, vite: join(ROOT, 'node_modules/vite/bin/vite.js') };

test('the examples of docs/embedding.md do what it shows', (t) => {
  const page = readFileSync(join(ROOT, 'docs/embedding.md'), 'utf8');
  const blocks = [...page.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, kind, text]) => ({ kind, text }));
  const files = blocks.filter(({ kind }) => kind !== 'console').map(({ text }) => [/^\S+ (\S+)/.exec(text)[1], text]);
  const cwd = scratch(t, Object.fromEntries(files));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/lectern-js'), 'junction');
  symlinkSync(join(ROOT, 'node_modules/esbuild'), join(cwd, 'node_modules/esbuild'), 'junction');

  const steps = blocks.filter(({ kind }) => kind === 'console').flatMap(({ text }) => text.split(/^\$ /m).slice(1));
  assert.ok(steps.length > 0);
  for (const step of steps) {
    const [, line, stdout] = /^(.*?)\n(.*)$/s.exec(step);
    const [program, ...args] = line.split(' ');
    const result = node(program === 'npx' ? [BINS[args[0]], ...args.slice(1)] : args, { cwd });
    assert.deepEqual({ line, ...result }, { line, status: 0, stdout, stderr: '' });
  }
  const declarations = ['maths.d.bkit.ts', 'maths.d.mts'].map((name) => readFileSync(join(cwd, name), 'utf8'));
  assert.equal(declarations[0], declarations[1]);
});
