import type * as z from 'zod';
import { badInput } from '../engine/failure';

function describeSize(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall): string {
  const bound =
    issue.code === 'too_big'
      ? `${issue.inclusive ? 'at most' : 'under'} ${issue.maximum}`
      : `${issue.inclusive ? 'at least' : 'over'} ${issue.minimum}`;
  if (issue.origin === 'array') return `must have ${bound} entries`;
  return issue.origin === 'string' ? `must have ${bound} characters` : `must be ${bound}`;
}

function describe(issue: z.core.$ZodIssue): string {
  const field = issue.path.join('.') || 'The input';
  switch (issue.code) {
    case 'too_big':
    case 'too_small':
      return `${field} ${describeSize(issue)}.`;
    case 'invalid_value':
      return `${field} must be ${issue.values.length > 1 ? 'one of ' : ''}${issue.values.join(', ')}.`;
    case 'invalid_type':
      return `${field} must be ${issue.expected === 'int' ? 'a whole number' : `of type ${issue.expected}`}.`;
    case 'custom':
      return issue.message;
    default:
      return `${field}: ${issue.message}.`;
  }
}

/** Parses, or throws a bad-input failure that names the fields at fault. */
export function parseWith<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw badInput(parsed.error.issues.slice(0, 3).map(describe).join(' '));
}
