// Debugging is running: the same output and error, and the same state whichever way a step is reached.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pictureOf } from '#lib/editor/debugger/picture.js';
import { run } from '#lib/index.js';
import { LANGUAGE_NAMES } from '#lib/languages/registry.js';
import { debug } from '../../support/debugging.js';
import { fixtures } from '../../support/fixtures.js';
import { generatedPrograms } from '../../support/generated.js';

const SEED = 17;
const PROGRAMS = Number(process.env.DEBUGGED_PROGRAMS ?? 15);
const VISITS = 6;

const stateOf = (session) =>
  structuredClone([session.run.step, session.output(), pictureOf(session), session.run.ending]);

for (const language of LANGUAGE_NAMES) {
  test(`generated ${language} programs end as in a run, and going back gives the state first seen`, async () => {
    let compared = 0;
    for (const { source, stdin } of generatedPrograms(language, PROGRAMS, SEED)) {
      const { stdout, exitCode, diagnostics } = await run(source, { language, stdin, maxSteps: 20_000 });
      const failure = diagnostics.find(({ phase }) => phase === 'run');
      if (failure?.code === 'step-limit') continue;
      compared++;

      const session = debug(language, source, stdin);
      const seen = [stateOf(session)];
      for (let stride = 1; !session.run.ending; stride = Math.ceil(stride * 1.7)) {
        session.move(session.run.step + stride);
        seen.push(stateOf(session));
      }
      const { error, ...ending } = session.run.ending;
      assert.deepEqual(
        [session.output(), ending.exitCode, error && [error.code, error.message, error.line, error.column]],
        [stdout, exitCode, failure && [failure.code, failure.message, failure.start.line, failure.start.column]],
        source,
      );
      for (let visit = 1; visit <= VISITS; visit++) {
        const state = seen[(visit * 7919 + compared) % seen.length];
        session.move(state[0] + 1);
        session.move(session.run.step > state[0] ? 'previous' : state[0]);
        assert.deepEqual(stateOf(session), state, source);
      }
    }
    assert.ok(compared >= PROGRAMS / 2);
  });
}

test('every fixture that compiles does under the debugger what its comments say', () => {
  const runnable = fixtures().filter(
    ({ expected }) => !expected.diagnostics.some((entry) => / error /.test(entry) && !/run-time/.test(entry)),
  );
  assert.ok(runnable.length > 100);
  for (const { path, language, source, expected } of runnable) {
    const session = debug(language, source, expected.input);
    session.move('continue');
    const { exitCode, error } = session.run.ending;
    assert.deepEqual([session.output().replace(/\n$/, ''), exitCode], [expected.output, expected.exitCode], path);
    if (error) assert.ok(expected.diagnostics.includes(`${error.line}: run-time error ${error.code}`), path);
  }
});

/** The session at each step up to `most`, or to the end. */
function* steps(session, most) {
  for (session.move(0); session.run.step < most; session.move('next')) {
    yield session;
    if (session.run.ending) return;
  }
}

for (const language of LANGUAGE_NAMES) {
  test(`in ${language} programs, a motion backwards ends at the latest step that a search of all would find`, () => {
    for (const { source, stdin } of generatedPrograms(language, PROGRAMS / 3, SEED)) {
      const session = debug(language, source, stdin);
      const { stops, points } = session.debuggee;
      const atSteps = [...stops].filter(([, stop]) => stop.points.every((point) => points[point].kind !== 'end'));
      session.setBreakpoints([atSteps[Math.floor(atSteps.length * 0.7)][0]]);
      const seen = Array.from(steps(session, 120), ({ run: { top, ending }, isAtBreakpoint }) => ({
        serial: top.serial,
        depth: top.depth,
        isAtBreakpoint,
        hasEnded: ending !== undefined && !ending.error,
      }));
      for (const [step, { serial, depth, hasEnded }] of seen.entries()) {
        const goals = {
          reverse: (earlier) => earlier.isAtBreakpoint,
          'back-over': (earlier) =>
            hasEnded || earlier.isAtBreakpoint || earlier.serial === serial || earlier.depth < depth,
        };
        for (const [motion, goal] of Object.entries(goals)) {
          session.move(step);
          session.move(motion);
          const expected = Math.max(seen.slice(0, step).findLastIndex(goal), 0);
          assert.equal(session.run.step, expected, `${motion} from step ${step} of\n${source}`);
        }
      }
    }
  });
}
