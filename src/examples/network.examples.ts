import type { Example } from './catalog';
import { builtInSystems } from './systems/systems';

export const examples: Example[] = builtInSystems.map(({ id, title, network }) => ({
  id,
  title,
  studies: ['opf', 'load-sweep', 'power-flow', 'sensitivities', 'outages', 'day'],
  input: { network },
}));
