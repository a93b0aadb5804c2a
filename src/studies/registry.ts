import { badInput } from '../engine/failure';
import type { Study } from './study';

/** Each NAME.study.ts adds its type here by `declare module`, and its default export is found by its file name. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Studies {}

declare module '../engine/failure' {
  interface Reasons {
    'no-such-study': { name: string };
  }
}

export type StudyName = keyof Studies;

type TypesOf<Name extends StudyName> =
  Studies[Name] extends Study<infer Input, infer Partial, infer Result, infer Piece>
    ? { input: Input; partial: Partial; result: Result; piece: Piece }
    : never;

export type InputOf<Name extends StudyName> = TypesOf<Name>['input'];
export type PartialOf<Name extends StudyName> = TypesOf<Name>['partial'];
export type ResultOf<Name extends StudyName> = TypesOf<Name>['result'];

const loaders = new Map(
  Object.entries(import.meta.glob<Study>('./**/*.study.ts', { import: 'default' })).map(([path, load]) => [
    path.slice(path.lastIndexOf('/') + 1, -'.study.ts'.length),
    load,
  ]),
);

export const studyNames: string[] = [...loaders.keys()];

export async function loadStudy(name: string): Promise<Study> {
  const load = loaders.get(name);
  if (!load) throw badInput({ code: 'no-such-study', name });
  return load();
}
