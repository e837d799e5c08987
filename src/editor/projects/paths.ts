import { isAbsolute, relative, sep } from 'node:path';

/** The path from `folder` to `target` with forward slashes; it starts with `..` for a target outside. */
export function pathFrom(folder: string, target: string): string {
  return relative(folder, target).split(sep).join('/');
}

/** The path of `target` inside `folder`, or undefined. */
export function pathInside(folder: string, target: string): string | undefined {
  const path = pathFrom(folder, target);
  return path === '..' || path.startsWith('../') || isAbsolute(path) ? undefined : path;
}
