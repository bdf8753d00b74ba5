// Input that a host's `read` gives line by line.
import { $inputOf } from '../../runtime-js/host/streams.js';
import type { Conversing } from '../pipeline/options.js';

/** Longer input is not kept, so an error after it is given without its calls. */
const MOST_KEPT_BYTES = 2 ** 24;

export class TypedInput {
  private readonly lines: Uint8Array[] = [];
  private length = 0;

  constructor(private readonly ask: NonNullable<Conversing['read']>) {}

  readonly read = async (): Promise<Uint8Array | null> => {
    const { ask } = this;
    const line = $inputOf(await ask());
    this.length += line?.length ?? 0;
    if (line && this.length <= MOST_KEPT_BYTES) this.lines.push(line);
    return line;
  };

  /** All that was read, for a second run that must not ask again. */
  bytes(): Uint8Array | undefined {
    if (this.length > MOST_KEPT_BYTES) return undefined;
    const whole = new Uint8Array(this.length);
    let filled = 0;
    for (const line of this.lines) {
      whole.set(line, filled);
      filled += line.length;
    }
    return whole;
  }
}
