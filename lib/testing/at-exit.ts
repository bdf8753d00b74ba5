import { constants } from 'node:os';

const pending = new Set<() => void>();
let isListening = false;

/** Has a clean-up done if the process ends or is interrupted, the latest first. Gives the way to call that off. */
export function atExit(cleanUp: () => void): () => void {
  if (!isListening) {
    isListening = true;
    process.on('exit', () => {
      for (const each of [...pending].reverse()) each();
    });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    }
  }
  pending.add(cleanUp);
  return () => pending.delete(cleanUp);
}
