// Tests for a half-finished compiler, and the points that tests name.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateTests } from '#lib/generate/index.js';
import { command, scratch } from '../support/process.js';
import { report } from '../support/testing.js';

const sources = async (language, stage, count, wishes) =>
  (await generateTests({ language, stage, count, seed: 1, ...wishes })).map(({ source }) => source).join('\n');

test('what is left out occurs in no test', async () => {
  for (const [language, stage, without, sign] of [
    ['bluejay', 'parse', ['intrinsics', 'repeat'], /print|exit|repeat/],
    ['bluejay', 'check', ['functions', 'strings'], /fun|twice|string|"/],
    ['bluejay', 'run', ['repeat', 'strings'], /repeat|string/],
    ['bkit', 'honours', ['arrays', 'do'], /[[{]|EndDo/],
    ['3kp', 'parse', ['switch', 'arrays'], /switch|case|\[/],
    ['gojolink', 'check', ['arrays'], /\[|\.get/],
    ['kazm', 'check', ['classes', 'for'], /class|me\.|for /],
    ['kazm', 'run', ['arrays', 'classes'], /\[|class/],
  ]) {
    const count = stage === 'run' ? 15 : 60;
    assert.match(await sources(language, stage, count), sign);
    assert.doesNotMatch(await sources(language, stage, count, { without }), sign);
  }
});

test('a built-in is spelt as asked, and a disputed one is not used unasked', async () => {
  const bluejay = await sources('bluejay', 'check', 100, { spelling: ['print_int', 'print_string'] });
  assert.deepEqual(new Set(bluejay.match(/print\w*/g)), new Set(['print_int', 'print_string']));
  const disputed = /\b(?:print|printStr|float_to_int|float_of_int)\b/g;
  assert.doesNotMatch(await sources('bkit', 'check', 200), disputed);
  const spelling = ['printStr', 'float_of_int'];
  assert.deepEqual(new Set((await sources('bkit', 'check', 200, { spelling })).match(disputed)), new Set(spelling));
});

test('a wrong wish is refused with the right ones', (t) => {
  const cwd = scratch(t, {});
  for (const [args, message] of [
    [['--without', 'repeat,arrays'], /Bluejay has no feature `arrays`.*functions, .*repeat, .* or intrinsics/s],
    [['--spelling', 'puts'], /no spelling.*printint, print_int, printstring or print_string/s],
    [['--spelling', 'printint,print_int'], /are one built-in/],
    [['--without', 'intrinsics'], /no program can print anything.*--stage parse/s],
  ]) {
    const { status, stderr } = command(['generate', '--lang', 'bluejay', '-o', 'x', ...args], { cwd });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test('each test names its point', (t) => {
  const cwd = scratch(t, {});
  command(['generate', '--lang', 'bluejay', '--stage', 'check', '--count', '9', '-o', '.'], { cwd });
  const points = report(cwd, '.').tests.map(({ point }) => point);
  assert.equal(points.filter((point) => /^(accepts|finds .* in) \S/.test(point)).length, 9, points.join());
});
