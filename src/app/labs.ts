import { badInput } from '../engine/failure';
import type { Lab } from '../labs/shared/lab';

export const labs: Lab[] = Object.values(
  import.meta.glob<Lab>(['../labs/*/lab.ts', '!../labs/shared/*'], { import: 'default', eager: true }),
).sort((first, second) => first.order - second.order);

export function labCalled(id: string): Lab {
  const lab = labs.find((candidate) => candidate.id === id);
  if (!lab) throw badInput(`This version of Power Market Lab has no screen called "${id}".`);
  return lab;
}
