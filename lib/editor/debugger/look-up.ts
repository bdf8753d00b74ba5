// Finding the value that a hover or a watch names. Nothing is run, so looking cannot change the program.
import { isInteger } from '../../ir/types.js';
import { quote } from '../../source/wording.js';
import type { Value } from './values.js';

export class LookUpError extends Error {}

const FORMS = 'only a variable, a field or an element can be shown, as in `total`, `me.x` or `a[i + 1]`';
const LONGEST = 500;

/** Of two variables with one name, the first counts. */
export function lookUp(text: string, variables: readonly Value[]): Value {
  const tokens = text.length > LONGEST ? [] : (text.match(/\w+|\S/g) ?? []);
  let next = 0;
  const accept = (token: string) => tokens[next] === token && ++next > 0;
  const name = () => (/^[a-z_]/i.test(tokens[next] ?? '') ? (tokens[next++] ?? '') : fail(FORMS));

  /** name { . name | [ index ] | . get ( index ) } */
  function path(): Value {
    const first = name();
    let value = variables.find((found) => found.name === first) ?? fail(`${quote(first)} is no variable in scope here`);
    for (;;) {
      if (accept('[')) value = element(value, ']');
      else if (accept('.')) value = member(value, name());
      else return value;
    }
  }

  function member(whole: Value, wanted: string): Value {
    if (wanted === 'get' && accept('(')) return element(whole, ')');
    const field = whole.type.kind === 'record' ? whole.parts().find((part) => part.name === wanted) : undefined;
    return field ?? fail(`${quote(whole.name)} has no field ${quote(wanted)}`);
  }

  /** term { + term | - term }, and the closing bracket */
  function element(whole: Value, closer: string): Value {
    let index = term();
    while (!accept(closer)) index += accept('+') ? term() : accept('-') ? -term() : fail(FORMS);
    if (!whole.isIndexed && whole.type.kind !== 'tuple') fail(`${quote(whole.name)} has no elements`);
    return index >= 0 && index < whole.size ? whole.part(index) : fail(`${quote(whole.name)} has no index ${index}`);
  }

  function term(): number {
    if (/^\d+$/.test(tokens[next] ?? '')) return Number(tokens[next++]);
    const { type, raw, name } = path();
    return isInteger(type) ? Number(raw) : fail(`${quote(name)} is no integer`);
  }

  const value = path();
  return next === tokens.length ? value : fail(FORMS);
}

function fail(message: string): never {
  throw new LookUpError(message);
}
