// What starts a script. It names only the parts of the runtime that the program needs, so that the rest is left out.
import type { ProgramEmitter } from './emit.js';
import * as js from './estree.js';
import { CodeWriter } from './print.js';

/** A script that needs a deep stack is one function, whose text it hands to a thread. */
export function scriptOpening({ stack }: ProgramEmitter): string {
  return stack.sizeMb === undefined ? '' : '(function $script($onDeepStack) {\n';
}

export function scriptEnding({ stack, suspects, source, recursive }: ProgramEmitter, reads: boolean): string {
  const watched = suspects !== undefined;
  const output = watched ? '$sharedOutput($onDeepStack)' : '$standardOutput()';
  const run = `$runScript($program, ${output}${reads ? ', $standardInput()' : ''});\n`;
  if (stack.sizeMb === undefined) return run;
  const common = [js.id('$script'), js.number(stack.sizeMb)];
  const relaunch = watched
    ? js.call('$relaunchWatched', [
        ...common,
        js.string(source.filename),
        js.array(suspects.map((suspect) => js.array(suspect.map((text) => js.string(text))))),
      ])
    : js.call('$relaunch', common);
  const shallow = recursive.size > 0 ? '$programOnHeap' : '$program';
  const writer = new CodeWriter();
  writer.text(`if ($onDeepStack) ${run}else `);
  const runHere = js.call('$runScript', [
    js.id(shallow),
    js.call('$standardOutput', []),
    ...(reads ? [js.call('$standardInput', [])] : []),
  ]);
  writer.statement(js.branch(js.unary('!', relaunch), [js.statement(runHere)]));
  return `${writer.code}})(false);\n`;
}
