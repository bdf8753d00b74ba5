import type * as es from 'estree';
import type { Usage } from '../analysis/usage.js';
import type { Func, Variable } from '../ir/nodes.js';
import type { SourceFile } from '../source/source-file.js';
import * as js from './estree.js';
import { NamePool, type ProgramNames } from './names.js';

/** A place in the source as generated code carries it: `"line:column"`. */
export function site(source: SourceFile, offset: number): es.Literal {
  const { line, column } = source.position(offset);
  const value = `${line}:${column}`;
  return { type: 'Literal', value, raw: `"${value}"` };
}

function isShared({ storage, home }: Variable): boolean {
  return storage === 'global' || home !== undefined;
}

/** The variables of the function that is being emitted. A local keeps its name unless it would hide one in use. */
export class Frame {
  private readonly pool = new NamePool();
  private readonly locals = new Map<Variable, string>();
  private readonly temporaries: string[] = [];
  /** The temporaries in use, latest last, and for each purpose and type those that are free again. */
  private readonly taken: { name: string; kind: string; variable: Variable | undefined }[] = [];
  private readonly free = new Map<string, string[]>();
  private scope: string[] = [];
  private labels = 0;

  constructor(
    readonly source: SourceFile,
    readonly names: ProgramNames,
    private readonly func: Func,
    private readonly usage: Usage,
  ) {
    for (const callee of usage.callees) if (!callee.owner) this.pool.avoid(names.of(callee));
    for (const variable of usage.variables) if (isShared(variable)) this.pool.avoid(names.of(variable));
    for (const { variable } of usage.declared) if (isShared(variable)) this.pool.avoid(names.of(variable));
  }

  /** Brings a parameter or a local into scope. */
  declare(variable: Variable): string {
    let name = this.pool.claim(variable.name);
    while (this.names.classes.has(name)) name = this.pool.claim(variable.name);
    this.locals.set(variable, name);
    this.scope.push(name);
    return name;
  }

  /** Emits a block, whose locals' names are free again afterwards. */
  scoped<T>(emit: () => T): T {
    const outer = this.scope;
    this.scope = [];
    const result = emit();
    for (const name of this.scope) this.pool.release(name);
    this.scope = outer;
    return result;
  }

  isAssigned(variable: Variable): boolean {
    return this.usage.assigned.has(variable);
  }

  variable(variable: Variable): es.Identifier | es.ThisExpression | es.MemberExpression {
    if (variable === this.func.receiver) return js.THIS;
    if (variable.home === 'cell') return js.index(js.id(this.names.of(variable)), js.number(0));
    if (isShared(variable)) return js.id(this.names.of(variable));
    const name = this.locals.get(variable);
    if (name !== undefined) return js.id(name);
    if (variable.storage !== 'temporary') throw new Error(`${variable.name} is used but not declared in the IR`);
    const temporary = this.temporary(variable.name, variable);
    this.locals.set(variable, temporary.name);
    return temporary;
  }

  /** A free variable of the whole function. Its number keeps it apart from the runtime's names and the user's. */
  temporary(purpose: string, variable?: Variable): es.Identifier {
    // In asm.js a variable keeps its type.
    const kind = `${purpose} ${variable?.type.kind}`;
    let name = this.free.get(kind)?.pop();
    if (name === undefined) {
      name = `$${purpose}_${this.temporaries.length + 1}`;
      this.temporaries.push(name);
    }
    this.taken.push({ name, kind, variable });
    return js.id(name);
  }

  /** Emits something whose new temporaries are dead at its end. Each takes room in every call, so they are used again. */
  briefly<Node, T>(emit: (node: Node) => T, node: Node): T {
    const before = this.taken.length;
    const result = emit(node);
    while (this.taken.length > before) this.releaseTemporary();
    return result;
  }

  private releaseTemporary(): void {
    const last = this.taken.pop();
    if (!last) return;
    if (last.variable) this.locals.delete(last.variable);
    if (this.free.get(last.kind)?.push(last.name) === undefined) this.free.set(last.kind, [last.name]);
  }

  temporaryDeclarations(): es.Statement[] {
    if (this.temporaries.length === 0) return [];
    const declarations = this.temporaries.flatMap((name) => js.declare('let', name).declarations);
    return [{ type: 'VariableDeclaration', kind: 'let', declarations }];
  }

  label(purpose: string): string {
    return `${purpose}${++this.labels}`;
  }

  site(offset: number): es.Literal {
    return site(this.source, offset);
  }
}
