import { createContext } from 'react';

/** The sentence that stands over a diagram, which labels whatever it cites. */
export const SentenceAbove = createContext('');
