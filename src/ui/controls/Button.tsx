import type { LucideIcon } from 'lucide-react';
import type { ButtonHTMLAttributes, ReactElement } from 'react';

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon?: LucideIcon;
  /** Names a button that shows only its icon. */
  label?: string;
  variant?: 'plain' | 'primary' | 'quiet';
  /** The name by which a lesson points here. */
  control?: string;
}

export function Button({
  icon: Icon,
  label,
  variant = 'plain',
  control,
  children,
  className = '',
  ...rest
}: Props): ReactElement {
  return (
    <button
      type="button"
      className={`button ${variant} ${children ? '' : 'icon-only'} ${className}`}
      aria-label={label}
      title={label}
      data-control={control}
      {...rest}
    >
      {Icon && <Icon size="1.15em" aria-hidden />}
      {children}
    </button>
  );
}
