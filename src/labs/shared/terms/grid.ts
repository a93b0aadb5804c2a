import { t } from '../../../text/t';
import { term } from '../../../ui/terms/term';

export const bus = term(
  t('[Bus]|[Buses]'),
  t(
    'A point of the grid where lines, generators and loads meet, such as a town or a power station’s site. Also called a node.',
  ),
);

export const dcModel = term(
  t('DC model|DC network|DC flows|DC dispatch|DC'),
  t(
    'A simplified model of an AC grid. It ignores losses and reactive power, and holds every voltage at its nominal value, so that flows are linear.',
  ),
);

export const dcLink = term(
  t('DC link|DC links'),
  t(
    'A direct-current connection. Its flow is chosen, whereas that of an ordinary line follows from the rest of the grid.',
  ),
);

export const opf = term(
  t('Optimal power flow (OPF)|DC optimal power flow|optimal power flow|DC OPF|OPF'),
  t(
    'The cheapest dispatch that keeps every line within its limit. The DC version ignores losses and voltages.',
  ),
);

export const reactance = term(
  t('Reactance|reactances'),
  t(
    'How strongly a line opposes alternating current. Where power has several paths, more of it takes those of low reactance.',
  ),
);

export const perUnit = term(
  t('Per unit (pu)|pu'),
  t('A quantity as a multiple of its base value. A voltage of 1.05 pu is 5% above nominal.'),
);

export const phaseShifter = term(
  t('Phase shifter|phase shifters|phase shift|phase shifts|shifter|shifters'),
  t('A transformer that adds an angle across a line, and so pushes power onto it or off it.'),
);

export const angleLimit = term(
  t('Angle limit|angle limits'),
  t(
    'A bound on the difference between the voltage angles at the two ends of a line. Like a limit in MW, it restricts the flow.',
  ),
);

export const island = term(
  t('Island|islands'),
  t('A part of the grid that no line in service joins to the rest.'),
);

export const outage = term(
  t('Outage|outages|trips|tripped'),
  t(
    'The sudden loss of a line or a unit, which is said to trip. A lost line’s flow moves at once onto the other lines.',
  ),
);
