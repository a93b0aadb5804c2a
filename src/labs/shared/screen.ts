import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Network } from '../../engine/grid/network';
import type { FileKind, UserFile } from '../../formats/user-file';
import type { FieldNames } from './field-names';
import type { StudyName } from '../../studies/registry';
import type { AnyState, ScreenStore } from './screen-store';
import type { View } from './view';

/** The default export of labs/NAME/listing.ts, which the shell finds by itself. Keep it light: it always loads. */
export interface Listing {
  /** In routes and saved scenarios, so it never changes. */
  id: string;
  title: string;
  icon: LucideIcon;
  order: number;
  /** What it opens on, so that the workers' code can be fetched beside the screen's. */
  firstStudies?: StudyName[];
  /** The kind of file that opens on this screen. */
  files?: FileKind;
  load(): Promise<{ default: Screen }>;
}

export interface ViewListing<Id extends string = string, Shared = unknown> {
  /** In routes and saved scenarios, so it never changes. */
  id: Id;
  label: string;
  /** The plain question that it helps to answer. Neighbours with the same one stand together under it. */
  question?: string;
  load(): Promise<{ default: View<Shared> }>;
  /** Hides the switch to my grid, on a screen that has one. */
  ignoresGrid?: boolean;
  /** Why it cannot be embedded in another page, if so. */
  whyNoEmbed?: string;
  /** Loads and warms up once the screen has its first result, and not only when the pointer nears its tab. */
  preload?: boolean;
}

/** How a screen follows the experiment's grid. */
export interface GridFollower<State> {
  /**
   * The state on this grid, with whatever the study needs and the grid lacks. On the `first` call the state is the
   * example's. Later calls keep what the user has set, as far as it still fits. Throws a FailureError that names what
   * the grid is missing.
   */
  adapt(state: State, grid: Network, first: boolean): Promise<State>;
  /** What was added to the grid or changed in it, in a short sentence. */
  additions(state: State, grid: Network): string;
  /** Whether batteries work here, and wind and solar follow the weather. Otherwise the shell says that they do not. */
  followsHours?: boolean;
  /** Otherwise the shell takes the DC links out of the grid, and says so. */
  modelsLinks?: boolean;
}

interface Definition<State extends AnyState, Shared> {
  store: ScreenStore<State>;
  views: ViewListing<State['view'], Shared>[];
  /** Runs above the views, so a study that several of them show goes on when the view changes. */
  useShared?(): Shared;
  /** Names the settings, to say what has changed since a pin. */
  fieldNames(state: State): FieldNames;
  myGrid?: GridFollower<State>;
  /** Throws a FailureError, having changed nothing, if the files cannot be used. */
  openFiles?(files: UserFile[]): Promise<void>;
  /** Dialogs that belong to no one view. */
  Dialogs?: ComponentType;
}

/** The default export of labs/NAME/screen.ts. */
export type Screen = Definition<AnyState, unknown> & { useShared(): unknown };

export function defineScreen<State extends AnyState, Shared = undefined>(
  definition: Definition<State, Shared>,
): Screen {
  return { useShared: () => undefined, ...definition } as unknown as Screen;
}
