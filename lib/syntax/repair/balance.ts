import type { Recovery } from '../syntax.js';
import type { Token } from '../token.js';

/** How many more blocks a file opens than it closes. It speaks for or against an edit beyond where a trial can see. */
export class Balance {
  private readonly roles = new Map<string, { pair: number; sign: number }>();
  private surplus: number[];

  constructor({ pairs = [] }: Recovery, tokens: readonly Token[]) {
    const all = [['{', '}'], ...pairs];
    all.forEach((kinds, pair) => {
      for (const kind of kinds) this.roles.set(kind, { pair, sign: kind === kinds[0] ? 1 : -1 });
    });
    this.surplus = all.map(() => 0);
    this.change([], tokens);
  }

  change(removed: readonly Token[], added: readonly Token[]): void {
    this.surplus = this.after(removed, added);
  }

  /** By how many tokens a change would take the file further from balance. */
  upset(removed: readonly Token[], added: readonly Token[]): number {
    return this.after(removed, added).reduce(
      (sum, n, pair) => sum + Math.abs(n) - Math.abs(this.surplus[pair] ?? 0),
      0,
    );
  }

  private after(removed: readonly Token[], added: readonly Token[]): number[] {
    const surplus = [...this.surplus];
    const count = (tokens: readonly Token[], factor: number) => {
      for (const { text } of tokens) {
        const role = this.roles.get(text);
        if (role) surplus[role.pair] = (surplus[role.pair] ?? 0) + factor * role.sign;
      }
    };
    count(removed, -1);
    count(added, 1);
    return surplus;
  }
}
