import assert from 'node:assert/strict';
import { compareChecklist, draftChecklist } from '../../../../src/workflows/feature/checklist-draft';
import { Source } from '../../../../src/workspace/source';
import { DESIGN_BODY, lines, source } from '../../../support/documents';

describe('comparing a checklist with its design', () => {
  it('names what is reworded, missing and extra, in any order, and nothing else', () => {
    const text = lines(
      'steps:',
      '  - action: Quote cells',
      '  - action: Write rows',
      '  - action: Add the export command',
      '  - action: Tell support',
      'checks:',
      '  - item: No PDF',
      '  - item: The File menu',
      '  - item: An empty shelf gives a header only',
    );
    assert.deepEqual(
      compareChecklist(draftChecklist(source(DESIGN_BODY), 'en'), new Source('c.yaml', Buffer.from(text))),
      {
        steps: [
          { inDesign: 'Add the command.', inChecklist: 'Add the export command' },
          { inDesign: 'Add the menu entry.', inChecklist: undefined },
          { inChecklist: 'Tell support' },
        ],
        checks: [],
      },
    );
  });
});
