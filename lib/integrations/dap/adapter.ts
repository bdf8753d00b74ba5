// The Debug Adapter Protocol's requests, answered by lib/editor/debugger.
import { pathToFileURL } from 'node:url';
import { DebugSession, Event, Response } from '@vscode/debugadapter';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { prepare } from '../../editor/debugger/prepare.js';
import { render } from '../../source/render.js';
import { quote } from '../../source/wording.js';
import { Breakpoints } from './breakpoints.js';
import { Controller } from './controller.js';
import { type Client, Inspection } from './inspection.js';
import { pathOf, type Reader } from './sources.js';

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
  readonly controller: Controller;
  readonly inspection: Inspection;
}

export class Adapter extends DebugSession {
  private client: Client = { line: 1, column: 1, uris: false, types: false };
  private launched: Launched | undefined;
  private configured = false;
  /** The client has ended the session before any launch. */
  private terminated = false;
  private readonly breakpoints: Breakpoints;
  /** What must follow the response that is being made. */
  private afterwards: (() => void) | undefined;

  constructor(private readonly read: Reader) {
    super();
    this.breakpoints = new Breakpoints(read);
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
        return { breakpoints: this.breakpoints.set(args, this.client) };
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
        return this.terminate();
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

  private initialize(args: Dap.InitializeRequestArguments): Dap.Capabilities {
    const { linesStartAt1, columnsStartAt1, pathFormat, supportsVariableType } = args;
    const [line, column] = [Number(linesStartAt1 !== false), Number(columnsStartAt1 !== false)];
    this.client = { line, column, uris: pathFormat === 'uri', types: supportsVariableType === true };
    this.later(() => this.tell('initialized'));
    return CAPABILITIES;
  }

  private launch(args: Record<string, unknown>): undefined {
    if (this.launched) throw new Error('a program has already been launched');
    if (this.terminated) throw new Error('the session has been terminated');
    const { program, stdin = '', language: name, stopOnEntry = false, noDebug } = args;
    if (typeof program !== 'string' || program === '') throw new Error('`program` must be the path of a source file');
    if (typeof stdin !== 'string') throw new Error('`stdin` must be the text that the program reads');
    if (typeof stopOnEntry !== 'boolean') throw new Error('`stopOnEntry` must be true or false');
    const path = pathOf(program);
    const [source, language] = this.read(path, name === undefined ? undefined : String(name));
    const { debuggee, diagnostics } = prepare(source, language);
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
    this.launched = { controller, inspection };
    return this.later(() => {
      const changed = this.breakpoints.launch({ path, source, session: controller.session }, this.client);
      for (const breakpoint of changed) this.tell('breakpoint', { reason: 'changed', breakpoint });
      if (this.configured) controller.start();
    });
  }

  private terminate(): undefined {
    const { launched, terminated } = this;
    if (launched) return this.later(() => launched.controller.terminate());
    this.terminated = true;
    return terminated ? undefined : this.later(() => this.tell('terminated'));
  }

  private later(action: () => void): undefined {
    this.afterwards = action;
  }

  private tell(event: string, body?: object): void {
    this.sendEvent(new Event(event, body));
  }
}
