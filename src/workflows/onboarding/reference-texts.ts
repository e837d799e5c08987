// What agents read in reference/. No page names its root, so each stays true when the root is renamed.
import type { Wording } from '../common/template';

/** Spares the texts a backslash before every backtick. */
const code = (text: string): string => text.replace(/‹(.*?)›/g, '`$1`');

const EXAMPLES = `~~~sh
stablehand search --filter doc_type=decision --filter status=active
stablehand search --filter "doc_type=trick|learning" --filter "tags~=auth" --json
stablehand search --query "timeout" --sort-by date --full
stablehand validate --file FILE --require doc_type --require status
stablehand validate --dir DIR --yaml-only
~~~`;

export const REFERENCE_TEXTS: Readonly<Record<string, Wording>> = {
  'system-overview.md': {
    en: code(`# How work is kept here

The folder above this one is the root. Its files are the whole state of the work. An agent drafts and implements;
a person approves, confirms and accepts. Read ‹attention.md› before anything else.

| To | Write in | In this order |
| --- | --- | --- |
| Add a capability | ‹features/› | design, approval, checklist steps, acceptance |
| Fix a fault | ‹issues/› | report, confirmation, analysis, choice of a plan, fix note |
| Restructure without changing behaviour | ‹refactors/› | scan, selection, design, approval, steps |
| Look for problems | ‹audits/› | an index, and one file for each finding |
| Plan several features | ‹roadmap/› | a roadmap and its items |
| Say what users get today | ‹requirements/› | one file for each capability |
| Say how the system is built today | ‹architecture/› | one file for each part, linked from the index |
| Keep a decision, pitfall, trick or exploration | ‹compound/› | search first, then update, supersede or add |

Names and fields are in [shared-conventions.md](shared-conventions.md), and commands in [tools.md](tools.md).
`),
    zh: code(`# 这里的工作怎么记录

上一级目录是根目录，工作的全部状态都在它的文件里。agent 负责起草和实现，批准、确认、验收由人来做。
动手前先读 ‹attention.md›。

| 要做的事 | 写在 | 顺序 |
| --- | --- | --- |
| 增加能力 | ‹features/› | 设计、批准、按清单实现、验收 |
| 修复缺陷 | ‹issues/› | 报告、确认、分析、选定方案、修复记录 |
| 调整结构而不改行为 | ‹refactors/› | 扫描、勾选、设计、批准、逐步执行 |
| 主动找问题 | ‹audits/› | 一份索引，每个发现一个文件 |
| 规划多个功能 | ‹roadmap/› | 一份路线图和它的条目 |
| 说明用户现在能得到什么 | ‹requirements/› | 每项能力一个文件 |
| 说明系统现在怎么构成 | ‹architecture/› | 每个部分一个文件，由索引链接 |
| 留下决定、坑、技巧或调研 | ‹compound/› | 先搜索，再更新、取代或新增 |

命名和字段见 [shared-conventions.md](shared-conventions.md)，命令见 [tools.md](tools.md)。
`),
  },
  'shared-conventions.md': {
    en: code(`# Conventions

## Names

A slug is lower-case letters, digits and hyphens. A feature, issue, refactor or audit has a folder
‹YYYY-MM-DD-slug›, dated the day it began. Where the root already names its files in another way, follow it.

| File | ‹doc_type› | ‹status› |
| --- | --- | --- |
| ‹slug-design.md› | ‹feature-design› | ‹draft›, then ‹approved› |
| ‹slug-acceptance.md› | ‹feature-acceptance› | ‹draft›, then ‹passed› |
| ‹slug-report.md› | ‹issue-report› | ‹draft›, then ‹confirmed› |
| ‹slug-analysis.md› | ‹issue-analysis› | ‹draft›, then ‹confirmed› |
| ‹slug-fix-note.md› | ‹issue-fix› | ‹draft›, then ‹fixed› |
| ‹requirements/slug.md› | ‹requirement› | ‹draft›, ‹current› or ‹outdated› |
| ‹architecture/type-slug.md› | ‹architecture› | ‹draft›, ‹current› or ‹outdated› |
| ‹compound/YYYY-MM-DD-type-slug.md› | ‹decision›, ‹learning›, ‹trick› or ‹explore› | ‹active›, ‹superseded› or ‹outdated› |

A design also has ‹feature› (its folder's name), ‹summary› and ‹tags›. A report has ‹issue› and ‹severity›, P0 to P3.

## Checklists

‹slug-checklist.yaml› is made from the approved design. Each of its ‹steps› has ‹action›, ‹exit_signal› and
‹status› (‹pending›, ‹done›). Each of its ‹checks› has ‹item›, ‹source› and ‹status› (‹pending›, ‹passed›,
‹failed›). Implementation marks steps; acceptance marks checks.

## Rules

- Leave a new document at ‹status: draft› and stop. Only a person passes a gate.
- Quote a YAML value that holds ": " or starts with a punctuation mark.
- Support a claim about the code with ‹file:line› or ‹file:symbol›.
- Delete no note. Give the old one ‹superseded-by›, and the new one ‹supersedes›.
`),
    zh: code(`# 约定

## 命名

slug 由小写字母、数字和连字符组成。每个功能、问题、重构或审计有一个目录 ‹YYYY-MM-DD-slug›，日期取开始那天。
如果根目录里已有别的命名方式，沿用已有的。

| 文件 | ‹doc_type› | ‹status› |
| --- | --- | --- |
| ‹slug-design.md› | ‹feature-design› | 先 ‹draft›，后 ‹approved› |
| ‹slug-acceptance.md› | ‹feature-acceptance› | 先 ‹draft›，后 ‹passed› |
| ‹slug-report.md› | ‹issue-report› | 先 ‹draft›，后 ‹confirmed› |
| ‹slug-analysis.md› | ‹issue-analysis› | 先 ‹draft›，后 ‹confirmed› |
| ‹slug-fix-note.md› | ‹issue-fix› | 先 ‹draft›，后 ‹fixed› |
| ‹requirements/slug.md› | ‹requirement› | ‹draft›、‹current› 或 ‹outdated› |
| ‹architecture/type-slug.md› | ‹architecture› | ‹draft›、‹current› 或 ‹outdated› |
| ‹compound/YYYY-MM-DD-type-slug.md› | ‹decision›、‹learning›、‹trick› 或 ‹explore› | ‹active›、‹superseded› 或 ‹outdated› |

设计还要有 ‹feature›（所在目录名）、‹summary› 和 ‹tags›。报告要有 ‹issue› 和 ‹severity›（P0 到 P3）。

## 清单

‹slug-checklist.yaml› 来自已批准的设计。‹steps› 的每一项有 ‹action›、‹exit_signal› 和 ‹status›（‹pending›、‹done›）；
‹checks› 的每一项有 ‹item›、‹source› 和 ‹status›（‹pending›、‹passed›、‹failed›）。实现时标记 steps，验收时标记 checks。

## 规则

- 新文档写成 ‹status: draft› 后就停下，门禁只能由人放行。
- YAML 的值含有 ": " 或以标点开头时，要加引号。
- 关于代码的说法要附上 ‹file:line› 或 ‹file:symbol›。
- 不删除笔记。给旧的加 ‹superseded-by›，给新的加 ‹supersedes›。
`),
  },
  'tools.md': {
    en: code(`# Tools

Where a skill calls ‹search-yaml.py› or ‹validate-yaml.py›, run ‹stablehand search› or ‹stablehand validate› with the
same flags. Neither needs Python.

${EXAMPLES}

‹search› reads the root, or ‹--dir DIR›. Every filter must hold: ‹key=value› is a whole value, ‹key~=value› a part of a
text or an element of a list, and ‹a|b› either. Case never matters.

‹validate› exits with 0 when every file passes, 1 when one fails, and 2 when there is nothing to read.

‹stablehand status› lists the work and its next steps, and ‹stablehand doctor› the problems in the documents.
`),
    zh: code(`# 工具

技能里要调用 ‹search-yaml.py› 或 ‹validate-yaml.py› 的地方，改用 ‹stablehand search› 或 ‹stablehand validate›，
参数不变，不需要 Python。

${EXAMPLES}

‹search› 默认搜索根目录，也可以用 ‹--dir DIR› 指定。所有过滤条件都要满足：‹key=value› 比较整个值，‹key~=value›
匹配文本的一部分或列表的一项，‹a|b› 表示任一个。不区分大小写。

‹validate› 的退出码：全部通过为 0，有文件不通过为 1，没有可读的文件为 2。

‹stablehand status› 列出各项工作和下一步，‹stablehand doctor› 列出文档里的问题。
`),
  },
};
