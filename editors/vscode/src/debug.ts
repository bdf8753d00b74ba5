// F5. The debug adapter does the work; this only says how to start it, and what to launch where nothing is configured.
import * as vscode from 'vscode';
import { decodeData } from '../../../lib/files/decode.js';
import { LANGUAGE_IDS, transpile } from './transpile.js';

export function offerDebugging(context: vscode.ExtensionContext): void {
  const { command, args, env } = transpile(context, 'dap');
  context.subscriptions.push(
    vscode.debug.registerDebugAdapterDescriptorFactory('lectern', {
      createDebugAdapterDescriptor: () => new vscode.DebugAdapterExecutable(command, args, { env }),
    }),
    vscode.debug.registerDebugConfigurationProvider('lectern', {
      resolveDebugConfiguration: (_folder, configuration) =>
        configuration.request ? configuration : openFile(configuration),
      resolveDebugConfigurationWithSubstitutedVariables: (_folder, configuration) => withInput(configuration),
    }),
  );
}

function openFile(configuration: vscode.DebugConfiguration): vscode.DebugConfiguration | undefined {
  const document = vscode.window.activeTextEditor?.document;
  if (document?.uri.scheme !== 'file' || !LANGUAGE_IDS.includes(document.languageId)) {
    vscode.window.showErrorMessage('Open a program that is saved on a disk to debug it.');
    return undefined;
  }
  const launch = { type: 'lectern', request: 'launch', name: 'Debug the open file' };
  return { ...configuration, ...launch, program: document.uri.fsPath, language: document.languageId };
}

/** Without `stdin`, `sort.gojo` reads `sort.in`, as it does in `transpile test`. */
async function withInput(configuration: vscode.DebugConfiguration): Promise<vscode.DebugConfiguration> {
  const { program, stdin } = configuration;
  if (stdin !== undefined || typeof program !== 'string') return configuration;
  try {
    const bytes = await vscode.workspace.fs.readFile(vscode.Uri.file(program.replace(/(\.\w+)?$/, '.in')));
    return { ...configuration, stdin: decodeData(bytes) };
  } catch (error) {
    if (error instanceof vscode.FileSystemError && error.code === 'FileNotFound') return configuration;
    throw error;
  }
}
