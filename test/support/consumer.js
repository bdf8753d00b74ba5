import { relative } from 'node:path';
import ts from 'typescript';

/** The errors that a strict project gets in these files and the declarations that they import, as `file:line: TS1234`. */
export function typeErrors(folder, files, module = 'NodeNext') {
  const program = ts.createProgram(
    files.map((file) => `${folder}/${file}`),
    {
      strict: true,
      exactOptionalPropertyTypes: true,
      noEmit: true,
      skipDefaultLibCheck: true,
      allowArbitraryExtensions: true,
      module: ts.ModuleKind[module],
      target: ts.ScriptTarget.ES2022,
      lib: ['lib.es2022.d.ts'],
      types: [],
    },
  );
  return ts.getPreEmitDiagnostics(program).map(({ file, start, code }) => {
    const place = file
      ? `${relative(folder, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`
      : '';
    return `${place}: TS${code}`;
  });
}
