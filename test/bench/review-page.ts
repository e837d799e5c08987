// Times the review page against the editor's own Markdown preview, on one large design.
import { Prose } from '../../scripts/bench/prose';
import { runScript } from '../../scripts/lib/script';
import { packageExtension } from '../../scripts/lib/vsix';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from '../ui/workbench';

const ROUNDS = 7;
const SECTIONS = 100;
const TARGET = 2;
const DESIGN = '.codestable/features/2026-01-01-large/large-design.md';

const CONTENDERS = [
  {
    label: 'Markdown preview',
    command: 'Markdown: Open Preview',
    owner: 'vscode.markdown-language-features',
  },
  { label: 'review page', command: 'Stablehand: Review', owner: 'stablehand.stablehand' },
];

function largeDesign(): string {
  const prose = new Prose(1);
  const sections = Array.from(
    { length: SECTIONS },
    (_, at) => `## ${at}. ${prose.title()}\n\n${prose.blocks(3000)}`,
  );
  return `---\nstatus: draft\n---\n\n# Large\n\n${sections.join('')}## The end\n`;
}

/** From choosing the command until a frame is drawn with the last heading in it. */
async function millisecondsFor(
  ui: Workbench,
  { command, owner }: (typeof CONTENDERS)[number],
): Promise<number> {
  await ui.openFile(DESIGN);
  await ui.lens('Review').waitFor();
  await ui.runCommand(command);
  const start = performance.now();
  const last = ui.page
    .frameLocator(`iframe.webview[src*="extensionId=${owner}"]`)
    .frameLocator('#active-frame')
    .locator('h2', { hasText: 'The end' });
  // Polled closely, since a locator's own waiting backs off to half a second.
  while ((await last.count().catch(() => 0)) === 0) await ui.page.waitForTimeout(20);
  await last.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
  const elapsed = performance.now() - start;
  await ui.runCommand('View: Close Editor');
  return elapsed;
}

runScript(async () => {
  packageExtension();
  const project = new TestProject({ [DESIGN]: largeDesign() });
  const ui = await openWorkbench({
    folder: project.folder,
    settings: { 'markdown.validate.enabled': false },
  });
  const samples = CONTENDERS.map(() => new Array<number>());
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [at, contender] of CONTENDERS.entries())
      samples[at]!.push(await millisecondsFor(ui, contender));
  }
  await ui.close();

  // The first round starts both extensions, and is not counted.
  const medians = samples.map((times) => times.slice(1).sort((a, b) => a - b)[ROUNDS >> 1]!);
  console.log(
    `\nOpening a design of ${Math.round(project.bytes(DESIGN).length / 1000)} KB, median of ${ROUNDS} interleaved rounds\n`,
  );
  CONTENDERS.forEach(({ label }, at) => {
    const ratio = medians[at]! / medians[0]!;
    const verdict = at === 0 ? '' : `  target ${TARGET}x: ${ratio <= TARGET ? 'met' : 'MISSED'}`;
    console.log(
      `${label.padEnd(24)}  ${medians[at]!.toFixed(0).padStart(5)} ms  ${ratio.toFixed(2)}x${verdict}`,
    );
  });
});
