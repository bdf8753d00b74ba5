import { reportUndeclared } from '../../../semantics/scope.js';
import { quote } from '../../../source/wording.js';
import { adviceOn } from '../../../syntax/habits.js';
import type * as ast from '../ast.js';
import { HABITS } from '../hints.js';
import type { BkitSymbol } from '../symbols.js';
import type { State } from './state.js';

type Kind = BkitSymbol['kind'];

/** Finds the variable or the function that a name stands for, or reports, once in each function, that there is none. */
export function lookUp<K extends Kind>(
  state: State,
  name: ast.Name,
  what: K,
): Extract<BkitSymbol, { kind: K }> | undefined {
  const symbol = state.use(name);
  if (symbol && symbol !== state.owner) state.used.add(symbol);
  if (symbol && isA(symbol, what)) return symbol;
  state.policy.onFault({ kind: 'undeclared', what, name: name.name });
  state.hasStrayCall ||= what === 'function';
  const ended = what === 'variable' ? state.ended(name.name) : undefined;
  const advice = {
    found: symbol,
    known: adviceOn(HABITS, name, what),
    ended,
    candidates: candidates(state, what),
    otherwise: hintFor(name, what),
  };
  if (state.reported.isFirst(`${what} ${name.name}`)) reportUndeclared(state.report, what, name, advice);
  return undefined;
}

function isA<K extends Kind>(symbol: BkitSymbol, what: K): symbol is Extract<BkitSymbol, { kind: K }> {
  return symbol.kind === what;
}

function* candidates(state: State, what: Kind): Iterable<string> {
  yield* state.scope.names((symbol) => symbol.kind === what);
  yield* what === 'variable' ? ['True', 'False'] : ['Return'];
}

function hintFor({ name }: ast.Name, what: Kind): string | undefined {
  if (what === 'variable') return `declare it with ${quote(`Var: ${name};`)} at the start of a block around this use`;
  if (/^(print|write|put)/.test(name)) return 'the built-ins that write are `print`, `printStrLn` and `printLn`';
  return /^(input|scan|read|get)/.test(name) ? 'the built-in that reads a line is `read`' : undefined;
}
