// The Debug Adapter Protocol's requests, answered by lib/editor/debugger.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { DebugSession, Event, Response } from '@vscode/debugadapter';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { breakpointsAt } from '../../editor/debugger/breakpoints.js';
import { type Debuggee, prepare } from '../../editor/debugger/prepare.js';
import type { Language } from '../../languages/language.js';
import { render } from '../../source/render.js';
import type { SourceFile } from '../../source/source-file.js';
import { quote } from '../../source/wording.js';
import { Controller } from './controller.js';
import { Inspection } from './inspection.js';

/** Reads a program, in the named language or in the one that it seems to be in. It throws if it cannot. */
export type Reader = (path: string, language: string | undefined) => [SourceFile, Language];

const CAPABILITIES: Dap.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsStepBack: true,
  supportsEvaluateForHovers: true,
  supportsExceptionInfoRequest: true,
  supportsDelayedStackTraceLoading: true,
  supportsTerminateRequest: true,
};
const THREAD = { id: 1, name: 'program' };

interface Launched {
  readonly path: string;
  readonly controller: Controller;
  readonly inspection: Inspection;
}

export class Adapter extends DebugSession {
  /** What the client calls the first line and column, and whether its paths are URIs. */
  private client = { line: 1, column: 1, uris: false };
  private launched: Launched | undefined;
  private configured = false;
  /** By file, as they may be set before the program is known. */
  private readonly breakpoints = new Map<string, { asked: number; answer: Dap.Breakpoint }[]>();
  private lastId = 0;
  /** What must follow the response that is being made. */
  private afterwards: (() => void) | undefined;

  constructor(private readonly read: Reader) {
    super();
  }

  protected override dispatchRequest(request: Dap.Request): void {
    const response: Dap.Response = new Response(request);
    try {
      response.body = this.answer(request.command, request.arguments ?? {});
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      const shown = { id: 1, format: '{_text}', variables: { _text: message }, showUser: request.command === 'launch' };
      Object.assign(response, { success: false, message, body: { error: shown } });
    }
    this.sendResponse(response);
    const { afterwards } = this;
    this.afterwards = undefined;
    afterwards?.();
  }

  private answer(command: string, args: Dap.Request['arguments']): object | undefined {
    switch (command) {
      case 'initialize':
        return this.initialize(args);
      case 'launch':
        return this.launch(args);
      case 'setBreakpoints':
        return this.setBreakpoints(args);
      case 'setExceptionBreakpoints':
        return {};
      case 'configurationDone':
        this.configured = true;
        return this.later(() => this.launched?.controller.start());
      case 'threads':
        return { threads: [THREAD] };
      case 'continue':
      case 'next':
      case 'stepIn':
      case 'stepOut':
      case 'stepBack':
      case 'reverseContinue': {
        const { controller, inspection } = this.program;
        inspection.forget();
        this.later(() => controller.resume(command));
        return { allThreadsContinued: true };
      }
      case 'pause': {
        const { controller } = this.program;
        return this.later(() => controller.pause());
      }
      case 'stackTrace':
      case 'scopes':
      case 'variables':
      case 'evaluate':
      case 'exceptionInfo':
        return this.program.inspection[command](args);
      case 'terminate':
        return this.later(() => this.launched?.controller.terminate());
      case 'disconnect':
        this.launched?.controller.halt();
        return this.later(() => this.shutdown());
      default:
        throw new Error(`the request ${quote(String(command))} is not supported`);
    }
  }

  private get program(): Launched {
    if (!this.launched) throw new Error('no program has been launched');
    return this.launched;
  }

  private initialize({ linesStartAt1, columnsStartAt1, pathFormat }: Dap.InitializeRequestArguments): Dap.Capabilities {
    const [line, column] = [Number(linesStartAt1 !== false), Number(columnsStartAt1 !== false)];
    this.client = { line, column, uris: pathFormat === 'uri' };
    this.later(() => this.tell('initialized'));
    return CAPABILITIES;
  }

