// The IR as text, for `transpile ir`: one statement a line, after its place in the source.

import { $printable } from '../../runtime-js/values/printable.js';
import type { SourceFile } from '../source/source-file.js';
import { isPoint, rangeOfType, within } from './intervals.js';
import type { Arithmetic, Check, Constant, Element, Expression, Func, Program, Statement, Variable } from './nodes.js';
import { inputsOf } from './places.js';
import { elementOf, typeName } from './types.js';

interface Line {
  at: number | undefined;
  depth: number;
  text: string;
}

export function printProgram(program: Program, source: SourceFile): string {
  return [...programLines(program, source)].join('');
}

export function* programLines(program: Program, source: SourceFile): Iterable<string> {
  const printer = new Printer();
  printer.program(program);
  const place = (at: number | undefined) => (at === undefined ? '' : Object.values(source.position(at)).join(':'));
  const margin = printer.lines.reduce((widest, { at }) => Math.max(widest, place(at).length), 0) + 2;
  for (const { at, depth, text } of printer.lines) {
    yield `${`${place(at).padEnd(margin)}${'  '.repeat(depth)}${text}`.trimEnd()}\n`;
  }
}

class Printer {
  readonly lines: Line[] = [];
  private depth = 0;
  private readonly globalNames = new Map<Variable, string>();
  private readonly versions = new Map<Func, number>();
  private names = new Map<Variable, string>();
  private uses = new Map<string, number>();

  program({ records, globals, functions, setup, start }: Program): void {
    for (const { name, fields, at } of records) {
      this.line(`record ${name} { ${fields.map((field) => `${field.name}: ${typeName(field.type)}`).join(', ')} }`, at);
    }
    for (const { variable, value, at } of globals) {
      this.line(`global ${this.typed(variable)} = ${this.bare(value)}`, at);
    }
    for (const [n, func] of functions.entries()) {
      const before = functions[n - 1];
      if (before?.name === func.name && before.at === func.at)
        this.versions.set(func, (this.versions.get(before) ?? 1) + 1);
    }
    for (const func of functions) this.func(func);
    if (setup.body.length > 0) this.section('setup', undefined, setup.body);
    if (start) this.section('start', undefined, start.body);
  }

  private func(func: Func): void {
    this.forgetLocals();
    const parameters = inputsOf(func).map((p) => this.typed(p));
    this.section(
      `${func.kernel ? 'kernel' : 'function'} ${this.funcName(func)}(${parameters.join(', ')}): ${typeName(func.result)}`,
      func.at,
      func.body,
    );
  }

  private section(heading: string, at: number | undefined, body: readonly Statement[]): void {
    if (this.lines.length > 0) this.line('');
    this.nest(heading, at, body);
    this.forgetLocals();
  }

  private nest(heading: string, at: number | undefined, body: readonly Statement[]): void {
    this.line(heading, at);
    this.depth++;
    for (const node of body) this.statement(node);
    this.depth--;
  }

  private statement(node: Statement): void {
    switch (node.kind) {
      case 'declare':
        this.line(`local ${this.typed(node.variable)} = ${this.bare(node.value)}`, node.at);
        break;
      case 'evaluate':
        this.effect(node.value, node.at);
        break;
      case 'if':
        node.arms.forEach(({ condition, body, at }, n) => {
          this.nest(`${n === 0 ? 'if' : 'else if'} ${this.bare(condition)}`, at, body);
        });
        if (node.otherwise.length > 0) this.nest('else', undefined, node.otherwise);
        break;
      case 'loop':
        this.nest(
          `${node.cold ? 'cold ' : ''}loop${node.before ? ` while ${this.bare(node.before)}` : ''}`,
          node.at,
          node.body,
        );
        if (node.after) this.line(`again if ${this.bare(node.after)}`);
        if (node.step) this.line(`step ${this.bare(node.step)}`);
        break;
      case 'return':
        this.line(node.value ? `return ${this.bare(node.value)}` : 'return', node.at);
        break;
      case 'block':
        this.nest('block', node.at, node.body);
        break;
      default:
        this.line(node.kind, node.at);
    }
  }

  /** The parts of a sequence whose value is not used get a line each. */
  private effect(node: Expression, at: number): void {
    if (node.kind !== 'sequence') this.line(this.bare(node), at);
    else for (const operand of node.operands) this.effect(operand, at);
  }

  /** Without the brackets that it would need inside another expression. */
  private bare(node: Expression): string {
    const text = this.expression(node);
    return ['assign', 'compare', 'logical', 'conditional'].includes(node.kind) ? text.slice(1, -1) : text;
  }

