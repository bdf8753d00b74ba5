/** More input than this is not kept. */
const MOST_BYTES = 64 * 2 ** 20;

/** What a program has read from standard input, which cannot be read a second time. */
export class KeptInput {
  private chunks: Uint8Array[] | undefined = [];
  private size = 0;

  readonly keep = (bytes: Uint8Array): void => {
    this.size += bytes.length;
    if (this.size > MOST_BYTES) this.chunks = undefined;
    this.chunks?.push(bytes);
  };

  bytes(): Uint8Array | undefined {
    return this.chunks && Buffer.concat(this.chunks);
  }
}
