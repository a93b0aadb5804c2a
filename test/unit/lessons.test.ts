import { describe, expect, test } from 'vitest';
import { lessons, lessonStates } from '../../src/examples/lessons/lessons';
import { valueAt } from '../../src/formats/dotted-path';
import { loadStudy } from '../../src/studies/registry';
import { runHere } from '../../src/studies/run-here';

async function jsonOf(name, state) {
  const study = await loadStudy(name);
  return study.report(await runHere(name, state), study.input.parse(state)).json;
}

function expectClaim(claim, json) {
  const value = expect(valueAt(json, claim.path), JSON.stringify(claim));
  if ('is' in claim) value.toBe(claim.is);
  else if ('above' in claim) value.toBeGreaterThan(claim.above);
  else if ('below' in claim) value.toBeLessThan(claim.below);
  else {
    value.toBeGreaterThanOrEqual(claim.near - claim.within);
    value.toBeLessThanOrEqual(claim.near + claim.within);
  }
}

describe.each(lessons)('lesson $id', (lesson) => {
  const states = lessonStates(lesson);
  const runs = new Map();
  const cachedJson = (study, state) => {
    const key = JSON.stringify([study, state]);
    if (!runs.has(key)) runs.set(key, jsonOf(study, state));
    return runs.get(key);
  };

  test('has three to six steps', () => {
    expect([3, 4, 5, 6]).toContain(lesson.steps.length);
  });

  test.each(lesson.steps.map((step, at) => ({ ...step, ...states[at] })))('$title', async (step) => {
    expect(step.choices[step.answer]).toBeTypeOf('string');
    expect(step.after).not.toEqual(step.before);
    expect(step.claims.length).toBeGreaterThan(0);
    for (const claim of step.claims)
      expectClaim(claim, await cachedJson(claim.study, claim.before ? step.before : step.after));
  });
});