  private expression(node: Expression): string {
    const type = typeName(node.type);
    switch (node.kind) {
      case 'constant':
        return constant(node);
      case 'undefined':
        return 'undefined';
      case 'read':
        return this.name(node.variable);
      case 'element':
        return `${this.expression(node.array)}[${node.checked ? `checked${guard(node)} ` : ''}${this.expression(node.index)}]`;
      case 'field': {
        const whole = node.object.type;
        return `${this.expression(node.object)}.${whole.kind === 'record' ? whole.fields[node.index]?.name : node.index}`;
      }
      case 'assign':
        return `(${this.expression(node.target)} = ${this.expression(node.value)})`;
      case 'unary':
        return `${type}.${node.operator}(${this.expression(node.operand)})`;
      case 'arithmetic':
        return `${type}.${node.operator}${node.exact ? '.exact' : ''}${node.expectsSmall ? '.small' : ''}(${this.expression(node.left)}, ${this.expression(node.right)})${bounds(node)}`;
      case 'compare':
      case 'logical':
        return `(${this.expression(node.left)} ${node.operator} ${this.expression(node.right)})`;
      case 'conditional':
        return `(${this.expression(node.condition)} ? ${this.expression(node.whenTrue)} : ${this.expression(node.whenFalse)})`;
      case 'convert':
        return `${type}(${this.expression(node.operand)})`;
      case 'check':
        return `check.${node.test}${guard(node)}(${this.expression(node.operand)}${node.test === 'index' ? `, ${node.limit}` : ''})`;
      case 'construct':
        return `${type} {${this.list(node.values)}}`;
      case 'allocate': {
        const contents = `length: ${this.bare(node.length)}, fill: ${this.bare(node.fill)}`;
        const counts =
          typeName(node.counts) === typeName(elementOf(node.type)) ? '' : `, limit of: ${typeName(node.counts)}`;
        if (!node.prefix) return `new ${type}(${contents}${counts})`;
        return `${node.reuses ? 'reuse' : 'resize'}(${this.bare(node.prefix)}, ${contents}${counts})`;
      }
      case 'length':
      case 'copy':
        return `${node.kind}(${this.expression(node.operand)})`;
      case 'call':
        return `${this.funcName(node.func)}(${this.list(node.operands)})`;
      case 'intrinsic':
        return `#${node.callsHost ? 'host.' : ''}${node.name}(${this.list(node.operands)})`;
      case 'sequence':
        return `(${this.list(node.operands)})`;
    }
  }

  private list(nodes: readonly Expression[]): string {
    return nodes.map((node) => this.bare(node)).join(', ');
  }

  private typed(variable: Variable): string {
    return `${this.name(variable)}: ${typeName(variable.type)}${variable.home ? ` (${variable.home})` : ''}`;
  }

  /** Variables that share a spelling are told apart as `x`, `x'2`, `x'3`. */
  private name(variable: Variable): string {
    let name = this.globalNames.get(variable) ?? this.names.get(variable);
    if (name === undefined) {
      const use = (this.uses.get(variable.name) ?? 0) + 1;
      this.uses.set(variable.name, use);
      name = use === 1 ? variable.name : `${variable.name}'${use}`;
      if (variable.storage === 'global' || variable.home === 'pinned') {
        name = `@${name}`;
        this.globalNames.set(variable, name);
      } else this.names.set(variable, name);
    }
    return name;
  }

  /** A pass's further versions of a function have its name and its place, and are told apart as `f'2`, `f'3`. */
  private funcName(func: Func): string {
    const name = func.owner ? `${func.owner.name}.${func.name}` : func.name;
    return this.versions.has(func) ? `${name}'${this.versions.get(func)}` : name;
  }

  private forgetLocals(): void {
    this.names = new Map();
    this.uses = new Map();
  }

  private line(text: string, at?: number): void {
    this.lines.push({ at, depth: this.depth, text });
  }
}

function guard({ guarded }: Element | Check): string {
  return guarded ? `.guarded.${guarded}` : '';
}

/** The proven ranges of the operands and of the result. */
function bounds({ bounds, type }: Arithmetic): string {
  if (!bounds) return '';
  const [left, right, result] = [bounds.left, bounds.right, bounds.result].map((range) => {
    if (within(rangeOfType(type), range)) return 'any';
    return isPoint(range) ? range.low : `${range.low}..${range.high}`;
  });
  return `{${left}, ${right} → ${result}}`;
}

function constant({ type, value }: Constant): string {
  if (type.kind === 'void') return 'nothing';
  if (typeof value === 'string') return $printable(JSON.stringify(value));
  if (type.kind === 'char') return charConstant(Number(value));
  if (Object.is(value, -0)) return '-0.0';
  const float = type.kind === 'f32' || type.kind === 'f64';
  return float ? String(value).replace(/^-?\d+$/, '$&.0') : String(value);
}

function charConstant(code: number): string {
  const spelled = JSON.stringify(String.fromCharCode(code)).slice(1, -1);
  return code < 0x7f && spelled.length <= 2 ? `'${spelled}'` : `char(${code})`;
}
