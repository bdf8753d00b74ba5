import type { Func } from './nodes.js';

/** What a function is called in a list of calls. One that the compiler adds to a class goes by the class's name. */
export function titleOf({ name, title, owner, synthetic }: Func, isTopLevel: boolean): string {
  if (isTopLevel) return 'top level';
  return title ?? (!owner ? name : synthetic ? owner.name : `${owner.name}.${name}`);
}
