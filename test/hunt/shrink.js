// Smaller versions of a program. They keep its types and names right; one that breaks a finer rule of its language is
// refused by the compiler, which is another fault than the one being shrunk, and so is passed over.
import { FLOAT, isScalar, literal, perform, STRING, same, VOID } from '#lib/dialect/tree.js';
import { childrenOf, descendants } from './walk.js';

const STATEMENT_LISTS = new Set(['globals', 'implicits', 'functions', 'main', 'body', 'otherwise', 'arms']);

/** What can stand for one item of a list of statements, arms or functions. */
function* standIns(item, used) {
  if (!used.has(item.variable ?? item.signature)) yield [];
  if (!item.kind) return;
  for (const body of [item.body, item.otherwise, ...(item.arms ?? []).map((arm) => arm.body)]) {
    const opens = body && !(item.declares && used.has(item.counter.variable));
    if (opens && body.every(({ kind }) => kind !== 'declare')) yield body;
  }
  if (item.kind === 'perform' || item.kind === 'print') {
    for (const inner of descendants(item)) if (inner.kind === 'call' && inner !== item.value) yield [perform(inner)];
  }
  if (item.kind === 'print' && item.operands.length > 1)
    yield* item.operands.map((one) => [{ ...item, operands: [one] }]);
}

function* simplerExpressions(node) {
  if (node.type !== VOID && isScalar(node.type)) {
    const values =
      node.type === STRING ? [''] : node.type === FLOAT ? [0, 1] : node.type.kind === 'char' ? [97n] : [0n, 1n];
    const simpler = node.kind === 'literal' && values.includes(node.value) ? [] : values;
    yield* simpler.map((value) => literal(node.type, value));
  }
  for (const inner of descendants(node)) if (inner.kind && inner.type && same(inner.type, node.type)) yield inner;
}

/** Where types are inferred, a function has a result only as long as it returns one. */
const keepsResult = ({ result }, body) => result === VOID || descendants(body).some(({ kind }) => kind === 'return');

function* variants(node, key, used, expressions) {
  if (!expressions && STATEMENT_LISTS.has(key)) {
    for (const [position, item] of node.entries()) {
      for (const items of standIns(item, used)) {
        if (key !== 'arms' || node.length > 1) yield node.toSpliced(position, 1, ...items);
      }
    }
  }
  if (expressions && node.type && key !== 'target' && key !== 'counter') yield* simplerExpressions(node);
  if (!expressions && node.otherwise) yield { ...node, otherwise: undefined };
  for (const [name, child] of childrenOf(node)) {
    if (child.fixed || child.automatic) continue;
    for (const variant of variants(child, name, used, expressions)) {
      if (node.signature && name === 'body' && !keepsResult(node.signature, variant)) continue;
      yield Array.isArray(node) ? node.with(Number(name), variant) : { ...node, [name]: variant };
    }
  }
}

/** Those that drop most come first. `meetsLimit` says that the case ends at its limit of steps. */
export function* smallerCases(original, meetsLimit) {
  const { program, stdin, maxSteps, hostCalls, callsBack } = original;
  const references = descendants([program, hostCalls, callsBack.filter(Boolean)]).filter((node) => node.type);
  const used = new Set(references.flatMap((node) => node.variable ?? node.signature ?? []));
  for (const limit of meetsLimit ? [1, 5, 20, 100, 500].filter((lower) => lower < maxSteps) : [Infinity]) {
    if (limit !== maxSteps) yield { ...original, maxSteps: limit };
  }
  if (callsBack.length > 0) yield { ...original, callsBack: callsBack.slice(0, -1) };
  for (const call of hostCalls) yield { ...original, hostCalls: hostCalls.filter((other) => other !== call) };
  for (const expressions of [false, true]) {
    for (const variant of variants(program, '', used, expressions)) yield { ...original, program: variant };
  }
  for (const type of program.classes) {
    yield { ...original, program: { ...program, classes: program.classes.filter((other) => other !== type) } };
  }
  if (stdin !== '') yield { ...original, stdin: stdin.replace(/.*\n$/, '') };
}
