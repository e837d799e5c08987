import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { checkout } from './paths';

/** The first argument of each `t()` in a file. Throws on one that could not be translated. */
export function messagesIn(path: string, code: string): string[] {
  const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest);
  const messages: string[] = [];
  const refuse = (node: ts.Node, fault: string): never => {
    const { line } = file.getLineAndCharacterOfPosition(node.getStart(file));
    throw new Error(`${path}:${line + 1}: ${fault}`);
  };
  const visit = (node: ts.Node, runsAtLoad: boolean): void => {
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 't') {
      const [message] = node.arguments;
      if (!message || !ts.isStringLiteralLike(message)) return refuse(node, 't() needs a literal message.');
      if (runsAtLoad) return refuse(node, 't() runs before the language is known. Move it into a function.');
      messages.push(message.text);
    }
    const waits = ts.isFunctionLike(node) || ts.isPropertyDeclaration(node);
    ts.forEachChild(node, (child) => {
      visit(child, runsAtLoad && !waits);
    });
  };
  visit(file, true);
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
