// The standard streams of a command. Node's own are sockets, and Linux lets no one open those as `/dev/stdin` or
// `/dev/stdout`. So there the input is a file and each output a named pipe, all of which have lost their names.
import { execFileSync } from 'node:child_process';
import { chmodSync, closeSync, constants, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Streams {
  /** For `spawn`. */
  readonly stdio: readonly ['ignore' | number, number, number];
  readonly stdout: Socket;
  readonly stderr: Socket;
  /** Closes our copies of the command's ends, once it has its own. */
  handOver(): void;
}

type Pipe = readonly [reading: number, writing: number];

/** Node cannot make a pipe, so one run of `mkfifo` makes this many. */
const BATCH = 32;
const spare: Pipe[] = [];

function inFolder<T>(use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'lectern-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function pipe(): Pipe {
  const ready = spare.pop();
  if (ready) return ready;
  inFolder((folder) => {
    const paths = Array.from({ length: BATCH }, (_, n) => join(folder, String(n)));
    // A sandboxed command may run as another user. No one else can reach the folder.
    execFileSync('mkfifo', ['-m', '666', ...paths], { stdio: 'ignore' });
    for (const path of paths) {
      spare.push([openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), openSync(path, constants.O_WRONLY)]);
    }
  });
  return pipe();
}

function fileOf(input: Uint8Array): number {
  return inFolder((folder) => {
    writeFileSync(join(folder, 'input'), input);
    chmodSync(join(folder, 'input'), 0o444);
    return openSync(join(folder, 'input'), 'r');
  });
}

/** Gives nothing where Node's own streams must serve: on other systems, and without a temporary folder or `mkfifo`. */
export function openStreams(input: Uint8Array): Streams | undefined {
  if (process.platform !== 'linux') return undefined;
  try {
    const [out, errors] = [pipe(), pipe()];
    const stdio = [input.length > 0 ? fileOf(input) : 'ignore', out[1], errors[1]] as const;
    const reader = ([fd]: Pipe) => new Socket({ fd, readable: true, writable: false });
    return {
      stdio,
      stdout: reader(out),
      stderr: reader(errors),
      handOver() {
        for (const end of stdio) if (end !== 'ignore') closeSync(end);
      },
    };
  } catch {
    return undefined;
  }
}
