import StudyWorker from './study.worker?worker&inline';

/** Stands in for spawn.ts in the single HTML file: a page on file:// may not load a worker from another file. */
export function spawnWorker(): Worker {
  return new StudyWorker();
}
