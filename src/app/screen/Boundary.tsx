import { Component, type ReactNode } from 'react';
import { explainError } from '../../text/explain';

interface Props {
  /** Drawing is tried again whenever this changes. */
  drawnFrom: unknown;
  fallback(cause: string): ReactNode;
  children: ReactNode;
}

/** Keeps the shell and the user's work alive when a part fails to draw. */
export class Boundary extends Component<Props, { cause: string | null }> {
  override state = { cause: null };

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: explainError(error) };
  }

  override componentDidUpdate({ drawnFrom }: Props, { cause }: { cause: string | null }): void {
    if (cause !== null && drawnFrom !== this.props.drawnFrom) this.setState({ cause: null });
  }

  override render(): ReactNode {
    const { cause } = this.state;
    return cause === null ? this.props.children : this.props.fallback(cause);
  }
}
