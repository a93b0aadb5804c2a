/** Three buses in a ring, with 80 MW on line 1–3. The DC dispatch costs 4,800 $/h, at prices of 20, 50 and 80. */
export const RING = `function mpc = ring
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
  1 3 0 0 0 0 1 1 0 220 1 1.1 0.9;
  2 2 0 0 0 0 1 1 0 220 1 1.1 0.9;
  3 1 150 30 0 0 1 1 0 220 1 1.1 0.9;
];
mpc.gen = [
  1 90 0 200 -200 1.02 100 1 200 0;
  2 60 0 200 -200 1.01 100 1 300 0;
];
mpc.branch = [
  1 2 0.01 0.1 0 0 0 0 0 0 1 -360 360;
  1 3 0.01 0.1 0 80 0 0 0 0 1 -360 360;
  2 3 0.01 0.1 0 0 0 0 0 0 1 -360 360;
];
mpc.gencost = [
  2 0 0 2 20 0;
  2 0 0 2 50 0;
];
`;

export const RING_PY = `# -*- coding: utf-8 -*-
"""A ring of three buses.
It's small."""
from numpy import array
import numpy as np

def ring():
    '''Power flow data.'''
    ppc = {"version": '2'}
    ppc["baseMVA"] = 100.0
    ppc["bus"] = array([
        [1, 3, 0,   0,  0, 0, 1, 1, 0, 220, 1, 1.1, 0.9],  # slack
        [2, 2, 0,   0,  0, 0, 1, 1, 0, 220, 1, 1.1, 0.9],
        [3, 1, 150, 30, 0, 0, 1, 1, 0, 220, 1, 1.1, 0.9]
    ])
    ppc['gen'] = np.array([
        [1, 90, 0, 200, -200, 1.02, 100, 1, 200, 0],
        [2, 60, 0, 200, -200, 1.01, 100, 1, 300, 0],
    ], dtype=float)
    ppc["branch"] = array([
        [1, 2, 0.01, 0.1, 0, 0,  0, 0, 0, 0, 1, -360, 360],
        [1, 3, 1e-2, .1,  0, 80, 0, 0, 0, 0, 1, -360, 360],
        [2, 3, 0.01, 0.1, 0, 0,  0, 0, 0, 0, 1, -360, 360]
    ])
    ppc["gencost"] = array([[2, 0, 0, 2, 20, 0], [2, 0, 0, 2, 50, 0]])
    return ppc
`;

export const RING_CSV = {
  'buses.csv': 'Bus,Load (MW),Qd\n1,0,0\n2,0,0\n3,150,30\n',
  'lines.csv': 'From,To,X (pu),R (pu),Limit (MW)\n1,2,0.1,0.01,\n1,3,0.1,0.01,80\n2,3,0.1,0.01,\n',
  'generators.csv':
    'Name,Bus,Capacity (MW),Price ($/MWh),Pg,Vg\nHill,1,200,20,90,1.02\nDale,2,300,50,60,1.01\n',
};

const SECTIONS =
  'bus load shunt gen branch switch transformer area dc vsc correction multi group zone transfer owner facts switched gne motor'.split(
    ' ',
  );

/** The ring, with no costs, as each version writes it. `more` adds lines to sections. */
export function ringRaw(version, more = {}) {
  const line = (ends, limit) =>
    `${ends},'1 ', 1.0E-2, 1.0E-1, 0.0,${version >= 34 ? `'A, line / 1',${limit}${',0'.repeat(11)}` : `${limit},0,0`}, 0,0,0,0, 1,1, 0.0, 1,1.0`;
  const unit = (bus, mw, pu, most) =>
    `${bus},'1 ',${mw},0,200,-200,${pu},0,${version >= 35 ? '0,' : ''}100,0,1,0,0,1,1,100,${most},0,1,1.0`;
  const own = {
    bus: [3, 2, 1].map(
      (type, at) =>
        `${at + 1},'BUS ${at + 1}', 220.0,${type},1,1,1,1.0,0.0${version >= 33 ? ',1.1,0.9,1.1,0.9' : ''}`,
    ),
    load: ["3,'1 ',1,1,1,150,30,0,0,0,0,1,1", "3,'2 ',0,1,1,999,0,0,0,0,0,1,1"],
    gen: [unit(1, 90, 1.02, 200), unit(2, 60, 1.01, 300)],
    branch: [line('1,2', 0), line('1,-3', 80), line('2,3', 0)],
  };
  const sections = SECTIONS.filter((name) => version >= 34 || name !== 'switch').flatMap((name) => [
    ...(version >= 34 ? [`@! ${name}`] : []),
    ...(own[name] ?? []),
    ...(more[name] ?? []),
    `0 / END OF ${name} DATA`,
  ]);
  const head = [`0, 100.00, ${version}, 0, 1, 50.00 / a note`, "The title's first line", ''];
  const settings = ['GENERAL, THRSHZ=0.0001', 'RATING, 1, "RATE1 ", "SET 1"', '0 / END OF SYSTEM-WIDE DATA'];
  return [...(version >= 34 ? ['@!IC,SBASE,REV', ...head, ...settings] : head), ...sections, 'Q', ''].join(
    '\n',
  );
}

/** Something of everything that a network can hold. */
export const EVERYTHING = `${RING}
mpc.bus(4, :) = [7 1 20 5 1 2 3 1.01 -2 110 1 Inf 0];
mpc.bus_name = {'=Dam'; 'O''Hare, "A"'; 'Café <1>'; ''};
mpc.gen(3, :) = [3 -10 -7 0 -8 1 100 1 0 -40];
mpc.gen(1, 11:16) = [0 200 -100 100 -20 20];
mpc.gen_name = {'Hill'; 'Dale; 2'; 'Mill'};
mpc.gencost = [2 0 0 4 1e-5 0.01 20 5 0 0; 1 0 0 3 10 100 60 1350 300 13350; 2 0 0 2 90 0 0 0 0 0
  2 0 0 3 0.01 0 0 0 0 0; 1 0 0 3 -200 200 0 0 200 400; 2 0 0 1 0 0 0 0 0 0];
mpc.branch(1, [9 10 12 13]) = [0.98 2 -30 30];
mpc.dcline = [1 7 1 20 0 0 0 1.02 1 0 50 -50 50 -Inf Inf 0.5 0.025];
mpc.dclinecost = [2 0 0 2 1.5 0];
mpc.gen_technology = {'coal'; ''; ''};
mpc.gen_plant = [0.9 500 6 4 1; zeros(2, 5)];
mpc.battery = [3 1 50 200 0.92];
mpc.battery_name = {'Cell'};
mpc.bus_position = [0 0; 150 0; 75 130; -150 0.5];
`;
