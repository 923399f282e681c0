import { Component, type ReactNode } from 'react';
import { messageOf } from '../state/notices';
import { Failure } from './Failure';

interface Props {
  /** Names the children at the start of the error message, such as "This figure". */
  what: string;
  /** When this changes, the children get another try. */
  resetKey?: unknown;
  onFailure?(): void;
  children: ReactNode;
}

interface State {
  failure?: string;
  resetKey?: unknown;
}

/** Keeps a fault in one part from taking the page with it. */
export class Boundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  static getDerivedStateFromProps({ resetKey }: Props, state: State): State | null {
    return resetKey === state.resetKey ? null : { resetKey, failure: undefined };
  }

  override componentDidCatch(): void {
    this.props.onFailure?.();
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return <Failure>{`${this.props.what} could not be shown. ${this.state.failure}`}</Failure>;
  }
}
