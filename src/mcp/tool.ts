import type { Tool as Definition } from '@modelcontextprotocol/sdk/types.js';
import { t } from '@vscode/l10n';
import * as z from 'zod/mini';
import { Refused } from '../cli/failures';
import type { Session } from '../cli/session';
import type { Json } from '../guidance/json';

export interface Tool {
  readonly definition: Definition;
  readonly call: (session: Session, input: unknown) => Json | Promise<Json>;
}

interface ToolSpec<Shape extends z.core.$ZodShape> {
  readonly name: string;
  /** Every word of a definition is in the agent's context for the whole conversation. */
  readonly description: string;
  readonly writes: boolean;
  readonly input: Shape;
  readonly run: (
    session: Session,
    input: z.infer<z.ZodMiniObject<Shape, z.core.$strict>>,
  ) => Json | Promise<Json>;
}

export function described<Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema {
  return schema.check(z.describe(description));
}

export function optional<Schema extends z.ZodMiniType>(
  schema: Schema,
  description: string,
): z.ZodMiniOptional<Schema> {
  return z.optional(described(schema, description));
}

export const itemId = described(z.string(), 'Item id, or a unique slug');
/** Not `z.int()`, whose bounds would be spelled out in every definition. */
export const position = z.number().check(z.minimum(1), z.refine(Number.isInteger, 'Expected a whole number'));

/** The server takes it out of the arguments before the tool sees them. */
const FOLDER = { type: 'string', description: 'Your worktree or subproject, if not the default project' };

export function tool<Shape extends z.core.$ZodShape>({
  name,
  description,
  writes,
  input,
  run,
}: ToolSpec<Shape>): Tool {
  const schema = z.strictObject(input);
  const { properties, required } = z.toJSONSchema(schema);
  return {
    definition: {
      name,
      description,
      inputSchema: {
        type: 'object',
        properties: { ...properties, folder: FOLDER },
        required,
        additionalProperties: false,
      },
      annotations: writes ? { readOnlyHint: false, destructiveHint: false } : { readOnlyHint: true },
    },
    call: (session, given) => {
      const parsed = schema.safeParse(given);
      if (parsed.success) return run(session, parsed.data);
      const faults = parsed.error.issues.map(({ path, message }) => [...path, message].join(': '));
      throw new Refused({ message: t('Correct the arguments and call again. {0}', faults.join('; ')) });
    },
  };
}
