// Topics on functions, scopes and arrays.
import type { Expression, Use } from '../../dialect/nodes.js';
import type { Portable } from '../../dialect/subject.js';
import * as t from '../../dialect/tree.js';
import { binary, INT, int } from '../../dialect/tree.js';
import { only, type Sketch, type Topic } from './sketch.js';

const PLAIN = { plain: true };
const asDigits = (values: Expression[]) => values.reduce((sum, value) => binary(binary(sum, '*', int(10)), '+', value));
const less = (value: Expression, amount: number) => binary(value, '-', int(amount));

/** More than the registers that a calling convention has for them. */
function manyArguments(g: Sketch) {
  const list = g.procedure('list', [INT, INT, INT, INT, INT, INT], (given) =>
    g.show(...given.map((one, n) => binary(one, '+', int(n * 10)))),
  );
  list(...g.shuffled([1, 2, 3, 4, 5, 6, 7, 8, 9]).slice(0, 6).map(int));
}

/** Values that are pending while another call runs. */
function nestedCalls(g: Sketch) {
  const join = g.func('join', [INT, INT], asDigits, PLAIN);
  const own = g.local(g.digit());
  g.show(join(g.digit(), join(int(1), g.digit())), join(join(own, int(0)), join(int(0), own)));
  g.show(
    binary(binary(own, '*', int(100)), '-', join(g.digit(), int(1))),
    binary(join(own, own), '-', join(int(1), own)),
  );
}

function byValue(g: Sketch) {
  const change = g.procedure('change', [INT], ([own]) => {
    const extra = g.local(int(g.between(10, 20)));
    g.say(t.increase(own, extra));
    g.show(own);
  });
  const [first, second] = [g.local(g.digit()), g.local(g.digit())];
  change(first);
  change(first);
  g.show(first, second);
}

function earlyReturn(g: Sketch) {
  const limit = g.digit();
  const check = g.procedure('check', [INT], ([own]) => {
    g.when(binary(own, '>', limit), () => g.say(t.leave(g.has('void') ? undefined : int(0))));
    g.show(own);
  });
  for (const value of g.shuffled([1, 10])) check(int(value));
  g.show('end');
}

/** A parameter and a local are needed again after the call. */
function recursion(g: Sketch) {
  const descend = g.procedure('descend', [INT], ([depth], self) => {
    const own = g.local(binary(depth, '*', g.digit()));
    g.when(binary(depth, '>', int(0)), () => self(less(depth, 1)));
    g.show(binary(own, '+', depth));
  });
  descend(int(g.between(2, 5)));
}

function treeRecursion(g: Sketch) {
  const write = ([n]: [Use], self: (n: Expression) => Expression) => {
    g.when(binary(n, '<', int(2)), () => g.say(t.leave(int(g.between(1, 3)))));
    return binary(g.chance(0.5) ? self(less(n, 2)) : n, g.pick(['+', '*']), self(less(n, 1)));
  };
  g.show(g.func('grow', [INT], write, PLAIN)(int(g.between(4, 7))));
}

/** Each new argument needs the old value of the other parameter. */
function swappingCall(g: Sketch) {
  const walk = g.func('walk', [INT, INT, INT], ([steps, a, b], self) => {
    g.when(binary(steps, '==', int(0)), () => g.say(t.leave(asDigits([a, b]))));
    return self(less(steps, 1), b, binary(a, '+', b));
  });
  g.show(walk(int(g.between(3, 7)), g.digit(), g.digit()));
}

function texts(g: Sketch) {
  const word = () => t.literal(t.STRING, g.style.constant(g, t.STRING));
  const choose = g.func(
    'choose',
    [INT, t.STRING],
    ([which, other]) => {
      g.when(binary(which, '>', int(0)), () => g.say(t.leave(t.text('Two  words, 1 comma'))));
      return other;
    },
    { result: t.STRING },
  );
  const [first, second] = [g.local(word()), g.local(t.text(''))];
  g.set(second, first);
  g.set(first, choose(int(1), first));
  g.show(first, choose(int(0), second));
}

function globals(g: Sketch) {
  const [total, other] = [g.global(g.digit()), g.global(int(g.between(10, 99)))];
  const add = g.procedure('add', [INT], ([amount]) => g.say(t.increase(total, amount)));
  g.show(total);
  add(g.digit());
  add(other);
  g.show(total, other);
}

