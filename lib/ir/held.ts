import * as b from './build.js';
import { isInert } from './inert.js';
import type { Element, Expression, Place } from './nodes.js';
import { indicesOf, mapElements } from './places.js';

/** Values that are evaluated ahead of the expression that uses them. */
export class Held {
  private readonly stores: Expression[] = [];
  /** An element whose index is held. Its use checks the index, which is too late only if something shows before. */
  private unchecked: Element | undefined;

  /** `mayPrecedeCheck` tells which values can be evaluated while an index is not yet checked. */
  constructor(private readonly mayPrecedeCheck = isInert) {}

  value(name: string, value: Expression): Expression {
    if (value.kind === 'constant') return value;
    if (this.unchecked && !this.mayPrecedeCheck(value)) {
      this.stores.push(this.unchecked);
      this.unchecked = undefined;
    }
    const temporary = b.read(b.temporary(name, value.type));
    this.stores.push(b.assign(temporary, value));
    return temporary;
  }

  /** The place with its indices evaluated and checked, so that it can be named again, or later. */
  place(place: Place): Place {
    return mapElements(place, (element) => {
      const held = { ...element, index: this.value('index', element.index) };
      if (held.checked) this.unchecked = held;
      return held;
    });
  }

  /** Like `place`, for one that is named twice with nothing evaluated in between. */
  repeatable(place: Place): Place {
    return indicesOf(place).every(({ kind }) => kind === 'constant' || kind === 'read') ? place : this.place(place);
  }

  /** Evaluates what is held, then the effects, and gives the result. */
  before(result: Expression, effects: readonly Expression[] = []): Expression {
    return b.sequence(this.stores.concat(effects), result);
  }
}
