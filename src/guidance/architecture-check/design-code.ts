// A design against the code.
import { t } from '@vscode/l10n';
import { anchorProblems, Code, fileOf, type Located, type LocatedDocument } from '../../rules/code/anchors';
import { citationsIn } from '../../rules/code/citations';
import { CodeFiles, isAbsolute, isInRoot, isSourceCode, walkFiles } from '../../rules/code/code-files';
import { documentAt } from '../../rules/documents';
import { oneLine } from '../../text/display';
import type { CodeHistory, Pause } from '../../workspace/code-history';
import { fileName, isMarkdown, parentPath, type Files } from '../../workspace/files';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import type { Mismatch, Topic } from './report';
import { absentSymbols, symbolsIn } from './symbols';

export interface BranchChanges {
  /** What the branch was compared with. */
  readonly base: string;
  readonly paths: readonly string[];
}

export interface CheckHost {
  readonly disk: Files;
  readonly history: CodeHistory;
  readonly pause: Pause;
  /** Else the reason why git cannot say. */
  readonly branchChanges: () => Promise<BranchChanges | string>;
}

const GENERATED = /(?:^|\/)(?:[\w-]*[.-]lock(?:\.\w+)?|go\.sum)$/;

export async function checkDesignAgainstCode(
  snapshot: Snapshot,
  design: Source,
  host: CheckHost,
): Promise<Topic[]> {
  const listed = (await host.history.files()) ?? [];
  const paths = (listed.length > 0 ? listed : ['/'])
    .flatMap((entry) => (entry.endsWith('/') ? [...walkFiles(snapshot, entry.slice(0, -1))] : [entry]))
    .filter((path) => !isInRoot(path));
  const code = new Code(snapshot, new CodeFiles(paths));
  const located = code.locate({
    source: design,
    type: 'feature/design',
    isStanding: false,
    citations: citationsIn(design.text),
  });
  const phase = documentAt(snapshot, design.path)?.item?.phase;
  // Until the steps are done, what is missing may be still to come.
  const weight = phase === 'accept' || phase === 'done' ? 'failure' : 'risk';
  const effect = t('Either the work is not finished, or the design describes code that is not there.');
  const files = { id: 'missing-files', title: t('The files that it names exist'), effect };
  const symbols = { id: 'missing-symbols', title: t('The symbols that it names exist'), effect };
  const unnamed = unnamedChanges(located, await host.branchChanges());
  if (!code.files.hasSourceCode) {
    const skipped = t('This project has no source code.');
    return [{ ...files, mismatches: [], skipped }, { ...symbols, mismatches: [], skipped }, unnamed];
  }

  const remedy = t('Build it, or correct the design to the name that the code has.');
  const anchored = [...anchorProblems(located, code)].flatMap((problem) =>
    problem && /line-gone|symbol-gone/.test(problem.rule) ? [problem] : [],
  );
  const ofRule = (rule: string, how: Mismatch['weight']): Mismatch[] =>
    anchored
      .filter((problem) => problem.rule === rule)
      .map(({ file, line, message }) => ({ file, line, message, remedy, weight: how }));
  const named = symbolsIn(design);
  const absent = await absentSymbols([...named.keys()], paths, host);
  return [
    {
      ...files,
      mismatches: [
        ...missingFiles(located).map(({ path, start }): Mismatch => ({
          ...design.placeAt(start),
          // A bare name is as often a file that the program writes.
          weight: path.includes('/') && isSourceCode(path) ? weight : 'risk',
          message: t('{0} is not in this project.', oneLine(path)),
          remedy,
        })),
        ...ofRule('anchor-line-gone', 'risk'),
      ],
    },
    {
      ...symbols,
      skipped: absent ? undefined : t('The code is too large to search here.'),
      mismatches: [
        ...ofRule('anchor-symbol-gone', weight),
        // Only a risk: it may be a library's, or a name that the design rejects.
        ...(absent ?? []).map((symbol): Mismatch => ({
          ...design.placeAt(named.get(symbol) ?? 0),
          weight: 'risk',
          message: t('"{0}" occurs nowhere in the code.', symbol),
          remedy,
        })),
      ],
    },
    unnamed,
  ];
}

/** The first mention of each. */
function missingFiles({ citations }: LocatedDocument): Located[] {
  const missing = citations.filter(
    ({ path, candidates }) => candidates.length === 0 && !isAbsolute(path) && !isMarkdown(path),
  );
  return missing.filter(
    ({ path }, index) => missing.findIndex((each) => fileName(each.path) === fileName(path)) === index,
  );
}

function unnamedChanges({ source, citations }: LocatedDocument, changes: BranchChanges | string): Topic {
  const topic = { id: 'unnamed-changes', effect: t('The work may have grown beyond what was approved.') };
  if (typeof changes === 'string')
    return {
      ...topic,
      title: t('It names the files changed on this branch'),
      mismatches: [],
      skipped: changes,
    };
  const cited = new Set(citations.map(fileOf));
  const words = new Set(
    source.text
      .match(/[\w@.\p{L}/-]+/gu)
      ?.flatMap((word) => [word, ...(word.match(/[\w@./-]+/g) ?? [])])
      .map((word) => word.replace(/^\.\/|\.$/, '')),
  );
  const isNamed = (path: string): boolean => {
    const folder = parentPath(path);
    // Naming a folder covers its files, unless it is as wide as `src`.
    const byFolder = folder.includes('/') && (words.has(folder) || words.has(`${folder}/`));
    return cited.has(path) || words.has(path) || words.has(fileName(path)) || byFolder;
  };
  const mismatches = changes.paths
    .filter((path) => !isInRoot(path) && !GENERATED.test(path) && !isNamed(path))
    .map((path): Mismatch => ({
      ...topOf(path),
      weight: 'risk',
      message: t('{0} changed, and the design never names it.', oneLine(path)),
      remedy: t('Add it to the design, or take the change to other work.'),
    }));
  return { ...topic, title: t('It names the files changed since {0}', oneLine(changes.base)), mismatches };
}
