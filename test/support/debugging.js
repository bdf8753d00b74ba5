import assert from 'node:assert/strict';
import { framesOf, globalsOf } from '#lib/editor/debugger/frames.js';
import { prepare } from '#lib/editor/debugger/prepare.js';
import { Session } from '#lib/editor/debugger/session.js';
import { open } from '#lib/pipeline/options.js';

/** A session at the program's first step. `output()` is what has been printed up to the present step. */
export function debug(language, source, input = '') {
  const { debuggee, diagnostics } = prepare(...open(source, { language }));
  assert.ok(debuggee, diagnostics[0]?.message);
  const chunks = [];
  const session = new Session(debuggee, input, (bytes) => chunks.push(Buffer.from(bytes)));
  session.move(0);
  return Object.assign(session, { output: () => Buffer.concat(chunks).toString('utf8', 0, session.run.printed) });
}

const listed = (values) => values.map((value) => `${value.name}=${value.text()}`).join(' ');

/** The frames, innermost first, as `name:line x=1 → result`. */
export function stack(session) {
  return framesOf(session).map(({ routine, position, variables, returned, result }) =>
    `${routine.title}:${position.line} ${listed(variables.concat(returned ?? []))}`
      .trim()
      .concat(result ? ` → ${result.text()}` : ''),
  );
}

export const globals = (session) => listed(globalsOf(session));

/** The line of each step that the motion stops at, up to the end. */
export function lines(session, motion = 'next') {
  const found = [];
  for (; session.point; session.move(motion)) found.push(session.point.line);
  return found;
}
