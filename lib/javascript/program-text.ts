// The text of the function that makes an instance of the program.
import type * as es from 'estree';
import type { Declaration, ProgramEmitter } from './emit.js';
import * as js from './estree.js';
import { CodeWriter } from './print.js';
import type { ResumablePlan } from './resumable/plan.js';

/** What the instance offers. */
type Fields = Record<string, es.Expression | undefined>;

/** Where the declarations are in the code, and among them those that have a recursive function. */
export interface ProgramText {
  readonly start: number;
  readonly end: number;
  readonly recursive: { start: number; end: number; again: NonNullable<Declaration['again']> }[];
}

export function writeProgram(
  writer: CodeWriter,
  emitter: ProgramEmitter,
  plan: ResumablePlan | undefined,
  fields: Fields,
): ProgramText {
  writer.text('function $program() {\n');
  const start = writer.code.length;
  const recursive: ProgramText['recursive'] = [];
  let previous: es.Statement['type'] | undefined;
  for (const { node, again } of emitter.declarations(plan)) {
    if (previous && !(previous === 'VariableDeclaration' && node.type === previous)) writer.text('\n');
    const before = writer.code.length;
    writer.statement(node, 1);
    if (again) recursive.push({ start: before, end: writer.code.length, again });
    previous = node.type;
  }
  const end = writer.code.length;
  writeRest(writer, plan ? emitter.resumables(plan) : [], fields);
  return { start, end, recursive };
}

/**
 * A script's program once more, for an engine that has no deep stack to give it. It is a copy, so that the program
 * which Node runs need not count its depth. Only the recursive functions are written again.
 */
export function programOnHeap(
  code: string,
  text: ProgramText,
  emitter: ProgramEmitter,
  plan: ResumablePlan,
  fields: Fields,
): string {
  const writer = new CodeWriter();
  writer.text('// The program again, for where no thread has a deep stack. Its recursion moves to the heap.\n');
  writer.text('function $programOnHeap() {\n');
  let copied = text.start;
  for (const { start, end, again } of text.recursive) {
    writer.text(code.slice(copied, start));
    writer.statement(again(plan), 1);
    copied = end;
  }
  writer.text(code.slice(copied, text.end));
  writeRest(writer, emitter.resumables(plan), fields);
  return `${writer.code}\n`;
}

function writeRest(writer: CodeWriter, resumables: Iterable<es.Statement>, fields: Fields): void {
  for (const node of resumables) {
    writer.text('\n');
    writer.statement(node, 1);
  }
  writer.text('\n');
  writer.statement(js.returns(js.object(fields)), 1);
  writer.text('}\n');
}
