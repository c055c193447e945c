// This file brings in the menus, forms and resize handles, and with them the CDK overlay. The
// toolbar imports it lazily, when one of them is first needed.
import { NgZone, type Injector } from '@angular/core';
import type { Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Settings } from '../../clipboard/settings';
import { setWidths } from '../../editing/cell-commands';
import { editTable } from '../../editing/table-commands';
import { changePicture } from '../../quill/commands/picture';
import { asUndoStep, runAsUndoStep, runCommand } from '../../quill/commands/run-command';
import { gapCursorOf, insertionRange, returnToText } from '../../quill/input/gap-cursor';
import { moduleNamesOf } from '../../quill/internals';
import { schemaOf } from '../../quill/schema/quill-schema';
import { elementAt, indexOfNode, selectedImage } from '../../quill/selection/elements';
import { HeldSelection } from '../../quill/selection/held-selection';
import { savedRange } from '../../quill/selection/ranges';
import type { MarkupStyle } from '../../value/markup-options';
import { Handles } from '../handles/handles';
import { englishLabels, type ControlLabels } from './control-labels';
import { fontMenu } from './font-menu';
import { languageMenu, numberingForm, textColours } from './format-panels';
import { linkBar } from './link-bar';
import type { Panel, PanelContext, PanelName } from './panel';
import { pictureForm } from './picture-form';
import { besideButton, besideContent, type Placement } from './placement';
import { openPopover, type Popover, type PopoverOwner } from './popover';
import { styleMenu } from './style-menu';
import { tablePanel } from './table-panels';
import { videoForm } from './video-form';

export type PanelBuilder = (context: PanelContext) => Panel;

/** What the panels and handles need from the toolbar. */
export interface FloatingUiHost {
  readonly quill: Quill;
  readonly injector: Injector;
  readonly settings: Settings;
  /** The element that holds the toolbar and the link form. */
  readonly tools: Element;
  /** Whether pictures and tables can be edited. An editor with no toolbar has only the link's bar. */
  hasToolbar(): boolean;
  formats(): Formats;
  blockStyles(): readonly MarkupStyle[];
  textStyles(): readonly MarkupStyle[];
  toolLabel(name: string): string;
  editLink(): void;
  /** Called with the element that a panel has opened at, or `undefined` when the panel closes. */
  onOpen(button: Element | undefined): void;
}

const panels: Record<PanelName, PanelBuilder> = {
  color: (context) => textColours(context, 'color'),
  highlight: (context) => textColours(context, 'background'),
  numbering: numberingForm,
  codeLanguage: languageMenu,
  table: tablePanel,
  style: styleMenu,
  fontSize: (context) => fontMenu(context, 'size'),
  fontFamily: (context) => fontMenu(context, 'font'),
  video: videoForm,
};

/**
 * Opens one editor's menus and forms, and keeps the action bar and the resize handles positioned at
 * the selected link, image or table.
 */
export class FloatingUi {
  private readonly handles: Handles;
  private readonly editor: Element;
  private readonly zone: NgZone;
  private readonly listening = new AbortController();
  private readonly resizes = globalThis.ResizeObserver && new ResizeObserver(() => this.schedule());
  private panel?: Popover;
  private held?: HeldSelection;
  /** A panel takes the focus only once it has rendered. Until then the focus may be anywhere. */
  private wasFocused = false;
  private bar?: Popover;
  private barAddress?: string | null;
  private hovered?: HTMLTableElement;
  private frame = 0;

  constructor(private readonly host: FloatingUiHost) {
    const { quill } = host;
    const { signal } = this.listening;
    this.zone = host.injector.get(NgZone);
    this.editor = quill.container.closest('intake-editor')!;
    this.handles = new Handles(quill, {
      pictureLabel: () => this.labels().pictureWidth,
      resizePicture: (width) => {
        changePicture(quill, { width });
        // Resizing replaces the image element. The handles are updated immediately, because the
        // next key press may come before the next animation frame.
        this.updatePositions();
      },
      resizeColumns: (table, shares) =>
        runAsUndoStep(quill, { index: indexOfNode(quill, table), length: 0 }, (state) =>
          editTable(state, setWidths(shares)),
        ),
    });
    quill.on('editor-change', this.schedule);
    this.resizes?.observe(quill.root);
    for (const type of ['focusin', 'focusout', 'scroll', 'load'])
      this.editor.addEventListener(type, this.schedule, { signal, capture: true });
    this.editor.addEventListener('focusin', () => (this.wasFocused = true), { signal });
    // Any ancestor may scroll, and the event does not bubble.
    const page = quill.root.ownerDocument;
    page.addEventListener('scroll', (event) => this.onScroll(event), { signal, capture: true });
    page.defaultView?.addEventListener('resize', (event) => this.onScroll(event), { signal });
    quill.root.addEventListener('pointerover', (event) => this.hover(event), { signal });
    this.updatePositions();
  }

  /** Opens a panel at a button of the toolbar. */
  openAtButton(panel: PanelName | PanelBuilder, button: Element, label: string): void {
    this.open(this.build(panel, label), button, besideButton(button));
  }

  /** Opens a panel that belongs to the editor as a whole. */
  openAtEditor(panel: PanelBuilder): void {
    this.open(this.build(panel, ''), this.host.tools);
  }

  /** Opens the form of the selected picture, if there is one. */
  editPicture(): void {
    const { quill, hasToolbar } = this.host;
    const image = quill.isEnabled() && hasToolbar() && selectedImage(quill, savedRange(quill));
    if (image) this.open(pictureForm(this.context('')), image);
  }

