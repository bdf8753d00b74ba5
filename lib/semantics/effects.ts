/** What a checker has seen one function do. */
interface Deeds {
  acts: boolean;
  readonly callers: Set<object>;
}

/** Finds the functions that only compute: they print and read nothing, and change nothing that outlives the call. */
export class Effects {
  private readonly deeds = new Map<object, Deeds>();

  acts(func: object): void {
    this.of(func).acts = true;
  }

  calls(caller: object, callee: object): void {
    this.of(callee).callers.add(caller);
  }

  /** Those that act, themselves or by a call. */
  acting(): ReadonlySet<object> {
    const found = new Set([...this.deeds].flatMap(([func, { acts }]) => (acts ? [func] : [])));
    for (const func of found) for (const caller of this.of(func).callers) found.add(caller);
    return found;
  }

  private of(func: object): Deeds {
    let deeds = this.deeds.get(func);
    if (!deeds) {
      deeds = { acts: false, callers: new Set() };
      this.deeds.set(func, deeds);
    }
    return deeds;
  }
}
