import assert from 'node:assert/strict';
import { config } from '@vscode/l10n';
import { MESSAGES, readTexts } from '../../../scripts/lib/translations';
import { valueLabel } from '../../../src/guidance/value-label';
import { schemaOf } from '../../../src/rules/schema';
import { CHECK_SOURCES } from '../../../src/workflows/feature/extract';
import { NOTE_OUTLINES } from '../../../src/workflows/knowledge/outlines';

const WITH_STATUS = [
  ...['design', 'acceptance', 'review', 'qa'].map((role) => `feature/${role}`),
  ...['report', 'analysis', 'fix-note'].map((role) => `issue/${role}`),
  ...['refactor/scan', 'roadmap/roadmap', 'finding/finding', 'requirement', 'decision', 'lesson'],
];

describe("the label of a field's value", () => {
  it('is the value in English', () => {
    const values = ['High', 'draft', 'changes-requested', 'Mount point', '验收场景'];
    assert.deepEqual(values.map(valueLabel), values);
  });

  describe('in Chinese', () => {
    before(() => {
      config({ contents: readTexts(MESSAGES.chinese) });
    });
    after(() => {
      config({ contents: {} });
    });

    it("translates the method's statuses and every choice of Capture", () => {
      const values = [
        ...WITH_STATUS.flatMap((type) => schemaOf(type).values?.status ?? type),
        ...Object.values(NOTE_OUTLINES).flatMap(({ choices }) => Object.values(choices).flat()),
      ];
      assert.deepEqual(
        values.filter((value) => /[a-z]/i.test(valueLabel(value))),
        [],
      );
    });

    it("names a check's source as a Chinese checklist does", () => {
      for (const { en, zh } of Object.values(CHECK_SOURCES)) assert.equal(valueLabel(en), zh);
    });

    it('ignores case', () => {
      assert.equal(valueLabel('High'), '高');
    });

    it('leaves any other value as it is written', () => {
      const values = ['P1', 'Half-Baked', 'passed (mostly)', 'constructor', ''];
      assert.deepEqual(values.map(valueLabel), values);
    });
  });
});
