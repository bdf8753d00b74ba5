// The Python program that puts one input to a kit's own helper. It runs in a scratch folder, and changes nothing in the kit.

/** The folders that `run.py` puts on Python's path, from the kit's `src/`. */
const FOLDERS = ['test', ...['parser', 'astgen', 'utils', 'checker', 'codegen'].map((name) => `main/bkit/${name}`)];

/**
 * Prints the answer that `LECTERN_HELPER`, such as `TestLexer.checkLexeme`, leaves for the file `input`. Without a helper,
 * it lists those that the kit has. What the kit prints itself goes to standard error, and an exception gives exit code 1.
 */
export const KIT_DRIVER = `import os, sys, traceback

source = os.environ["LECTERN_KIT"]
folders = ${JSON.stringify([...FOLDERS, '../target/main/bkit/parser'])}
sys.path[1:1] = [os.path.normpath(os.path.join(source, folder)) for folder in folders] + [source]
answer = os.fdopen(os.dup(1), "wb")
os.dup2(2, 1)
try:
    import TestUtils
    helper, _, method = os.environ["LECTERN_HELPER"].partition(".")
    if helper:
        with open("input", newline="") as file:
            text = file.read()
        getattr(getattr(TestUtils, helper), method)(text, "", 1)
        with open("test/solutions/1.txt", "rb") as file:
            answer.write(file.read())
    else:
        answer.write(" ".join(dir(TestUtils)).encode())
    answer.close()
except BaseException as error:
    sys.stdout.flush()
    traceback.print_exception(type(error), error, error.__traceback__.tb_next)
    sys.exit(1)
`;
