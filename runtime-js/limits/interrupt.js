/**
 * Gives a function that makes this process's one worker evaluate an expression, even in the middle of a loop. That is
 * what a debugger does, and it takes the inspector, but opens no port. Without an inspector the function does nothing.
 * @param {string} expression
 */
export function $interrupter(expression) {
  const message = JSON.stringify({ id: 1, method: 'Runtime.evaluate', params: { expression, silent: true } });
  try {
    const session = new (process.getBuiltinModule('node:inspector').Session)();
    let sessionId = '';
    session.connect();
    session.on('NodeWorker.attachedToWorker', ({ params }) => {
      sessionId = params.sessionId;
    });
    session.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
    return () => session.post('NodeWorker.sendMessageToWorker', { sessionId, message });
  } catch {
    return () => {};
  }
}
