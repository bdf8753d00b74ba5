import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { writeFiles } from '#lib/files/write.js';
import { scratch } from '../support/process.js';

function folder(t, files) {
  const cwd = scratch(t, files);
  const path = (name) => join(cwd, name);
  const contents = () =>
    Object.fromEntries(fs.readdirSync(cwd).map((name) => [name, fs.readFileSync(path(name), 'utf8')]));
  return { path, contents };
}

test('a failure to write one file leaves all as they were, and no draft', (t) => {
  const { path, contents } = folder(t, { old: 'old', taken: 'theirs' });
  const sound = [
    { path: path('old'), content: 'changed' },
    { path: path('new'), content: 'new' },
    { path: path('added'), content: 'new', replaces: 'nothing' },
  ];
  for (const [faulty, message] of [
    [{ path: path('absent/a'), content: '' }, /no such file or folder/],
    [{ path: path('taken'), content: 'ours', replaces: 'nothing' }, /exists already/],
  ]) {
    assert.throws(() => writeFiles([...sound, faulty]), message);
    assert.deepEqual(contents(), { old: 'old', taken: 'theirs' });
  }
  writeFiles([...sound, { path: path('taken'), content: 'theirs', replaces: 'nothing' }]);
  assert.deepEqual(contents(), { old: 'changed', new: 'new', added: 'new', taken: 'theirs' });
});

test('a file that was saved or deleted since it was read is not written', (t) => {
  const { path, contents } = folder(t, { saved: 'newer' });
  for (const name of ['saved', 'deleted']) {
    const file = { path: path(name), content: 'formatted', replaces: Buffer.from('older') };
    assert.throws(() => writeFiles([file]), /changed meanwhile/);
  }
  assert.deepEqual(contents(), { saved: 'newer' });
});
