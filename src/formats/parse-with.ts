import type * as z from 'zod';
import { badInput, type Reason } from '../engine/failure';
import type { BrokenBound } from './reasons';

const MOST_NAMED = 3;

/** Gives a refinement its reason: `.refine(test, because(reason))`, or `context.addIssue(because(reason))`. */
export function because(reason: Reason): { code: 'custom'; params: { reason: Reason } } {
  return { code: 'custom', params: { reason } };
}

function brokenBound(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall): Omit<BrokenBound, 'field'> {
  const of = issue.origin === 'array' ? 'entries' : issue.origin === 'string' ? 'characters' : 'number';
  return issue.code === 'too_big'
    ? { of, side: issue.inclusive ? 'atMost' : 'under', bound: Number(issue.maximum) }
    : { of, side: issue.inclusive ? 'atLeast' : 'over', bound: Number(issue.minimum) };
}

function reasonOf(issue: z.core.$ZodIssue): Reason {
  const field = issue.path.join('.');
  switch (issue.code) {
    case 'too_big':
    case 'too_small':
      return { code: 'field-out-of-bounds', field, ...brokenBound(issue) };
    case 'invalid_value':
      return { code: 'field-not-a-choice', field, choices: issue.values.map(String) };
    case 'invalid_type':
      return { code: 'field-of-wrong-type', field, expected: issue.expected };
    case 'custom':
      return (issue.params?.reason as Reason | undefined) ?? { code: 'field-malformed', field };
    default:
      return { code: 'field-malformed', field };
  }
}

/** Parses, or throws a bad-input failure that names the fields at fault. */
export function parseWith<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw badInput({ code: 'bad-fields', faults: parsed.error.issues.slice(0, MOST_NAMED).map(reasonOf) });
}
