import { useExportHold } from '../theme/look';

/** Stands in for a part of a figure whose code is still loading, and keeps an export waiting for it. */
export function Unfinished(): null {
  useExportHold(true);
  return null;
}
