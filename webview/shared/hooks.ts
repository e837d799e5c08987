import { useCallback, useRef, useState } from 'preact/hooks';
import type { Result } from '../../src/pages/protocol';
import { stored } from './editor';

/** State that survives hiding the tab and reloading the window. It must be plain JSON. */
export function useDraft<T>(key: string, initial: T): [T, (value: T) => void] {
  const [, redraw] = useState(0);
  const set = useCallback(
    (value: T) => {
      stored.set(key, value);
      redraw((count) => count + 1);
    },
    [key],
  );
  return [(stored.get(key) as T | undefined) ?? initial, set];
}

export interface Attempt {
  readonly busy: boolean;
  /** Why the last request was refused. */
  readonly refusal: string | undefined;
  /** Ignored while another request runs, so a double click acts once. */
  readonly run: <T>(request: () => Promise<Result<T>>, then?: (value: T) => void) => void;
}

export function useAttempt(): Attempt {
  const running = useRef(false);
  const [status, setStatus] = useState<Omit<Attempt, 'run'>>({ busy: false, refusal: undefined });
  const run: Attempt['run'] = (request, then) => {
    if (running.current) return;
    running.current = true;
    setStatus({ busy: true, refusal: undefined });
    void request().then((result) => {
      running.current = false;
      setStatus({ busy: false, refusal: result.ok ? undefined : result.message });
      if (result.ok) then?.(result.value);
    });
  };
  return { ...status, run };
}
