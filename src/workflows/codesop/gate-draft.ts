// The documents gate, filled in as far as the changed files can tell.
import { fileName, isWithin } from '../../workspace/files';
import type { Snapshot } from '../../workspace/snapshot';
import type { Wording } from '../common/template';
import type { Language } from '../workflow';
import { findDocument, isDocumentNamed } from './documents';
import { GATE_DOCUMENTS, type GateDocument, type Verdict } from './gate-block';

export interface DraftVerdict extends Verdict {
  /** Changed files that usually call for an update of this document. Then no reason is offered. */
  readonly implicatedBy: readonly string[];
}

const ADR_FOLDER = 'docs/adr';
const TEST =
  /(?:^|\/)(?:tests?|specs?|__tests__|e2e|fixtures)\/|[._-](?:test|spec)\.\w+$|(?:^|\/)test_[^/]*$/i;
const PROSE = /\.(?:md|markdown|rst|adoc)$|^\.?(?:codestable|easysdd)\//i;
const MANIFEST =
  /^(?:package\.json|pyproject\.toml|requirements.*\.txt|setup\.(?:py|cfg)|Cargo\.toml|go\.mod|Gemfile|pom\.xml|build\.gradle.*|composer\.json|.*\.csproj|Makefile|justfile|Dockerfile|(?:docker-)?compose\.ya?ml|\.env\..*)$/i;
const INTERFACE =
  /(?:^|[/._-])(?:cli|bin|cmd|commands?|scripts|api|routes?|openapi|config|settings)[/._-]|\.proto$/i;
const ARCHITECTURE = /(?:^|\/)(?:architecture|adr|migrations)[/.]/i;
const TERMS = /(?:^|[/._-])(?:domain|glossary|entities)[/._-]/i;

const isCode = (path: string): boolean => !TEST.test(path) && !PROSE.test(path);
const changesUse = (path: string): boolean =>
  !TEST.test(path) && (MANIFEST.test(fileName(path)) || (isCode(path) && INTERFACE.test(path)));

const IMPLICATES: Readonly<Record<GateDocument, (path: string) => boolean>> = {
  'CLAUDE.md': (path) => changesUse(path) || ARCHITECTURE.test(path),
  'PRD.md': isCode,
  'README.md': changesUse,
  'CONTEXT.md': (path) => isCode(path) && TERMS.test(path),
  ADR: (path) => ARCHITECTURE.test(path),
};

const NO_CODE: Wording = { en: 'only tests and documents changed', zh: '只改动了测试和文档' };
const ABSENT: Wording = { en: 'the project has no such file', zh: '项目中没有这个文件' };
const UNAFFECTED: Readonly<Record<GateDocument, Wording>> = {
  'CLAUDE.md': {
    en: 'no change to commands, dependencies, configuration or architecture',
    zh: '命令、依赖、配置和架构都没有变化',
  },
  'PRD.md': NO_CODE,
  'README.md': { en: 'no change to how it is installed or used', zh: '安装和使用方式没有变化' },
  'CONTEXT.md': { en: 'no change to terminology', zh: '术语没有变化' },
  ADR: { en: 'no new architecture decision', zh: '没有新的架构决策' },
};

export function gateDocumentsOf(snapshot: Snapshot): GateDocument[] {
  return GATE_DOCUMENTS.filter(
    (document) => (document !== 'CONTEXT.md' && document !== 'ADR') || exists(snapshot, document),
  );
}

/** Without changed files to go by, every reason is left to the person. */
export function draftVerdicts(
  snapshot: Snapshot,
  changed: readonly string[],
  language: Language,
): DraftVerdict[] {
  return gateDocumentsOf(snapshot).map((document) => {
    const draft = { document, updated: false, reason: '', implicatedBy: [] };
    if (!exists(snapshot, document)) return { ...draft, reason: ABSENT[language] };
    const isOwn = (path: string): boolean =>
      document === 'ADR' ? isWithin(path, ADR_FOLDER) : isDocumentNamed(path, document);
    if (changed.some(isOwn)) return { ...draft, updated: true };
    const implicatedBy = changed.filter(IMPLICATES[document]);
    if (changed.length === 0 || implicatedBy.length > 0) return { ...draft, implicatedBy };
    return { ...draft, reason: (changed.some(isCode) ? UNAFFECTED[document] : NO_CODE)[language] };
  });
}

function exists(snapshot: Snapshot, document: GateDocument): boolean {
  return (document === 'ADR' ? snapshot.entry(ADR_FOLDER) : findDocument(snapshot, document)) !== undefined;
}
