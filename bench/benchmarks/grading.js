// Grading a class, against a bare parallel shell loop over the same sandboxed commands, and against a tenth of the class.
// `grading:30` takes 30 submissions in place of 300, and `grading:30x20` also 20 tests in place of 100.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { BIN, folder, printHeading, printRow, run } from '../measure.js';

/** @type {typeof import('../../lib/grading/sandbox/index.js')} */
const { Sandbox } = await import(import.meta.resolve('#lib/grading/sandbox/index.js'));

/** Every fourth student is wrong on a tenth of the tests. @param {number} n */
const compiler = (n) => `read line < "$1"; line=\${line#*(}; line=\${line%)*}
${n % 4 === 3 ? 'case $line in *7) line=0;; esac' : ''}
echo $line
`;

/** @param {string} path @param {Record<string, string>} files */
function write(path, files) {
  mkdirSync(path, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(path, name), text);
}

/** @param {string} word */
const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/** @param {import('../run.js').Settings} settings */
export function bench({ rounds, part }) {
  const [size = 300, count = 100] = part ? part.split('x').map(Number) : [];
  if (!(size >= 10 && count >= 1))
    throw new Error('give the size as in grading:30 or grading:30x20, with 10 students or more');
  const top = join(folder, 'grading');
  const tests = join(top, 'tests');
  for (let n = 1; n <= count; n++)
    write(tests, { [`${n}.bluejay`]: `print_int(${n});\n`, [`${n}.expected`]: `${n}\n` });

  /** @param {number} students */
  function lectern(students) {
    const [work, out, memory] = [join(top, `class-${students}`), join(top, `out-${students}`), join(top, 'memory')];
    for (let n = 0; n < students; n++) write(join(work, `student-${n}`), { 'run.sh': compiler(n) });
    const grade = [
      process.execPath,
      BIN,
      'test',
      tests,
      '--submissions',
      work,
      '--with',
      'sh run.sh {file}',
      '-o',
      out,
    ];
    // Failed tests give exit code 1.
    const line = `/usr/bin/time -q -f %M -o ${quoted(memory)} ${grade.map(quoted).join(' ')} 2> /dev/null; [ $? -le 1 ]`;
    const seconds = Math.min(...Array.from({ length: rounds }, () => run({ command: ['sh', '-c', line] })));
    const full = readFileSync(join(out, 'marks.csv'), 'utf8').split(`,${count},${count}\r`).length - 1;
    if (full !== students - (count < 7 ? 0 : Math.floor(students / 4)))
      throw new Error(`${full} students got full marks`);
    return { work, seconds, memory: Number(readFileSync(memory, 'utf8')) / 1024 };
  }
  const tenth = Math.round(size / 10);
  const [small, large] = [lectern(tenth), lectern(size)];

  write(join(top, 'scratch'), {});
  const sandbox = new Sandbox(
    { maxMemory: 1024, maxDisk: 512 },
    { secrets: [], exposed: [], scratch: join(top, 'scratch') },
  );
  for (let n = 0; n < size; n++) {
    const starter = sandbox
      .cell(join(large.work, `student-${n}`), tests)
      .starter.map(quoted)
      .join(' ');
    const loop = `for n in $(seq ${count}); do ${starter} /bin/sh -c "sh run.sh /program/$n.bluejay" || exit 255; done`;
    write(join(top, 'loops'), { [n]: loop });
  }
  const all = `cd ${quoted(join(top, 'loops'))} && ls | xargs -n 1 -P ${availableParallelism()} sh`;
  const bare = Math.min(...Array.from({ length: rounds }, () => run({ command: ['sh', '-c', all] })));

  printHeading([`${count} tests each`, 'Seconds', 'Peak MiB']);
  printRow([`a shell loop, ${size} submissions`, bare.toFixed(1), '']);
  printRow([`Lectern, ${size} submissions`, large.seconds.toFixed(1), large.memory.toFixed(0)]);
  printRow([`Lectern, ${tenth} submissions`, small.seconds.toFixed(1), small.memory.toFixed(0)]);
  printRow(['Lectern over the loop (at most 2)', (large.seconds / bare).toFixed(2), '']);
  const growth = [large.seconds / small.seconds, large.memory / small.memory].map((ratio) => ratio.toFixed(2));
  printRow(['the class over its tenth (at most 10)', ...growth]);
}
