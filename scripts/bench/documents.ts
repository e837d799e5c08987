import type { Prose } from './prose';

type Fields = Readonly<Record<string, string | number>>;

interface Shape {
  readonly headings: readonly string[];
  /** Of the text under the headings, chosen so that files average the size they have in real projects. */
  readonly bytes: number;
}

const shapes = {
  'feature-design': {
    headings: ['0. 术语约定', '1. 决策与约束', '2. 名词与编排', '3. 验收契约', '4. 与项目级架构文档的关系'],
    bytes: 12_500,
  },
  'feature-acceptance': {
    headings: ['1. 接口契约核对', '2. 行为与决策核对', '3. 验收场景核对', '4. 遗留'],
    bytes: 6_500,
  },
  'feature-design-review': { headings: ['范围', '结论'], bytes: 1_100 },
  'feature-review': { headings: ['范围', '结论'], bytes: 1_100 },
  'feature-qa': { headings: ['场景', '结论'], bytes: 900 },
  'feature-evidence': { headings: ['命令', '输出'], bytes: 4_500 },
  'issue-report': {
    headings: ['1. 问题现象', '2. 复现步骤', '3. 期望 vs 实际', '4. 环境信息', '5. 严重程度'],
    bytes: 1_200,
  },
  'issue-analysis': {
    headings: ['1. 问题定位', '2. 失败路径还原', '3. 根因', '4. 影响面', '5. 修复方案'],
    bytes: 4_400,
  },
  'issue-fix': { headings: ['实际采用方案', '改动文件清单', '验证结果', '遗留事项'], bytes: 1_800 },
  'audit-index': { headings: ['范围', '总评', '下一步建议'], bytes: 3_700 },
  'audit-finding': { headings: ['速答', '关键证据', '影响', '修复方向'], bytes: 900 },
  decision: { headings: ['背景', '决定', '理由', '后果'], bytes: 5_500 },
} satisfies Record<string, Shape>;

export type DocumentType = keyof typeof shapes;

export function markdown(prose: Prose, type: DocumentType, fields: Fields): string {
  const { headings, bytes } = shapes[type];
  const title = prose.title();
  const header = Object.entries({
    doc_type: type,
    ...fields,
    summary: title,
    tags: `[${prose.slug()}, backend]`,
  })
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('');
  // From half the average length to one and a half.
  const sectionBytes = (bytes / 2 + prose.below(bytes)) / headings.length;
  const sections = headings.map((heading) => `## ${heading}\n\n${prose.blocks(sectionBytes)}`);
  return `---\n${header}---\n\n# ${title}\n\n${sections.join('')}`;
}

export type Progress = 'implementing' | 'implemented' | 'accepted';

/** About 80 lines. */
export function checklist(prose: Prose, unit: string, progress: Progress): string {
  const steps = Array.from({ length: 4 + prose.below(5) }, (_, index) => [
    `  - action: ${prose.title()}`,
    `    exit_signal: "${prose.clause()}"`,
    `    status: ${progress === 'implementing' && index > 1 ? 'pending' : 'done'}`,
  ]);
  const checks = Array.from({ length: 14 + prose.below(10) }, () => [
    `  - item: ${prose.clause()}`,
    `    source: ${prose.pick(['范围守护', '挂载点', '接口契约', '验收场景'])}`,
    `    status: ${progress === 'accepted' ? 'passed' : 'pending'}`,
  ]);
  const head = [`feature: ${unit}`, `created: ${unit.slice(0, 10)}`, ''];
  return [...head, 'steps:', ...steps.flat(), '', 'checks:', ...checks.flat(), ''].join('\n');
}