  private launch(args: Record<string, unknown>): undefined {
    if (this.launched) throw new Error('a program has already been launched');
    const { program, stdin = '', language, stopOnEntry = false, noDebug } = args;
    if (typeof program !== 'string' || program === '') throw new Error('`program` must be the path of a source file');
    if (typeof stdin !== 'string') throw new Error('`stdin` must be the text that the program reads');
    if (typeof stopOnEntry !== 'boolean') throw new Error('`stopOnEntry` must be true or false');
    const path = pathOf(program);
    const [source, ...rest] = this.read(path, language === undefined ? undefined : String(language));
    const { debuggee, diagnostics } = prepare(source, ...rest);
    for (const diagnostic of diagnostics)
      this.tell('output', { category: 'stderr', output: render(diagnostic, source) });
    if (!debuggee) {
      const { start, message } = diagnostics.find(({ severity }) => severity === 'error') ?? {};
      this.later(() => this.tell('terminated'));
      throw new Error(`the program has errors; the first is on line ${start?.line}: ${message}`);
    }

    const settings = { stdin, stopOnEntry, stops: noDebug !== true };
    const controller = new Controller(debuggee, source, settings, (event, body) =>
      this.tell(event, event === 'stopped' ? { ...body, threadId: THREAD.id, allThreadsStopped: true } : body),
    );
    const address = this.client.uris ? pathToFileURL(path).href : path;
    const inspection = new Inspection(controller.session, source, address, this.client);
    this.launched = { path: canonical(path), controller, inspection };
    return this.later(() => {
      for (const file of this.breakpoints.keys()) {
        for (const breakpoint of this.place(file)) this.tell('breakpoint', { reason: 'changed', breakpoint });
      }
      if (this.configured) controller.start();
    });
  }

  private setBreakpoints({ source, breakpoints, lines = [] }: Dap.SetBreakpointsArguments): object {
    if (typeof source?.path !== 'string') throw new Error('breakpoints need the path of their source');
    const file = canonical(pathOf(source.path));
    const entries = (breakpoints?.map(({ line }) => line) ?? lines).map((line) => ({
      asked: line + 1 - this.client.line,
      answer: { id: ++this.lastId, verified: false },
    }));
    this.breakpoints.set(file, entries);
    this.place(file);
    return { breakpoints: entries.map(({ answer }) => answer) };
  }

  /** Finds where a file's breakpoints lie, and gives those whose answer that has changed. */
  private place(file: string): Dap.Breakpoint[] {
    const entries = this.breakpoints.get(file) ?? [];
    const placed = this.linesFor(
      file,
      entries.map(({ asked }) => asked),
    );
    return entries.flatMap((entry, n) => {
      const found = placed?.[n];
      const { id, verified, line } = entry.answer;
      const message = placed ? 'No statement follows this line' : 'This file is not the program being debugged';
      const where = found === undefined ? { message } : { line: found - 1 + this.client.line };
      entry.answer = { id, verified: found !== undefined, ...where };
      return entry.answer.verified === verified && entry.answer.line === line ? [] : entry.answer;
    });
  }

  private linesFor(file: string, lines: number[]): (number | undefined)[] | undefined {
    const { launched } = this;
    if (launched) return launched.path === file ? launched.controller.session.setBreakpoints(lines) : undefined;
    const debuggee = this.tryToPrepare(file);
    return debuggee && breakpointsAt(debuggee, lines).placed;
  }

  /** What is wrong with a file is told if it is launched. */
  private tryToPrepare(file: string): Debuggee | undefined {
    try {
      return prepare(...this.read(file, undefined)).debuggee;
    } catch {
      return undefined;
    }
  }

  private later(action: () => void): undefined {
    this.afterwards = action;
  }

  private tell(event: string, body?: object): void {
    this.sendEvent(new Event(event, body));
  }
}

function pathOf(address: string): string {
  return address.startsWith('file:') ? fileURLToPath(address) : resolve(address);
}

/** One spelling for a file, through links and whatever the case of a drive's letter. */
function canonical(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
