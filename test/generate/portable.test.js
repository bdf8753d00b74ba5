// A correct compiler must pass every test of the `run` stage, whatever it does where the specification is silent.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateTests } from '#lib/generate/index.js';
import { EXPRESSIONS, locate } from '../hunt/evaluate/expressions.js';
import { evaluate } from '../hunt/evaluate/machine.js';
import { STATEMENTS } from '../hunt/evaluate/statements.js';
import { DIALECTS } from '../support/generator-dialects.js';

/** What each specification settles about evaluation, and the forms that only Lectern or a later revision has. */
const SPECIFIED = {
  bkit: { order: true, shortCircuit: true, never: /string_of_float|printStr\(|float_of_int|read\(|Var: \w+;/ },
  bluejay: { shortCircuit: true, never: /[`\\?]|print_|0x[89A-F]\w{7}|\b010\b/ },
  '3kp': { shortCircuit: true, never: /\\|\/\/|print\(|write\([^;]*", |\(to\)|\}\n *[^ ec}]|\(\w+ \w+, \w+ \w+\)/ },
  gojolink: { never: /\\|elif|::|\bint \w+ ?[;=]|\b[a-z] =|get\(\D|cout << \w+[^;\w]|\}\n +(?!else)\S/ },
  kazm: { never: /[%\\~]|\+\+|int main|_print|\bprint\(|\barray\b|\.(length|resize)|tuple|[(=] ?-[a-z(]/ },
};

/** Makes the evaluator choose the other way on each open point. */
function contrary(t, { order, shortCircuit }) {
  const backwards = (m, nodes) => (order ? m.values(nodes) : m.values(nodes.toReversed()).reverse());
  const { range, declare } = STATEMENTS;
  t.mock.method(EXPRESSIONS, 'binary', (m, { left, operator, right }) => {
    const [a, b] = backwards(m, [left, right]);
    if (typeof a === 'bigint' && '/%'.includes(operator)) assert.ok(a >= 0n && b > 0n, `${a} ${operator} ${b}`);
    return m.operate(a, operator, b);
  });
  t.mock.method(EXPRESSIONS, 'call', (m, { signature, operands }) => m.invoke(signature, backwards(m, operands)));
  if (!shortCircuit) {
    t.mock.method(EXPRESSIONS, 'logical', (m, { left, operator, right }) => {
      const [a, b] = backwards(m, [left, right]).map(Boolean);
      return BigInt(operator === '&&' ? a && b : a || b);
    });
  }
  t.mock.method(STATEMENTS, 'declare', (m, node) => {
    declare(m, node);
    const { variable, value } = node;
    if (!value) m.bind(variable, variable.type.length ? Array(variable.type.length).fill(77n) : 77n);
  });
  t.mock.method(STATEMENTS, 'range', (m, node) => {
    const jump = range(m, node);
    locate(m, node.counter).set(77n);
    return jump;
  });
}

for (const dialect of DIALECTS) {
  const { language } = dialect;
  test(`${language} programs are small, and print the same however the open points are settled`, async (t) => {
    const tests = await generateTests({ language, stage: 'run', count: 100, seed: 2 });
    const lengths = tests.map(({ source }) => source.split('\n').length).sort((a, b) => a - b);
    assert.ok(lengths[50] <= 25 && lengths[99] <= 45, String(lengths));
    for (const { source } of tests) assert.doesNotMatch(source, SPECIFIED[language].never);

    const trees = tests.filter(({ program }) => program);
    assert.ok(trees.length >= 75);
    const agree = (settings) => {
      for (const { program, source, expected } of trees) {
        const { stdout, exitCode } = evaluate(settings, program, '', Infinity);
        assert.deepEqual({ stdout, exitCode }, { stdout: expected, exitCode: 0 }, source);
      }
    };
    agree(dialect);
    contrary(t, SPECIFIED[language]);
    agree({ ...dialect, intBits: 96 - dialect.intBits, floatBits: 96 - dialect.floatBits });
  });
}
