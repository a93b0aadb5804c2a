import { wrap, type ProxyMarked, type Remote } from 'comlink';
import type { Easel, Paint } from './diagram-painter';
import type { StudyHost, Update } from './protocol';

type Host = Remote<StudyHost & { openPainter(easel: Easel): Paint & ProxyMarked }>;

export class WorkerLost extends Error {}

/** One worker, whose calls fail with WorkerLost, where comlink's would hang, if it dies. */
export class PoolWorker {
  alive = true;
  private readonly worker: Worker;
  private readonly host: Host;
  private readonly waiting = new Set<(error: Error) => void>();

  constructor(worker: Worker, onUpdate: (update: Update) => void) {
    this.worker = worker;
    this.host = wrap(worker);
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

  call<Result>(request: (host: Host) => Promise<Result>): Promise<Result> {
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
