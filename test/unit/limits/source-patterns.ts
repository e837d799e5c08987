import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { checkout } from '../../../scripts/lib/paths';
import { pathFrom } from '../../../src/system/paths';

export interface SourcePattern {
  readonly file: string;
  readonly pattern: RegExp;
}

/** These load without an editor, and run nothing. */
const PURE = /^src\/(?:text|workspace|workflows|rules|guidance)\//;

/** Every literal, and what the pure modules compose as they load. Call it before any of them is loaded. */
export function sourcePatterns(): SourcePattern[] {
  const files = ['src', 'webview']
    .flatMap((folder) => readdirSync(join(checkout, folder), { recursive: true, withFileTypes: true }))
    .filter(({ name }) => /\.tsx?$/.test(name))
    .map(({ parentPath, name }) => pathFrom(checkout, join(parentPath, name)));
  return [...files.flatMap(literalsIn), ...files.filter((file) => PURE.test(file)).flatMap(composedBy)];
}

function literalsIn(file: string): SourcePattern[] {
  const found: SourcePattern[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isRegularExpressionLiteral(node)) {
      const end = node.text.lastIndexOf('/');
      found.push({ file, pattern: RegExp(node.text.slice(1, end), node.text.slice(end + 1)) });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(join(checkout, file), 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

/** With those of the modules that it is the first to import. */
function composedBy(file: string): SourcePattern[] {
  const found: SourcePattern[] = [];
  const original = RegExp;
  globalThis.RegExp = new Proxy(original, {
    apply(_target, _this, [source, flags]: [string, string?]) {
      const pattern = original(source, flags);
      if (!new Error().stack?.split('\n')[2]?.includes('node_modules')) found.push({ file, pattern });
      return pattern;
    },
  });
  try {
    createRequire(__filename)(join(checkout, file));
  } finally {
    globalThis.RegExp = original;
  }
  return found;
}
