import type { Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { quote } from '../source/wording.js';
import type { Name } from '../syntax/node.js';
import { bind, type CheckContext } from './context.js';
import { Once } from './once.js';
import type { Declared, Scope } from './scope.js';

/** A checker's place in the program: the blocks and loops around the statement that is being checked. */
export class Nesting<Entry extends Declared> {
  readonly report: Reporter;
  /** The names that have been reported as undeclared in this function. */
  reported = new Once();
  private loops = 0;

  /** `scope` is always the innermost one. */
  constructor(
    readonly context: CheckContext,
    public scope: Scope<Entry>,
  ) {
    this.report = context.report;
  }

  /** Adds a name to the innermost scope, or reports that it is there already. `extent` is the whole declaration. */
  declare(name: Name<Entry, string>, symbol: Entry, extent: Span): void {
    this.scope.declare(bind(this.context, name, symbol, extent), this.report);
  }

  /** Binds a use to what is visible under its name, if anything is. */
  use(name: Name<Entry, string>): Entry | undefined {
    const symbol = this.scope.lookup(name.name);
    return symbol && bind(this.context, name, symbol);
  }

  /** The last variable of this name whose block has been left. */
  ended(name: string): Entry | undefined {
    return this.scope.space.ended.get(name);
  }

  inFunction(span: Span, check: () => void): void {
    this.reported = new Once();
    this.inBlock(span, check);
  }

  inBlock(span: Span, check: () => void): void {
    const outer = this.scope;
    this.scope = outer.inner(span);
    check();
    this.scope.close();
    this.scope = outer;
  }

  inLoop(check: () => void): void {
    this.loops++;
    check();
    this.loops--;
  }

  /** Checks that a `break` or a `continue` has a loop. */
  checkJump(jump: Span, keyword: string, hint?: string): boolean {
    if (this.loops === 0) this.report.error('not-in-loop', jump, `${quote(keyword)} is not inside a loop`, { hint });
    return this.loops > 0;
  }
}
