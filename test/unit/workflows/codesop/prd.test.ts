import assert from 'node:assert/strict';
import { readPrd } from '../../../../src/workflows/codesop/prd';
import { Source } from '../../../../src/workspace/source';
import { PRD } from '../../../support/codesop';

const read = (content: string | Buffer, branch?: string) =>
  readPrd(new Source('PRD.md', Buffer.from(content)), branch);
const gist = (content: string | Buffer) => {
  const { stage, goal, next, blockers } = read(content);
  return [stage?.text, goal?.text, next?.text, blockers.map(({ text }) => text)];
};

describe('reading PRD.md', () => {
  it('finds the snapshot, the open work and where each stands', () => {
    const prd = read(PRD);
    assert.deepEqual(gist(PRD), ['公测 · 第二轮', '借阅记录不再丢失', '增加逾期提醒', ['短信签名还在审核']]);
    assert.deepEqual([prd.product?.text, prd.version?.text, prd.next?.at.line], ['书架', '0.4.0', 11]);
    assert.deepEqual(prd.inProgress, [{ text: '导出借阅记录', at: { file: 'PRD.md', line: 16 } }]);
  });

  it("adds the current branch's own record, and no other", () => {
    const { branchProgress, blockers } = read(PRD, 'feat/export');
    assert.deepEqual([branchProgress?.text, blockers.at(-1)?.text], ['CSV 已完成', '表头用哪种语言']);
    assert.equal(read(PRD, 'feat/ex').branchProgress, undefined);
  });

  const spellings: Record<string, string | Buffer> = {
    'Windows line ends and a byte-order mark': `\uFEFF${PRD.replaceAll('\n', '\r\n')}`,
    'UTF-16': Buffer.from(`\uFEFF${PRD}`, 'utf16le'),
    'wide colons inside the bold': PRD.replaceAll('**: ', '：**'),
    'other numbers': PRD.replace('1. 当前快照', '三、当前快照（五月）').replace('2.3 Blocked', '🚧 Blocked'),
    'odd spaces after bullets': PRD.replace('- **当前目标', '-\u00A0**当前目标').replace(
      '- **下一步',
      '-**下一步',
    ),
    'no bullets': PRD.replaceAll('- **', '**'),
    'a value in a bullet of its own': PRD.replace(': 增加逾期提醒', ':\n  - 增加逾期提醒'),
    'an example in a fence': PRD.replace('\n## 1.', '\n```\n## 当前快照\n- 当前阶段: 示例\n```\n## 1.'),
  };
  for (const [name, content] of Object.entries(spellings)) {
    it(`reads the same with ${name}`, () => {
      assert.deepEqual(gist(content), gist(PRD));
    });
  }

  it('takes "none" for no blocker, but not a sentence that starts so', () => {
    const blockers = (text: string) => gist(PRD.replace('短信签名还在审核', text))[3];
    for (const none of ['无', '暂无。', 'None', '[x] 已解决', '（待填写）'])
      assert.deepEqual(blockers(none), []);
    assert.deepEqual(blockers('无法登录测试机'), ['无法登录测试机']);
  });

  it('falls back on Next Up', () => {
    assert.equal(read(PRD.replace('增加逾期提醒', '<!-- 待定 -->')).next?.text, '批量导入');
  });

  it('says nothing from a file with a merge conflict, and names the line', () => {
    const prd = read(
      PRD.replace('- **下一步**', '<<<<<<< HEAD\n- 下一步: 甲\n=======\n>>>>>>> b\n- **下一步**'),
    );
    assert.deepEqual([prd.next, prd.problem?.at.line], [undefined, 11]);
  });

  it('knows a PRD of some other kind', () => {
    assert.deepEqual([read('# Shop\n\n## Goals\n').followsCodesop, read(PRD).followsCodesop], [false, true]);
  });
});
