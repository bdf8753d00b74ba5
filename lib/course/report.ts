export function courseReport(_source: string, stage: string): string {
  throw new Error(`the ${stage} report is not written yet`);
}
