import { t } from '@vscode/l10n';
import { escapeMarkdown } from '../../text/markdown/inline';
import { isMarkdown } from '../../workspace/files';
import { createFile, planOf, refuse, type Action } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Wording } from '../common/template';
import type { Settings } from '../workflow';
import { documentsLanguage, importOf, missingDocuments } from './documents';

const RULES: Wording = {
  en: `## Commands

<!-- How to build, test and run it. -->

## Architecture

<!-- The main parts, and what may depend on what. -->

## Working here

- Read PRD.md first, for the current goal and the next step.
- Before you call work done, say of CLAUDE.md, PRD.md and README.md whether each was updated, and if not, why.
- In a git worktree, change only your own branch's record under "Parallel Work" in PRD.md.
`,
  zh: `## 常用命令

<!-- 如何构建、测试和运行。 -->

## 架构

<!-- 主要组成部分，以及它们之间允许的依赖。 -->

## 协作约定

- 动手前先读 PRD.md，了解当前目标和下一步。
- 收尾前逐一说明 CLAUDE.md、PRD.md、README.md 是否已更新；未更新的写明原因。
- 在 git worktree 中，只改 PRD.md“并行开发记录”下本分支的小节。
`,
};

const README: Wording = {
  en: '<!-- What it is, and for whom. -->\n\n## Install\n\n## Use\n',
  zh: '<!-- 这是什么，给谁用。 -->\n\n## 安装\n\n## 使用\n',
};

const PRD: Wording = {
  en: `## 1. Current Snapshot

- **Current stage**: <!-- such as prototype, or beta -->
- **Current goal**: <!-- what this stage is to achieve -->
- **Next step**: <!-- the one thing to do next -->

## 2. Current Progress

### 2.1 In Progress

### 2.2 Next Up

### 2.3 Blocked

## 3. Recent Decisions

| Date | Decision | Why | Impact |
| ---- | -------- | --- | ------ |

## 4. Version History

<!-- Newest first. -->

## 5. Product Definition

<!-- Who it is for, what it does, and what it leaves out. -->

## 6. Risks and Assumptions

### 6.1 Risks

### 6.2 Assumptions

## 7. Work Log

<!-- The latest five entries. -->

## 8. Parallel Work

<!-- One "### branch" for each worktree, with Progress, Blockers and Effect on the rest. -->
`,
  zh: `## 1. 当前快照

- **当前阶段**: <!-- 如原型、公测 -->
- **当前目标**: <!-- 这个阶段要达成什么 -->
- **下一步**: <!-- 紧接着要做的一件事 -->

## 2. 当前进度

### 2.1 In Progress

### 2.2 Next Up

### 2.3 Blocked

## 3. 最近决策记录

| Date | Decision | Why | Impact |
| ---- | -------- | --- | ------ |

## 4. 版本历史

<!-- 新的写在前面。 -->

## 5. 产品核心规范

<!-- 给谁用，做什么，不做什么。 -->

## 6. 当前风险与假设

### 6.1 Risks

### 6.2 Assumptions

## 7. 工作日志

<!-- 只留最近五条。 -->

## 8. 并行开发记录

<!-- 每个 worktree 一个“### 分支名”小节，写明进展、卡点、影响全局。 -->
`,
};

/** Creates what is missing, and never touches what exists. */
export function createDocuments(product: string, settings: Settings): Action {
  return (snapshot) => {
    const missing = missingDocuments(snapshot);
    // AGENTS.md may name any path, and a clone must not choose where files appear.
    const paths = missing.filter((path) => isMarkdown(path) && !path.includes('/'));
    if (paths.length === 0 && missing[0] !== undefined)
      return refuse(t('AGENTS.md points to {0}, which is missing. Create it by hand.', missing[0]));

    // Two files that point to each other would say nothing.
    const pointsBack = importOf(snapshot, 'CLAUDE.md') === 'AGENTS.md' || snapshot.entry('CLAUDE.md')?.isLink;
    if (paths.includes('AGENTS.md') && !snapshot.entry('CLAUDE.md')) paths.splice(1, 0, 'CLAUDE.md');

    const language = documentsLanguage(snapshot, settings);
    const name = escapeMarkdown(product);
    const rules = `# ${name}\n\n${RULES[language]}`;
    const texts: Readonly<Record<string, string>> = {
      'AGENTS.md': pointsBack ? rules : '@CLAUDE.md\n',
      'PRD.md': `# Product: ${name}\n# Last Updated: ${settings.today}\n# Status: active\n\n${PRD[language]}`,
      'README.md': `# ${name}\n\n${README[language]}`,
    };
    const shown = paths.includes('PRD.md') ? 'PRD.md' : paths.at(-1);
    return planOf(
      { title: t('Create the missing documents'), reveal: shown === undefined ? undefined : topOf(shown) },
      paths.map((path) => createFile(snapshot, path, texts[path] ?? rules, t('create from the template'))),
    );
  };
}
