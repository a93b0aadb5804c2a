import { builtInSystems } from '../../../src/examples/systems/systems';
import { readCase } from '../../../src/formats/matpower/read-case';
import { sharedBytes, sharedFiles } from '../../support/shared-data';

export const caseNames = sharedFiles('cases').map((file) => file.replace('.m', ''));
export const sharedCase = (name) => readCase({ name, bytes: sharedBytes(`cases/${name}.m`) }).network;
export const builtIn = (id) => builtInSystems.find((system) => system.id === id).network;

export const largestGap = (ours, theirs) =>
  Math.max(...theirs.map((value, at) => Math.abs(ours[at] - value)));

/** A copy with one element changed. */
export const changed = (network, list, position, change) => ({
  ...network,
  [list]: network[list].map((item, at) => (at === position ? { ...item, ...change(item) } : item)),
});

export const withMore = (network, bus, field, amount) =>
  changed(network, 'buses', bus, (old) => ({ [field]: old[field] + amount }));
