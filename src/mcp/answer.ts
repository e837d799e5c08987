// From a request to its answer: finds the project, runs the tool or prompt, and names the project.
import {
  ErrorCode,
  McpError,
  type CallToolResult,
  type GetPromptResult,
} from '@modelcontextprotocol/sdk/types.js';
import { t } from '@vscode/l10n';
import { Refused, WrongUsage } from '../cli/failures';
import { Session, type GlobalOptions } from '../cli/session';
import type { Json } from '../guidance/json';
import { messageOf } from '../text/error-message';
import { locate, type Whereabouts } from './locate';
import { promptText } from './prompts';
import type { Tool } from './tool';

export interface Context extends Pick<GlobalOptions, 'language'> {
  readonly whereabouts: Whereabouts;
}

export async function answerCall(
  { whereabouts, language }: Context,
  tool: Tool,
  { folder: named, ...given }: Json,
): Promise<CallToolResult> {
  let heading: Json = { project: null };
  try {
    if (typeof (named ?? '') !== 'string')
      throw new Refused({ message: t('`folder` is the path of a folder.') });
    const { folder, others } = locate(
      whereabouts,
      typeof named === 'string' && named !== '' ? named : undefined,
    );
    const session = await Session.open({ C: folder, language });
    heading = {
      project: session.folder,
      roots: session.roots,
      otherProjects: others.length > 0 ? others : undefined,
    };
    if (others.length > 0 && !tool.definition.annotations?.readOnlyHint)
      throw new Refused({
        message: t('Several projects are open. Call again with one of them as `folder`.'),
      });
    // Some clients send null for an argument that is left out.
    const input = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null));
    return { content: asText({ ...heading, ...(await tool.call(session, input)) }) };
  } catch (error) {
    if (!isRefused(error)) console.error(error);
    const message = messageOf(error);
    const said = isRefused(error) ? message : t('Stablehand could not finish: {0}', message);
    return { isError: true, content: asText({ ...heading, error: said }) };
  }
}

export async function answerPrompt(
  { whereabouts, language }: Context,
  name: string,
  given: Readonly<Record<string, string>>,
): Promise<GetPromptResult> {
  const { folder } = locate(whereabouts, undefined);
  const heading = t('Project: {0}', folder);
  try {
    const prompt = await promptText(await Session.open({ C: folder, language }), name, given);
    return { messages: [{ role: 'user', content: { type: 'text', text: `${heading}\n\n${prompt}` } }] };
  } catch (error) {
    throw isRefused(error) ? new McpError(ErrorCode.InvalidParams, `${error.message} (${heading})`) : error;
  }
}

function isRefused(error: unknown): error is Error {
  return error instanceof Refused || error instanceof WrongUsage;
}

function asText(answer: Json): CallToolResult['content'] {
  return [{ type: 'text', text: JSON.stringify(answer) }];
}
