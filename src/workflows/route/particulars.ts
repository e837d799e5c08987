import { t } from '@vscode/l10n';
import type { Item } from '../../workspace/item';
import type { Snapshot } from '../../workspace/snapshot';
import type { Particulars } from '../workflow';
import { routeDetailsOf, tally, type Details } from './details';

/** Scripts rely on the fields of `json`: add to them, never change them. */
export function routeParticulars(snapshot: Snapshot, item: Item): Particulars | undefined {
  const details = routeDetailsOf(snapshot, item);
  return details && (item.kind === 'spec-group' ? ofGroup(details) : ofSession(details));
}

function ofSession(details: Details): Particulars {
  return {
    json: { route: factsJson(details) },
    sections: [{ heading: t('Session'), form: 'values', lines: details.facts }],
  };
}

/** Its facts get no section, since its status tells them. */
function ofGroup(details: Details): Particulars {
  const { atomicSpecs, flags } = details;
  const route = {
    ...factsJson(details),
    convergence: Object.fromEntries(flags.map(({ key, done }) => [key, done])),
    atomic_specs: atomicSpecs.map(({ key, label, value, done, at }) => ({
      id: key,
      title: label,
      status: value ?? null,
      done,
      path: at.file,
    })),
  };
  return {
    json: { route },
    sections: [
      { heading: t('{0} atomic specs', tally(atomicSpecs)), form: 'ticks', lines: atomicSpecs },
      { heading: t('{0} convergence flags', tally(flags)), form: 'ticks', lines: flags },
    ],
  };
}

function factsJson({ facts }: Details): Record<string, string | undefined> {
  return Object.fromEntries(facts.map(({ key, value }) => [key, value]));
}
