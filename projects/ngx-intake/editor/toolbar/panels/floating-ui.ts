// This file brings in the menus, forms and resize handles, and with them the CDK overlay. The
// toolbar imports it lazily, when one of them is first needed.
import { NgZone, type Injector } from '@angular/core';
import type Quill from 'quill';
import type { Settings } from '../../clipboard/settings';
import { setWidths } from '../../editing/cell-commands';
import { editTable } from '../../editing/table-commands';
import { removeLink } from '../../quill/commands/link';
import { changePicture } from '../../quill/commands/picture';
import { runAsUndoStep } from '../../quill/commands/run-command';
import { moduleNamesOf } from '../../quill/internals';
import { schemaOf } from '../../quill/schema/quill-schema';
import { elementAt, indexOfNode, selectedImage } from '../../quill/selection/elements';
import { restoreFocus, savedRange } from '../../quill/selection/ranges';
import { Handles } from '../handles/handles';
import { englishLabels, type ControlLabels } from './control-labels';
import { languageMenu, numberingForm, textColours } from './format-panels';
import type { Panel, PanelContext, PanelName } from './panel';
import { pictureForm } from './picture-form';
import { openPopover, type Popover } from './popover';
import { tablePanel } from './table-panels';

/** What the panels and handles need from the toolbar. */
export interface FloatingUiHost {
  readonly quill: Quill;
  readonly injector: Injector;
  readonly settings: Settings;
  editLink(): void;
  /** Called with the element that a panel has opened at, or `undefined` when the panel closes. */
  onOpen(button: Element | undefined): void;
}

const panels: Record<PanelName, (context: PanelContext) => Panel> = {
  color: (context) => textColours(context, 'color'),
  highlight: (context) => textColours(context, 'background'),
  numbering: numberingForm,
  codeLanguage: languageMenu,
  table: tablePanel,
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
    quill.root.addEventListener('pointerover', (event) => this.hover(event), { signal });
    quill.root.addEventListener('dblclick', () => this.editPicture(), { signal });
    this.updatePositions();
  }

  /** Opens a toolbar button's panel, or closes the panel if it is already open. */
  toggle(name: PanelName, button: Element, label: string): void {
    if (this.panel?.origin === button) return this.close(true);
    this.open(panels[name](this.context(label)), button);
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
    const range = isInText && quill.isEnabled() ? savedRange(quill) : undefined;
    if (this.panel && (!quill.isEnabled() || !this.editor.contains(focused))) this.close(false);
    // A Quill module that resizes images draws its own handles.
    const hasResizer = moduleNamesOf(quill).some((name) => /resiz|blotFormatter/i.test(name));
    const image = range && !hasResizer ? selectedImage(quill, range) : undefined;
    const link = range && !range.length ? elementAt(quill, range.index, 'a') : undefined;
    const table =
      (this.hovered?.isConnected ? this.hovered : undefined) ??
      (range && (elementAt(quill, range.index, 'table') as HTMLTableElement));
    this.handles.show(
      image,
      quill.isEnabled() && schemaOf(quill).supportsNesting ? table : undefined,
    );
    this.showBar(this.panel ? undefined : (image ?? link));
  }

  destroy(): void {
    this.host.quill.off('editor-change', this.schedule);
    this.listening.abort();
    this.resizes?.disconnect();
    cancelAnimationFrame(this.frame);
    this.handles.destroy();
    this.panel?.close();
    this.bar?.close();
  }

  private showBar(origin: HTMLElement | undefined): void {
    const address = origin?.getAttribute('href');
    if (origin === this.bar?.origin && address === this.barAddress) return this.bar?.update();
    const { quill, settings, editLink } = this.host;
    const labels = this.labels();
    const bar: Panel = address
      ? {
          kind: 'bar',
          label: settings.messages.linkAddress,
          link: { address, label: labels.openLink },
          actions: [
            { label: labels.editLink, run: editLink },
            { label: settings.messages.linkRemove, run: () => removeLink(quill) },
          ],
        }
      : {
          kind: 'bar',
          label: labels.editPicture,
          actions: [{ label: labels.editPicture, run: () => this.editPicture() }],
        };
    this.bar?.close();
    this.barAddress = address;
    this.bar =
      origin &&
      this.popover(bar, origin, (isFinished) => isFinished && !this.panel && restoreFocus(quill));
  }

  private editPicture(): void {
    const { quill } = this.host;
    const image = quill.isEnabled() && selectedImage(quill, savedRange(quill));
    if (image) this.open(pictureForm(this.context('')), image);
  }

  private open(panel: Panel, origin: Element): void {
    this.panel?.close();
    this.panel = this.popover(panel, origin, (isFinished) => this.close(isFinished));
    this.panel.element.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget === this.host.quill.root)
        queueMicrotask(
          () => this.host.quill.hasFocus() && this.panel?.origin === origin && this.close(false),
        );
    });
    this.host.onOpen(origin);
  }

  private close(isFinished: boolean): void {
    if (isFinished) restoreFocus(this.host.quill);
    this.panel?.close();
    this.panel = undefined;
    this.host.onOpen(undefined);
    this.schedule();
  }

  private popover(
    panel: Panel,
    origin: Element,
    onClose: (isFinished: boolean) => unknown,
  ): Popover {
    return this.zone.run(() =>
      openPopover(panel, origin, {
        injector: this.host.injector,
        parent: this.editor,
        labels: this.labels(),
        onClose,
      }),
    );
  }

  private context(label: string): PanelContext {
    const { quill, settings } = this.host;
    return {
      quill,
      label,
      range: savedRange(quill),
      labels: this.labels(),
      messages: settings.messages,
      run: (command) => runAsUndoStep(quill, restoreFocus(quill), command),
    };
  }

  private labels(): ControlLabels {
    return { ...englishLabels, ...this.host.settings.controlLabels };
  }
}
