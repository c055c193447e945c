// Contract tests. They use a bare Quill, so they fail only if Quill, Parchment or ngx-quill has changed.
import { Component, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { QuillEditorComponent, QuillService } from 'ngx-quill';
import Quill, { Delta, Parchment } from 'quill';
import { of } from 'rxjs';
import { quillContainers } from './blots/container-blots';
import {
  balanceCells,
  compositionEnd,
  createDelta,
  defaultBindings,
  globalRegistryOf,
  internalsOf,
  isComposing,
  isLineBlot,
  isParentBlot,
  moduleNamesOf,
  moduleOf,
  parchmentOf,
  quillContainerIn,
  refusedLinkUrl,
  scopes,
  scrollClassOf,
  scrollOf,
  setUiNode,
  useFastContains,
  withExtraValue,
  type ModuleInternals,
  type QuillInternals,
  type ScrollInternals,
  type TextLineBlot,
} from './internals';

/** Every member that `internals.ts` names. One with no contract below does not compile. */
type Reach =
  | {
      [
        Part in Exclude<keyof QuillInternals, 'scroll'>
      ]: `${Part}.${keyof QuillInternals[Part] & string}`;
    }[Exclude<keyof QuillInternals, 'scroll'>]
  | `scroll.${keyof ScrollInternals}`
  | {
      [Name in keyof ModuleInternals]: `${Name}.${keyof ModuleInternals[Name] & string}`;
    }[keyof ModuleInternals];

/** What the editor relies on, and a check that returns true while it holds. */
type Contract = [reliesOn: string, holds: () => boolean | Promise<boolean>];

let quill: Quill;
let inside: QuillInternals;
const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
const firstText = () => quill.root.firstChild!.firstChild as Text;
const firstLine = () => quill.getLine(0)[0] as TextLineBlot;
const fire = (type: string) => quill.root.dispatchEvent(new Event(type));

/** Whether Quill calls a method through its object, so that replacing it there has an effect. */
function isCalled(owner: any, name: string, action: () => unknown) {
  const spy = spyOn(owner, name).and.callThrough();
  action();
  return spy.calls.any();
}

function inTable(name: string, action: (table: any) => unknown) {
  quill.setContents([{ insert: 'a' }, { insert: '\n', attributes: { table: 'row' } }]);
  quill.setSelection(0);
  return isCalled(moduleOf(quill, 'table'), name, () => action(quill.getModule('table')));
}

const tableMethod = (name: string, ...args: unknown[]): Contract => [
  'changes the table at the selection',
  () =>
    inTable(name, (table) => table[name](...args)) &&
    quill.root.querySelectorAll('td').length !== 1,
];

const members: Record<Reach, Contract> = {
  'editor.applyDelta': [
    "is what `updateContents` calls, with the caller's own list of ops",
    () => {
      const change = new Delta().insert('x');
      const spy = spyOn(inside.editor, 'applyDelta').and.callThrough();
      quill.updateContents(change);
      return spy.calls.first().args[0].ops === change.ops;
    },
  ],
  'editor.delta': [
    'is what `getContents` reads',
    () => {
      inside.editor.delta = new Delta().insert('xy\n');
      return quill.getText(0, 2) === 'xy';
    },
  ],
  'editor.formatLine': [
    'is what `format` calls for a line format',
    () => isCalled(inside.editor, 'formatLine', () => quill.format('header', 1)),
  ],
  'editor.formatText': [
    'is what `format` calls for selected text',
    () => {
      quill.setSelection(0, 1);
      return isCalled(inside.editor, 'formatText', () => quill.format('bold', true));
    },
  ],
  'editor.getDelta': [
    'is how Quill lists its document after a change',
    () => isCalled(inside.editor, 'getDelta', () => quill.insertText(0, 'x')),
  ],
  'editor.getFormat': [
    'is what `getFormat` calls',
    () => isCalled(inside.editor, 'getFormat', () => quill.getFormat(0, 1)),
  ],
  'editor.insertEmbed': [
    'is what `insertEmbed` calls',
    () => isCalled(inside.editor, 'insertEmbed', () => quill.insertEmbed(0, 'image', '//:0')),
  ],
  'editor.insertText': [
    'is what `insertText` calls',
    () => isCalled(inside.editor, 'insertText', () => quill.insertText(0, 'a')),
  ],
  'editor.update': [
    'returns the change that was really made to the blots',
    () => {
      inside.scroll.insertAt(0, 'x');
      return same(inside.editor.update(new Delta().insert('y')).ops, [{ insert: 'x' }]);
    },
  ],
  'scroll.batch': [
    'is set during a composition, and holds changes back',
    () => {
      fire('compositionstart');
      firstText().data = 'x';
      quill.update();
      return !!inside.scroll.batch && quill.getText(0, 2) === 'ab';
    },
  ],
  'scroll.batchEnd': [
    'ends a batch',
    () => {
      fire('compositionstart');
      inside.scroll.batchEnd();
      return inside.scroll.batch === false;
    },
  ],
  'scroll.create': [
    'is how blots make their containers',
    () => isCalled(inside.scroll, 'create', () => quill.formatLine(0, 1, 'list', 'bullet')),
  ],
  'scroll.insertContents': [
    'is what `setContents` calls, on an emptied document',
    () => {
      let length = 0;
      spyOn(inside.scroll, 'insertContents').and.callFake(() => (length = quill.getLength()));
      quill.setContents([{ insert: 'x\n' }]);
      return length === 1;
    },
  ],
  'scroll.line': [
    'returns the line at a position and the offset in it',
    () => inside.scroll.line(1)[0] === firstLine() && inside.scroll.line(1)[1] === 1,
  ],
  'scroll.observer': [
    'holds the changes of the page that Quill has not seen yet',
    () => {
      firstText().data = 'x';
      return inside.scroll.observer.takeRecords().some(({ target }) => target === firstText());
    },
  ],
  'scroll.optimize': [
    "runs after the browser's edits and after those of the API",
    () => {
      const spy = spyOn(inside.scroll, 'optimize').and.callThrough();
      const calls = [() => (firstText().data = 'x'), () => quill.insertText(0, 'y')].map((edit) => {
        spy.calls.reset();
        edit();
        quill.update();
        return spy.calls.allArgs();
      });
      return calls[0].some(([records]) => records?.length) && calls[1].length > 0;
    },
  ],
  'scroll.update': [
    'takes in the changes of the page',
    () => {
      firstText().data = 'x';
      inside.scroll.update();
      return quill.getText() === 'x\n';
    },
  ],
  'selection.getBounds': [
    'measures from the corner of the viewport',
    () =>
      Math.abs(
        inside.selection.getBounds(0)!.left - firstLine().domNode.getBoundingClientRect().left,
      ) < 1,
  ],
  'selection.getNativeRange': [
    "is how Quill reads the browser's selection",
    () => isCalled(inside.selection, 'getNativeRange', () => quill.getSelection()),
  ],
  'selection.hasFocus': [
    'is what `hasFocus` calls',
    () => isCalled(inside.selection, 'hasFocus', () => quill.hasFocus()),
  ],
  'selection.lastRange': [
    'is the selection, and null after a blur',
    () => {
      quill.setSelection(1, 1);
      const { index, length } = inside.selection.lastRange!;
      quill.blur();
      return index === 1 && length === 1 && inside.selection.lastRange === null;
    },
  ],
  'selection.savedRange': [
    'outlives a blur',
    () => {
      quill.setSelection(1, 1);
      quill.blur();
      return inside.selection.savedRange.index === 1;
    },
  ],
  'selection.normalizeNative': [
    'returns null for a range outside the editor',
    () => inside.selection.normalizeNative(new Range()) === null,
  ],
  'selection.normalizedToRange': [
    "turns a DOM range into Quill's positions",
    () => {
      const native = new Range();
      native.setStart(firstText(), 1);
      return (
        inside.selection.normalizedToRange(inside.selection.normalizeNative(native)!).index === 1
      );
    },
  ],
  'selection.setNativeRange': [
    "is how Quill sets the browser's selection",
    () => isCalled(inside.selection, 'setNativeRange', () => quill.setSelection(1)),
  ],
  'history.change': [
    'is what `undo` calls',
    () => isCalled(inside.history, 'change', () => quill.history.undo()),
  ],
  'history.currentRange': [
    'is where the next step puts the caret when it is undone',
    () => {
      inside.history.currentRange = { index: 2, length: 0 };
      quill.insertText(0, 'x');
      quill.history.undo();
      return quill.getSelection()?.index === 2;
    },
  ],
  'history.ignoreChange': [
    'is true just during an undo',
    () => {
      const seen: boolean[] = [];
      quill.on('text-change', () => seen.push(inside.history.ignoreChange));
      quill.insertText(0, 'x');
      quill.history.undo();
      return same(seen, [false, true]);
    },
  ],
  'history.options': [
    'has a `userOnly` that is read for each change',
    () => {
      inside.history.options.userOnly = true;
      return !isCalled(inside.history, 'record', () => quill.insertText(0, 'x', 'api'));
    },
  ],
  'history.record': [
    "works out a step with the change's own `invert`",
    () => {
      const change = new Delta().insert('x');
      return isCalled(change, 'invert', () => inside.history.record(change, quill.getContents()));
    },
  ],
  'history.stack': [
    'holds deltas whose own `invert` an undo calls',
    () => {
      quill.insertText(0, 'x');
      return isCalled(inside.history.stack.undo.at(-1)!.delta, 'invert', () =>
        quill.history.undo(),
      );
    },
  ],
  'composition.isComposing': [
    'is true from `compositionstart` on',
    () => !isComposing(quill) && fire('compositionstart') && isComposing(quill),
  ],
  'composition.handleCompositionEnd': [
    'ends a composition and emits `composition-end`',
    async () => {
      fire('compositionstart');
      let hasEnded = false;
      void compositionEnd(quill).then(() => (hasEnded = true));
      await inside.composition.handleCompositionEnd(new Event('compositionend'));
      return hasEnded && !isComposing(quill);
    },
  ],
  'emitter.emit': [
    'reaches the listeners of `on`',
    () => {
      const listener = jasmine.createSpy();
      quill.on('text-change', listener);
      inside.emitter.emit('text-change', new Delta());
      return listener.calls.any();
    },
  ],
  'emitter.handleDOM': [
    "passes the document's events to the selection",
    () => {
      getSelection()!.collapse(firstText(), 1);
      inside.emitter.handleDOM({ type: 'mouseup', target: quill.root } as never);
      return inside.selection.lastRange?.index === 1;
    },
  ],
  'uploader.constructor': [
    'has the default handler in `DEFAULTS`',
    () =>
      typeof inside.uploader.options.handler === 'function' &&
      inside.uploader.options.handler === inside.uploader.constructor.DEFAULTS.handler,
  ],
  'uploader.options': [
    "has the `mimetypes` that the toolbar's file picker accepts",
    () => {
      inside.uploader.options.mimetypes = ['image/gif'];
      return openPicker().accept === 'image/gif';
    },
  ],
  'uploader.upload': [
    "gets the files of the toolbar's file picker",
    () =>
      isCalled(inside.uploader, 'upload', () => openPicker().dispatchEvent(new Event('change'))),
  ],
  'uiNode.handleSelectionChange': [
    'is called when an arrow key has moved the caret',
    () =>
      isCalled(moduleOf(quill, 'uiNode'), 'handleSelectionChange', () => {
        quill.root.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp' }));
        document.dispatchEvent(new Event('selectionchange'));
      }),
  ],
  'table.insertRow': [
    'is what `insertRowBelow` calls',
    () => inTable('insertRow', (table) => table.insertRowBelow()),
  ],
  'table.insertColumn': [
    'is what `insertColumnRight` calls',
    () => inTable('insertColumn', (table) => table.insertColumnRight()),
  ],
  'table.insertTable': tableMethod('insertTable', 1, 2),
  'table.deleteRow': tableMethod('deleteRow'),
  'table.deleteColumn': tableMethod('deleteColumn'),
  'table.deleteTable': tableMethod('deleteTable'),
  'table.getTable': [
    'returns the table, the row, the cell and an offset',
    () => {
      let found: any[] = [];
      inTable('getTable', (table) => (found = table.getTable()));
      return same(
        found.map((each) => each.domNode?.localName ?? each),
        ['table', 'tr', 'td', 0],
      );
    },
  ],
};

function openPicker() {
  spyOn(HTMLInputElement.prototype, 'click');
  const toolbar = (quill.getModule('toolbar') as any).container as HTMLElement;
  toolbar.querySelector<HTMLElement>('button.ql-image')!.click();
  return toolbar.querySelector('input')!;
}

@Component({
  imports: [QuillEditorComponent, ReactiveFormsModule],
  template: '<quill-editor [formControl]="control" />',
})
class Host {
  readonly control = new FormControl('');
  readonly editor = viewChild.required(QuillEditorComponent);
}

async function openNgxQuill() {
  const getQuill = spyOn(TestBed.inject(QuillService), 'getQuill').and.returnValue(of(Quill));
  const fixture = TestBed.createComponent(Host);
  await fixture.whenStable();
  await new Promise((resolve) => setTimeout(resolve));
  return { ...fixture.componentInstance, element: fixture.nativeElement, getQuill };
}

const others: Record<string, Contract> = {
  "A line's delta()": [
    'is the same object until the line changes',
    () => {
      const before = firstLine().delta();
      const isKept = firstLine().delta() === before;
      quill.insertText(0, 'x');
      return isKept && firstLine().delta() !== before;
    },
  ],
  "A line's cache.delta": [
    'is what `delta()` returns',
    () => (firstLine().cache.delta = new Delta()) === firstLine().delta(),
  ],
  'The kind of a blot': [
    'shows in its `delta` and `children`',
    () => {
      quill.setContents([
        { insert: { video: 'about:blank' } },
        { insert: 'a\n', attributes: { list: 'bullet' } },
      ]);
      const [video, item] = quill.getLines();
      return same(
        [video, item, item.parent].map((blot) => [isLineBlot(blot), isParentBlot(blot)]),
        [
          [true, false],
          [true, true],
          [false, true],
        ],
      );
    },
  ],
  "A parent's children.contains": [
    'is asked before a child moves, and needs only the links between the children',
    () => {
      useFastContains(inside.scroll);
      const isAsked = isCalled(inside.scroll.children, 'contains', () => quill.insertText(1, '\n'));
      quill.deleteText(0, 2);
      return isAsked && quill.root.innerHTML === '<p>b</p>' && quill.getLines().length === 1;
    },
  ],
  "A parent's uiNode": [
    'stays first, and is no content',
    () => {
      const node = document.createElement('span');
      node.textContent = 'not content';
      setUiNode(firstLine(), node);
      quill.insertText(0, 'x');
      return firstLine().domNode.firstChild === node && quill.getText() === 'xab\n';
    },
  ],
  'A leaf of length 0': [
    'stays in the page, and is not in the delta',
    () => {
      const Empty = class extends Parchment.EmbedBlot {
        override length = () => 0;
      };
      firstLine().appendChild(new Empty(inside.scroll, document.createElement('br')));
      quill.insertText(0, 'x');
      return quill.root.innerHTML === '<p>xab<br></p>' && quill.getContents().ops.length === 1;
    },
  ],
  "A container's checkMerge": [
    'decides whether it merges with the next',
    () => {
      spyOn(
        (Quill.import('formats/list-container') as any).prototype,
        'checkMerge',
      ).and.returnValue(false);
      quill.setContents([{ insert: 'a\nb\n', attributes: { list: 'bullet' } }]);
      return quill.root.childElementCount === 2;
    },
  ],
  "A table's balanceCells": [
    'fills short rows',
    () => {
      const cells = (row: string, text: string) => ({ insert: text, attributes: { table: row } });
      quill.setContents([cells('one', 'a\nb\n'), cells('two', 'c\n')]);
      balanceCells(Quill.import('formats/table-container') as any, inside.scroll.children.head!);
      return quill.root.querySelectorAll('td').length === 4;
    },
  ],
  "Parchment's scopes": [
    'have the values in `scopes`',
    () => Object.entries(scopes).every(([name, value]) => (Parchment.Scope as any)[name] === value),
  ],
  "An instance's constructor": [
    'imports Parchment and Delta',
    () => parchmentOf(quill).Scope === Parchment.Scope && createDelta(quill) instanceof Delta,
  ],
  'DEFAULTS.registry': [
    "is the registry of the global formats, with Quill's containers",
    () =>
      globalRegistryOf(Quill).query('bold') === Quill.import('formats/bold') &&
      quillContainers.every((name) => globalRegistryOf(Quill).query(name)),
  ],
  'The class of the root blot': [
    "is taken from an editor's registry",
    () => {
      const Scroll = class extends (scrollClassOf(Quill) as any) {};
      const registry = Object.create(globalRegistryOf(Quill));
      registry.query = (name: any, scope: any) =>
        name === 'scroll' ? Scroll : globalRegistryOf(Quill).query(name, scope);
      return scrollOf(new Quill(document.createElement('div'), { registry })) instanceof Scroll;
    },
  ],
  "An attributor's whitelist": [
    'can be widened on a copy alone',
    () => {
      const align = Quill.import('formats/align') as Parchment.Attributor;
      const line = document.createElement('p');
      return withExtraValue(align, 'left').add(line, 'left') && !align.add(line, 'left');
    },
  ],
  "A link's SANITIZED_URL": [
    'takes the place of a refused address',
    () => {
      const Link = Quill.import('formats/link') as any;
      return Link.create('javascript:a').getAttribute('href') === refusedLinkUrl(Link);
    },
  ],
  'The default key bindings': [
    'have the names in `defaultBindings`',
    () => {
      const { bindings } = (Quill.import('modules/keyboard') as any).DEFAULTS;
      return Object.values(defaultBindings)
        .flat()
        .every((name) => name in bindings);
    },
  ],
  'options.modules': ['names the modules in use', () => moduleNamesOf(quill).includes('table')],
  "The container's innerHTML": [
    'is set to the empty string as Quill starts',
    () => {
      const [container, set] = [document.createElement('div'), jasmine.createSpy()];
      new Quill(Object.defineProperty(container, 'innerHTML', { get: () => '', set }));
      return same(set.calls.allArgs(), [['']]);
    },
  ],
  "ngx-quill's container": [
    'has the attribute `quill-editor-element`',
    async () => {
      const { editor, element } = await openNgxQuill();
      return quillContainerIn(element) === editor().quillEditor.container;
    },
  ],
  "ngx-quill's QuillService.getQuill": [
    'is where its component gets Quill from',
    async () => (await openNgxQuill()).getQuill.calls.any(),
  ],
  "ngx-quill's writeValue": [
    'is called through the component for each write',
    async () => {
      const { editor, control } = await openNgxQuill();
      return isCalled(editor(), 'writeValue', () => control.setValue('<p>a</p>'));
    },
  ],
};

describe("What the editor uses past Quill's public API:", () => {
  let host: HTMLElement;
  beforeEach(() => {
    host = document.body.appendChild(document.createElement('div'));
    quill = new Quill(host.appendChild(document.createElement('div')), {
      theme: 'snow',
      modules: { table: true, toolbar: ['image'] },
    });
    inside = internalsOf(quill);
    quill.setText('ab\n');
    quill.history.clear();
  });
  afterEach(() => host.remove());

  for (const [name, [reliesOn, holds]] of Object.entries({ ...members, ...others })) {
    it(`${name} ${reliesOn}`, async () => {
      const outcome = await (async () => holds())().catch(String);
      expect(outcome)
        .withContext(
          `Quill, Parchment or ngx-quill has changed. The editor relies on this, and it no longer holds: ${name} ${reliesOn}. Adapt the code that uses it, starting from quill/internals.ts.`,
        )
        .toBeTrue();
    });
  }
});
