import { ownTurn } from '../../system/pause';

/** Runs tasks one at a time, after a short wait in which a task added again under its key runs only once. */
export class TaskQueue {
  private readonly waiting = new Map<string, () => Promise<void>>();
  private running: Promise<void> | undefined;

  constructor(
    private readonly waitMs: number,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  add(key: string, task: () => Promise<void>): void {
    this.waiting.set(key, task);
    this.running ??= this.run();
  }

  async idle(): Promise<void> {
    await this.running;
  }

  dispose(): void {
    this.waiting.clear();
  }

  private async run(): Promise<void> {
    while (this.waiting.size > 0) {
      if (this.waitMs > 0) await new Promise((resolve) => setTimeout(resolve, this.waitMs));
      for (const key of [...this.waiting.keys()]) {
        await ownTurn();
        const task = this.waiting.get(key);
        this.waiting.delete(key);
        await task?.().catch(this.onFailure);
      }
    }
    this.running = undefined;
  }
}
