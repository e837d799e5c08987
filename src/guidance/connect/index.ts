// Adds the MCP server to an agent's project configuration.
import { isDeepStrictEqual } from 'node:util';
import { t } from '@vscode/l10n';
import { applyEdits } from '../../text/edits';
import { createFile, editFile, planOf, refuse, refuseUnsafeEdit, type Action } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import { configurationPath, CONNECTABLE, isTable, valueAt } from './agents';
import type { AgentName, CommandLine, Connectable } from './agents';
import { JSON_FORMAT } from './json-format';
import { TOML_FORMAT } from './toml-format';

const SERVER_NAME = 'stablehand';

/** The command that holds no path of this computer. It needs `stablehand` on the agent's PATH. */
export function portableCommand(isWindows: boolean): CommandLine {
  return serverCommand(SERVER_NAME, isWindows);
}

/** Agents start a server without a shell, and Windows runs a `.cmd` file only in one. */
export function serverCommand(launcher: string, isWindows: boolean): CommandLine {
  return isWindows ? ['cmd', '/d', '/c', 'call', launcher, 'mcp'] : [launcher, 'mcp'];
}

export function sharedPathWarning(file: string): string {
  return t(
    'Git tracks {0}, or will once it is added. A path of this computer would go into it, which may show your user name and will not work for anyone else.',
    file,
  );
}

/** Of an entry that is there already, only the command changes. */
export function connectAgent(agent: AgentName, command: CommandLine): Action {
  return (snapshot) => {
    const { label, table, fields }: Connectable = CONNECTABLE[agent];
    const path = configurationPath(snapshot, agent);
    const source = snapshot.entry(path) && snapshot.source(path);
    if (source?.obstacle) return refuse(source.obstacle.message, source.obstacle);
    const text = source?.text ?? '';
    const format = path.endsWith('.toml') ? TOML_FORMAT : JSON_FORMAT;
    const before = format.parse(text);
    if ('fault' in before) {
      const message = t(
        '{0} cannot be parsed ({1}), so it was left alone. Mend it, and connect again.',
        path,
        before.fault,
      );
      return refuse(message, { file: path, line: before.line });
    }

    const keys = [...table(before.value), SERVER_NAME];
    const way = [[], ...keys.map((_, depth) => keys.slice(0, depth + 1))].map((part) =>
      valueAt(before.value, part),
    );
    if (way.some((value) => value !== undefined && !isTable(value))) return refuseUnsafeEdit(topOf(path));
    const title = t('Connect {0}', label);
    const wanted = Object.entries(fields(command));
    const differing = wanted.filter(
      ([key, value]) => !isDeepStrictEqual(valueAt(before.value, [...keys, key]), value),
    );
    if (differing.length === 0) return planOf({ title }, []);

    const edits = format.edits(text, keys, Object.fromEntries(differing));
    const edited = applyEdits(text, edits);
    const after = format.parse(edited);
    const expected = withFields(before.value, keys, Object.fromEntries(wanted));
    // A clone has plain objects, whatever the parser made.
    if ('fault' in after || !isDeepStrictEqual(structuredClone(after.value), structuredClone(expected)))
      return refuseUnsafeEdit(topOf(path));
    const description = way.at(-1)
      ? t('change the command of the server to: {0}', command.join(' '))
      : t('add the server: {0}', command.join(' '));
    return planOf({ title, reveal: topOf(path) }, [
      source ? editFile(source, edits, description) : createFile(snapshot, path, edited, description),
    ]);
  };
}

function withFields(value: unknown, [key, ...deeper]: readonly string[], fields: object): object {
  const table = isTable(value) ? value : {};
  return { ...table, ...(key === undefined ? fields : { [key]: withFields(table[key], deeper, fields) }) };
}
