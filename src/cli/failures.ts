import { oneLine } from '../text/display';
import type { Refusal } from '../workspace/plan';
import { placeText } from './terminal';

export class WrongUsage extends Error {}

export class Refused extends Error {
  constructor({ message, at }: Pick<Refusal, 'message' | 'at'>) {
    super(at ? `${placeText(at)}: ${oneLine(message)}` : oneLine(message));
  }
}
