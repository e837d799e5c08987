import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import type { Setup } from '../../pages/protocol';

/** Nothing loads from the network, and only our script runs. Mermaid and the toolkit need inline styles. */
export function pageHtml(webview: vscode.Webview, assets: vscode.Uri, setup: Setup): string {
  const nonce = crypto.randomUUID();
  const local = webview.cspSource;
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${local} 'unsafe-inline'; img-src ${local} data:; font-src ${local}; base-uri 'none'; form-action 'none'`;
  const asset = (extension: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(assets, `${setup.address.page}.${extension}`)).toString();
  return `<!doctype html>
<html lang="${setup.messages ? 'zh-CN' : 'en'}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Stablehand</title>
<link rel="stylesheet" href="${asset('css')}">
<script type="application/json" id="setup">${JSON.stringify(setup).replaceAll('<', '\\u003c')}</script>
<script type="module" nonce="${nonce}" src="${asset('js')}"></script>
</head>
<body><div id="page" data-waiting="${t('Loading…')}"></div></body>
</html>`;
}
