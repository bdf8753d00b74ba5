// The worker that runs one program. The page ends it to stop the program.
import type { Outcome } from '../../../runtime-js/start/instance.js';
import { $decoding, $readerOf } from '../../../runtime-js/start/text-streams.js';
import type { RunEnd, RunRequest } from '../protocol.js';
import { OutputLimiter } from './output-limiter.js';

function run({ code, input }: RunRequest): RunEnd {
  const limiter = new OutputLimiter((event) => postMessage(event));
  const write = $decoding((text) => limiter.write(text));
  const started = performance.now();
  try {
    const streams = { write, read: $readerOf(input), byLines: true };
    const { exitCode, error }: Outcome = new Function('$streams', code)(streams);
    const milliseconds = performance.now() - started;
    // An error's own fields do not survive the trip to the page, so it is sent as plain data.
    return { kind: 'exit', exitCode, milliseconds, error: error && { ...error, message: error.message } };
  } catch (error) {
    return { kind: 'failure', message: String(error) };
  } finally {
    write();
    limiter.flush();
  }
}

addEventListener('message', ({ data }: MessageEvent<RunRequest>) => postMessage(run(data)));
