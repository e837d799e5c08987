// The system's paths, turned into the project's. `system` is a parameter so that Windows's rules are tested everywhere.
import native, { type PlatformPath } from 'node:path';

/** The path from `folder` to `target` with forward slashes; it starts with `..` or a drive for a target outside. */
export function pathFrom(folder: string, target: string, system: PlatformPath = native): string {
  return system.relative(folder, target).replaceAll(system.sep, '/');
}

/** The path of `target` inside `folder`, or undefined. */
export function pathInside(
  folder: string,
  target: string,
  system: PlatformPath = native,
): string | undefined {
  const path = pathFrom(folder, target, system);
  return path === '..' || path.startsWith('../') || system.isAbsolute(path) ? undefined : path;
}

/** True for the folder itself and all below it. */
export function isInside(folder: string, target: string): boolean {
  return pathInside(folder, target) !== undefined;
}
