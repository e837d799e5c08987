// Pages that people fill. They hold headings and hints, never invented content.
import type { Wording } from '../common/template';

export const ATTENTION: Wording = {
  zh: '# 注意事项\n\n<!-- 每个 agent 动手前都会先读这里：怎么构建和测试，哪些地方不能碰。 -->\n',
  en: '# Attention\n\n<!-- Every agent reads this first: how to build and test, and what not to touch. -->\n',
};

export const ARCHITECTURE_INDEX: Wording = {
  zh: '# 架构总览\n\n<!-- 系统现在的样子，并链接本目录下的每份文档。 -->\n',
  en: '# Architecture\n\n<!-- The system as it is today, with a link to each document in this folder. -->\n',
};

export const AGENTS_TEMPLATE: Wording = {
  zh: `# AGENTS.md

## 构建与测试

<!-- 安装依赖、构建、跑测试的命令。 -->

## 代码约定

<!-- 光看代码看不出来的规矩。 -->

## 不要做的事

<!-- 不能改的文件，不能跑的命令。 -->
`,
  en: `# AGENTS.md

## Build and test

<!-- The commands that install, build and test. -->

## Conventions

<!-- The rules that the code alone does not show. -->

## Never

<!-- Files to leave alone, and commands not to run. -->
`,
};
