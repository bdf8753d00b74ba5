import type { Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { quote } from '../source/wording.js';
import type { Declared, Scope } from './scope.js';

/** The blocks and loops around the statement that is being checked. */
export class Nesting<Entry extends Declared> {
  private loops = 0;

  /** `scope` is always the innermost one. */
  constructor(public scope: Scope<Entry>) {}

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
  checkJump(report: Reporter, jump: Span, keyword: string, hint?: string): boolean {
    if (this.loops === 0) report.error('not-in-loop', jump, `${quote(keyword)} is not inside a loop`, { hint });
    return this.loops > 0;
  }
}
