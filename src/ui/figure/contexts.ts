import { createContext } from 'react';
import type { Scenario } from '../../formats/scenario';

/** Gives the scenario that an exported picture carries. */
export const ScenarioContext = createContext<(() => Scenario) | null>(null);

/** True around a pinned result, whose figures can be read and exported but not worked. */
export const FrozenFigures = createContext(false);
