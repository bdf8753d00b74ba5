// Bundles runtime-js and cuts the bundle into its top-level declarations, for lib/javascript/link.ts to choose from.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const OUTPUT = 'lib/javascript/runtime-parts.generated.ts';
const DECLARATION = /^(?:var|function|class) ([\w$]+)/;

/**
 * Comments go before esbuild sees them, since it would break the lines around a cast.
 * @type {import('esbuild').Plugin}
 */
const withoutComments = {
  name: 'without-comments',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/\/\*\*[\s\S]*?\*\//g, ''),
    })),
};

/**
 * Generated code names a part by its name alone, and esbuild would silently rename the second of two.
 * @param {string[]} files
 */
function refuseSharedNames(files) {
  /** @type {Map<string, string>} */
  const owners = new Map();
  for (const file of files) {
    const text = readFileSync(`runtime-js/${file}`, 'utf8');
    for (const [, name = ''] of text.matchAll(/^(?:export )?(?:const|let|function|class) (\$\w+)/gm)) {
      if (owners.has(name)) throw new Error(`runtime-js declares ${name} in both ${owners.get(name)} and ${file}`);
      owners.set(name, file);
    }
  }
}

async function bundleRuntime() {
  const files = readdirSync('runtime-js', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => file.replaceAll('\\', '/'))
    .sort();
  refuseSharedNames(files);
  const { outputFiles } = await build({
    stdin: { contents: files.map((file) => `export * from './${file}';`).join('\n'), resolveDir: 'runtime-js' },
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [withoutComments],
  });
  return (outputFiles[0]?.text ?? '').replace(/^export \{[^}]*\};\n/m, '');
}

export async function writeRuntimeParts() {
  const bundle = (await bundleRuntime())
    .replace(/^\s*\/\/.*\n/gm, '')
    .replaceAll('for (; ; )', 'for (;;)')
    .replaceAll('/* @__PURE__ */ ', '');
  // esbuild indents everything but top-level statements and their closing brackets.
  const declarations = bundle.trim().split(/\n+(?=[\w$])/);
  const parts = declarations.map((code) => {
    const name = DECLARATION.exec(code)?.[1];
    if (!name?.startsWith('$')) {
      throw new Error(`runtime-js may hold only declarations whose names start with $, but has:\n${code}`);
    }
    // esbuild turns every top-level `const` into `var`, which the engine cannot treat as a constant.
    const reassigned = new RegExp(`(?<!var )\\${name} *(?:[-+]?=(?!=)|\\+\\+|--)|(?:\\+\\+|--)\\${name}\\b`).test(
      bundle,
    );
    return [name, reassigned ? code : code.replace(/^var/, 'const')];
  });
  const table = JSON.stringify(Object.fromEntries(parts), null, 2);
  writeFileSync(OUTPUT, `export const runtimeParts: Readonly<Record<string, string>> = ${table};\n`);
}
