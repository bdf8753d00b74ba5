import type { Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { quote } from '../source/wording.js';
import { Once } from '../syntax/once.js';
import type { CheckContext } from './context.js';
import type { Declared, Scope } from './scope.js';

/** The blocks and loops around the statement that is being checked. */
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
