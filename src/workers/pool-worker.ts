import { wrap, type Remote } from 'comlink';
import type { StudyHost, Update } from './protocol';

export class WorkerLost extends Error {}

/** One worker, whose calls fail with WorkerLost, where comlink's would hang, if it dies. */
export class PoolWorker {
  alive = true;
  private readonly worker: Worker;
  private readonly host: Remote<StudyHost>;
  private readonly waiting = new Set<(error: Error) => void>();

  constructor(worker: Worker, onUpdate: (update: Update) => void) {
    this.worker = worker;
    this.host = wrap<StudyHost>(worker);
    worker.addEventListener('message', ({ data }: MessageEvent<{ update?: Update }>) => {
      if (data.update) onUpdate(data.update);
    });
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.kill();
    });
  }

  get load(): number {
    return this.waiting.size;
  }

  call<Result>(request: (host: Remote<StudyHost>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (!this.alive) throw new WorkerLost();
      const answer = request(this.host);
      this.waiting.add(reject);
      answer.finally(() => this.waiting.delete(reject)).then(resolve, reject);
    });
  }

  kill(): void {
    this.alive = false;
    this.worker.terminate();
    for (const reject of this.waiting) reject(new WorkerLost());
    this.waiting.clear();
  }
}
