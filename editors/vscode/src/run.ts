// Run File. It is a task, so the program has a terminal for its input, and no shell sees the file's name.
import { basename, dirname } from 'node:path';
import * as vscode from 'vscode';
import { LANGUAGE_IDS, transpile } from './transpile.js';

export function offerRun(context: vscode.ExtensionContext): void {
  context.subscriptions.push(vscode.commands.registerCommand('lectern.run', (uri?: vscode.Uri) => run(context, uri)));
}

async function run(context: vscode.ExtensionContext, chosen: vscode.Uri | undefined): Promise<void> {
  const document = chosen ? await vscode.workspace.openTextDocument(chosen) : vscode.window.activeTextEditor?.document;
  if (!document || !LANGUAGE_IDS.includes(document.languageId)) return refuse('Open a program to run it.');
  const uri = document.isDirty || document.isUntitled ? await vscode.workspace.save(document.uri) : document.uri;
  if (uri?.scheme !== 'file') return refuse('Save the program to a disk to run it.');

  const name = basename(uri.fsPath);
  const { command, args, env } = transpile(context, 'run', '--lang', document.languageId, '--', name);
  const execution = new vscode.ProcessExecution(command, args, { cwd: dirname(uri.fsPath), env });
  const scope = vscode.workspace.getWorkspaceFolder(uri) ?? vscode.TaskScope.Workspace;
  const task = new vscode.Task({ type: 'lectern', file: uri.fsPath }, scope, `Run ${name}`, 'Lectern', execution);
  task.presentationOptions = { clear: true, focus: true, echo: false, showReuseMessage: false };
  await vscode.tasks.executeTask(task);
}

function refuse(message: string): void {
  vscode.window.showErrorMessage(message);
}
