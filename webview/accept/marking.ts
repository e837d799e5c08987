import { useRef, useState } from 'preact/hooks';
import type { ShownCheck } from '../../src/pages/accept';
import type { Result } from '../../src/pages/protocol';
import { useDraft } from '../shared/hooks';
import { ask } from './ask';

type State = ShownCheck['state'];
type ByCheck<T> = Readonly<Partial<Record<string, T>>>;

export interface Marking {
  readonly busy: boolean;
  /** With a mark that is still being written. */
  readonly stateOf: (check: ShownCheck) => State;
  /** The remark being typed; undefined while its field is closed. */
  readonly draftOf: (check: ShownCheck) => string | undefined;
  readonly refusalOf: (check: ShownCheck) => string | undefined;
  readonly setDraft: (check: ShownCheck, text: string | undefined) => void;
  readonly mark: (check: ShownCheck, state: State) => void;
  readonly saveRemark: (check: ShownCheck) => void;
}

/** Shows each mark at once and writes them in order, so that quick clicks are neither lost nor slowed. */
export function useMarking(): Marking {
  const [drafts, storeDrafts] = useDraft<ByCheck<string>>('remarks', {});
  const [writing, setWriting] = useState<readonly { key: string; state: State | undefined }[]>([]);
  const [refusals, setRefusals] = useState<ByCheck<string>>({});
  const queue = useRef(Promise.resolve());
  // A reply may come after more was typed.
  const latest = useRef(drafts);

  const setDraft: Marking['setDraft'] = ({ key }, text) => {
    storeDrafts((latest.current = { ...latest.current, [key]: text }));
  };
  const write = (
    check: ShownCheck,
    state: State | undefined,
    request: () => Promise<Result<unknown>>,
  ): void => {
    const entry = { key: check.key, state };
    const sent = latest.current[check.key];
    setWriting((all) => [...all, entry]);
    queue.current = queue.current.then(request).then((result) => {
      setWriting((all) => all.filter((each) => each !== entry));
      setRefusals((all) => ({ ...all, [check.key]: result.ok ? undefined : result.message }));
      const saved = result.ok && sent !== undefined && latest.current[check.key] === sent;
      if (saved && state !== 'failed') setDraft(check, undefined);
    });
  };

  return {
    busy: writing.length > 0,
    stateOf: (check) =>
      writing.findLast(({ key, state }) => key === check.key && state)?.state ?? check.state,
    draftOf: ({ key }) => drafts[key],
    refusalOf: ({ key }) => refusals[key],
    setDraft,
    mark(check, state) {
      const remark = latest.current[check.key];
      write(check, state, () => ask('mark', { check: check.ref, state, remark }));
      // The agent will need to know why.
      if (state === 'failed' && remark === undefined) setDraft(check, check.remark);
    },
    saveRemark(check) {
      const remark = latest.current[check.key] ?? check.remark;
      write(check, undefined, () => ask('remark', { check: check.ref, remark }));
    },
  };
}
