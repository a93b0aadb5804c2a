import StudyWorker from './study.worker?worker';

export function spawnWorker(): Worker {
  return new StudyWorker();
}
