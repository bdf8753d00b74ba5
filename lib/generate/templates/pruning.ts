// A grammar and its pieces, without all that is out of scope.
import type { Piece, Some } from '../../dialect/notation.js';
import type { Grammar, Semantics, Syntax } from '../../dialect/subject.js';
import { CommandFailure } from '../../source/failure.js';
import type { Scope } from '../scope.js';
import { CHOICE, REFERENCE, referencesIn } from './grammar.js';

const isSome = <T>(items: readonly T[]): items is Some<T> => items.length > 0;

export class Pruned {
  readonly grammar: Grammar;
  /** The names that the library declares with something that is out of scope. */
  private readonly undeclared: ReadonlySet<string>;
  /** The rules that still give a text. */
  private readonly living = new Set<string>();

  constructor(
    private readonly whole: Grammar,
    private readonly scope: Scope,
  ) {
    const declarations = Object.values(whole.library ?? {}).flatMap((slot) => Object.entries(slot));
    this.undeclared = new Set(declarations.flatMap(([name, text]) => (scope.admits(text) ? [] : name)));
    const textsOf = (rule: string) => this.texts(whole.rules[rule] ?? []);
    for (let size = -1; size < this.living.size; ) {
      size = this.living.size;
      for (const rule of Object.keys(whole.rules)) if (textsOf(rule).length > 0) this.living.add(rule);
    }
    const reached = new Set(['program']);
    for (const rule of reached) for (const name of textsOf(rule).flatMap(referencesIn)) reached.add(name);
    const rules = Object.keys(whole.rules).flatMap((rule) => (reached.has(rule) ? [[rule, some(textsOf(rule))]] : []));
    this.grammar = { ...whole, rules: Object.fromEntries(rules) };
  }

  pieces(pieces: readonly Piece[]): Piece[] {
    return pieces.flatMap(([rule, text, ...about]) => {
      const [kept] = rule in this.grammar.rules ? this.texts([text]) : [];
      const isWhole = (name: string) => name in this.grammar.rules || !(name in this.whole.rules);
      return kept !== undefined && referencesIn(kept).every(isWhole) ? [[rule, kept, ...about] as const] : [];
    });
  }

  faults(faults: Semantics['faults']): Semantics['faults'] {
    return Object.fromEntries(Object.entries(faults).map(([error, pieces]) => [error, this.pieces(pieces)]));
  }

  syntax({ constructs, mistakes, traps }: Syntax): Syntax {
    return {
      ...this.grammar,
      constructs: constructs.filter((rule) => rule in this.grammar.rules),
      mistakes: this.pieces(mistakes),
      traps: this.pieces(traps),
    };
  }

  semantics({ places, operands, anywhere, faults, traps }: Semantics): Semantics {
    const forms = Object.entries(anywhere).flatMap(([error, texts]) => {
      const kept = this.pieces(texts.map((text) => ['program', text])).map(([, text]) => text);
      return isSome(kept) ? [[error, kept] as const] : [];
    });
    return {
      places: some(this.pieces(places)),
      operands: some(this.texts(operands)),
      anywhere: Object.fromEntries(forms),
      faults: this.faults(faults),
      traps: this.pieces(traps),
    };
  }

  private texts(texts: readonly string[]): string[] {
    const admits = (text: string) => {
      const bare = text.replace(REFERENCE, ' ').replace(/\$[a-z]+/g, '');
      return this.scope.admits(bare) && !bare.match(/\w+/g)?.some((word) => this.undeclared.has(word));
    };
    const narrowed = (choice: string, options: string) => {
      const kept = options.split('|').filter(admits);
      return kept.length > 0 ? `<{${kept.join('|')}}>` : choice;
    };
    const lives = (rule: string) => this.living.has(rule) || !(rule in this.whole.rules);
    return texts
      .map((text) => text.replace(CHOICE, narrowed))
      .filter((text) => admits(text) && referencesIn(text).every(lives));
  }
}

function some<T>(items: readonly T[]): Some<T> {
  if (isSome(items)) return items;
  throw new CommandFailure('no program is left without all of these features', 'leave fewer out with --without');
}
