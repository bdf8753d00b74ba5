// A checked Kazm program as IR.

import * as b from '../../../ir/build.js';
import { markHostCalls } from '../../../ir/host.js';
import { mayWrite } from '../../../ir/inert.js';
import type * as ir from '../../../ir/nodes.js';
import { contains } from '../../../ir/traverse.js';
import * as t from '../../../ir/types.js';
import { startWith } from '../../../lowering/statements.js';
import { checked } from '../../../syntax/node.js';
import type { LowerOptions } from '../../language.js';
import type * as ast from '../ast.js';
import { isStatement } from '../ast.js';
import type { ClassSymbol, FunctionSymbol } from '../symbols.js';
import { preventAliasing } from './aliasing.js';
import { Declarations } from './declarations.js';
import { Defaults, isComputed } from './defaults.js';
import { ExpressionLowering } from './expressions.js';
import { owned } from './ownership.js';
import { StatementLowering } from './statements.js';

export function lower(program: ast.Program, { asWritten = false, hosted = false }: LowerOptions = {}): ir.Program {
  const lowered = new Lowering(checked(program.classes), asWritten, hosted).program(program.items);
  if (hosted) markHostCalls(lowered);
  preventAliasing(lowered);
  return lowered;
}

class Lowering {
  private readonly table: Declarations;
  private readonly defaults: Defaults;

  constructor(
    private readonly classes: readonly ClassSymbol[],
    private readonly asWritten: boolean,
    private readonly hosted: boolean,
  ) {
    this.table = new Declarations(classes);
    this.defaults = new Defaults(this.table, asWritten);
  }

  program(items: readonly ast.Item[]): ir.Program {
    const { table, classes } = this;
    for (const symbol of classes) this.defaults.declare(symbol);
    const exports = items.flatMap((item) => this.declare(item) ?? []);
    const setup = b.procedure('setup', this.topLevel(items));
    for (const item of items) {
      if (item.kind === 'Function') this.define(checked(item.symbol));
      else if (item.kind === 'Class') this.defineClass(item);
    }
    const main = table.functions.find(({ name, owner }) => name === 'main' && !owner);
    const runs = items.some((item) => isStatement(item) && item.kind !== 'Variable');
    const start = main ? startWith(main) : runs ? b.procedure('start', []) : undefined;
    const { globals, functions } = table;
    const records = classes.map((symbol) => table.record(symbol));
    return { records, globals, functions, setup, start, exports, passesByValue: true };
  }

  private declare(item: ast.Item): ir.Export | undefined {
    if (item.kind === 'Function') return { kind: 'function', func: this.table.declare(checked(item.symbol)) };
    if (item.kind !== 'Class') return undefined;
    const symbol = checked(item.symbol);
    const record = this.table.record(symbol);
    const methods = methodsOf(item).map((method) => this.table.declare(method, record));
    if (symbol.destruct) this.table.declare(symbol.destruct, record);
    return { kind: 'class', record, create: this.defaults.of(symbol).create, methods };
  }

  private expressions(me?: ir.Variable): ExpressionLowering {
    return new ExpressionLowering(this.table, this.defaults, me, this.hosted);
  }

  /** Until its declaration runs a global is blank, unless no code can have run by then to see that. */
  private topLevel(items: readonly ast.Item[]): ir.Statement[] {
    const expressions = this.expressions();
    const blanks: ir.Statement[] = [];
    const body: ir.Statement[] = [];
    let mayHaveCalled = false;
    for (const item of items) {
      if (item.kind === 'Variable') {
        const { type } = checked(item.symbol);
        const variable = this.table.variable(checked(item.symbol));
        const value = expressions.initialisers.variable(item);
        const at = item.start;
        const early = !mayHaveCalled && isStatic(value);
        let first = early ? value : this.defaults.blank(type, at);
        // A global's own value may not call a function, so a large object is made first thing in `setup`.
        if (mayWrite(first)) {
          blanks.push(b.set(variable, first, at));
          first = b.construct(variable.type, []);
        }
        this.table.globals.push(b.declare(variable, first, at));
        if (!early) body.push(b.set(variable, value, at));
        mayHaveCalled ||= mayWrite(value);
      } else if (isStatement(item)) {
        const statements = new StatementLowering(this.table, this.defaults, expressions);
        for (const statement of statements.topLevel(item)) body.push(statement);
        mayHaveCalled = true;
      }
    }
    return blanks.concat(body);
  }

  private define(symbol: FunctionSymbol): void {
    const func = this.table.func(symbol);
    const expressions = this.expressions(func.receiver);
    const implicit = (at: number) => expressions.initialisers.default(symbol.result, at);
    const result = func.result === t.VOID ? undefined : { type: symbol.result, implicit };
    func.body = new StatementLowering(this.table, this.defaults, expressions, result).functionBody(symbol.node.body);
  }

  private defineClass(node: ast.ClassDeclaration): void {
    const symbol = checked(node.symbol);
    const { create, defaults } = this.defaults.of(symbol);
    if (defaults) defaults.body = this.fieldInitialisers(symbol);
    if (create !== defaults) create.body = this.constructorBody(symbol, create);
    for (const method of methodsOf(node)) this.define(method);
    if (symbol.destruct) this.define(symbol.destruct);
  }

  /** An initialiser that uses `me` sees the earlier fields set and the later ones blank. A debugger steps through those that compute. */
  private fieldInitialisers(symbol: ClassSymbol): ir.Statement[] {
    const at = symbol.declaration.start;
    const fields = [...symbol.fields.values()];
    const hasSteps = this.asWritten && fields.some(isComputed);
    const record = this.table.record(symbol);
    const me = hasSteps ? b.named('me', record, 'local', at) : b.variable('me', record);
    const { initialisers } = this.expressions(me);
    if (!symbol.fieldsUseMe && !hasSteps) return [b.returns(initialisers.fields(symbol), at)];
    const stores = fields.map((field) => {
      const store = b.assign(b.field(b.read(me), field.position), initialisers.variable(field.node));
      return b.evaluate(store, hasSteps && !isComputed(field) ? at : field.node.start);
    });
    return [b.declare(me, this.defaults.blank(symbol, at), at), ...stores, b.returns(owned(b.read(me)), at)];
  }

  private constructorBody(symbol: ClassSymbol, { parameters, result, at }: ir.Func): ir.Statement[] {
    const me = b.named('me', result, 'local', at);
    const expressions = this.expressions(me);
    const operands = parameters.map((parameter) => owned(b.read(parameter)));
    const direct = expressions.initialisers.direct(symbol, operands);
    if (direct) return [b.returns(direct, at)];
    const statements = new StatementLowering(this.table, this.defaults, expressions, {
      type: symbol,
      implicit: () => owned(b.read(me)),
    });
    const body = statements.functionBody(checked(symbol.construct).node.body);
    return [b.declare(me, expressions.initialisers.beforeConstructor(symbol, at), at), ...body];
  }
}

function methodsOf({ members }: ast.ClassDeclaration): FunctionSymbol[] {
  return members.flatMap((member) =>
    member.kind === 'Function' && member.role === 'method' ? checked(member.symbol) : [],
  );
}

/** Whether the value is made of literals, and making it cannot fail. */
function isStatic(value: ir.Expression): boolean {
  return !contains(value, (node) => {
    if (node.kind === 'allocate') return t.isAggregate(node.fill.type);
    if (node.kind === 'intrinsic') return node.name !== 'text';
    return node.kind !== 'constant' && node.kind !== 'construct';
  });
}
