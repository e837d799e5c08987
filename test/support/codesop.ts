import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { readWorkbench, type Workbench } from '../../src/guidance/workbench/workbench';
import { NodeRepository } from '../../src/system/node-repository';
import type { PullRequestAnswer } from '../../src/workspace/repository';
import { rootsIn } from '../../src/workspace/roots';
import { TestProject, type Tree } from './project';

export const PRD = `# Product: 书架
# Current Version: 0.4.0
# Last Updated: 2026-05-18
# Status: active

## 1. 当前快照

- **当前阶段**: 公测 · 第二轮
- **当前目标**: 借阅记录不再丢失
- **长期目标**: 让每个社区都有书架
- **下一步**: 增加逾期提醒

## 2. 当前进度

### 2.1 In Progress
- [ ] 导出借阅记录
- [x] 扫码还书

### 2.2 Next Up
- 批量导入

### 2.3 Blocked
- 短信签名还在审核

## 8. 并行开发记录

### feat/export
- **进展**: CSV 已完成
- **卡点**: 表头用哪种语言
- **影响全局**: 无
`;

export const DOCUMENTS: Tree = {
  'AGENTS.md': '@CLAUDE.md\n',
  'CLAUDE.md': '# 书架\n',
  'PRD.md': PRD,
  'README.md': '# 书架\n',
};

/** A repository on `main`, pushed to a bare `origin` in a folder of its own. */
export class PushedProject extends TestProject {
  readonly origin = new TestProject();
  readonly repository = new NodeRepository(this.folder);

  constructor(files: Tree = DOCUMENTS) {
    super(files);
    this.commitAll().git('branch', '--move', '--force', 'main');
    this.origin.git('init', '--quiet', '--bare', '--initial-branch=main');
    this.git('remote', 'add', 'origin', this.origin.folder);
    this.git('push', '--quiet', '--set-upstream', 'origin', 'main');
  }

  commit(files: Tree, subject = 'Change'): void {
    this.put(files);
    this.git('add', '--all');
    this.git('commit', '--quiet', `--message=${subject}`);
  }

  /** Makes a branch with a commit of its own, and stays on it. */
  startBranch(name: string): void {
    this.git('switch', '--quiet', '--create', name);
    this.commit({ [`src/${name}.js`]: name }, `Work on ${name}`);
  }

  /** Makes a branch that origin's main contains, and the local main does not. Ends on main. */
  mergeOnOrigin(name: string): void {
    this.git('switch', '--quiet', '--detach', 'origin/main');
    this.startBranch(name);
    this.git('push', '--quiet', 'origin', 'HEAD:main');
    this.git('switch', '--quiet', 'main');
  }

  get branches(): string[] {
    return this.git('for-each-ref', '--format=%(refname:lstrip=2)', 'refs/heads/').trim().split('\n');
  }
}

export function homeWith(...plugins: string[]): TestProject {
  const entries = plugins.map((name) => [`${name}@market`, [{ version: '1.0.0' }]]);
  const listing = JSON.stringify({ version: 2, plugins: Object.fromEntries(entries) });
  return new TestProject({ '.claude/plugins/installed_plugins.json': listing });
}

/** Never asks `gh`. */
export function benchOf(
  project: TestProject,
  { pullRequest = 'none', home = homeWith() }: { pullRequest?: PullRequestAnswer; home?: TestProject } = {},
): Promise<Workbench> {
  return readWorkbench({
    snapshot: project.snapshot(),
    roots: rootsIn(project.files),
    items: project.index().items,
    home: home.files,
    repository: new NodeRepository(project.folder),
    askPullRequest: () => pullRequest,
  });
}

/** A PATH on which `gh` is this shell script. */
export function pathWithGh(script: string): string {
  const { folder } = new TestProject({ gh: `#!/bin/sh\n${script}\n` });
  chmodSync(join(folder, 'gh'), 0o755);
  return `${folder}${delimiter}${process.env.PATH ?? ''}`;
}
