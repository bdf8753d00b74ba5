// The client's breakpoints, and whether each will be hit where the client shows it.
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { breakpointsAt } from '../../editor/debugger/breakpoints.js';
import { type Debuggee, prepare } from '../../editor/debugger/prepare.js';
import type { Session } from '../../editor/debugger/session.js';
import { readSource } from '../../files/read.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Client } from './inspection.js';
import { canonical, pathOf, type Reader } from './sources.js';

const UNPLACED = {
  noCode: 'Nothing runs on this line',
  edited: 'The file has changed since the program was started. Restart it to stop here',
  otherFile: 'This file is not the program being debugged',
  noProgram: 'This file is no program, or has errors',
};

interface Program {
  readonly path: string;
  /** As it was when it was launched. */
  readonly source: SourceFile;
  readonly session: Session;
}

export class Breakpoints {
  /** By file, as they may be set before the program is known. */
  private readonly files = new Map<string, { asked: number; answer: Dap.Breakpoint }[]>();
  private lastId = 0;
  private program: Program | undefined;

  constructor(private readonly read: Reader) {}

  set({ source, breakpoints, lines = [], sourceModified }: Dap.SetBreakpointsArguments, client: Client) {
    if (typeof source?.path !== 'string') throw new Error('breakpoints need the path of their source');
    const file = canonical(pathOf(source.path));
    const entries = (breakpoints?.map(({ line }) => line) ?? lines).map((line) => ({
      asked: line + 1 - client.line,
      answer: { id: ++this.lastId, verified: false },
    }));
    this.files.set(file, entries);
    this.place(file, client, sourceModified === true);
    return entries.map(({ answer }): Dap.Breakpoint => answer);
  }

  /** Gives the breakpoints whose answer has changed now that the program is known. */
  launch(program: Program, client: Client): Dap.Breakpoint[] {
    this.program = { ...program, path: canonical(program.path) };
    return [...this.files.keys()].flatMap((file) => this.place(file, client, false));
  }

  /** Finds where a file's breakpoints lie, and gives those whose answer that has changed. */
  private place(file: string, client: Client, isModified: boolean): Dap.Breakpoint[] {
    const entries = this.files.get(file) ?? [];
    const lines = entries.map(({ asked }) => asked);
    const placed = this.linesFor(file, lines, isModified);
    return entries.flatMap((entry, n) => {
      const found = placed[n];
      const { id, verified, line } = entry.answer;
      const where = typeof found === 'number' ? { line: found - 1 + client.line } : { message: found };
      entry.answer = { id, verified: typeof found === 'number', ...where };
      return entry.answer.verified === verified && entry.answer.line === line ? [] : entry.answer;
    });
  }

  /** For each line, that of its breakpoint, or why it has none. */
  private linesFor(file: string, lines: number[], isModified: boolean): (number | string)[] {
    const { program } = this;
    if (program && program.path !== file) return lines.map(() => UNPLACED.otherFile);
    const debuggee = program?.session.debuggee ?? this.tryToPrepare(file);
    if (!debuggee) return lines.map(() => UNPLACED.noProgram);
    const edited = program ? this.firstEditedLine(program, isModified) : Number.POSITIVE_INFINITY;
    const placed = breakpointsAt(debuggee, lines).placed.map((line, n) =>
      Math.max(line ?? 0, lines[n] ?? 0) >= edited ? UNPLACED.edited : (line ?? UNPLACED.noCode),
    );
    program?.session.setBreakpoints(lines.filter((_, n) => typeof placed[n] === 'number'));
    return placed;
  }

  /** From this line on, the client's lines are not the running program's. */
  private firstEditedLine({ path, source }: Program, isModified: boolean): number {
    const text = attempt(() => readSource(path).text) ?? source.text;
    // An edit that the client knows of and the disk does not could be anywhere.
    if (text === source.text) return isModified ? 1 : Number.POSITIVE_INFINITY;
    let same = 0;
    while (text[same] === source.text[same]) same++;
    return source.lineOf(same);
  }

  /** What is wrong with a file is told if it is launched. */
  private tryToPrepare(file: string): Debuggee | undefined {
    const program = attempt(() => this.read(file, undefined));
    return program && prepare(...program).debuggee;
  }
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
