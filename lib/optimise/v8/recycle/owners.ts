import type { Expression, Func, Statement, Variable } from '../../../ir/nodes.js';
import { bindingOf, rootOf } from '../../../ir/places.js';
import { isAggregate } from '../../../ir/types.js';
import { type Mention, Mentions } from '../../analysis/mentions.js';
import type { Survey } from '../../analysis/survey.js';

/**
 * Finds the aggregates that only one variable can reach, after copies have been turned into loans and moves. A variable
 * is *sole* if all that it gets is fresh, and it gives that away only as it lets go of it.
 */
export class Owners {
  private readonly mentions: Mentions;
  /** The variables that are not sole, and the functions whose results are not fresh. */
  private readonly sharing = new Set<Variable | Func>();

  constructor(survey: Survey) {
    const mentions = new Mentions(survey);
    this.mentions = mentions;
    const { sharing } = this;
    for (const variable of mentions.altered) sharing.add(variable);
    for (const [variable, uses] of mentions.uses)
      if (mentions.isReplacedInUse(variable) || !uses.every((use) => this.isSafe(variable, use, uses)))
        sharing.add(variable);
    for (let known = -1; known < sharing.size; ) {
      known = sharing.size;
      for (const [holder, values] of mentions.values) if (!values.every(this.isFresh)) sharing.add(holder);
    }
  }

  /** Whether nothing else has the value or a part of it, once it is given away. */
  readonly isFresh = (node: Expression): boolean => {
    switch (node.kind) {
      case 'constant':
        return node.type.kind !== 'void' && !isAggregate(node.type);
      case 'allocate':
        return (!node.prefix || this.isFresh(node.prefix)) && this.isFresh(node.fill);
      case 'construct':
        return node.values.every(this.isFresh);
      case 'conditional':
        return this.isFresh(node.whenTrue) && this.isFresh(node.whenFalse);
      case 'sequence':
        return node.operands.slice(-1).every(this.isFresh);
      default: {
        const holder = node.kind === 'call' ? node.func : rootOf(node);
        return !isAggregate(node.type) || node.kind === 'copy' || (holder !== undefined && !this.sharing.has(holder));
      }
    }
  };

  /** Whether the variable's list is dead once it gets another or ends, unless that very statement gives it away. */
  owns(variable: Variable): boolean {
    const isOwn = (variable.storage === 'local' || variable.storage === 'global') && !this.sharing.has(variable);
    return isOwn && this.gifts(variable).every(({ statement }) => ends(statement, variable));
  }

  givesAway(statement: Statement, variable: Variable): boolean {
    return this.gifts(variable).some((use) => use.statement === statement);
  }

  /** Whether a call is done with the parameter's list when it returns, and has put no other inside it. */
  borrows(parameter: Variable): boolean {
    return !this.mentions.isKept(parameter) && !this.mentions.altered.has(parameter);
  }

  private gifts(variable: Variable): Mention[] {
    return (this.mentions.uses.get(variable) ?? []).filter((use) => this.mentions.keeps(use));
  }

  private isSafe(variable: Variable, use: Mention, all: readonly Mention[]): boolean {
    const { place, statement } = use;
    const keeps = this.mentions.keeps(use);
    if (variable.storage === 'global' || variable.storage === 'pinned') return !keeps;
    if (!keeps || use.isRepeated) return !keeps;
    const isOnce = use.depth === (this.mentions.depths.get(variable) ?? 0) && variable.storage !== 'temporary';
    if (place.kind === 'field' && place.object.kind === 'read')
      return isOnce && all.every((other) => other === use || isOtherField(other, place.index));
    const beside = all.filter((other) => other !== use && other.statement === statement);
    // A list is resized only after its new length is known.
    const isAlone =
      use.fate === 'resized'
        ? beside.every(({ fate, isRepeated }) => fate === 'looked' && !isRepeated)
        : beside.length === 0;
    const isLast = isOnce && all.at(-1)?.statement === statement && 'value' in statement;
    return place.kind === 'read' && isAlone && (isLast || ends(statement, variable));
  }
}

function ends(statement: Statement, variable: Variable): boolean {
  return statement.kind === 'return' || bindingOf(statement)?.variable === variable;
}

function isOtherField({ place }: Mention, index: number): boolean {
  return place.kind === 'field' && place.object.kind === 'read' && place.index !== index;
}
