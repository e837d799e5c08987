import { downloadDesktopEditor, findDesktopCode, openDevelopmentWindow } from './editor/desktop';
import { createProfile, environmentOutsideEditor } from './editor/profile';
import { startServer } from './editor/server';
import { buildProduct } from './lib/bundle';
import { vsixFile } from './lib/paths';
import { folderArgument, runScript } from './lib/script';
import { copyExampleInto, makeScratchFolder, temporaryExample, temporaryFolder } from './lib/temporary';
import { packageExtension } from './lib/vsix';

function openInInstalledEditor(code: string, chosenFolder: string | undefined): void {
  // `code` returns while its window stays open, so this copy has to outlive the script.
  const folder = chosenFolder ?? copyExampleInto(makeScratchFolder('example'));
  console.log(`Opening ${folder} in VS Code.`);
  openDevelopmentWindow(code, [folder], process.env);
}

async function openInDownloadedEditor(chosenFolder: string | undefined): Promise<void> {
  const editor = await downloadDesktopEditor();
  const folder = chosenFolder ?? temporaryExample().path;
  const profile = createProfile(temporaryFolder('editor').path);
  console.log(`Opening ${folder} in VS Code. Quit the editor to stop.`);
  openDevelopmentWindow(editor, [...profile, folder], environmentOutsideEditor());
}

async function serveToBrowser(chosenFolder: string | undefined): Promise<void> {
  packageExtension();
  const folder = chosenFolder ?? temporaryExample().path;
  const server = await startServer({
    open: folder,
    vsix: vsixFile,
    // The example is ours; whether to trust any other folder is the user's decision.
    workspaceTrust: chosenFolder !== undefined,
    settings: { 'security.workspace.trust.startupPrompt': 'once' },
  });
  console.log(`
Stablehand is running on ${folder}${chosenFolder ? '' : ', a temporary copy of the example'}.

  Address:   ${server.origin}/
  Password:  ${server.password}

Open the address in a browser and click the Stablehand icon in the activity bar. Ctrl-C stops the editor.`);
  throw new Error(`code-server stopped by itself:\n${await server.ended}`);
}

runScript(async () => {
  const folder = folderArgument('npm start [-- DIR]');
  await buildProduct();
  const code = findDesktopCode();
  if (code) openInInstalledEditor(code, folder);
  else if (process.platform === 'linux') await serveToBrowser(folder);
  else await openInDownloadedEditor(folder);
});
