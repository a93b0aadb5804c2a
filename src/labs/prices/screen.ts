import { t } from '../../text/t';
import { defineScreen } from '../shared/screen';
import { fieldNames } from './field-names';
import { openFiles } from './opening';
import './prices.css';
import { QuestionDialog } from './series/QuestionDialog';
import { store } from './store';

export default defineScreen({
  store,
  fieldNames,
  openFiles,
  Dialogs: QuestionDialog,
  views: [
    { id: 'series', label: t('The series'), load: () => import('./views/series.view') },
    { id: 'chaos', label: t('Chaos test'), load: () => import('./views/chaos.view') },
    { id: 'forecast', label: t('Forecast'), load: () => import('./views/forecast.view') },
  ],
});
