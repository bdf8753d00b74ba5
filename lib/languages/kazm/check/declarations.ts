// The names that are visible everywhere: classes with their members, and functions.

import type { CheckContext } from '../../../semantics/context.js';
import { checkArraySize } from '../../../semantics/rules.js';
import { reportDuplicate, Scope } from '../../../semantics/scope.js';
import { limits } from '../../../source/limits.js';
import type { Reporter } from '../../../source/problems.js';
import type { Span } from '../../../source/span.js';
import { closest, didYouMean } from '../../../source/suggest.js';
import { quote } from '../../../source/wording.js';
import { Once } from '../../../syntax/once.js';
import type * as ast from '../ast.js';
import { FOREIGN_TYPES } from '../hints.js';
import { constantOf } from '../literals.js';
import type { VariableSymbol } from '../symbols.js';
import { BUILT_INS, type Callable, ClassSymbol, type FunctionSymbol, signature } from '../symbols.js';
import * as k from '../types.js';

const SIMPLE_TYPES = [k.INT, k.DOUBLE, k.BOOL, k.CHAR, k.STRING, k.VOID];
const NO_OVERLOADING = 'there is no overloading, so give one of them another name';

export class Declarations {
  readonly report: Reporter;
  /** Functions and classes, inside the built-ins that they may replace. */
  readonly callables: Scope<Callable>;
  private readonly types = new Map<string, k.Type>(SIMPLE_TYPES.map((type) => [type.kind, type]));
  private readonly unknownTypes = new Once();

  constructor(private readonly context: CheckContext) {
    this.report = context.report;
    const builtIns = new Scope<Callable>();
    for (const builtIn of BUILT_INS) builtIns.set(builtIn);
    this.callables = new Scope(builtIns);
    this.types.set('string', k.STRING);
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

  /** Tells an editor what the name at `span` means. */
  mention(span: Span, symbol: VariableSymbol | Callable): void {
    this.context.onName?.(span, () => signature(symbol));
  }

  /** The brackets after a name give lengths to the type's own, and add dimensions where it has too few. */
  variable(node: ast.VariableDeclaration, storage: VariableSymbol['storage']): VariableSymbol {
    let type = this.valueType(node.type, node.dimensions.length);
    let missing = node.dimensions.length;
    for (let level = type; level.kind === 'array' && level.length === undefined; level = level.element) missing--;
    for (; missing > 0; missing--) type = k.arrayOf(type);
    node.symbol = { name: node.name.name, declaration: node.name, storage, type };
    this.mention(node.name, node.symbol);
    return node.symbol;
  }

  private declareClass(node: ast.ClassDeclaration): ClassSymbol {
    const symbol = new ClassSymbol(node.name.name, node.name, new Scope());
    node.symbol = symbol;
    if (this.callables.declare(symbol, this.report)) this.types.set(symbol.name, symbol);
    this.mention(node.name, symbol);
    return symbol;
  }

  private member(owner: ClassSymbol, node: ast.ClassDeclaration['members'][number]): void {
    if (node.kind === 'Variable') {
      const field = { ...this.variable(node, 'field'), position: owner.fields.size, node };
      const earlier = owner.fields.get(field.name);
      if (earlier) reportDuplicate(this.report, node.name, earlier);
      else owner.fields.set(field.name, field);
    } else if (node.role === 'method') owner.methods.declare(this.signature(node), this.report, NO_OVERLOADING);
    else this.specialMethod(owner, this.signature(node, node.name.name === owner.name ? k.VOID : k.ERROR));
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
    } else if (earlier) reportDuplicate(this.report, name, earlier, `a class has at most one ${role}`);
    if (role === 'destructor' && parameters?.[0]) {
      this.report.error('destructor-parameters', parameters[0], 'a destructor has no parameters');
    }
    if (!earlier && (name.name === owner.name || closest(name.name, [owner.name]))) owner[slot] = symbol;
  }

  private signature(node: ast.FunctionDeclaration, implied = k.VOID): FunctionSymbol {
    const result = node.result ? this.type(node.result, 0) : implied;
    const parameters = node.parameters?.map((parameter) => this.variable(parameter, 'parameter'));
    node.symbol = { kind: 'function', name: node.name.name, declaration: node.name, parameters, result, node };
    this.mention(node.name, node.symbol);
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
    const type = this.types.get(name);
    if (type?.kind === 'class') this.mention(node, type);
    if (type) return type;
    if (this.unknownTypes.isFirst(name)) {
      this.report.error('unknown-type', node, `there is no type named ${quote(name)}`, {
        hint: FOREIGN_TYPES.get(name) ?? didYouMean(name, [...this.types.keys(), 'return']),
      });
    }
    return k.ERROR;
  }
}
