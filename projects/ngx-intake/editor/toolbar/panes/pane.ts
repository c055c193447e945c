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
  /** The label of the pane's button, which names the pane too. It reads a signal. */
  label(): string;
  /** Whether the editor is disabled or read-only. It reads a signal. */
  isLocked(): boolean;
  /** Whether the value has inline styles in place of Quill's classes. */
  hasInlineStyles(): boolean;
  /** Shows, announces and emits problems. They replace those that a tool reported before. */
  report(problems: readonly EditorProblem[]): void;
  /** Removes the pane. The pane itself decides where the focus goes. */
  close(): void;
}

/** A pane's component. */
export interface Pane {
  /** Called when the pane's key is pressed while it is open. `typed` is what was typed while it loaded. */
  focus(typed?: string): void;
  /**
   * Called when the pane's button is pressed while it is open, and when the editor is locked. The
   * pane then calls `PaneHost.close`, unless that would lose what was typed into it.
   */
  finish(): void;
}

/** Loads the component of a pane. */
export async function loadPane(name: PaneName): Promise<Type<Pane>> {
  return name === 'find'
    ? (await import('./find-pane')).FindPane
    : (await import('./source-pane')).SourcePane;
}
