import * as z from 'zod/mini';
import { impactJson } from '../../guidance/route-json';
import { impactOf } from '../../workflows/route/impact';
import { described, tool } from '../tool';

export const impact = tool({
  name: 'impact',
  description: 'Modules that a change reaches, from .claude/traces.',
  writes: false,
  input: { paths: described(z.array(z.string()), 'Files or folders, relative to the project') },
  run: ({ project }, { paths }) => impactJson(impactOf(project.snapshot(), { paths })),
});
