// One function that runs the implicit initialisers for every caller that has no room for them. It is told the caller's
// number, and works out from it which are needed, the last first, since each may read earlier ones. Then it runs those
// in order. An initialiser may come back here through a call, so the values are locals until all have run. The caller
// takes them from globals at once.

import * as b from '../../../ir/build.js';
import type * as ir from '../../../ir/nodes.js';
import { BOOL, I32 } from '../../../ir/types.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import type { VariableSymbol } from '../symbols.js';
import { type ExpressionLowering, TYPES } from './expressions.js';

export interface Implicit {
  readonly initialiser: ast.Expression;
  readonly hasEffect: boolean;
  /** The earlier ones that its initialiser reads. */
  readonly reads: readonly VariableSymbol[];
  /** Of its initialiser, in nodes. */
  readonly size: number;
}

/** Callers' numbers, in rising order. */
type Callers = Map<VariableSymbol, number[]>;

export class SharedInitialisers {
  private readonly caller = b.variable('caller', I32, 'parameter');
  private readonly users: Callers = new Map();
  private readonly replacers: Callers = new Map();
  private readonly results = new Map<VariableSymbol, ir.Variable>();
  private func: ir.Func | undefined;
  private callers = 0;

  /** `declared` is in the order of the declarations. */
  constructor(private readonly declared: ReadonlyMap<VariableSymbol, Implicit>) {}

  /** The call for a function whose body uses these implicit variables, and whose locals replace those. */
  call(used: Iterable<VariableSymbol>, replaced: Iterable<VariableSymbol>, at: number): ir.Statement {
    const number = this.callers++;
    for (const symbol of used) note(this.users, symbol, number);
    for (const symbol of replaced) note(this.replacers, symbol, number);
    if (!this.func) {
      // Messages about calls may name it, so it goes by the keyword and stands at the first declaration.
      const [first] = this.declared.keys();
      this.func = { ...b.procedure('implicit', [], first?.declaration?.start), parameters: [this.caller] };
    }
    return b.evaluate(b.call(this.func, [b.number(I32, number)], at), at);
  }

  /** Holds only straight after the call. */
  resultOf(symbol: VariableSymbol): ir.Expression {
    const result = this.results.get(symbol) ?? b.variable(`initial_${symbol.name}`, TYPES[symbol.type], 'global');
    this.results.set(symbol, result);
    return b.read(result);
  }

  addTo(program: ir.Program, lowering: ExpressionLowering): ir.Program {
    const { func } = this;
    if (!func) return program;
    const { at } = func;
    const all = [...this.declared];
    const needs = new Map(all.map(([symbol]) => [symbol, b.variable(`needs_${symbol.name}`, BOOL)]));
    const need = (symbol: VariableSymbol) => checked(needs.get(symbol));
    const wishes = all.map(([symbol, { hasEffect }]) => {
      const isUsed = this.isAmong(this.users.get(symbol));
      const isWanted = hasEffect ? b.logical('||', b.not(this.isAmong(this.replacers.get(symbol))), isUsed) : isUsed;
      return b.declare(need(symbol), isWanted, at);
    });
    const consequences = all.toReversed().flatMap(([symbol, { reads }]) => {
      const marks = reads.map((read) => b.set(need(read), b.bool(true), at));
      return marks.length > 0 ? b.when(b.read(need(symbol)), marks, at) : [];
    });
    const values = all.map(([symbol, { initialiser }]) => {
      const variable = lowering.implicit(symbol);
      const value = b.conditional(b.read(need(symbol)), lowering.value(initialiser), b.zero(variable.type, at));
      return b.declare(variable, value, symbol.declaration?.start ?? at);
    });
    const stores = [...this.results].map(([symbol, result]) => b.set(result, b.read(lowering.implicit(symbol)), at));
    func.body = [...wishes, ...consequences, ...values, ...stores];
    const globals = [...this.results.values()].map((result) => b.declare(result, b.zero(result.type, at), at));
    return { ...program, globals: [...program.globals, ...globals], functions: [...program.functions, func] };
  }

  /** Whether the caller is one of these, by binary search. */
  private isAmong(numbers: readonly number[] = []): ir.Expression {
    const half = numbers.length >> 1;
    const middle = numbers[half];
    if (middle === undefined) return b.bool(false);
    const test = b.compare(half === 0 ? '==' : '<', b.read(this.caller), b.number(I32, middle));
    if (half === 0) return test;
    return b.conditional(test, this.isAmong(numbers.slice(0, half)), this.isAmong(numbers.slice(half)));
  }
}

function note(callers: Callers, symbol: VariableSymbol, number: number): void {
  if (callers.get(symbol)?.push(number) === undefined) callers.set(symbol, [number]);
}
