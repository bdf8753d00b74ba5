// The cases of the hunt: programs in a style that provokes the optimiser, and how each is to be run.

import * as t from '#lib/dialect/tree.js';
import { INT, int } from '#lib/dialect/tree.js';
import { Context } from '#lib/generate/programs/context.js';
import { constant } from '#lib/generate/programs/literals.js';
import { generateProgram } from '#lib/generate/programs/program.js';
import { show } from '#lib/generate/programs/variables.js';
import { ARRAY_IDIOMS } from './idioms/arrays.js';
import { BUFFER_IDIOMS } from './idioms/buffers.js';
import { CHOICE_IDIOMS } from './idioms/choices.js';
import { scalarValue, stdin } from './idioms/constants.js';
import { bodies, recursions, runaway, signatures } from './idioms/functions.js';
import { LIST_IDIOMS } from './idioms/lists.js';
import { NODE_IDIOMS, nodeClass } from './idioms/nodes.js';
import { NUMBER_IDIOMS } from './idioms/numbers.js';
import { QUEUE_IDIOMS } from './idioms/queues.js';
import { SPARE_IDIOMS } from './idioms/spares.js';
import { reveal, STALE_IDIOMS } from './idioms/stale.js';
import { TABLE_IDIOMS } from './idioms/tables.js';
import { VALUE_IDIOMS } from './idioms/values.js';
import { narrowed, overPlaces } from './idioms/variations.js';

const STYLE = {
  // Some are awkward in JavaScript, and some look like names that a compiler makes up.
  names: {
    variables:
      'a b c k m n s t x y z i j t1 x2 tmp loop result eval await this name undefined arguments constructor'.split(' '),
    functions: ['f', 'g', 'step', 'walk', 'toString', 'delete', 'run'],
    classes: ['Box', 'Object', 'Math'],
    fields: ['x', 'name', 'constructor'],
  },
  risks: [0, 0, 0.02, 0.06, 0.2],
  reading: 0.25,
  longArrays: 0.12,
  separator: t.text(' '),
  constant: scalarValue,
  idioms: [
    ...ARRAY_IDIOMS,
    ...BUFFER_IDIOMS,
    ...CHOICE_IDIOMS,
    ...LIST_IDIOMS,
    ...QUEUE_IDIOMS,
    ...SPARE_IDIOMS,
    ...TABLE_IDIOMS,
    ...NODE_IDIOMS,
    ...NUMBER_IDIOMS,
    ...STALE_IDIOMS,
    ...VALUE_IDIOMS,
    [2, narrowed],
  ].map(([weight, idiom]) => [weight, overPlaces(idiom)]),
  signatures,
  bodies,
  recursions,
  reveal,
};

const WEIGHTS = new Map(STYLE.idioms.map(([weight, idiom]) => [idiom, weight]));
/** The weight of an idiom in a program that studies it. The generator's own statements have about 30 in all. */
const STUDIED = 30;

/** It can put variables out of sight, remembers its large constants, and may keep to a few idioms. */
class HuntContext extends Context {
  unseen = new Set();
  extremes = [];
  /** Swarm testing: with most idioms left out, the rest are met many times, and have the program's mistakes to themselves. */
  studied = this.chance(0.4) ? this.times(0, 2, () => this.pick(STYLE.idioms)[1]) : undefined;

  taste(topic, factors) {
    if (!this.studied || !WEIGHTS.has(topic)) return super.taste(topic, factors);
    return this.studied.includes(topic) ? STUDIED / WEIGHTS.get(topic) : 0;
  }

  visible() {
    const all = super.visible();
    return this.unseen.size === 0 ? all : all.filter((variable) => !this.unseen.has(variable));
  }
}

/** At times, some calls with constant ints, for a host to make instead of running the program. */
function hostCalls(g) {
  const able = g.callable.filter(({ owner, parameters }) => !owner && parameters.every(({ type }) => type === INT));
  if (able.length === 0 || g.chance(0.75)) return [];
  return g.times(1, 4, () => {
    const callee = g.pick(able);
    const operand = (parameter) =>
      parameter === callee.fuel || parameter.below ? int(g.between(0, parameter.below ?? 4)) : constant(g, INT);
    return t.call(callee, callee.parameters.map(operand));
  });
}

/** The program with a last call that overflows the stack. That is quick only for a script, whose host has no threads. */
function overflowing(g, program) {
  const func = runaway(g);
  const main = program.main.toSpliced(-1, 0, show(g, t.call(func.signature, [int(0)])));
  const functions = [...program.functions, func];
  return {
    program: { ...program, functions, main },
    stdin: stdin(g),
    maxSteps: Infinity,
    isScript: true,
    hostCalls: [],
  };
}

/** A program with its input, and how it is to be run. */
export function generateCase(dialect, random) {
  const g = new HuntContext(dialect, STYLE, random);
  if (g.has('values') && g.chance(0.15)) g.aggregates.push(nodeClass(g));
  const program = generateProgram(g);
  if (g.chance(0.01)) return overflowing(g, program);
  const maxSteps = g.choose([7, () => Infinity], [2, () => 100_000], [1, () => g.between(0, 60)]);
  return { program, stdin: stdin(g), maxSteps, isScript: g.chance(0.5), hostCalls: hostCalls(g) };
}
