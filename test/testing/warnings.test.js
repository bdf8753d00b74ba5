import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readComments } from '#lib/testing/find/comments.js';
import { judge } from '#lib/testing/judge.js';

const warning = (line, code) => ({ phase: 'check', severity: 'warning', code, start: { line, column: 1 } });

function verdict(comments, ...diagnostics) {
  const answer = { outcome: 'finished', output: '1\n', exitCode: 0, diagnostics };
  return judge({ stage: 'run' }, readComments(comments).expected, answer, false)?.kind;
}

test('a warning does not fail a test that names none', () => {
  assert.equal(verdict('// output: 1', warning(1, 'lost-change')), undefined);
});

test('a test that names a warning must name them all', () => {
  const comments = '// warning: endless-loop\n// output: 1';
  assert.equal(verdict(comments, warning(1, 'endless-loop')), undefined);
  assert.equal(verdict(comments), 'wrong-diagnostics');
  assert.equal(verdict(comments, warning(1, 'endless-loop'), warning(2, 'lost-change')), 'wrong-diagnostics');
});
