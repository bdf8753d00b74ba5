// The names that are visible everywhere: classes with their members, and functions.

import type { CheckContext } from '../../../semantics/context.js';
import { Once } from '../../../semantics/once.js';
import { checkArraySize } from '../../../semantics/rules.js';
import { EVERYWHERE, nameSpace, reportDuplicate, type Scope } from '../../../semantics/scope.js';
import { limits } from '../../../source/limits.js';
import type { Reporter } from '../../../source/problems.js';
import type { Span } from '../../../source/span.js';
import { closest, suggestion } from '../../../source/suggest.js';
import { quote } from '../../../source/wording.js';
import { adviceOn } from '../../../syntax/habits.js';
import type * as ast from '../ast.js';
import { HABITS } from '../hints.js';
import { constantOf } from '../literals.js';
import {
  BUILT_INS,
  type Callable,
  ClassSymbol,
  type FunctionSymbol,
  SIMPLE_TYPES,
  type TypeSymbol,
  type VariableSymbol,
} from '../symbols.js';
import * as k from '../types.js';

const NO_OVERLOADING = 'there is no overloading, so give one of them another name';

export class Declarations {
  readonly report: Reporter;
  /** Functions and classes, inside the built-ins that they may replace. */
  readonly callables: Scope<Callable>;
  private readonly types: Scope<TypeSymbol>;
  private readonly unknownTypes = new Once();

  constructor(
    readonly context: CheckContext,
    included: readonly Callable[],
  ) {
    this.report = context.report;
    this.callables = nameSpace<Callable>(context, 'function', undefined, [...BUILT_INS, ...included]).inner(
      EVERYWHERE,
      true,
    );
    this.types = nameSpace(context, 'type', undefined, SIMPLE_TYPES).inner(EVERYWHERE, true);
  }

  /** Gives the program's classes. */
  collect(items: readonly ast.Item[]): ClassSymbol[] {
    const classes = items.flatMap((item) => (item.kind === 'Class' ? this.declareClass(item) : []));
    for (const item of items) {
      if (item.kind === 'Function') this.callables.declare(this.signature(item), this.report, NO_OVERLOADING);
      else if (item.kind === 'Class' && item.symbol)
        for (const member of item.members) this.member(item.symbol, member);
    }
    return classes;
  }

  /** The brackets after a name give lengths to the type's own, and add dimensions where it has too few. */
  variable(node: ast.VariableDeclaration, storage: VariableSymbol['storage']): VariableSymbol {
    let type = this.valueType(node.type, node.dimensions.length);
    let missing = node.dimensions.length;
    for (let level = type; level.kind === 'array' && level.length === undefined; level = level.element) missing--;
    for (; missing > 0; missing--) type = k.arrayOf(type);
    node.symbol = { name: node.name.name, declaration: node.name, storage, type };
    this.context.recording?.mention(node.name, node.symbol, node);
    return node.symbol;
  }

  private declareClass(node: ast.ClassDeclaration): ClassSymbol {
    const symbol = new ClassSymbol(node.name.name, node.name, this.context);
    node.symbol = symbol;
    if (this.callables.declare(symbol, this.report)) this.types.set(symbol);
    this.context.recording?.mention(node.name, symbol, node);
    return symbol;
  }

  private member(owner: ClassSymbol, node: ast.ClassDeclaration['members'][number]): void {
    if (node.kind === 'Variable') {
      owner.fields.declare({ ...this.variable(node, 'field'), position: owner.fields.size, node }, this.report);
    } else if (node.role === 'method') owner.methods.declare(this.signature(node), this.report, NO_OVERLOADING);
    else this.specialMethod(owner, this.signature(node, owner));
  }

  private specialMethod(owner: ClassSymbol, symbol: FunctionSymbol): void {
    const { role, name, parameters } = symbol.node;
    const slot = role === 'constructor' ? 'construct' : 'destruct';
    const earlier = owner[slot];
    if (name.name !== owner.name) {
      this.report.error('wrong-class-name', name, `a ${role} must have its class's name, ${quote(owner.name)}`, {
        hint: role === 'constructor' ? 'if this is a method, put `void` or its result type before it' : undefined,
      });
      owner.missingMembers.add(name.name);
    } else if (earlier)
      reportDuplicate(
        this.report,
        name,
        earlier,
        `a class has at most one ${role}`,
        role === 'destructor' ? name : undefined,
      );
    if (role === 'destructor' && parameters[0]) {
      this.report.error('destructor-parameters', parameters[0], 'a destructor has no parameters');
    }
    if (!earlier && (name.name === owner.name || closest(name.name, [owner.name]))) owner[slot] = symbol;
  }

  /** `owner` is given for a constructor or a destructor. */
  private signature(node: ast.FunctionDeclaration, owner?: ClassSymbol): FunctionSymbol {
    const { name } = node.name;
    const namedAfter = owner?.name === name ? owner : undefined;
    const result = node.result ? this.type(node.result, 0) : owner === namedAfter ? k.VOID : k.ERROR;
    const parameters = node.parameters.map((parameter) => this.variable(parameter, 'parameter'));
    node.symbol = { kind: 'function', name, declaration: node.name, parameters, result, node, namedAfter };
    this.context.recording?.mention(node.name, node.symbol, node);
    return node.symbol;
  }

  private valueType(node: ast.TypeName, depth: number): k.Type {
    return this.notVoid(this.type(node, depth), node);
  }

  private notVoid(type: k.Type, span: Span): k.Type {
    if (type !== k.VOID) return type;
    this.report.error('void-variable', span, 'nothing can hold a `void`', {
      hint: '`void` is only for a function that returns no value',
    });
    return k.ERROR;
  }

  /** `outer` counts the arrays and tuples around it. */
  private type(node: ast.TypeName, outer: number): k.Type {
    const { base, dimensions } = node;
    const depth = outer + dimensions.length;
    if (depth > limits.nesting) {
      this.report.fatal('nesting-too-deep', node, `types are nested more than ${limits.nesting} deep`);
    }
    let type: k.Type =
      base.kind === 'Identifier'
        ? this.namedType(base)
        : { kind: 'tuple', members: base.members.map((member) => this.valueType(member, depth + 1)) };
    if (dimensions.length > 0) type = this.notVoid(type, base);
    const lengths = dimensions.map(({ length }) => length && Number(constantOf(length)));
    for (const length of lengths.toReversed()) type = k.arrayOf(type, length);
    return this.checkSize(node, type, lengths) ? type : k.ERROR;
  }

  /** Checks an array of this type against the limit, as far as its lengths are known. */
  checkSize(span: Span, type: k.Type, lengths: readonly (number | undefined)[]): boolean {
    let elements = 1;
    let level = type;
    for (const length of lengths) {
      if (length === undefined || level.kind !== 'array') break;
      elements *= length;
      level = level.element;
      const packed = level === k.BOOL || level === k.CHAR || level === k.DOUBLE;
      if (!checkArraySize(this.report, span, elements, packed)) return false;
    }
    return true;
  }

  private namedType(node: ast.Identifier): k.Type {
    const { name } = node;
    const symbol = this.types.lookup(name);
    if (symbol) this.context.recording?.mention(node, symbol);
    if (symbol) return symbol.kind === 'class' ? symbol : symbol.type;
    if (this.unknownTypes.isFirst(name)) {
      const candidates = [...SIMPLE_TYPES, ...this.types.values()].map((type) => type.name).concat('return');
      const advice = adviceOn(HABITS, node, 'type') ?? suggestion(node, candidates);
      this.report.error('unknown-type', node, `there is no type named ${quote(name)}`, advice);
    }
    return k.ERROR;
  }
}
