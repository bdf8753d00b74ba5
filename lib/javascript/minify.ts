/** Minifies generated code with esbuild, which is loaded only now. */
export async function minify(code: string): Promise<string> {
  const { transform } = await import('esbuild');
  return (await transform(code, { minify: true })).code;
}