/** A function sees the global, and not what hides it in its caller. */
function hiddenGlobal(g: Sketch) {
  const shared = g.global(int(g.between(10, 99)));
  const peek = g.procedure('peek', [], () => g.show(shared));
  const byParameter = g.procedure('change', [shared], ([own]) => {
    g.say(t.increase(own, int(1)));
    g.show(own);
    peek();
  });
  const byLocal = g.procedure('cover', [], () => {
    g.show(g.local(g.digit(), shared.variable.name));
    peek();
  });
  byParameter(g.digit());
  byLocal();
  g.show(shared);
}

function hiddenLocal(g: Sketch, inLoop: boolean) {
  const outer = g.local(int(g.between(10, 99)));
  const hide = () => {
    const inner = g.local(g.digit(), outer.variable.name);
    g.say(t.increase(inner, int(1)));
    g.show(inner);
  };
  if (inLoop) g.loop(g.pick(['while', 'do', 'for']), int(2), hide);
  else for (const operator of ['>', '<']) g.when(binary(outer, operator, int(0)), hide, hide);
  g.show(outer);
}

const element = (array: Expression, at: number) => t.index(array, int(at));
const showAll = (g: Sketch, array: Expression, length: number) =>
  g.show(...g.times(length, length, (at) => element(array, at)));

/** The first and last elements of two arrays, and a variable between them. */
function neighbours(g: Sketch, declare: (value: Expression) => Use) {
  const [first, between, second] = [declare(g.digits(3)), declare(g.digit()), declare(g.digits(2))];
  g.set(element(first, 2), int(g.between(10, 49)));
  g.set(element(second, 0), int(g.between(50, 99)));
  showAll(g, first, 3);
  showAll(g, second, 2);
  g.show(between);
  if (g.has('lists')) g.show(t.length(first), t.length(second));
}

function computedIndices(g: Sketch) {
  const array = g.local(g.digits(4));
  g.each(3, (at) => g.say(t.increase(t.index(array, at), t.index(array, less(at, 1)))));
  g.set(element(array, 0), int(g.between(1, 3)));
  g.show(t.index(array, element(array, 0)), element(array, 3));
}

/** By reference in some languages, and by value in others. */
function arrayArgument(g: Sketch) {
  const value = g.digits(3);
  const change = g.procedure('change', [value.type], ([own]) => {
    g.set(element(own, 1), int(g.between(10, 99)));
    showAll(g, own, 2);
  });
  const array = g.local(value);
  change(array);
  showAll(g, array, 3);
}

function arrayForEachCall(g: Sketch) {
  const descend = g.procedure('descend', [INT], ([depth], self) => {
    const array = g.local(g.digits(2));
    g.show(element(array, 0));
    g.set(element(array, 0), int(g.between(10, 99)));
    g.when(binary(depth, '>', int(0)), () => {
      g.set(element(array, 1), int(0));
      self(less(depth, 1));
    });
    g.show(element(array, 1));
  });
  descend(int(g.between(1, 2)));
}

export function functionTopics({ dialect }: Portable): Topic[] {
  const hasArrays = dialect.has('arrays') || dialect.has('lists');
  return [
    ['many arguments', manyArguments],
    ['nested calls', nestedCalls],
    ['passing by value', byValue],
    ['an early return', earlyReturn],
    ['recursion', recursion],
    ['recursion with a result', treeRecursion],
    ['a call that swaps its arguments', swappingCall],
    ...only(dialect.scalars.includes(t.STRING), ['strings', texts]),
    ...only(dialect.has('globals'), ['globals', globals]),
    ...only(dialect.has('hidesGlobals'), ['a hidden global', hiddenGlobal]),
    ...only(
      dialect.has('hidesLocals'),
      ['hiding in a branch', (g) => hiddenLocal(g, false)],
      ['hiding in a loop', (g) => hiddenLocal(g, true)],
    ),
    ...only(
      hasArrays,
      ['local arrays', (g) => neighbours(g, (value) => g.local(value))],
      ['an array for each call', arrayForEachCall],
    ),
    ...only(hasArrays && dialect.has('globals'), ['global arrays', (g) => neighbours(g, (value) => g.global(value))]),
    ...only(hasArrays, ['computed indices', computedIndices]),
    ...only(dialect.has('arrayValues') || dialect.has('lists'), ['an array as an argument', arrayArgument]),
  ];
}
