import { bind, type CheckContext } from '../../../semantics/context.js';
import { nameSpace, type Scope } from '../../../semantics/scope.js';
import type { Span } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { quote } from '../../../source/wording.js';
import { Once } from '../../../syntax/once.js';
import type * as ast from '../ast.js';
import { FOREIGN_WORDS } from '../hints.js';
import type { Type, VariableSymbol } from '../symbols.js';

/** The variables of one function. Each exists from the first statement that sets it to the function's end. */
export class Variables {
  private readonly scopes: Record<Type, Scope<VariableSymbol>>;
  private readonly reported = new Once();

  constructor(
    private readonly context: CheckContext,
    whole: Span,
  ) {
    this.scopes = { int: nameSpace(context, 'variable', whole), 'int[]': nameSpace(context, 'array', whole) };
  }

  /** `extent` is a parameter, or the first statement to set the variable, and `home` is its block. */
  declare(name: ast.Name, type: Type, extent: Span, home: Span): VariableSymbol {
    const { report } = this.context;
    if (name.name === 'main') {
      report.error('reserved-name', name, '`main` is reserved for the function that starts the program', {
        hint: 'give the variable another name',
      });
    }
    const symbol = { name: name.name, type, declaration: name, home, outlivesHome: false };
    this.scopes[type].declare(symbol, report);
    return bind(this.context, name, symbol, extent);
  }

  /** Notes a statement of `block` that sets the variable, and makes the variable if it is the first. */
  set(node: ast.Assign | ast.Input | ast.NewArray, type: Type, block: Span): void {
    if (this.scopes[type].own(node.target.name)) this.write(node.target, type);
    else this.declare(node.target, type, node, block);
  }

  write(name: ast.Name, type: Type): void {
    this.read(name, type);
    this.context.recording?.write(name);
  }

  read(name: ast.Name, type: Type): void {
    const symbol = this.scopes[type].own(name.name);
    if (symbol) bind(this.context, name, symbol).outlivesHome ||= name.start >= symbol.home.end;
    else if (this.reported.isFirst(name.name)) this.reportUnset(name, type);
  }

  /** For a bare argument whose parameter is unknown. */
  readEither(name: ast.Name): void {
    this.read(name, this.scopes['int[]'].own(name.name) ? 'int[]' : 'int');
  }

  private reportUnset(use: ast.Name, type: Type): void {
    const { name } = use;
    const isArray = type === 'int[]';
    const other = this.scopes[isArray ? 'int' : 'int[]'].own(name);
    const message = `no earlier statement of this function sets ${isArray ? 'an array' : 'an int'} ${quote(name)}`;
    const set = `set it first, as in ${quote(isArray ? `${name}[3] = [];` : `${name} = 0;`)}`;
    const guess = FOREIGN_WORDS.get(name) ?? didYouMean(name, this.scopes[type].names());
    this.context.report.error('unset-variable', use, message, {
      notes: [
        other && { message: `this ${quote(name)} is ${isArray ? 'an int' : 'an array'}`, span: other.declaration },
      ],
      hint: other && !isArray ? `read one element with ${quote(`${name}.get(i)`)}` : (guess ?? set),
    });
  }
}
