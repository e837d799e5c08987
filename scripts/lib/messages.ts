import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { checkout } from './paths';

export const bundleFile = join(checkout, 'l10n', 'bundle.l10n.json');

/** The first argument of each `t()` in a file. Throws on one that a translator could not be shown. */
export function messagesIn(path: string, code: string): string[] {
  const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest);
  const messages: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 't') {
      const [message] = node.arguments;
      if (!message || !ts.isStringLiteralLike(message)) {
        const { line } = file.getLineAndCharacterOfPosition(node.getStart(file));
        throw new Error(`${path}:${line + 1}: t() needs a literal message.`);
      }
      messages.push(message.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return messages;
}

/** Every message of the product, in the form of an l10n bundle. */
export function collectMessages(): Record<string, string> {
  const messages = ['src', 'webview']
    .map((folder) => join(checkout, folder))
    .filter(existsSync)
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
    )
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap((path) => messagesIn(path, readFileSync(path, 'utf8')));
  return Object.fromEntries(messages.sort().map((message) => [message, message]));
}
