// What the example project lacks: other kinds of work, other ways of writing, and Chinese.
const ROOT = '.codestable';

export const OTHER_FORMS: Readonly<Record<string, string>> = {
  [`${ROOT}/stablehand.yaml`]: 'rules:\n  missing-field: off\n',
  [`${ROOT}/features/2026-11-21-export/design.md`]: `# 导出书目

> **状态**: 草稿 · 日期：2026-11-21

## 一、决策与约束

不做：PDF。见 [架构](../../architecture/ARCHITECTURE.md#modules) 与 \`src/store.mjs:3-5\`。

### 2.4 推进步骤

| # | 步骤 | 退出信号 |
|---|------|----------|
| 1 | 写入行 | 有一行 |

## 3. 验收场景

1. **空书架**：只有表头
`,
  [`${ROOT}/features/2026-11-21-export/checklist.md`]:
    '# 清单\n\n- [x] 写入行\n  - remark: 已看\n- [ ] 转义\n\n## 验收\n\n1. [ ] 只有表头\n',
  [`${ROOT}/features/2026-11-22-import/import-design.md`]:
    '---\nstatus：approved\nsummary: 导入: CSV\ntags: [a，b]\n---\n\n# 导入\n\n正文。\n',
  [`${ROOT}/features/2026-11-22-import/import-checklist.yaml`]:
    'steps:\n- {action: "读", status: done} # 注\n- action: |\n    写\n\tstatus: pending\n- 整理\nchecks:\n  - &c\n    item: `a`: b\n    status:\n',
  [`${ROOT}/features/2026-11-22-import/approval-report.md`]:
    '---\nstatus: pending\n---\n\n## Decision Needed\n\nWhich?\n\n## Options\n\n- **A**: keep\n- **B**: drop\n\n## Recommendation\n\nA\n',
  [`${ROOT}/roadmap/sharing/sharing-roadmap.md`]:
    '---\nstatus: active\n---\n\n# 分享\n\n## 子 feature 清单\n\n| # | slug | 描述 | 依赖 | 状态 |\n|---|---|---|---|---|\n| 1 | link | 链接 | 无 | done |\n| 2 | mail | 邮件 | link | planned |\n',
  [`${ROOT}/roadmap/sharing/sharing-items.yaml`]:
    'items:\n- {slug: link, description: 链接, status: done}\n- slug: mail # 注\n  description: >\n    邮件\n  depends_on:\n    - link\n  status: planned\n',
  [`${ROOT}/epics/branches.md`]:
    '---\nstatus: proposed\n---\n\n# Branches\n\n## Goal\n\nMany shelves.\n\n## Items\n\n- ITEM-1: Add a branch\n',
  [`${ROOT}/work/epic-branches.md`]:
    '---\nepic: ../epics/branches.md\nphase: planning\napproved_revision: pending\n---\n\n## Progress\n\n- [ ] ITEM-1\n',
  [`${ROOT}/work/feat-covers.md`]: '# Covers\n\nStatus: blocked\n\n## Next action\n\nAsk the owner.\n',
  [`${ROOT}/goals/2026-11-01-fast/state.yaml`]: 'goal: fast\nstatus: active\nnext_action: measure\n',
  [`${ROOT}/brainstorms/clubs/brainstorm.md`]: '---\nstatus: active\n---\n\n# Clubs\n\nRead together.\n',
  [`${ROOT}/review-notes/features/2026-11-12-due-reminders/due-reminders-design.md`]:
    '---\ndoc_type: review-notes\n---\n\n- [ ] Non-goals (line 20)\n\n  > No mail\n\n  Why not?\n',
};
