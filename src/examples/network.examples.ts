import type { Example } from './catalog';
import { builtInSystems } from './systems/systems';

export const examples: Example[] = builtInSystems.map(({ id, network }) => ({
  id,
  title: network.name,
  studies: ['opf', 'load-sweep', 'power-flow', 'sensitivities'],
  input: { network },
}));
