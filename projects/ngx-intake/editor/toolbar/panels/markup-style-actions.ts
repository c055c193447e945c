import { isDevMode } from '@angular/core';
import { decodePaths, inlineTags } from 'ngx-intake/private/document';
import type Quill from 'quill';
import {
  boxStyleAt,
  isBoxStyle,
  isLineStyle,
  lineStylesAt,
  setBoxStyle,
  setLineStyle,
} from '../../editing/block-styles';
import { createState } from '../../editing/editor-state';
import { tagOfStyle } from '../../editing/markup-styles';
import { lineBlots, readLine } from '../../quill/blots/line-blots';
import { runCommand, type Command } from '../../quill/commands/run-command';
import { hasTextStyle, toggleTextStyle } from '../../quill/commands/text-style';
import { runAtSelection } from '../../quill/input/run-at-selection';
import type { MarkupStyle } from '../../value/markup-options';
import type { Action, PanelContext } from './panel';

/** The app's block styles at a selection, for the `style` menu. */
export interface BlockStyles {
  readonly actions: readonly Action[];
  /** Whether any selected line has a line style. */
  readonly hasLineStyle: boolean;
  /** Whether the selection is in a box with a style. */
  readonly hasBoxStyle: boolean;
  removeLineStyles(): void;
  removeBoxStyle(): void;
}

/** Builds the entries for `blockStyles`. One that is ticked takes its style away. */
export function blockStylesAt({ quill, range, isInGap, blockStyles }: PanelContext): BlockStyles {
  const styles = usable(blockStyles, (style) => isLineStyle(style) || isBoxStyle(style));
  const state =
    styles.length && !isInGap
      ? createState(decodePaths(lineBlots(quill).map(readLine)), range)
      : undefined;
  const ofLines = state ? lineStylesAt(state, styles) : [];
  const ofBox = state && boxStyleAt(state, styles);
  const actions = styles.map((style): Action => {
    const isChecked =
      style === ofBox || (ofLines.length > 0 && ofLines.every((each) => each === style));
    const set = isLineStyle(style) ? setLineStyle : setBoxStyle;
    const command: Command = (now) => set(now, isChecked ? undefined : style, styles);
    return {
      label: style.label,
      isChecked,
      run: () => runAtSelection(quill, { run: () => runHere(quill, command) }),
    };
  });
  const hasLineStyle = ofLines.some(Boolean);
  return {
    actions,
    hasLineStyle,
    hasBoxStyle: !!ofBox,
    removeLineStyles: () =>
      hasLineStyle && runHere(quill, (now) => setLineStyle(now, undefined, styles)),
    removeBoxStyle: () => ofBox && runHere(quill, (now) => setBoxStyle(now, undefined, styles)),
  };
}

/** Builds the entries for `textStyles`. */
export function textStyleActions({ quill, range, isInGap, textStyles }: PanelContext): Action[] {
  // A link needs an address, which a style cannot give it.
  const styles = usable(
    textStyles,
    (style) => inlineTags.has(tagOfStyle(style)) && tagOfStyle(style) !== 'a',
  );
  return styles.map((style) => ({
    label: style.label,
    isChecked: !isInGap && hasTextStyle(quill, range, style, styles),
    run: () => runAtSelection(quill, { run: () => toggleTextStyle(quill, style, styles) }),
  }));
}

function runHere(quill: Quill, command: Command): void {
  runCommand(quill, quill.getSelection(true), command);
}

function usable(
  styles: readonly MarkupStyle[],
  isUsable: (style: MarkupStyle) => boolean,
): MarkupStyle[] {
  for (const style of styles)
    if (isDevMode() && !isUsable(style))
      console.warn(
        `intake-editor: the style "${style.label}" is left out of the menu, which cannot make a <${style.element}> of it.`,
      );
  return styles.filter(isUsable);
}
