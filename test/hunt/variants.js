// The hunt that needs no idioms: a real program, made small and given a few slips, must do the same as optimised code
// and as plain code. The plain code has a step limit, and so shows whether the optimised code can do without one.

import { Choices } from '#lib/generate/random.js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { analyze } from '#lib/pipeline/front-end.js';
import { SourceFile } from '#lib/source/source-file.js';
import { blameCase } from './blame.js';
import { runConversation, runFunction, runModule, runScript, runScriptOnHeap } from './hosts.js';
import { asPlain, observe, outputLimit, wrongReport, wrongResult } from './outcomes.js';
import { isOverdue, search, withDeadline } from './search.js';
import { anySettings, describeSettings, plainerCases, tallySettings, withShallowStack } from './settings.js';
import { originalsOf } from './variants/originals.js';
import { anyForm, MOST_OUTPUT, MOST_STEPS } from './variants/sizes.js';
import { Slippery } from './variants/slips.js';
import { applyEdits, smallerSources } from './variants/syntax.js';

/** A slip may add work. */
const STEP_LIMIT = 2 * MOST_STEPS;
/** One step may copy a list that a slip has made huge. */
const PLAIN_MS = 500;
/** Optimised code may need less stack or memory, or more, and output is cut where a buffer ends. */
const OF_RESOURCES = new Set(['stack-overflow', 'out-of-memory', 'output-limit']);

const WAYS = {
  'as a script': [{ format: 'script' }, runScript],
  'by run()': [{ format: 'function' }, runFunction],
  'by the command': [{ format: 'function', standalone: true }, runFunction],
  'as a module': [{ format: 'cjs' }, runModule],
  'as a script without a thread': [{ format: 'script' }, runScriptOnHeap],
  'as a conversation': [{ format: 'streams', converses: true }, runConversation],
};
const RESUMABLE = new Set(['as a module', 'as a script without a thread', 'as a conversation']);

const compiles = (source, language) =>
  !analyze(new SourceFile(source, 'test'), LANGUAGES[language], { needsMain: true }).problems.hasErrors;

function generate(g, originals) {
  const original = g.pick(originals);
  const { path, language } = original;
  const form = anyForm(g, original);
  if (!form) return { path };
  form.program ??= new Slippery(form.source, language);
  for (let count = g.pick([1, 1, 2, 2, 3, 5]); ; count = Math.max(count - 1, 1)) {
    const slips = g.times(count, count, () => form.program.slip(g));
    const edits = slips.flatMap((slip) => slip.edits);
    const source = applyEdits(form.source, edits);
    if (source === form.source || !compiles(source, language)) continue;
    const way = g.pick(['as a script', 'as a script', ...Object.keys(WAYS)]);
    return {
      path,
      slips: slips.map(({ name }) => name),
      source,
      stdin: g.pick(form.inputs),
      way,
      countsSteps: g.chance(0.05),
      settings: RESUMABLE.has(way) && g.chance(2 / 3) ? withShallowStack(g, anySettings(g)) : anySettings(g),
    };
  }
}

/** There is none if the variant costs too much. */
function plainOutcome(language, { source, stdin, settings }) {
  const options = asPlain({ language, format: 'function', maxSteps: STEP_LIMIT, ...settings });
  try {
    const outcome = observe(source, options, (code) =>
      withDeadline(() => runFunction(code, stdin, MOST_OUTPUT), PLAIN_MS),
    );
    return outcome.refusal || OF_RESOURCES.has(outcome.error) ? undefined : outcome;
  } catch (error) {
    if (!isOverdue(error)) throw error;
  }
}

/** Gives `{ examined, fault, endings }`, where `endings` counts the variants by how their plain code ended, and by mode. */
export function huntVariants({ language }, options, originals = originalsOf(language)) {
  const limitOf = (found, plain) => (found.countsSteps || plain?.error === 'step-limit' ? STEP_LIMIT : undefined);
  const examine = (found, tally) => {
    if (!found.source) return void tally(`of ${found.path}, which has no small form`);
    const plain = plainOutcome(language, found);
    tally(plain ? (plain.error ?? 'normal') : 'skipped');
    if (!plain) return undefined;
    const maxSteps = limitOf(found, plain);
    tallySettings(found.settings, tally);
    if (maxSteps === undefined) tally('without a step limit');
    const [way, host] = WAYS[found.way];
    const optimised = observe(found.source, { language, ...way, maxSteps, ...found.settings }, (code) =>
      host(code, found.stdin, outputLimit(plain)),
    );
    // The hosts here have only an ordinary stack, which runaway recursion may fill before it meets the step limit.
    if (plain.error === 'step-limit' && optimised.error === 'stack-overflow') return void tally('runaway');
    return wrongResult(optimised, plain) ?? wrongReport(optimised, plain);
  };
  const describe = (found) => {
    const { path, slips, source, stdin, way, settings } = found;
    const manner = `maxSteps ${limitOf(found, plainOutcome(language, found)) ?? Infinity}, ${way}`;
    return `from ${path}, with ${slips.join(', ')}\n${source}stdin ${JSON.stringify(stdin)}, ${manner}, ${describeSettings(settings)}`;
  };
  const smaller = (found) => [
    ...plainerCases(found),
    ...(found.countsSteps ? [{ ...found, countsSteps: false }] : []),
    ...smallerSources(found.source, language).map((source) => ({ ...found, source })),
    ...(found.stdin === '' ? [] : [{ ...found, stdin: found.stdin.replace(/(?<=\n)[\s\S]+|^.*\n?$/, '') }]),
  ];
  const hunt = { generate: (random) => generate(new Choices(random), originals), smaller, examine, describe };
  return search({ ...hunt, blame: blameCase }, options);
}
