// The hunt for miscompilations: a generated program must do what it does in the evaluator, whether the library runs it,
// it runs as a script, or a host calls the functions of its module. The three are optimised differently.
// Each is tried as plain code and as optimised code, which must also agree on an error's place and message.

import { INT, perform, print, text } from '#lib/dialect/tree.js';
import { Choices } from '#lib/generate/random.js';
import { blameCase } from './blame.js';
import { withCallsBack } from './calls-back.js';
import { generateCase } from './cases.js';
import { evaluate } from './evaluate/machine.js';
import { callFromHost, runConversation, runFunction, runScript, runScriptOnHeap } from './hosts.js';
import { asPlain, observe, outputLimit, wrongReport, wrongResult } from './outcomes.js';
import { search } from './search.js';
import { anySettings, describeSettings, plainerCases, tallySettings, withShallowStack } from './settings.js';
import { smallerCases } from './shrink.js';

/** A program that takes more steps is run with this as its limit, so every run ends. */
const MOST_STEPS = 3000;

/** These are reported at a function or a loop, and not at the expression that was being evaluated. */
const OF_NO_EXPRESSION = new Set([undefined, 'step-limit', 'stack-overflow', 'missing-result']);

const WAYS = {
  script: {
    ordinary: ['as a script', { format: 'script' }, runScript],
    resumable: ['as a script without a thread', { format: 'script' }, runScriptOnHeap],
  },
  library: {
    ordinary: ['by run()', { format: 'function' }, runFunction],
    resumable: ['as a conversation', { format: 'streams', converses: true }, runConversation],
  },
};

/** Each way of trying a case gives `{ expected, options, host, manner }`. Nothing is expected of one that costs too much. */
function asProgram(dialect, { program, stdin, maxSteps: asked, isScript, resumes }) {
  const limit = Math.min(asked, MOST_STEPS);
  const expected = evaluate(dialect, program, stdin, limit);
  const maxSteps = expected?.error === 'step-limit' ? limit : asked;
  const [name, options, host] = WAYS[isScript ? 'script' : 'library'][resumes ? 'resumable' : 'ordinary'];
  return {
    expected,
    options: { ...options, maxSteps: maxSteps === Infinity ? undefined : maxSteps },
    host: (code) => host(code, stdin, outputLimit(expected)),
    manner: `maxSteps ${maxSteps}, ${name}`,
  };
}

/** A host may pass what no call in the program does, so what the optimiser knows of parameters must allow for that. */
function asModule(dialect, { program, stdin, hostCalls, callsBack }) {
  const setup = dialect.has('mainDeclaresGlobals') ? program.main.filter(({ kind }) => kind === 'declare') : [];
  const calls = hostCalls.flatMap((call) => [call.type === INT ? print(call) : perform(call), print(text('\n'))]);
  const outcome = evaluate(dialect, { ...program, main: [...setup, ...calls] }, stdin, MOST_STEPS, {
    from: calls[0],
    callsBack,
  });
  const written = (list) =>
    list
      .map((call) => (call ? `${call.signature.name}(${call.operands.map(({ value }) => value)})` : 'nothing'))
      .join(', ');
  return {
    expected: outcome?.error === 'step-limit' ? undefined : outcome,
    options: { format: 'cjs' },
    host: (code) => callFromHost(code, hostCalls, callsBack, stdin, outputLimit(outcome)),
    manner: `a host calls ${written(hostCalls)}${callsBack.length > 0 ? `, and as each line ends ${written(callsBack)}` : ''}`,
  };
}

/** The lines of the source that change if the expression does. A tree may hold one expression in several places. */
function linesOf(expression, source, printAgain) {
  const { kind, variable } = expression;
  Object.assign(expression, { kind: 'use', variable: { name: '§' } });
  const marked = printAgain().split('\n');
  Object.assign(expression, { kind, variable });
  return source.split('\n').flatMap((line, n) => (line === marked[n] ? [] : [n + 1]));
}

function wrongLine({ line }, { error, culprit }, source, printAgain) {
  if (!culprit || OF_NO_EXPRESSION.has(error)) return undefined;
  const lines = linesOf(culprit, source, printAgain);
  if (lines.includes(line)) return undefined;
  return { kind: 'an error on the wrong line', detail: `${error} is on line ${lines.join(' or ')}, not ${line}` };
}

function generate(dialect, random) {
  const g = new Choices(random);
  const found = withCallsBack(generateCase(dialect, random), random);
  // Where hot code meets code that is not, the passes have other work to do.
  const settings = { ...anySettings(g), hotRuns: g.chance(0.2) ? undefined : 0 };
  const resumes = g.chance(1 / 3);
  return { ...found, resumes, settings: resumes ? withShallowStack(g, settings) : settings };
}

/** Gives `{ examined, fault, endings }`, where `endings` counts the programs by how they were expected to end, and by mode. */
export function huntPrograms(dialect, options) {
  const trial = (found) => (found.hostCalls.length > 0 ? asModule : asProgram)(dialect, found);
  // The printer writes no escapes, which a host that calls back needs one of.
  const sourceOf = ({ program }) => dialect.print(program).replaceAll('"\n"', '"\\n"');
  const examine = (found, tally) => {
    const { expected, options, host } = trial(found);
    tally(expected ? (expected.error ?? 'normal') : 'skipped');
    if (!expected) return undefined;
    tallySettings(found.settings, tally);
    if (found.resumes) tally('in the resumable form');
    if (found.hostCalls.length > 0 && found.callsBack.length > 0) tally('with a host that calls back');
    const source = sourceOf(found);
    const compiling = { language: dialect.language, ...options, ...found.settings };
    const plain = observe(source, asPlain(compiling), host);
    const optimised = observe(source, compiling, host);
    return (
      wrongResult(plain, expected, 'miscompiled as plain code') ??
      wrongResult(optimised, expected) ??
      wrongLine(plain, expected, source, () => sourceOf(found)) ??
      wrongReport(optimised, plain)
    );
  };
  const describe = (found) =>
    `${sourceOf(found)}stdin ${JSON.stringify(found.stdin)}, ${trial(found).manner}, ${describeSettings(found.settings)}`;
  const smaller = (found) => [
    ...plainerCases(found),
    ...(found.resumes ? [{ ...found, resumes: false }] : []),
    ...smallerCases(found, trial(found).expected?.error === 'step-limit'),
  ];
  const hunt = { generate: (random) => generate(dialect, random), smaller, examine, describe, blame: blameCase };
  return search(hunt, options);
}