  /** Builds a panel for the selection, without showing it. */
  build(panel: PanelName | PanelBuilder, label: string): Panel {
    return (typeof panel === 'string' ? panels[panel] : panel)(this.context(label));
  }

  /** Moves the focus from the text to the bar of a link or a picture. Returns whether there is one. */
  focusBar(): boolean {
    this.updatePositions();
    if (!this.bar || !this.host.quill.hasFocus()) return false;
    this.bar.element.querySelector<HTMLElement>('a, button')!.focus();
    return !this.host.quill.hasFocus();
  }

  /** Closes the open menu or form. `isFinished` returns the focus to the text. */
  close(isFinished: boolean): void {
    this.held?.release();
    if (isFinished) returnToText(this.host.quill);
    this.panel?.close();
    this.panel = this.held = undefined;
    this.host.onOpen(undefined);
    this.schedule();
  }

  hover({ target }: Event): void {
    const table = (target as Element).closest<HTMLTableElement>('.ql-editor table') ?? undefined;
    if (table !== this.hovered) this.schedule();
    this.hovered = table;
  }

  readonly schedule = (): void => {
    this.frame ||= this.zone.runOutsideAngular(() =>
      requestAnimationFrame(() => this.updatePositions()),
    );
  };

  /**
   * Shows, moves or hides the action bar and the handles to match the selection, focus and pointer.
   */
  updatePositions(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    const { quill } = this.host;
    const focused = (this.editor.getRootNode() as Document).activeElement;
    const isInText =
      quill.root.contains(focused) ||
      this.handles.contains(focused) ||
      !!this.bar?.element.contains(focused);
    const isInGap = !!gapCursorOf(quill).typingFormats();
    const range = isInText && !isInGap && quill.isEnabled() ? savedRange(quill) : undefined;
    const hasHandles = quill.isEnabled() && this.host.hasToolbar();
    const isFocusLost = this.wasFocused && !this.editor.contains(focused);
    if (this.panel && (!quill.isEnabled() || isFocusLost)) this.close(false);
    // A Quill module that resizes images draws its own handles.
    const hasResizer = moduleNamesOf(quill).some((name) => /resiz|blotFormatter/i.test(name));
    const image = range && hasHandles && !hasResizer ? selectedImage(quill, range) : undefined;
    const link = range && !range.length ? elementAt(quill, range.index, 'a') : undefined;
    const table =
      (this.hovered?.isConnected ? this.hovered : undefined) ??
      (range && (elementAt(quill, range.index, 'table') as HTMLTableElement));
    this.handles.show(image, hasHandles && schemaOf(quill).supportsNesting ? table : undefined);
    this.showBar(this.panel ? undefined : (image ?? link));
  }

  destroy(): void {
    this.host.quill.off('editor-change', this.schedule);
    this.listening.abort();
    this.resizes?.disconnect();
    cancelAnimationFrame(this.frame);
    this.handles.destroy();
    this.held?.release();
    this.panel?.close();
    this.bar?.close();
  }

  private onScroll({ target }: Event): void {
    if (this.bar) this.schedule();
    if (!(target instanceof Node && this.panel?.element.contains(target))) this.panel?.update();
  }

  private showBar(origin: HTMLElement | undefined): void {
    const address = origin?.getAttribute('href');
    if (origin === this.bar?.origin && address === this.barAddress) return this.bar?.update();
    const { quill, tools, editLink } = this.host;
    this.bar?.close();
    this.bar = undefined;
    this.barAddress = address;
    if (!origin) return;
    const label = this.labels().editPicture;
    const bar: Panel = address
      ? linkBar(this.context(''), address, editLink)
      : { kind: 'bar', label, actions: [{ label, run: () => this.editPicture() }] };
    this.bar = this.popover(bar, origin, {
      placement: besideContent(origin, quill.root, tools),
      isCurrent: () => origin.isConnected,
      onClose: (isFinished) => {
        // The action may have opened a form, which has the focus now.
        const focused = (this.editor.getRootNode() as Document).activeElement;
        if (isFinished && !this.panel && !tools.contains(focused)) returnToText(quill);
      },
    });
  }

  private open(panel: Panel, origin: Element, placement?: Placement): void {
    this.close(false);
    const held: HeldSelection = new HeldSelection(this.host.quill, () => {
      if (held === this.held) this.close(this.panel!.element.matches(':focus-within'));
    });
    this.held = held;
    this.wasFocused = this.editor.matches(':focus-within');
    this.panel = this.popover(panel, origin, {
      placement,
      isCurrent: () => held.isCurrent,
      onClose: (isFinished) => held === this.held && this.close(isFinished),
    });
    this.host.onOpen(origin);
  }

  private popover(
    panel: Panel,
    origin: Element,
    owner: Pick<PopoverOwner, 'placement' | 'isCurrent' | 'onClose'>,
  ): Popover {
    const { injector } = this.host;
    return this.zone.run(() =>
      openPopover(panel, origin, {
        ...owner,
        injector,
        parent: this.editor,
        labels: this.labels(),
      }),
    );
  }

  private context(label: string): PanelContext {
    const { quill, settings, formats, toolLabel } = this.host;
    // This brings the saved range up to date.
    quill.getSelection();
    return {
      quill,
      label,
      range: savedRange(quill),
      isInGap: !!gapCursorOf(quill).typingFormats(),
      formats: formats(),
      settings,
      blockStyles: this.host.blockStyles(),
      textStyles: this.host.textStyles(),
      labels: this.labels(),
      messages: settings.messages,
      toolLabel,
      run: (command) => asUndoStep(quill, () => runCommand(quill, insertionRange(quill), command)),
    };
  }

  private labels(): Required<ControlLabels> {
    return { ...englishLabels, ...this.host.settings.controlLabels };
  }
}
