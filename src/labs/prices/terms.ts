import { t } from '../../text/t';
import { term } from '../../ui/terms/term';
import * as method from '../shared/terms/method';

export const terms = [
  term(
    t('Surrogate|surrogates'),
    t(
      'A random series made to share the real one’s linear patterns and nothing else. If the real one is clearly easier to predict, it is more than linear noise.',
    ),
  ),
  term(
    t('Phase-randomised|phase randomisation'),
    t(
      'A surrogate with the same strength at every frequency as the series, but with the timing of each wave drawn at random.',
    ),
  ),
  term(
    t('Amplitude-adjusted|amplitude adjustment'),
    t(
      'A surrogate that reorders the series’ own values, so as to keep nearly the same strength at every frequency.',
    ),
  ),
  term(
    t('Significance S|significance'),
    t(
      'By how many of the surrogates’ standard deviations the series’ prediction error differs from their mean.',
    ),
  ),
  term(
    t('Embedding|embedding dimension'),
    t(
      'Turning one series into states, each made of m values a delay apart. The number m is the embedding dimension.',
    ),
  ),
  term(t('Delay|delays'), t('The number of steps between the values that make up one state.')),
  term(
    t('Theiler window|Theiler'),
    t(
      'Pairs of states closer in time than this are left out, since they are alike only because one follows the other.',
    ),
  ),
  term(
    t('False neighbours|false nearest neighbours'),
    t(
      'States that look close only because the embedding is too small. They part when one more value is added.',
    ),
  ),
  term(
    t('Nearest neighbours|neighbouring states|neighbours|!Germany and its neighbours'),
    t('The moments in the series whose states are most like a given one.'),
  ),
  term(
    t('Plateau|levels off|level off'),
    t(
      'The measured dimension stops growing as the embedding grows. That happens on an attractor, and not with pure noise.',
    ),
  ),
  term(
    t('Autocorrelation|autocorrelations'),
    t('How closely a series follows itself a given number of steps earlier, in a straight-line sense.'),
  ),
  term(
    t('Mutual information|minimum of information'),
    t('How much one value tells about a later one, through any kind of relation, straight or not.'),
  ),
  term(
    t('Linear rule|linear noise'),
    t(
      'A linear rule predicts each value as a weighted sum of earlier ones. Linear noise is such a rule driven by chance.',
    ),
  ),
  term(t('White noise|pure noise'), t('Random values, each independent of all the others.')),
  term(
    t('AR(1)|correlated noise'),
    t('Noise with a memory: each value is a share of the last one, plus a random draw.'),
  ),
  term(
    t('Hénon, logistic and Lorenz|Hénon map|logistic map|Lorenz system'),
    t(
      'Classic chaotic systems. Their dimensions and exponents are known, so they show whether the test works.',
    ),
  ),
  term(
    t('Mean absolute error (MAE)|mean absolute error|MAE'),
    t('The average size of a forecast’s misses, whether too high or too low.'),
  ),
  term(
    t('Root mean square error (RMSE)|RMSE'),
    t('The square root of the mean squared miss. It weighs large misses more heavily than the MAE does.'),
  ),
  term(
    t('Diebold-Mariano test|Diebold-Mariano|p against the global model'),
    t(
      'Tests whether two forecasts really differ in accuracy. Its p is the chance of so large a gap if they were equally good.',
    ),
  ),
  term(
    t('Naive forecast|naive forecasts|naive'),
    t('A forecast that needs no model, such as the same hour yesterday.'),
  ),
  term(
    t('Skill|skilful'),
    t('A model has skill here only if it beats every naive forecast by more than chance.'),
  ),
  term(
    t('Global model|[Global]'),
    t('The forecast that learns from all the history, with less weight on what is old.'),
  ),
  term(
    t('Local model|[Local]'),
    t('The forecast that is fitted afresh each time, to the most similar days or states of the past.'),
  ),
  term(
    t('Ridge regression|ridge'),
    t('A least-squares fit that also keeps its weights small, so that it does not learn the noise.'),
  ),
  term(
    t('Known ahead|known in advance'),
    t(
      'An input that is published before the hours that it describes, as a load forecast is. Only then may a forecast use its future values.',
    ),
  ),
  method.lyapunov,
  method.correlationDimension,
  method.attractor,
  method.chaos,
  method.cournot,
  method.marginalProfit,
  method.deviation,
  method.seed,
];
