// Topics on branches and loops.
import type { Portable } from '../../dialect/subject.js';
import * as t from '../../dialect/tree.js';
import { binary, INT, int } from '../../dialect/tree.js';
import { type LoopForm, only, type Sketch, type Topic } from './sketch.js';

type Jump = 'break' | 'continue';

/** The conditions overlap, so only the first that holds may count. */
function chain(g: Sketch, hasElse: boolean) {
  const step = g.between(1, 2);
  g.each(4 * step, (counter) => {
    const arms = ['one', 'two', 'three'].map((word, n) => ({
      condition: binary(counter, '<=', int((n + 1) * step)),
      body: g.body(() => g.show(word)),
    }));
    g.say({ kind: 'if', arms, otherwise: hasElse ? g.body(() => g.show('many')) : undefined });
    g.show(counter);
  });
}

function nestedBranches(g: Sketch) {
  const limit = g.between(2, 4);
  g.each(limit + 1, (counter) => {
    const inner = () => g.tell(binary(counter, '>', int(1)), 'inner');
    g.when(binary(counter, '<=', int(limit)), inner, () => g.show('outer'));
    g.show(counter);
  });
}

/** No round, one and several. Only a `do` has a round although its condition never holds. */
function rounds(g: Sketch, form: LoopForm) {
  const count = g.procedure('countTo', [INT], ([last]) => {
    g.loop(form, last, (counter) => g.show(counter));
    g.show('end');
  });
  for (const last of g.shuffled([0, 1, g.between(3, 6)])) count(int(last));
}

function nestedLoops(g: Sketch, form: LoopForm) {
  const total = g.local(g.digit());
  g.loop(form, int(g.between(2, 4)), (outer) => {
    g.loop(form, outer, (inner) => g.say(t.increase(total, binary(outer, '*', inner))));
    g.show(total);
  });
}

/** A `repeat` counts its rounds beforehand, and the others test their condition each time. */
function changingBound(g: Sketch, form: LoopForm) {
  const last = g.local(int(g.between(5, 9)));
  g.loop(form, last, (counter) => {
    g.set(last, binary(last, '-', int(1)));
    g.show(counter);
  });
}

function jump(g: Sketch, form: LoopForm, kind: Jump) {
  const last = g.between(4, 6);
  g.loop(form, int(last), (counter) => {
    // In the last round, a `continue` must still go to the condition.
    const isDue = t.logical(binary(counter, '==', int(g.between(2, 3))), '||', binary(counter, '==', int(last)));
    g.when(isDue, () => g.say({ kind }));
    g.show(counter);
  });
  g.show('end');
}

/** One jump in an inner loop, and one of the outer loop after the inner has ended. */
function nestedJumps(g: Sketch, form: LoopForm, kind: Jump) {
  g.loop(form, int(g.between(3, 4)), (outer) => {
    g.each(3, (inner) => {
      g.when(binary(inner, '==', int(2)), () => g.say({ kind }));
      g.show(binary(binary(outer, '*', int(10)), '+', inner));
    });
    g.when(binary(outer, '==', int(g.between(2, 3))), () => g.say({ kind }));
    g.show(outer);
  });
}

function returnFromLoop(g: Sketch, form: LoopForm) {
  const find = g.func('find', [INT], ([goal]) => {
    g.loop(form, int(6), (counter) =>
      g.when(binary(binary(counter, '*', counter), '>', goal), () => g.say(t.leave(counter))),
    );
    g.show('none');
    return int(0);
  });
  g.show(find(int(g.between(2, 30))), find(int(g.between(40, 99))));
}

export function statementTopics({ dialect }: Portable): Topic[] {
  const forms: LoopForm[] = ['while', ...(['do', 'for', 'range', 'repeat'] as const).filter(dialect.has)];
  const jumps = (['break', 'continue'] as const).filter(dialect.has);
  return [
    ['a chain of branches', (g) => chain(g, true)],
    ['a chain of branches without `else`', (g) => chain(g, false)],
    ['nested branches', nestedBranches],
    ...forms.flatMap((form): Topic[] => [
      [`rounds of ${form}`, (g) => rounds(g, form)],
      [`nested ${form}`, (g) => nestedLoops(g, form)],
      [`return from ${form}`, (g) => returnFromLoop(g, form)],
      ...only(form !== 'range', [`changing bound of ${form}`, (g) => changingBound(g, form)]),
      ...jumps.flatMap((kind): Topic[] => [
        [`${kind} in ${form}`, (g) => jump(g, form, kind)],
        [`${kind} in nested ${form}`, (g) => nestedJumps(g, form, kind)],
      ]),
    ]),
  ];
}
