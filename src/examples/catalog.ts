import type { StudyName } from '../studies/registry';

export interface Example {
  /** Its name on the command line. Released ids never change. */
  id: string;
  title: string;
  studies: StudyName[];
  /** Each study reads the fields that it knows, and has defaults for the rest. */
  input: object;
}

/** Every example in a file named *.examples.ts. */
export const examples: Example[] = Object.values(
  import.meta.glob<Example[]>('./**/*.examples.ts', { import: 'examples', eager: true }),
).flat();
