// The tests of a parser: programs that meet every rule of the grammar, and near misses of each construct.
import { certain, type Piece } from '../../dialect/notation.js';
import type { Syntax } from '../../dialect/subject.js';
import { filled, type GeneratedTest, type Point } from '../plan.js';
import type { Choices } from '../random.js';
import { type Deriver, described } from './grammar.js';
import type { Judge } from './verdicts.js';

export interface Tools {
  readonly choices: Choices;
  readonly deriver: Deriver;
  readonly judge: Judge;
}

/** Enough programs to meet every alternative of a grammar. */
const SOUND = 24;

/** A rule's name, a slot, a word, a bracket or separator, or an operator. */
const PART = /<[a-z-]+>|\$[a-z]+|\w+|[()[\]{};,]|[^\w\s()[\]{};,<]+|<[^\w\s]*/g;

/** A sound program around the piece, or else around an alternative that no test has yet. */
export function soundPoint({ choices, deriver, judge }: Tools, piece?: Piece, liberties = piece ? 1 : 14): Point {
  return {
    name: piece ? `accepts ${described(piece)}` : 'accepts a sound program',
    async make(attempt) {
      const core = piece ?? choices.pick(deriver.wanted());
      const { source, keep } = deriver.derive(core, liberties, attempt);
      const test = judge.sound(source);
      if (!test || !(await judge.mayBeRun(source))) return undefined;
      keep();
      return core ? { ...test, point: `accepts ${described(core)}` } : test;
    },
  };
}

/** How many twins are tried for one faulty program, and after how many programs a point makes do with a minimal one. */
const TWIN_TRIALS = 4;
const MOST_WITHOUT_TWIN = 40;

/**
 * A program around a faulty piece, if `verdict` takes it. One that must be refused gets a twin, which has the `sound` text
 * in the piece's place.
 */
export async function faultyTest(
  { deriver, judge }: Tools,
  { piece, sound }: { piece: Piece; sound?: string | undefined },
  verdict: (source: string) => GeneratedTest | undefined,
  attempt: number,
): Promise<GeneratedTest | undefined> {
  const { source, varied } = deriver.derive(piece, 2, attempt);
  const test = verdict(source);
  if (!test || test.expected !== undefined) return test;
  for (let trial = 0; trial < TWIN_TRIALS; trial++) {
    const twin = judge.sound(varied(trial < TWIN_TRIALS / 2 ? sound : undefined))?.source;
    if (twin && /\w/.test(twin) && (await judge.mayBeRun(twin))) return { ...test, twin };
  }
  return attempt < MOST_WITHOUT_TWIN ? undefined : test;
}

type Damage = 'last token missing' | 'any token missing' | 'a token twice';

function damaged(choices: Choices, text: string, damage: Damage): string {
  const doubles = damage === 'a token twice';
  // Whether an empty statement is allowed is left open by some languages.
  const tokens = [...text.matchAll(PART)].filter(([part]) => !/^[<$][a-z]/.test(part) && !(doubles && part === ';'));
  const token = damage === 'last token missing' ? tokens.at(-1) : choices.pick(tokens);
  if (!token) return text;
  const [before, after] = [text.slice(0, token.index), text.slice(token.index + token[0].length)];
  if (doubles) return `${before}${token[0]} ${token[0]}${after}`;
  return before + (/(^|\s)$/.test(before) ? after.replace(/^ /, '') : after);
}

export function syntaxPoints(syntax: Syntax, tools: Tools): Point[] {
  const { choices, judge } = tools;
  const refused = (attempt: number, piece: Piece, sound?: string) =>
    faultyTest(tools, { piece, sound }, judge.malformed, attempt);
  const constructs = syntax.constructs.flatMap((rule) =>
    certain(syntax.rules[rule])
      .filter((text) => /\S/.test(text.replace(/<[a-z-]+>|\$[a-z]+/g, '')))
      .map((text): Piece => [rule, text]),
  );
  const lastLines = constructs.map(([, text]) => text.split('\n').at(-1));
  const incomplete = constructs.map(([rule, text], n): Point => {
    // An earlier construct may end alike, and some stay sound without their last token, or without any.
    const isNew = lastLines.indexOf(lastLines[n]) === n;
    const damage = (attempt: number) =>
      isNew && attempt < 3 ? 'last token missing' : attempt < 20 ? 'any token missing' : 'a token twice';
    return {
      name: `refuses ${described([rule, text])} with a token missing or doubled`,
      make: (attempt) => refused(attempt, [rule, damaged(choices, text, damage(attempt))], text),
    };
  });
  const mistaken = syntax.mistakes.map(
    (piece): Point => ({ name: `refuses ${described(piece)}`, make: (attempt) => refused(attempt, piece) }),
  );
  const anywhere = (damage: Damage): Point => ({
    name: damage,
    async make(attempt) {
      const [rule, text] = certain(choices.pick(constructs));
      const piece: Piece = [rule, damaged(choices, text, damage)];
      const test = await refused(attempt, piece, text);
      return test && { ...test, point: `refuses ${described(piece)}` };
    },
  });
  const sound = soundPoint(tools);
  const accepted = [...syntax.traps.map((piece) => soundPoint(tools, piece)), ...Array<Point>(SOUND).fill(sound)];
  return filled(
    [...incomplete, ...mistaken, ...accepted],
    [anywhere('any token missing'), anywhere('a token twice'), sound],
  );
}
