import type { Type } from '@angular/core';
import type Quill from 'quill';
import type { Settings } from '../../clipboard/settings';
import type { EditorProblem } from '../../reporting/problem';

/** The tools that stay open beside the text, or in its place. */
export type PaneName = 'find' | 'source';

/** What a pane gets from the editor, as its `host` input. */
export interface PaneHost {
  readonly quill: Quill;
  readonly settings: Settings;
  /** Whether the value has inline styles in place of Quill's classes. */
  hasInlineStyles(): boolean;
  /** Shows, announces and emits problems. They replace those that a tool reported before. */
  report(problems: readonly EditorProblem[]): void;
  /** Removes the pane. The pane itself decides where the focus goes. */
  close(): void;
}

/** A pane's component. */
export interface Pane {
  /** Called when the pane's key is pressed while it is open. */
  focus(): void;
  /** Called when the pane's button is pressed while it is open. The pane then calls `PaneHost.close`. */
  finish(): void;
}

/** Loads the component of a pane. */
export function loadPane(name: PaneName): Promise<Type<Pane>> {
  return Promise.reject(new Error(name));
}
