import { checkout, vsixFile } from './paths';
import { runProgram } from './programs';

/** Packs the current build. `.vscodeignore` says what goes in. */
export function packageExtension(): void {
  const args = [
    require.resolve('@vscode/vsce/vsce'),
    'package',
    `--out=${vsixFile}`,
    // The bundles already hold every dependency.
    '--no-dependencies',
    // Both can go once the manifest names a repository.
    '--allow-missing-repository',
    '--no-rewrite-relative-links',
  ];
  runProgram(process.execPath, args, { cwd: checkout });
}
