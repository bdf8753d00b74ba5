import { keepsLength } from '../../../ir/inert.js';
import { type Interval, join, meet, point, rangeOfType } from '../../../ir/intervals.js';
import type { Expression } from '../../../ir/nodes.js';
import type { Holder } from '../../../ir/places.js';
import type { Type } from '../../../ir/types.js';
import type { Survey } from '../../analysis/survey.js';

/** The range of every value that a holder is ever given. */
export class Summaries {
  private readonly ranges = new Map<Holder, Interval>();

  /** A first estimate, without any analysis: a global that is only given constants lies among them. */
  static ofConstants(survey: Survey): Summaries {
    const summaries = new Summaries();
    for (const { variable, value } of survey.program.globals) summaries.add(variable, estimate(value));
    for (const func of survey.functions) {
      for (const { target, value } of survey.usage(func).assignments) {
        if (target.kind === 'read' && target.variable.storage === 'global')
          summaries.add(target.variable, estimate(value));
      }
    }
    return summaries;
  }

  add(holder: Holder | undefined, range: Interval): void {
    if (!holder) return;
    const known = this.ranges.get(holder);
    this.ranges.set(holder, known ? join(known, range) : range);
  }

  get(holder: Holder | undefined, type: Type): Interval {
    return (holder && this.ranges.get(holder)) ?? rangeOfType(type);
  }
}

/** The range of an expression that is a constant or a list of constant length, or else of its type. */
export function estimate(node: Expression): Interval {
  if (node.kind === 'construct' && node.type.kind === 'list') return point(node.values.length);
  if (node.kind === 'allocate' && keepsLength(node)) return meet(rangeOfType(node.type), estimate(node.length));
  return node.kind === 'constant' && node.type.kind !== 'string' ? point(Number(node.value)) : rangeOfType(node.type);
}
