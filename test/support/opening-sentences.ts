/** What each screen says when it is first opened, in every browser. */
export const OPENING_SENTENCES = {
  chaos: 'Stable: the firms settle at the Nash equilibrium, 66.7 and 26.7 MWh.',
  network: 'Line 1–3 is full, so prices split: from 20 $/MWh at bus 1 to 50 $/MWh at bus 3.',
  day: 'Hour 19 is the dearest, tied with 7 others: 54 $/MWh at bus 3 (City). Wind and solar give 45 MW against a load of 500 MW. Line 1–3 is full, so one more MW takes 2 MW more from Gas and 1 MW less from Coal.',
  bidding:
    'Supply matches demand at 300 MWh. Over this trial buyers bid 15.3 and sellers ask 15 $/MWh; contracts are struck at 15.2, and sellers take 55% of the gains.',
  class:
    'You run Firm B, and learners run the others. The load is 880 MW, and all firms together can make 1,800 MW. Every plant that runs is paid one price, set where the offers meet the load. The cap is 150 $/MWh.',
  reserves:
    'The day costs 253,981 $, and consumers pay 322,270 $ at the clearing prices. Reserve peaks at 6.12 $/MWh in hour 12, above its dearest offer of 3.5, because a unit gives up energy sales to hold it.',
  congestion:
    'Lines 5–6, 7–9 and 9–10 are overloaded. Under the “Pool” rule, 307 MW of 392.2 MW is still sold, and welfare falls by 38.85 $/h.',
  planning:
    'The best plan found builds 1 circuit on 3–5 and 3 on 4–6. It costs 110 k$ a year and serves 370 MW of load that would otherwise be shed.',
  prices:
    'A simulated market year: 8,760 values of Price ($/MWh) from 2001-01-01 to 2001-12-31. They average 25.26, and run from 10.61 to 102.6.',
};
