// Not a diff: that would lose a function that moved past another, and takes long over a rewritten file.

export type LineRange = readonly [first: number, last: number];

export interface Followed {
  readonly range: LineRange;
  /** False when an end was edited, and is placed only by the lines around it. */
  readonly exact: boolean;
}

const CONTEXT = 20;
const NEIGHBOURS = 8;
/** A line such as `}` says nothing by itself. */
const CONTEXT_OF_PLAIN_LINE = 2;

/** One version of a file, blind to indentation. */
export class Version {
  readonly lines: readonly string[];
  private places: Map<string, number[]> | undefined;

  constructor(readonly text: string) {
    const lines = text.split(/\r\n|\r|\n/).map((line) => line.trim());
    this.lines = lines.at(-1) === '' ? lines.slice(0, -1) : lines;
  }

  placesOf(line: string): readonly number[] {
    if (!this.places) {
      this.places = new Map();
      for (const [index, text] of this.lines.entries()) {
        const places = this.places.get(text);
        if (places) places.push(index);
        else this.places.set(text, [index]);
      }
    }
    return this.places.get(line) ?? [];
  }
}

/** Where lines of `then` stand in `now`, counted from 1. Undefined when they are gone. */
export function followRange(then: Version, now: Version, range: LineRange): Followed | undefined {
  const [first, last] = [range[0] - 1, Math.min(range[1], then.lines.length) - 1];
  // It pointed at nothing even then.
  if (first < 0 || first > last) return { range, exact: true };
  if (then.lines.slice(0, last + 1).every((line, index) => line === now.lines[index]))
    return { range, exact: true };

  const inward = Array.from({ length: Math.min(last - first + 1, CONTEXT) }, (_, step) => step);
  const placed = (indexes: readonly number[]): number | undefined => {
    for (const index of indexes) {
      const found = sameLine(then, now, index) ?? editedLine(then, now, index);
      if (found !== undefined) return found;
    }
    return undefined;
  };
  const start = placed(inward.map((step) => first + step));
  const end = placed(inward.map((step) => last - step));
  const from = start ?? end;
  if (from === undefined) return undefined;

  const to = end !== undefined && end >= from ? end : Math.min(from + last - first, now.lines.length - 1);
  if (from === first && to === last) return { range, exact: true };
  const exact = sameLine(then, now, first) === from && sameLine(then, now, last) === to;
  return { range: [from + 1, to + 1], exact };
}

/** Each must be the other's best match, or a deleted `return null;` would be found in the next function. */
function sameLine(then: Version, now: Version, index: number): number | undefined {
  const found = bestMatch(then, now, index);
  return found !== undefined && bestMatch(now, then, found) === index ? found : undefined;
}

function bestMatch(from: Version, to: Version, index: number): number | undefined {
  const line = from.lines[index];
  if (line === undefined) return undefined;
  const agreeing = (place: number, direction: number): number => {
    let count = 0;
    for (let step = direction; count < CONTEXT; step += direction, count++) {
      const neighbour = from.lines[index + step];
      if (neighbour === undefined || neighbour !== to.lines[place + step]) break;
    }
    return count;
  };
  let best: number[] = [];
  let most = /[\p{L}\p{N}]/u.test(line) ? 0 : CONTEXT_OF_PLAIN_LINE;
  for (const place of to.placesOf(line)) {
    const context = agreeing(place, -1) + agreeing(place, 1);
    if (context > most) [best, most] = [[place], context];
    else if (context === most) best.push(place);
  }
  return best.length === 1 ? best[0] : best.find((place) => place === index);
}

/** A changed line is still there if its nearest unchanged neighbours leave room for it. */
function editedLine(then: Version, now: Version, index: number): number | undefined {
  const neighbour = (direction: number): { distance: number; place: number } | undefined => {
    for (let distance = 1; distance <= NEIGHBOURS; distance++) {
      const at = index + direction * distance;
      const place = at < 0 ? -1 : at >= then.lines.length ? now.lines.length : sameLine(then, now, at);
      if (place !== undefined) return { distance, place };
    }
    return undefined;
  };
  const [above, below] = [neighbour(-1), neighbour(1)];
  if (!above || !below) return undefined;
  const words = wordsOf(then.lines[index]);
  const expected = above.place + above.distance;
  let best: number | undefined;
  let most = 0;
  for (let place = above.place + 1; place < below.place; place++) {
    const shared = [...wordsOf(now.lines[place])].filter((word) => words.has(word)).length;
    if (shared > most || (shared === most && place === expected)) [best, most] = [place, shared];
  }
  const sameRoom = below.place - above.place === above.distance + below.distance;
  return most * 2 >= words.size && best !== undefined ? best : sameRoom ? expected : undefined;
}

function wordsOf(line = ''): Set<string> {
  return new Set(line.slice(0, 500).match(/[\p{L}\p{N}_]+/gu));
}
