// What other languages write, by meaning. Each of ours says once what it has instead, and so answers every spelling.
import type { Details } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { replacement } from '../source/suggest.js';

const SPELLINGS = {
  and: 'and AND',
  or: 'or OR',
  bitAnd: '&',
  bitOr: '|',
  not: 'not NOT !',
  remainder: 'mod MOD',
  quotient: 'div DIV',
  power: '** ^',
  equal: '===',
  notEqual: '!= <> !== =/=',
  atMost: '=<',
  atLeast: '=>',
  assign: ':=',
  increment: '++',
  decrement: '--',
  addTo: '+=',
  update: '-= *= /= %=',
  conditional: '?',
  elseIf: 'elif elsif elseif',
  modifier: 'public private protected static final const extern inline virtual public: private: protected:',
  intType: 'int long short unsigned integer Integer',
  floatType: 'float double real Float Double',
  boolType: 'bool boolean Boolean',
  textType: 'string String str char',
  variable: 'var let auto',
  function: 'def function func fun fn procedure void',
  printing: 'print printf println puts putchar write writeln echo',
  stream: 'cout std::cout System System.out console console.log Console',
  reading: 'scanf readln input gets cin Scanner std::cin',
  importing: 'import using package',
};

export type Topic = keyof typeof SPELLINGS;

type Role = 'variable' | 'function' | 'type';

/** Where these are ordinary names, they are foreign only in one role. */
const ROLES: Partial<Record<Topic, Role>> = {
  ...{ printing: 'function', reading: 'function', not: 'function', remainder: 'function', quotient: 'function' },
  ...{ intType: 'type', floatType: 'type', boolType: 'type', textType: 'type', variable: 'type', function: 'type' },
  ...{ modifier: 'type', importing: 'type' },
};

/** What to do in place of something foreign. */
export interface Habit {
  readonly hint: string;
  /** The text to put in its place, if that is all it takes. `$` stands for the name before it. */
  readonly write?: string;
  /** Another such text, for where the types call for it. */
  readonly orWrite?: string;
  /** What the checker may take it for, if not just anything. */
  readonly role?: Role;
  /** The language has it too, but not in every place. */
  readonly isLegalElsewhere?: boolean;
}

export interface Habits {
  /** By a word, by tokens that touch, or by two words with a `+` between them. */
  readonly spelt: ReadonlyMap<string, Habit>;
  /** How the language's blocks are written. Foreign ones are found by their layout. */
  readonly block: string;
  /** For tokens of the language itself, by their kind, where its grammar cannot take them. */
  readonly misplaced: ReadonlyMap<string, string>;
}

/** A habit that one spelling mends. */
export function write(text: string, hint = `write \`${text}\``): Habit {
  return { hint, write: text };
}

/** For a word that is foreign only as the name of a function. */
export function called(hint: string): Habit {
  return { hint, role: 'function' };
}

/** What to say of a name that is not declared, if it is another language's word for something in this role. */
export function adviceOn({ spelt }: Habits, use: Span & { readonly name: string }, role: Role): Details | undefined {
  const habit = spelt.get(use.name);
  if (!habit || (habit.role ?? role) !== role) return undefined;
  return habit.write && /^\w+$/.test(habit.write) ? replacement(use, habit.write, habit.hint) : { hint: habit.hint };
}

/** The advice of a language without `++` and `+=`. */
export function spelledOut(assign: string): Partial<Record<Topic, Habit>> {
  const hint = (what: string, sum: string) => `there is no ${what}; write the assignment out: \`x ${assign} ${sum}\``;
  return {
    increment: write(`${assign} $ + 1`, hint('`++`', 'x + 1')),
    decrement: write(`${assign} $ - 1`, hint('`--`', 'x - 1')),
    addTo: write(`${assign} $ +`, hint('`+=`', 'x + 1')),
    update: { hint: hint('`-=` or `*=`', 'x * 2') },
  };
}

export const COMPARE = 'compare with `==`';

const USUAL: Partial<Record<Topic, Habit>> = {
  and: write('&&'),
  or: write('||'),
  bitAnd: write('&&', '"and" is `&&`; there are no bitwise operators or addresses'),
  bitOr: write('||', '"or" is `||`; there are no bitwise operators'),
  not: write('!'),
  remainder: write('%'),
  quotient: write('/'),
  equal: write('==', COMPARE),
  notEqual: write('!=', '"not equal" is `!=`'),
  atMost: write('<='),
  atLeast: write('>='),
  assign: write('=', 'assign with `=`'),
  elseIf: write('else if'),
  modifier: write('', 'there are no modifiers such as `public`, `static` or `const`: leave them out'),
  importing: { hint: 'there are no libraries to import: a program is one file' },
};

/**
 * Builds a language's table. `own` lists, with spaces between them, the spellings that are no habit there. The keys of
 * `others` are further spellings, listed alike.
 */
export function habits(own: string, advice: Advice, others: Others = {}): Habits {
  let spelt: Map<string, Habit> | undefined;
  return {
    // Only a faulty program needs it.
    get spelt() {
      spelt ??= bySpelling(own, advice, others);
      return spelt;
    },
    block: advice.block,
    misplaced: new Map(Object.entries(advice.misplaced ?? {})),
  };
}

type Advice = Partial<Record<Topic, Habit | string>> & { block: string; misplaced?: Readonly<Record<string, string>> };
type Others = Readonly<Record<string, Habit | string>>;

function bySpelling(own: string, advice: Advice, others: Others): Map<string, Habit> {
  const spelt = new Map<string, Habit>();
  const add = (spellings: string, habit: Habit | string | undefined, role?: Role) => {
    const entry = typeof habit === 'string' ? { hint: habit } : habit;
    if (entry) for (const spelling of spellings.split(' ')) spelt.set(spelling, role ? { ...entry, role } : entry);
  };
  for (const topic of Object.keys(SPELLINGS) as Topic[])
    add(SPELLINGS[topic], advice[topic === 'stream' ? 'printing' : topic] ?? USUAL[topic], ROLES[topic]);
  for (const spelling of own.split(' ')) spelt.delete(spelling);
  for (const [spellings, habit] of Object.entries(others)) add(spellings, habit);
  return spelt;
}
