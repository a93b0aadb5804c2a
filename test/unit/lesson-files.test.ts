import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lessons, withoutClaims } from '../../src/examples/lessons/lessons';
import { gapIn, readLesson, withoutBlankChoices } from '../../src/formats/lesson';
import { changed, compacted, scenesOf, standingAlone } from '../../src/formats/lesson-scenes';
import { unpackJson } from '../../src/formats/packed-scenario';
import { jsonInFile } from '../../src/formats/scenario-file';

const FROZEN = 'test/frozen/lesson-v1/two-screens';
const text = readFileSync(`${FROZEN}.lesson.json`, 'utf8');
const sample = JSON.parse(text);
const throughFile = (lesson) => readLesson(JSON.parse(JSON.stringify(lesson)));

test.each(lessons)('$id passes the schema, and keeps its scenes when its steps are reversed', (builtIn) => {
  const { value: lesson, unknown } = throughFile(withoutClaims(builtIn));
  expect(unknown).toEqual([]);
  expect(lesson.steps.filter(gapIn)).toEqual([]);
  const alone = standingAlone(lesson);
  const reversed = throughFile(compacted({ ...alone, steps: alone.steps.toReversed() })).value;
  expect(scenesOf(reversed).toReversed()).toEqual(scenesOf(lesson));
});

test('the released file and link hold the same lesson, however the file is saved', () => {
  const packed = readFileSync(`${FROZEN}.link.txt`, 'utf8').trim().split('?s=')[1];
  const { value } = readLesson(unpackJson(packed, 2));
  const [day, chaos] = scenesOf(value);
  expect(day.after).toMatchObject({ '@screen': 'day', carbonPrice: 77 });
  expect(chaos.before['@screen']).toBe('chaos');
  const fromWindows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  for (const bytes of [Buffer.from(text), Buffer.from(fromWindows), Buffer.from(fromWindows, 'utf16le')])
    expect(readLesson(jsonInFile(bytes)).value).toEqual(value);
  expect(scenesOf({ ...value, scenarioVersion: 1 })).toEqual(scenesOf(value));
});

test('newer versions and lessons past a limit are refused, and unknown fields are kept', () => {
  const [step] = sample.steps;
  expect(() => readLesson({ ...sample, version: 2 })).toThrow(/newer version/);
  expect(() => readLesson({ ...sample, scenarioVersion: 99 })).toThrow(/newer version/);
  expect(() => readLesson({ ...sample, steps: Array(41).fill(step) })).toThrow(/at most 40/);
  expect(() => readLesson({ ...sample, steps: [{ ...step, question: 'x'.repeat(601) }] })).toThrow(
    /at most 600/,
  );
  expect(() => changed({ firms: [1] }, { 'firms.999999999': 1 })).toThrow(/firms/);
  const { value, unknown } = readLesson({ ...sample, steps: [{ ...step, hint: 'Look' }] });
  expect(unknown).toEqual(['steps.N.hint']);
  expect(compacted(standingAlone(value)).steps[0].hint).toBe('Look');
});

test('the right answer follows its choice when empty ones are dropped', () => {
  const step = { ...sample.steps[0], choices: [' ', 'a', '', 'b'], answer: 3 };
  expect(withoutBlankChoices(step)).toMatchObject({ choices: ['a', 'b'], answer: 1 });
  expect(gapIn({ ...step, answer: 2 })).toBe('answer');
});
