import { type ChildProcess, spawn } from 'node:child_process';
import { $isTerminal, $writeAll } from '../../../runtime-js/io/descriptors.js';
import { showRemark } from '../terminal.js';
import type { SharedInput } from './input.js';

/** Milliseconds that a run has for ending the processes that it started. */
const GRACE = 3000;

/** One run of the command. It says how it ended, unless it was stopped. */
export class Run {
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private state: 'running' | 'stopping' | 'ended' = 'running';

  constructor(argv: readonly string[], input: SharedInput | undefined) {
    const launcher = [...process.execArgv, ...process.argv.slice(1, 2)];
    const stdio = [input ? 'pipe' : 'inherit', 'inherit', 'inherit'] as const;
    this.child = spawn(process.execPath, [...launcher, ...argv], { stdio: [...stdio] });
    if (this.child.stdin) input?.feed(this.child.stdin);
    this.ended = new Promise<string>((resolve) => {
      this.child.on('error', ({ message }) => resolve(`could not start: ${message}`));
      this.child.on('exit', (code, signal) => resolve(signal ? `ended by ${signal}` : `ended with code ${code}`));
    }).then((outcome) => {
      if (this.state === 'running') say(`${outcome}; waiting for changes`);
      this.state = 'ended';
    });
  }

  /** Waits for its end, and tells whether it was still running. */
  async stop(): Promise<boolean> {
    if (this.state === 'ended') return false;
    this.state = 'stopping';
    this.child.kill();
    const timer = setTimeout(() => this.child.kill('SIGKILL'), GRACE);
    await this.ended;
    clearTimeout(timer);
    return true;
  }
}

/** On a terminal, a program's last line may be unfinished. */
export function say(message: string): void {
  if ($isTerminal(2)) $writeAll(2, Buffer.from('\n'));
  showRemark(message);
}
