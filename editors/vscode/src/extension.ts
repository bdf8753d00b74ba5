// The extension's entry.
import * as vscode from 'vscode';
import { offerDebugging } from './debug.js';
import { offerRun } from './run.js';
import { startServer, stopServer } from './server.js';
import { LANGUAGE_IDS } from './transpile.js';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  await vscode.commands.executeCommand('setContext', 'lectern.languages', LANGUAGE_IDS);
  offerRun(context);
  offerDebugging(context);
  await startServer(context);
}

export const deactivate = stopServer;
