import { ieee14 } from './ieee14';
import { rts24 } from './rts24';
import { garver6, pjm5, threeBus, wscc9 } from './small-systems';
import type { BuiltInSystem } from './system';

export const builtInSystems: BuiltInSystem[] = [threeBus, pjm5, garver6, wscc9, ieee14, rts24];
