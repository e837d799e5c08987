// Documents for readers outside the project. They stand beside its other docs, not in the root.
import type { Playbook } from '../playbook';

export const guide: Playbook = {
  title: { en: 'Write a guide', zh: '编写指南' },
  aim: {
    en: 'Take a developer or a user through one task, from nothing to a result that they can see.',
    zh: '带着开发者或用户完成一件事，从零开始，直到看见结果。',
  },
  steps: [
    {
      en: 'Settle one reader and one task. If a guide covers it already, update that one.',
      zh: '先确定一类读者和一个任务。已有指南讲这件事，就更新那一份。',
    },
    {
      en: 'Read the requirement and the design for the purpose, and the code for the facts. Where they differ, the code holds: tell me the file:line.',
      zh: '目的看需求和设计，事实看代码。两者不一致时以代码为准，并把“文件:行号”告诉我。',
    },
    {
      en: "Write in the order that the reader acts, with what they see after each step. Use the reader's words, and keep the project's inner workings out of a user's guide.",
      zh: '按读者操作的顺序写，每步之后说明会看到什么。用读者的语言；用户指南里不要出现内部实现。',
    },
    {
      en: 'Run each command and example that is safe to run, and tell me which you did not. Link to reference pages instead of repeating them.',
      zh: '能安全运行的命令和示例都实际跑一遍，没跑的告诉我。参考资料给链接即可，不要重复。',
    },
  ],
  result: {
    en: "One guide, with `status: draft`, where the project keeps its docs and in their form. If it has none, use the form below; a user's guide goes into docs/user/ with `doc_type: user-guide`. Change no code.",
    zh: '一份指南，保持 `status: draft`，位置和格式跟项目现有的文档一致。没有先例就用下面的格式；用户指南放在 docs/user/，并使用 `doc_type: user-guide`。不要改代码。',
  },
  sketch: {
    path: 'docs/dev/SLUG.md',
    fields: { doc_type: 'dev-guide', slug: 'SLUG', status: 'draft', summary: '…' },
    outline: {
      overview: { heading: { en: '## Overview', zh: '## 概述' } },
      needs: { heading: { en: '## Before you start', zh: '## 准备工作' } },
      steps: { heading: { en: '## Steps', zh: '## 操作步骤' } },
      trouble: { heading: { en: '## If it goes wrong', zh: '## 常见问题' } },
    },
  },
  gate: { en: 'I review it before anyone relies on it.', zh: '我评审之后再对外使用。' },
};

export const libdoc: Playbook = {
  title: { en: 'Write a library reference', zh: '编写库参考文档' },
  aim: {
    en: "Describe a library's public interface exactly, one page for each entry.",
    zh: '准确描述一个库的公开接口，每个条目一页。',
  },
  steps: [
    {
      en: 'List the public entries from what the code exports: functions, components, commands or endpoints. Agree on the list with me. If it is long, write two pages and let me settle the form before the rest.',
      zh: '根据代码实际导出的内容列出公开条目：函数、组件、命令或接口，并和我确认清单。条目多的话先写两页，等我认可了格式再写其余的。',
    },
    {
      en: "Read each entry's own source for its signature, defaults, errors and side effects, and give its file:line. Never fill one page in from another. Mark what the source does not settle as TODO.",
      zh: '每个条目都要读它自己的源码，确认签名、默认值、错误和副作用，并注明“文件:行号”。不要照着别的条目套写。源码里确定不了的标上 TODO。',
    },
    {
      en: 'Give the shortest example that works, from a test or a caller if there is one. In an update, touch only the entries whose source changed.',
      zh: '给出能运行的最短示例，尽量取自测试或真实调用。更新时只动源码有变化的条目。',
    },
  ],
  result: {
    en: 'The pages, with `status: draft`, where the project keeps its reference and in its form. If it has none, use the form below. Change no code.',
    zh: '各条目的页面，保持 `status: draft`，位置和格式跟项目现有的参考文档一致。没有先例就用下面的格式。不要改代码。',
  },
  sketch: {
    path: 'docs/api/SLUG.md',
    fields: { doc_type: 'lib-api-ref', entry: 'SLUG', status: 'draft', source_files: ['FILE'], summary: '…' },
    outline: {
      overview: { heading: { en: '## Overview', zh: '## 概述' } },
      reference: { heading: { en: '## Interface', zh: '## 接口' } },
      example: { heading: { en: '## Example', zh: '## 示例' } },
      limits: { heading: { en: '## Errors and limits', zh: '## 错误与限制' } },
    },
  },
  gate: { en: 'I review the pages before they are published.', zh: '我评审之后再发布。' },
};
