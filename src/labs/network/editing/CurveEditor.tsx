import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { BlockCurve } from '../../../engine/grid/network';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { NumberInput } from '../../../ui/controls/NumberInput';
import {
  curveOf,
  reshapeCurve,
  setBlocks,
  shapeOf,
  withAnotherBlock,
  type CurveShape,
  type CurveOwner,
} from './curve-edits';
import { FieldList } from './FieldList';
import { COEFFICIENTS } from './fields';

const SHAPES: { value: CurveShape | null; label: string }[] = [
  { value: 'linear', label: t('Linear') },
  { value: 'quadratic', label: t('Quadratic') },
  { value: 'blocks', label: t('Blocks') },
];

interface Props {
  unit: CurveOwner;
  onEdit(change: (unit: CurveOwner) => void): void;
}

function BlockList({ unit, blocks, onEdit }: Props & Pick<BlockCurve, 'blocks'>): ReactElement {
  const save = (next: BlockCurve['blocks']): void => onEdit((draft) => setBlocks(draft, next));
  return (
    <>
      {blocks.map((block, at) => (
        <div key={at} className="offer-block">
          <NumberInput
            label={t('Size of block {block}', { block: at + 1 })}
            value={block.mw}
            min={0.001}
            onChange={(mw) => save(blocks.with(at, { ...block, mw: mw ?? block.mw }))}
          />
          <span className="unit">{t('MW at')}</span>
          <NumberInput
            label={t('Price of block {block}', { block: at + 1 })}
            value={block.price}
            onChange={(price) => save(blocks.with(at, { ...block, price: price ?? block.price }))}
          />
          <span className="unit">{inCurrency('$/MWh')}</span>
          <Button
            icon={X}
            variant="quiet"
            label={t('Remove block {block}', { block: at + 1 })}
            disabled={blocks.length === 1}
            onClick={() => save(blocks.toSpliced(at, 1))}
          />
        </div>
      ))}
      <Button control="add-block" icon={Plus} onClick={() => save(withAnotherBlock(unit, blocks))}>
        {t('Add a block')}
      </Button>
    </>
  );
}

/** A generator's offer or a flexible load's bid. */
export function CurveEditor({ unit, onEdit }: Props): ReactElement {
  const curve = curveOf(unit);
  const shape = shapeOf(curve);
  return (
    <>
      <Choice
        control="curve-shape"
        label={'offer' in unit ? t('Offer') : t('Bid')}
        value={shape}
        options={SHAPES}
        onChange={(next) => next && onEdit((draft) => reshapeCurve(draft, next))}
      />
      {curve?.kind === 'blocks' && <BlockList unit={unit} blocks={curve.blocks} onEdit={onEdit} />}
      {curve?.kind === 'polynomial' && (
        <FieldList
          fields={shape === 'linear' ? COEFFICIENTS.slice(0, 1) : COEFFICIENTS}
          row={unit}
          onEdit={onEdit}
        />
      )}
    </>
  );
}
