// F5 in VS Code, with no launch.json.
import { after, before, test } from 'node:test';
import { VsCode } from './support/vscode.js';

const FILES = {
  'sums.gojo': `func total(int[] items, int count) {
    sum = 0;
    while (count > 0) {
        count = count - 1;
        sum = sum + items.get(count);
    }
    return sum;
}

func main() {
    items[3] = [4, 5, 6];
    cin >> count;
    cout << total(items[], count);
    cout << total(items[], count + 1);
    return 0;
}
`,
  'sums.in': '3\n',
};

const code = new VsCode();
const press = (key) => code.page.keyboard.press(key);
const variable = (pattern) => code.see('.debug-variables .monaco-list-row', pattern);

before(() => code.start(FILES));
after(() => code.close());

test('a breakpoint is hit, a step can be taken back, and a run-time error stops the program', async () => {
  await code.open('sums.gojo');
  await code.goTo(5, 1);
  await press('F9');
  await code.page.locator('.codicon-debug-breakpoint').first().waitFor();
  await press('F5');
  await code.see('.pane-header', /Paused on breakpoint/i);
  await code.see('.debug-call-stack .monaco-list-row', /main.*13:13/);
  await variable(/items\W+4, 5, 6/);
  await variable(/count\W+2/);
  await press('F10');
  await variable(/sum\W+6/);
  await code.screenshot('debugging');
  await code.page.locator('.debug-toolbar .codicon-debug-step-back').click();
  await variable(/sum\W+0/);

  await code.command('Remove All Breakpoints');
  await press('F5');
  await code.see('.exception-widget', 'index 3 is out of range 0..2');
});
