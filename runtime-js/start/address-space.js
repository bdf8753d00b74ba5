/** The MiB that `ulimit -v` still allows this process, or Infinity if it sets no limit. An engine that passes it aborts. */
export function $freeAddressSpace() {
  /** @type {(file: string, pattern: RegExp) => number} */
  const figure = (file, pattern) => {
    try {
      return Number(pattern.exec(process.getBuiltinModule('node:fs').readFileSync(`/proc/self/${file}`, 'utf8'))?.[1]);
    } catch {
      return NaN;
    }
  };
  const limit = figure('limits', /address space +(\d+)/);
  return limit ? limit / 2 ** 20 - figure('status', /VmSize:\s+(\d+)/) / 1024 : Infinity;
}
