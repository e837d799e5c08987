import assert from 'node:assert/strict';
import { bodyRevision } from '../../../src/text/digest';

const PINNED = 'sha256:2323106bde042812a82237bd940ca80659d44083bf33fd3ae31a4a796fcc91f6';

describe('bodyRevision', () => {
  it("gives the value that users' approvals hold", () => {
    assert.equal(bodyRevision('# 借阅\n\n  Due dates.'), PINNED);
  });

  it('ignores line ends, trailing spaces and blank lines around the text', () => {
    assert.equal(bodyRevision('\r\n \n# 借阅  \r\n\t\r  Due dates.\n\n'), PINNED);
  });

  it('changes with indentation and with blank lines inside', () => {
    assert.notEqual(bodyRevision('# 借阅\n\nDue dates.'), PINNED);
    assert.notEqual(bodyRevision('# 借阅\n  Due dates.'), PINNED);
  });
});
