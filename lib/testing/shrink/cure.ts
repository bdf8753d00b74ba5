// Takes out of a failing program all that is known to trouble the compiler, and as little else as can be. If what is left
// still fails, a common fault has been hiding another.
import { applyEdits, type TextEdit } from '../../source/edits.js';
import type { Span } from '../../source/span.js';
import { traitsOf } from '../causes/traits.js';
import type { Answer, Question } from '../test-case.js';
import { cutting, replacing } from './edits.js';
import { Outline } from './outline.js';
import { cutsOf, isOptional } from './removals.js';
import { gentleReplacements } from './substitutions.js';
import type { Vetting } from './vetting.js';

/** The most programs that Lectern looks at for one test. */
const MOST_TRIES = 150;

/** Gives nothing if the program cannot do without one of the traits. */
export async function cured(vetting: Vetting, culprits: readonly string[]): Promise<[Question, Answer] | undefined> {
  const survey = (question: Question, outline: Outline) => {
    const traits = traitsOf(question, outline);
    return culprits.flatMap((trait) => traits.get(trait) ?? []);
  };
  let [question, reference] = [vetting.original, vetting.reference];
  let outline = Outline.of(question);
  let places = survey(question, outline);
  let tries = 0;
  for (let [place] = places; place; [place] = places) {
    const before = question;
    for (const edits of editsAround(outline, place, question.stage === 'lex')) {
      if (++tries > MOST_TRIES) return undefined;
      const changed = { ...question, source: applyEdits(outline.text, edits) };
      const answer = await vetting.answer(changed, outline.parses);
      if (!answer) continue;
      const next = Outline.of(changed);
      const left = survey(changed, next);
      if (left.length >= places.length) continue;
      [question, reference, outline, places] = [changed, answer, next, left];
      break;
    }
    if (question === before) return undefined;
  }
  return question === vetting.original ? undefined : [question, reference];
}

/** The smallest first: within the place, then of the innermost part that holds it, and so on outwards. */
function* editsAround(outline: Outline, place: Span, isLexical: boolean): Generator<readonly TextEdit[]> {
  const isSpace = outline.slice(place).trim() === '';
  if (isLexical || isSpace || outline.comments.some(({ start }) => start === place.start)) {
    for (const filler of [' ', '    ']) yield [replacing(place, filler)];
    yield [cutting(outline.text, place)];
  }
  if (isLexical) return;
  let part = outline.parts.findLast(({ start, end }) => start <= place.start && place.end <= end);
  const lists = part?.children.filter(({ isListed }) => isListed) ?? [];
  for (const item of lists.slice(-2).reverse()) yield* [...cutsOf(outline, [item])].slice(0, 2).map((cut) => [cut]);
  for (; part; part = part.parent) {
    yield* gentleReplacements(outline, part);
    if (part.isListed || isOptional(part)) for (const cut of cutsOf(outline, [part])) yield [cut];
  }
}
