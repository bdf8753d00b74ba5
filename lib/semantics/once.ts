/** Remembers what has been reported, so that one mistake gives one error however often it is repeated. */
export class Once {
  private seen: Set<string> | undefined;

  isFirst(key: string): boolean {
    this.seen ??= new Set();
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    return true;
  }
}
