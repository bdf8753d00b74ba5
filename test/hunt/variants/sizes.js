// Small forms of a program that was written to run for seconds. Nothing is known of any one program: its numbers are
// made small by one rule, in several strengths, and a trial shows with which inputs each form ends soon and well.

import { transpile } from '../compiler.js';
import { runFunction } from '../hosts.js';
import { ancestorsOf, applyEdits, edit, entriesOf } from './syntax.js';

/** What a small form may take. */
export const MOST_STEPS = 10_000;
export const MOST_OUTPUT = 100_000;

/** Numbers up to `floor` stay, and perhaps those that are only computed with. The rest end up at most `gap` apart. */
const STRENGTHS = [30, 8, 4, 2].flatMap((floor) =>
  [true, false].map((keepsOperands) => ({ floor, keepsOperands, gap: 2 })),
);
const LAST_RESORTS = [8, 4, 3, 2].map((floor) => ({ floor, keepsOperands: false, gap: 0 }));

/** A size, and as many numbers for a program that reads them. */
const INPUTS = [3, 5, 8, 12, 20, 40, 70, 130].map(
  (size) => `${[size, ...Array.from({ length: size }, (_, n) => ((n * 37) % 23) - 5)].join('\n')}\n`,
);

/** Such as a multiplier or a modulus, unless it scales what a call gives, which may be a size that is read. */
function isOperand(entry) {
  const { kind, operator, left } = entry.parent.node;
  const isInHead = ancestorsOf(entry).some(({ node }) => node.kind === 'ForHead' || node.kind === 'Dimension');
  return kind === 'Binary' && /^[-+*/\\%]$/.test(operator) && left.kind !== 'Call' && !isInHead;
}

/** The numbers above `floor` close ranks. They keep their order, and neighbours such as 119 and 120 stay neighbours. */
function closeRanks(source, language, { floor, keepsOperands, gap }) {
  const numbers = entriesOf(source, language).filter(({ node }) => node.kind === 'Int' && Number(node.text) > floor);
  const sizes = keepsOperands ? numbers.filter((entry) => !isOperand(entry)) : numbers;
  const ranks = new Map();
  let [last, rank] = [floor, floor];
  for (const value of [...new Set(sizes.map(({ node }) => Number(node.text)))].sort((a, b) => a - b)) {
    rank += Math.min(value - last, gap);
    last = value;
    ranks.set(value, String(rank));
  }
  const edits = numbers.map(({ node }) => edit(node, ranks.get(Number(node.text)) ?? node.text));
  return applyEdits(source, edits);
}

/** `{ source, inputs }`, where the form ends without an error on each of the inputs. There may be none. */
function smallForm({ source: original, language, input }, strength) {
  const source = closeRanks(original, language, strength);
  const { code } = transpile(source, { language, format: 'function', plain: true, maxSteps: MOST_STEPS });
  const inputs = [];
  if (!code) return { source, inputs };
  for (const stdin of input ? [input] : INPUTS) {
    const { error } = runFunction(code, stdin, MOST_OUTPUT);
    if (error === 'step-limit') break;
    if (!error) inputs.push(stdin);
    // A program that needs no input does the same with any.
    if (inputs.length === 1 && !error && runFunction(code, '', MOST_OUTPUT).exitCode === 0) break;
  }
  return { source, inputs };
}

/** By the original's path and the strength. */
const forms = new Map();

/** One of the original's small forms that work, if it has any. */
export function anyForm(g, original) {
  for (const strength of [...g.shuffled(STRENGTHS), ...LAST_RESORTS]) {
    const key = JSON.stringify([original.path, strength]);
    if (!forms.has(key)) forms.set(key, smallForm(original, strength));
    if (forms.get(key).inputs.length > 0) return forms.get(key);
  }
}
