import { readCase } from '../../../src/formats/matpower/read-case';

export const SAMPLE = `function mpc = sample
% Three buses in a ring, café.
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
\t10\t3\t0\t0\t0\t0\t1\t1\t0\t230\t1\t1.1\t0.9;
\t20\t2\t50\t10\t0\t0\t1\t1\t0\t230\t1\t1.1\t0.9;
\t30\t1\t120\t25\t0\t0\t1\t1\t0\t230\t1\t1.1\t0.9;
];
mpc.gen = [
\t10\t0\t0\tInf\t-Inf\t1.02\t100\t1\t200\t0;
\t20\t40\t0\t90\t-90\t1\t100\t1\t120\t0;
\t30\t-10\t-2\t0\t-8\t1\t100\t1\t0\t-40;
];
mpc.branch = [
\t10\t20\t0.01\t0.08\t0.02\t0\t0\t0\t0\t0\t1\t-360\t360;
\t10\t30\t0.02\t0.1\t0\t80\t0\t0\t0.98\t2\t1\t-30\t30;
\t20\t30\t0.01\t0.12\t0\t0\t0\t0\t0\t0\t1\t0\t0;
];
mpc.gencost = [
\t2\t0\t0\t4\t0\t0.02\t11\t5\t0\t0;
\t1\t0\t0\t3\t0\t0\t60\t1200\t120\t3000;
\t1\t0\t0\t3\t-40\t-1600\t-20\t-1000\t0\t0;
];
mpc.bus_name = {'Dam; 50%'; 'O''Hare'; 'Café'};
`;

export const readText = (text) => readCase({ name: 'sample.m', bytes: new TextEncoder().encode(text) });
