import { Component, type ReactNode } from 'react';

interface BoundaryProps {
  /** The class of the panel that it stands in for. */
  readonly className?: string;
  /** Downloads the user's work. */
  readonly onDownload?: () => void;
  readonly children: ReactNode;
}

/** Keeps an exception in one panel from taking the others, and the document, with it. */
export class Boundary extends Component<BoundaryProps, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <div className={`broken ${this.props.className ?? 'is-afloat'}`} role="alert">
        <p>This part of Fondly has stopped working. Your finding aid is unharmed.</p>
        <small>{error.message}</small>
        <div className="row">
          <button className="button" onClick={() => this.setState({ error: undefined })}>
            Try again
          </button>
          {this.props.onDownload && (
            <button className="button" onClick={this.props.onDownload}>
              Download a copy
            </button>
          )}
        </div>
      </div>
    );
  }
}
