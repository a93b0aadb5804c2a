import type { Experiment, LessonPlace, StepAnswer } from '../../formats/experiment';
import type { Lesson } from '../../formats/lesson';
import { isSameScene, partsOf, scenesOf } from '../../formats/lesson-scenes';
import { completed, sceneIn } from './scenes';

export const MAX_NOTE_LENGTH = 2000;

export const answerTo = ({ answers }: LessonPlace, step: number): StepAnswer => answers?.[step] ?? {};

export function withAnswer(place: LessonPlace, step: number, change: StepAnswer): LessonPlace {
  return { ...place, answers: { ...place.answers, [step]: { ...answerTo(place, step), ...change } } };
}

/** A choice made after the answer has been seen is no prediction, so only the first counts. */
export function withPrediction(place: LessonPlace): LessonPlace {
  const isFirstSight = place.shown && answerTo(place, place.step).prediction === undefined;
  return isFirstSight ? withAnswer(place, place.step, { prediction: place.guess }) : place;
}

/** Notes what the student made of the step's screen after its answer, if anything. */
export function withSceneLeft(place: LessonPlace, lesson: Lesson, experiment: Experiment): LessonPlace {
  if (!place.shown) return place;
  const given = completed(scenesOf(lesson)[place.step].after);
  const scene = sceneIn(experiment, partsOf(given).screen);
  return isSameScene(given, scene) ? place : withAnswer(place, place.step, { scene });
}
