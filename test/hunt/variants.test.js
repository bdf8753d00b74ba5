import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Choices, seeded } from '#lib/generate/random.js';
import { DIALECTS } from '../support/generator-dialects.js';
import { originalsOf } from './variants/originals.js';
import { anyForm } from './variants/sizes.js';
import { Slippery } from './variants/slips.js';
import { applyEdits } from './variants/syntax.js';
import { huntVariants } from './variants.js';

for (const dialect of DIALECTS) {
  test(`${dialect.language} kernels and examples with slips do the same when optimised`, async () => {
    const count = 60 + 5 * originalsOf(dialect.language).length;
    const { fault, endings } = await huntVariants(dialect, { seed: 1, count });
    assert.ok(!fault, fault);
    assert.ok(endings['without a step limit'] > count / 2, `most end soon: ${JSON.stringify(endings)}`);
  });
}

const TABLE = `void main() {
  int[][] d[1200][1201];
  int n = read_int();
  for (int i = 0; i < 1200; i++) {
    for (int j = 0; j < n; j++) { d[i][j] = d[i][j] * 48271 + j; }
  }
  println(d[1199][1200]);
}
`;

test('sizes become small, keep their order, and are tried only with inputs that fit them', () => {
  const { source, inputs } = anyForm(new Choices(seeded(1)), { path: 'table', language: 'kazm', source: TABLE });
  const [rows, columns] = source
    .match(/d\[(\d+)\]\[(\d+)\]/)
    .slice(1)
    .map(Number);
  assert.ok(rows < 40 && columns === rows + 1, source);
  assert.ok(source.includes(`println(d[${rows - 1}][${rows}])`), source);
  assert.ok(inputs.length > 0 && inputs.every((input) => Number.parseInt(input, 10) <= columns));
});

test('the slips include a bound off by one, swapped indices and a dropped statement', () => {
  const [g, program] = [new Choices(seeded(1)), new Slippery(TABLE, 'kazm')];
  const variants = g.times(600, 600, () => applyEdits(TABLE, program.slip(g).edits));
  for (const [right, wrong] of [
    ['j < n', 'j <= n'],
    ['{ d[i][j]', '{ d[j][i]'],
    ['d[i][j] = d[i][j]', 'd[(i + 1)][j] = d[(i + 1)][j]'],
    ['println(d[1199][1200]);', ''],
  ]) {
    assert.ok(variants.includes(TABLE.replace(right, wrong)), wrong);
  }
});
