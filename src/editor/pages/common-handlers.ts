import * as vscode from 'vscode';
import type { CommonContract } from '../../pages/protocol';
import { openPlace } from '../navigation';
import { openCode, openLink } from '../open-code';
import type { Page } from './page';

/** Beside the page, so that the person keeps their place in it. */
const beside = { viewColumn: vscode.ViewColumn.Beside };

export const commonHandlers: Page<CommonContract>['handlers'] = {
  open: async ({ project }, place) => {
    await openPlace(project, place, beside);
    return undefined;
  },
  openLink: ({ project }, { from, href }) => openLink(project, from, href, beside),
  openCode: ({ project }, { from, ...reference }) => openCode(project, from, reference, beside),
  close: ({ close }) => {
    close();
    return undefined;
  },
};
