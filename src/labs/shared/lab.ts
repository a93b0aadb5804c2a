import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { FileKind, UserFile } from '../../formats/user-file';
import type { ScenarioStore } from './lab-store';

/** The default export of labs/NAME/lab.ts, which the shell finds by itself. Keep that file light: it always loads. */
export interface Lab {
  /** In routes and saved scenarios, so it never changes. */
  id: string;
  title: string;
  icon: LucideIcon;
  order: number;
  /** The kind of file that opens on this screen. */
  files?: FileKind;
  load(): Promise<LabModule>;
}

export interface LabModule {
  Screen: ComponentType;
  store: ScenarioStore;
  /** Throws a FailureError, having changed nothing, if the files cannot be used. */
  openFiles?(files: UserFile[]): Promise<void>;
}
