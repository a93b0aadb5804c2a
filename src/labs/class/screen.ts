import { t } from '../../text/t';
import { defineScreen } from '../shared/screen';
import './class.css';
import { fieldNames } from './field-names';
import { myGrid } from './my-grid';
import { store } from './store';

export default defineScreen({
  store,
  fieldNames,
  myGrid,
  views: [
    { id: 'practice', label: t('Practice'), load: () => import('./views/practice.view') },
    {
      id: 'live',
      label: t('Live class'),
      whyNoEmbed: t(
        'A live class cannot be embedded: it needs the class server and the teacher’s key. Practice and By hand can be.',
      ),
      load: () => import('./views/live.view'),
    },
    { id: 'hand', label: t('By hand'), load: () => import('./views/hand.view') },
  ],
});
