// A limited program is compiled where it will run. Only the library imports this file, so no other bundle has the text.
import { heapLimit } from '../pipeline/host.js';
import type { Limits } from '../pipeline/options.js';
import type { Order } from './compiler.js';
import type { Uncompiled } from './index.js';

/** In MiB. A small limit is meant for the program's values, and the compiler could do nothing within it. */
const LEAST_HEAP = 256;

let loading: Promise<{ compilerText: string }> | undefined;

export async function uncompiled(order: Omit<Order, 'heap'>, { maxMemory }: Limits): Promise<Uncompiled> {
  loading ??= import('./compiler-text.generated.js');
  const heap = maxMemory === undefined ? heapLimit() : Math.max(maxMemory, LEAST_HEAP) * 2 ** 20;
  return { order: { ...order, heap }, compiler: (await loading).compilerText };
}
