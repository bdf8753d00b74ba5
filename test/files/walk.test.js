import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { test } from 'node:test';
import { walk } from '#lib/files/walk.js';
import { scratch } from '../support/process.js';

test('links are followed unless they are to be skipped, and no folder is searched twice', (t) => {
  const names = ['in/a10', 'in/a2', 'in/.hidden', 'in/node_modules/a', 'in/sub/b', 'out/c'];
  const cwd = scratch(t, Object.fromEntries(names.map((name) => [name, ''])));
  const links = { 'in/to-file': '../out/c', 'in/to-folder': '../out', 'in/to-nothing': 'x', 'in/sub/loop': '..' };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, name));
  const found = (paths, skipsLinks) => {
    const files = [];
    const file = (path) => files.push(relative(cwd, path).replaceAll(sep, '/'));
    walk(
      paths.map((path) => join(cwd, path)),
      { skipsLinks, file },
    );
    return files;
  };
  const ordinary = ['in/a2', 'in/a10', 'in/sub/b'];
  assert.deepEqual(found(['in', 'out']), [...ordinary, 'in/to-file', 'in/to-folder/c', 'in/to-nothing']);
  assert.deepEqual(found(['in'], true), ordinary);
  assert.deepEqual(found(['in/to-file', 'in/to-folder'], true), ['in/to-file', 'in/to-folder/c']);
});
