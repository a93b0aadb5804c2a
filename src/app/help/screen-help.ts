import type { ScreenHelp } from '../../labs/shared/screen-help';

const HELP = import.meta.glob<ScreenHelp>('../../labs/*/help.ts', { import: 'default', eager: true });

export const helpFor = (screen: string): ScreenHelp => HELP[`../../labs/${screen}/help.ts`];
