// Programs of extreme shapes, of any size and in any language, each with what it prints.
import { DIALECTS, programOf } from './dialects.js';

export const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

const ones = (count) => times(count, () => 1).join('+');
const returnsAtZero = (d) => d.branch([['n == 0', [d.returns(0)]]]);

function nest(levels, innermost, wrap) {
  let nested = innermost;
  for (let level = 0; level < levels; level++) nested = wrap(nested, level);
  return nested;
}

const SHAPES = {
  comments: (d, n) => ({ body: [...times(n, () => d.comment('c'.repeat(60))), d.print(1)], prints: 1 }),
  string: (d, n) => ({ body: [d.say('s'.repeat(n)), d.print(1)], prints: `${'s'.repeat(n)}1` }),
  statements: (d, n) => ({ body: [...times(n, () => d.assign('x', 'x+1')), d.print('x')], prints: n }),
  locals: (d, n) => ({
    functions: d.func(
      'f',
      ['n'],
      [
        ...times(n, (k) => d.local(`v${k}`)),
        ...times(n, (k) => d.assign(`v${k}`, k > 0 ? `v${k - 1}+1` : 'n+0')),
        d.returns(`v${n - 1}`),
      ],
    ),
    body: [d.print('f(1)')],
    prints: n,
  }),
  arguments: (d, n) => ({
    functions: d.func(
      'f',
      times(n, (k) => `p${k}`),
      [d.returns(`p${n - 1}+1`)],
    ),
    body: [d.print(`f(${times(n, String).join(',')})`)],
    prints: n,
  }),
  /** Each function calls the one before. */
  calls: (d, n) => ({
    functions: times(n, (k) => d.func(`f${k}`, ['n'], [d.returns(k > 0 ? `f${k - 1}(n+0)+1` : 'n+1')])).flat(),
    body: [d.print(`f${n - 1}(0)`)],
    prints: n,
  }),
  /** Each function calls the next, and the last the first. */
  cycle: (d, n) => ({
    functions: times(n, (k) =>
      d.func(`f${k}`, ['n'], [...returnsAtZero(d), d.returns(`f${(k + 1) % n}(n-1)+1`)]),
    ).flat(),
    body: [d.print('f0(1000000)')],
    prints: 1000000,
  }),
  operands: (d, n) => ({ body: [d.print(`x+${ones(n - 1)}`)], prints: n - 1 }),
  arms: (d, n) => ({
    body: [d.assign('x', n - 1), ...d.branch(times(n, (k) => [`x == ${k}`, [d.print(k)]]))],
    prints: n - 1,
  }),
  /** Loops and branches, then calls and brackets, each `n` deep, around a chain of 1,000 operands. */
  nesting: (d, n) => {
    const value = nest(n, `x+${ones(999)}`, (inner, level) => (level % 2 ? `f(${inner})` : `1*(${inner})`));
    const wrap = (inner, level) => (level % 2 ? d.loop('x == 0', inner) : d.branch([['x == 0', inner]]));
    return {
      functions: d.func('f', ['n'], [d.returns('n+0')]),
      body: [...nest(n, [d.assign('x', value)], wrap), d.print('x')],
      prints: 999,
    };
  },
};

/** @returns {{ source: string, stdout: string }} */
export function shaped(language, shape, size) {
  const { functions, body, prints } = SHAPES[shape](DIALECTS[language], size);
  return { source: programOf(language, body, functions), stdout: `${prints}\n` };
}

/** Programs with an array literal of `size` items, which print the last. */
export function arrayLiterals(size) {
  const list = (item) => times(size, item).join(',');
  const last = size - 1;
  const bkit = (item, show) => programOf('bkit', [`Var: a[${size}] = {${list(item)}};`, `x = ${last};`, show]);
  const kazm = (type, item, field = '') =>
    programOf(
      'kazm',
      [`${type}[] a = [${list(item)}];`, `println(a[${last}]${field});`],
      ['class P { int n; P(int n) { me.n = n; } }'],
    );
  return [
    ['bkit', 'ints', bkit(String, 'printStrLn(string_of_int(a[x]));')],
    ['bkit', 'strings', bkit((n) => `"${n}"`, 'printStrLn(a[x]);')],
    [
      'gojolink',
      'ints',
      programOf('gojolink', [`a[${size}] = [${list(String)}];`, DIALECTS.gojolink.print(`a.get(${last})`)]),
    ],
    ['kazm', 'ints', kazm('int', String)],
    ['kazm', 'strings', kazm('String', (n) => `"${n}"`)],
    ['kazm', 'objects', kazm('P', (n) => `P(${n})`, '.n')],
  ].map(([language, items, source]) => ({ language, items, source, stdout: `${last}\n` }));
}
