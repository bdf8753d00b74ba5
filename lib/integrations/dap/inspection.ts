// The requests that look at a stopped program.
import { basename } from 'node:path';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { depthOf, type Frame, framesOf, globalsOf } from '../../editor/debugger/frames.js';
import { lookUp } from '../../editor/debugger/look-up.js';
import type { Session } from '../../editor/debugger/session.js';
import type { Value } from '../../editor/debugger/values.js';
import type { SourceFile } from '../../source/source-file.js';
import { grouped } from '../../source/wording.js';

/** For a client that asks for a whole array at once. */
const MOST_ELEMENTS = 10_000;

/** What a `variablesReference` stands for: a scope's variables, or a value and the expression that names it, if any. */
type Referent = Value[] | { value: Value; path: string | undefined };

export interface Client {
  /** What it calls the first line and column. */
  readonly line: number;
  readonly column: number;
  /** Its paths are URIs. */
  readonly uris: boolean;
  /** It shows the types of variables. */
  readonly types: boolean;
}

export class Inspection {
  private referents: Referent[] = [];

  constructor(
    private readonly session: Session,
    private readonly source: SourceFile,
    private readonly address: string,
    private readonly client: Client,
  ) {}

  /** References last until the program moves. */
  forget(): void {
    this.referents = [];
  }

  /** A frame's id is its depth. */
  stackTrace({ startFrame = 0, levels }: Dap.StackTraceArguments): Dap.StackTraceResponse['body'] {
    const { session, source, client } = this;
    const file = { name: basename(source.filename), path: this.address };
    const stackFrames = framesOf(session, startFrame, levels || undefined).map(({ call, routine, position }) => ({
      id: call.depth,
      name: routine.title,
      source: file,
      line: position.line - 1 + client.line,
      column: source.offset(position) - source.lineStart(position.line) + client.column,
    }));
    return { stackFrames, totalFrames: depthOf(session) };
  }

  scopes({ frameId }: Dap.ScopesArguments): Dap.ScopesResponse['body'] {
    const { variables, returned, result } = this.frame(frameId);
    const globals = globalsOf(this.session);
    const scope = (name: string, values: Value[]) => ({
      name,
      variablesReference: this.refer(values),
      expensive: false,
    });
    const results = [returned, result].filter((value) => value !== undefined);
    const locals = { ...scope('Locals', [...variables, ...results]), presentationHint: 'locals' };
    return { scopes: globals.length > 0 ? [locals, scope('Globals', globals)] : [locals] };
  }

  variables({ variablesReference, filter, start = 0, count }: Dap.VariablesArguments): Dap.VariablesResponse['body'] {
    const referent = this.referents[variablesReference - 1];
    if (!referent) throw new Error('these variables are from an earlier stop');
    const isIndexed = !Array.isArray(referent) && referent.value.isIndexed;
    if (filter === (isIndexed ? 'named' : 'indexed')) return { variables: [] };
    const [from, most] = [Math.max(0, start), count || MOST_ELEMENTS];
    if (Array.isArray(referent)) {
      const named = (value: Value) =>
        this.variable(value, /^\w+$/.test(value.name) && value.place ? value.name : undefined);
      return { variables: referent.slice(from, from + most).map(named) };
    }
    const { value, path } = referent;
    const dot = value.type.kind === 'record' ? '.' : '';
    const variables = value.parts(from, most).map((part) => this.variable(part, path && path + dot + part.name));
    const left = count ? 0 : value.size - from - most;
    if (left > 0) variables.push({ name: '…', value: `${grouped(left)} more`, variablesReference: 0 });
    return { variables };
  }

  /** Without a frame, only the globals are in scope. */
  evaluate({ expression = '', frameId }: Dap.EvaluateArguments): Dap.EvaluateResponse['body'] {
    const frame = typeof frameId === 'number' ? this.frame(frameId) : undefined;
    const found = lookUp(expression, [...(frame?.variables ?? []), ...globalsOf(this.session)]);
    const { value, type, variablesReference, indexedVariables } = this.variable(found, expression);
    return { result: value, type, variablesReference, indexedVariables };
  }

  exceptionInfo(): Dap.ExceptionInfoResponse['body'] {
    const error = this.session.run.ending?.error;
    if (!error) throw new Error('the program has not failed');
    const description = error.hint ? `${error.message} (${error.hint})` : error.message;
    return { exceptionId: error.code, description, breakMode: 'unhandled' };
  }

  private frame(id: number): Frame {
    const depth = depthOf(this.session);
    const [frame] = id >= 1 && id <= depth ? framesOf(this.session, depth - id, 1) : [];
    if (!frame) throw new Error(`there is no frame ${id}`);
    return frame;
  }

  private variable(value: Value, path: string | undefined): Dap.Variable {
    const opens = value.size > 0 && !value.isText;
    return {
      name: value.name,
      value: value.text(),
      type: (this.client.types && value.typeName) || undefined,
      evaluateName: path,
      variablesReference: opens ? this.refer({ value, path }) : 0,
      indexedVariables: opens && value.isIndexed ? value.size : undefined,
    };
  }

  private refer(referent: Referent): number {
    return this.referents.push(referent);
  }
}
