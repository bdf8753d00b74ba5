// Derives programs from a grammar.
import { certain, type Piece } from '../../dialect/notation.js';
import type { Grammar, Rules } from '../../dialect/subject.js';
import type { Choices } from '../random.js';

export interface Derivation {
  readonly source: string;
  /** Notes that the program has become a test, so that later ones prefer other alternatives. */
  keep(): void;
  /** The same program with another text in the piece's place, or else with an alternative of the piece's rule. */
  varied(text?: string): string;
}

/** Ends a program whose last line has no line break. */
const ABRUPT_END = '$eof';
/** Holds the place of the piece. */
const HOLE = '\uE000';
export const REFERENCE = /<([a-z][a-z-]*)>/g;
export const CHOICE = /<\{(.*?)\}>/g;
const SLOT = /\$([a-z]+)/g;
const LONGEST_NAME = 90;
const DIGITS: Rules = {
  digit: ['2', '3', '4', '5', '6', '7', '8', '9'],
  word: ['red', 'green', 'blue', 'north', 'west'],
};

export const referencesIn = (text: string) => [...text.matchAll(REFERENCE)].map(([, name]) => certain(name));

/** A piece on one line, for the name of a point. */
export function described([rule, text, about]: Piece): string {
  const line = text.replace(SLOT, '').replace(/\s+/g, ' ').trim();
  if (about || line === '') return about ?? `a blank <${rule}>`;
  return `\`${line.length > LONGEST_NAME ? `${line.slice(0, LONGEST_NAME)}...` : line}\``;
}

/** Replaces each match, and indents the further lines of what it puts there like the line that it stood on. */
function substitute(text: string, pattern: RegExp, make: (name: string) => string): string {
  return text.replace(/^([ \t]*).*$/gm, (line, indent) =>
    line.replace(pattern, (_, name) => make(name).replaceAll('\n', `\n${indent}`)),
  );
}

/** For each rule, the least `cost` of an alternative, where that depends on the costs of the rules that it uses. */
function leastCosts(rules: Rules, cost: (known: number[], rule: string) => number): (rule: string) => number {
  const costs = new Map<string, number>();
  const costOf = (rule: string) => costs.get(rule) ?? Infinity;
  for (let changed = true; changed; ) {
    changed = false;
    for (const [rule, alternatives] of Object.entries(rules)) {
      const least = Math.min(...alternatives.map((text) => cost(referencesIn(text).map(costOf), rule)));
      changed ||= least < costOf(rule);
      costs.set(rule, least);
    }
  }
  return costOf;
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

export class Deriver {
  private readonly rules: Rules;
  /** The alternatives that no test has yet. */
  private readonly unmet: Map<string, Set<string>>;
  private readonly sizeOf: (rule: string) => number;
  private readonly distances = new Map<string, (rule: string) => number>();

  constructor(
    private readonly grammar: Grammar,
    private readonly choices: Choices,
  ) {
    this.rules = { ...DIGITS, ...grammar.rules };
    this.unmet = new Map(Object.entries(grammar.rules).map(([rule, alternatives]) => [rule, new Set(alternatives)]));
    this.sizeOf = leastCosts(this.rules, (sizes) => 1 + sum(sizes));
  }

  /** The alternatives that no test has yet. */
  wanted(): Piece[] {
    return [...this.unmet].flatMap(([rule, texts]) => [...texts].map((text): Piece => [rule, text]));
  }

  /** A program with the piece in it. `liberties` is how often it may take an alternative that is not the shortest. */
  derive(piece: Piece | undefined, liberties: number, attempt = 0): Derivation {
    const used: Piece[] = [];
    let left = liberties;
    let filling = '';
    // The alternatives that are left over may be just those that do not suit the piece.
    const isNew = (rule: string, text: string) =>
      attempt < 10 && this.unmet.get(rule)?.has(text) && !used.some((found) => found[0] === rule && found[1] === text);

    const expand = (rule: string, sought?: Piece): string => {
      const arrives = rule === sought?.[0] && (left <= 0 || !this.choices.chance(0.3) || !this.nests(rule));
      const options = arrives ? [sought[1]] : this.options(rule, sought, left > 0);
      const text = certain(this.choices.pick(options.filter((one) => isNew(rule, one))) ?? this.choices.pick(options));
      if (1 + sum(referencesIn(text).map(this.sizeOf)) > this.sizeOf(rule)) left--;
      used.push([rule, text]);
      const names = referencesIn(text);
      const carrier = sought && !arrives ? this.nearest(names, sought[0]) : -1;
      // In a random order, or the first parts would take all the liberties.
      const parts: string[] = [];
      for (const [n, name] of this.choices.shuffled([...names.entries()])) {
        parts[n] = expand(name, n === carrier ? sought : undefined);
      }
      const expanded = substitute(text, REFERENCE, () => certain(parts.shift()));
      if (arrives) filling = expanded;
      return arrives ? HOLE : expanded;
    };

    const chosen = (_: string, texts: string) => certain(this.choices.pick(texts.split('|')));
    const frame = expand('program', piece).replace(CHOICE, chosen);
    const filled = () => substitute(frame, new RegExp(HOLE), () => filling.replace(CHOICE, chosen));
    const whole = filled();
    const varied = (text?: string) => {
      const [rule] = certain(piece);
      left = 0;
      expand(rule, [rule, text ?? certain(this.choices.pick(this.options(rule, undefined, true)))]);
      return this.declared(filled(), whole);
    };
    const keep = () => {
      for (const [rule, text] of used) this.unmet.get(rule)?.delete(text);
    };
    return { source: this.declared(whole), keep, varied };
  }

  private distanceTo(goal: string) {
    const known = this.distances.get(goal);
    const found = known ?? leastCosts(this.rules, (steps, rule) => (rule === goal ? 0 : 1 + Math.min(...steps)));
    this.distances.set(goal, found);
    return found;
  }

  private nests(rule: string) {
    return this.options(rule, [rule, ''], true).length > 0;
  }

  /** The alternatives that lead to the piece, if one is sought. Without liberty, the best of them. */
  private options(rule: string, sought: Piece | undefined, isFree: boolean): string[] {
    const alternatives = this.rules[rule];
    if (!alternatives) throw new Error(`the grammar has no rule <${rule}>`);
    const costs = alternatives.map((text) => {
      const names = referencesIn(text);
      return sought ? Math.min(...names.map(this.distanceTo(sought[0]))) : sum(names.map(this.sizeOf));
    });
    const most = isFree ? Number.MAX_VALUE : Math.min(...costs);
    return alternatives.filter((_, n) => certain(costs[n]) <= most);
  }

  private nearest(names: string[], goal: string) {
    const steps = names.map(this.distanceTo(goal));
    return certain(this.choices.pick([...steps.keys()].filter((n) => steps[n] === Math.min(...steps))));
  }

  /** Fills the slots, and drops the lines that are left empty. */
  private declared(text: string, alsoFor = '') {
    const { library } = this.grammar;
    const words = new Set(`${text} ${alsoFor}`.replace(SLOT, '').match(/\w+/g));
    const needed = (slot: string) => Object.entries(library?.[slot] ?? {}).filter(([name]) => words.has(name));
    const declarations = (slot: string) => needed(slot).map(([, declaration]) => declaration);
    const whole = library ? substitute(text, SLOT, (slot) => declarations(slot).join('\n')) : text;
    const lines = `${whole}\n`.replace(/(?<=^|\n) *\n/g, '');
    return text.endsWith(ABRUPT_END) ? lines.replace(ABRUPT_END, '').slice(0, -1) : lines;
  }
}
