import type Quill from 'quill';
import { restoreFocus } from '../../quill/selection/ranges';
import { columnShares } from './column-shares';

const MIN_PICTURE = 16;
const MIN_COLUMN = 24;
const KEY_STEP = 10;

/** What the handles need from their owner. A resize is reported once, when the drag ends. */
export interface HandleHost {
  pictureLabel(): string;
  resizePicture(width: number): void;
  resizeColumns(table: HTMLTableElement, shares: number[]): void;
}

type Rect = Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>;

/** Draws frames and handles over the text. Their elements are outside Quill's root, because Quill takes any change inside for an edit. */
export class Handles {
  private readonly layer: HTMLElement;
  private readonly frame: HTMLElement;
  private readonly corner: HTMLElement;
  private readonly grips: HTMLElement[] = [];
  private image?: HTMLImageElement;
  private table?: HTMLTableElement;
  private isDragging = false;

  constructor(
    private readonly quill: Quill,
    private readonly host: HandleHost,
  ) {
    this.layer = quill.addContainer('intake-handles');
    this.frame = this.add('intake-frame', this.layer);
    this.corner = Object.assign(this.add('intake-corner', this.frame), {
      tabIndex: 0,
      role: 'slider',
    });
    this.corner.addEventListener('pointerdown', (event) => this.dragPicture(event));
    this.corner.addEventListener('keydown', (event) => this.onKeydown(event));
  }

  /** Draws a frame around a picture, and a grip on each border between a table's columns. */
  show(image: HTMLImageElement | undefined, table: HTMLTableElement | undefined): void {
    if (this.isDragging) return;
    [this.image, this.table] = [image, table];
    const framed = image?.getBoundingClientRect();
    this.frame.hidden = !framed;
    this.corner.hidden = !image;
    if (framed) this.place(this.frame, framed);
    if (image)
      Object.assign(this.corner, {
        ariaLabel: this.host.pictureLabel(),
        ariaValueNow: `${image.offsetWidth}`,
        ariaValueMin: `${MIN_PICTURE}`,
        ariaValueMax: `${this.roomFor(image)}`,
      });
    this.showGrips(table);
  }

  contains(node: Node | null): boolean {
    return this.layer.contains(node);
  }

  destroy(): void {
    this.layer.remove();
  }

  private showGrips(table: HTMLTableElement | undefined): void {
    const shares = table ? columnShares(table).slice(0, -1) : [];
    for (const grip of this.grips.splice(shares.length)) grip.remove();
    if (!table) return;
    const { left, right, top, width, height } = table.getBoundingClientRect();
    // Measuring inside the loop would make the browser lay out the page again for each column.
    const origin = this.layer.getBoundingClientRect();
    const isLeftToRight = this.way(table) > 0;
    let passed = 0;
    shares.forEach((share, column) => {
      if (column === this.grips.length) {
        this.grips.push(this.add('intake-grip', this.layer));
        this.grips[column].addEventListener('pointerdown', (event) =>
          this.dragColumn(event, column),
        );
      }
      passed += (share * width) / 100;
      const border = isLeftToRight ? left + passed : right - passed;
      this.place(this.grips[column], { left: border, top, width: 0, height }, origin);
    });
  }

  private dragPicture(event: PointerEvent): void {
    const image = this.image!;
    const { left, top, width, height } = image.getBoundingClientRect();
    const widthAt = (moved: number): number => this.fitted(width + moved * this.way(), image);
    this.drag(
      event,
      (moved) =>
        this.place(this.frame, {
          left: this.way() > 0 ? left : left + width - widthAt(moved),
          top,
          width: widthAt(moved),
          height: (height * widthAt(moved)) / width,
        }),
      (moved) => this.host.resizePicture(widthAt(moved)),
    );
  }

  private onKeydown(event: KeyboardEvent): void {
    const steps = {
      ArrowUp: 1,
      ArrowDown: -1,
      ArrowRight: this.way(),
      ArrowLeft: -this.way(),
      Escape: 0,
    }[event.key];
    if (steps === undefined || !this.image) return;
    event.preventDefault();
    event.stopPropagation();
    if (!steps) return void restoreFocus(this.quill);
    // The last key may have made the picture anew, and it takes no room until it has loaded.
    const width = this.image.offsetWidth || Number(this.image.getAttribute('width'));
    this.host.resizePicture(this.fitted(width + steps * KEY_STEP, this.image));
    this.corner.focus();
  }

  private dragColumn(event: PointerEvent, column: number): void {
    const table = this.table!;
    const widths = columnShares(table).map((share) => (share * table.offsetWidth) / 100);
    const grown = (moved: number): number =>
      Math.min(
        Math.max(moved * this.way(table), MIN_COLUMN - widths[column]),
        widths[column + 1] - MIN_COLUMN,
      );
    const { style } = this.grips[column];
    const start = parseFloat(style.left);
    this.drag(
      event,
      (moved) => (style.left = `${start + grown(moved) * this.way(table)}px`),
      (moved) =>
        this.host.resizeColumns(
          table,
          widths.toSpliced(
            column,
            2,
            widths[column] + grown(moved),
            widths[column + 1] - grown(moved),
          ),
        ),
    );
  }

  private drag(
    start: PointerEvent,
    onMove: (moved: number) => void,
    onEnd: (moved: number) => void,
  ): void {
    if (start.button) return;
    const handle = start.currentTarget as HTMLElement;
    const listening = new AbortController();
    const { signal } = listening;
    const finish = ({ type, clientX }: PointerEvent): void => {
      listening.abort();
      this.isDragging = false;
      onMove(0);
      if (type === 'pointerup' && Math.abs(clientX - start.clientX) > 2)
        onEnd(clientX - start.clientX);
    };
    this.isDragging = true;
    handle.setPointerCapture(start.pointerId);
    // The focus and the selection stay in the text.
    handle.addEventListener('mousedown', (event) => event.preventDefault(), { signal });
    handle.addEventListener('pointermove', ({ clientX }) => onMove(clientX - start.clientX), {
      signal,
    });
    for (const type of ['pointerup', 'pointercancel'] as const)
      handle.addEventListener(type, finish, { signal });
  }

  private fitted(width: number, image: HTMLImageElement): number {
    return Math.round(Math.min(Math.max(width, MIN_PICTURE), this.roomFor(image)));
  }

  private roomFor(image: HTMLImageElement): number {
    return (image.closest('td, th') ?? this.quill.root).clientWidth;
  }

  /** 1 where the text or the table runs to the right, and -1 where it runs to the left. */
  private way(element: Element = this.layer): number {
    return getComputedStyle(element).direction === 'rtl' ? -1 : 1;
  }

  private place(
    { style }: HTMLElement,
    { left, top, width, height }: Rect,
    origin: Rect = this.layer.getBoundingClientRect(),
  ): void {
    Object.assign(style, {
      left: `${left - origin.left}px`,
      top: `${top - origin.top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }

  private add(className: string, parent: Element): HTMLElement {
    return parent.appendChild(
      Object.assign(parent.ownerDocument.createElement('div'), { className }),
    );
  }
}
