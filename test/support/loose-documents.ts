import { lines } from './documents';
import type { Tree } from './project';

/** A project that has documents of every confidence, and no root. */
export const LOOSE_PROJECT: Tree = {
  '.gitignore': 'docs/generated/\n',
  'README.md': lines(
    '# Shelf',
    'See the [architecture](ARCHITECTURE.md) and [why SQLite](docs/adr/0001-use-sqlite.md).',
  ),
  'CLAUDE.md': lines('# Architecture', 'Read `docs/adr/0001-use-sqlite.md` first.'),
  'ARCHITECTURE.md': lines(
    '# Architecture',
    '## Modules',
    'A store and a server. ![Layers](docs/layers.png)',
  ),
  'docs/layers.png': Buffer.from([0x89, 0x50, 0, 0]),
  'docs/adr/0001-use-sqlite.md': lines(
    '# Use SQLite for the catalogue',
    'Date: 2025-03-04',
    '## Context',
    'One user, one machine.',
    '## Decision',
    'SQLite, through `openCatalogue()`. See [the overview](../../ARCHITECTURE.md).',
    '## Consequences',
    'No server to run.',
  ),
  'docs/export-design.md': lines('# 导出书架', '## 目标', '把整个书架导出为表格，登录超时后可以重试。'),
  'docs/notes.md': lines('# Tuesday', 'Ask about the printer.'),
  'docs/generated/architecture.md': lines('# Architecture', 'Made by a tool.'),
};
