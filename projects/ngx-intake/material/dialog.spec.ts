import { Component, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatDialog } from '@angular/material/dialog';
import { IntakeEditor } from 'ngx-intake/editor';

@Component({ imports: [IntakeEditor], template: '<intake-editor /><button>Save</button>' })
class First {}

@Component({ imports: [IntakeEditor], template: '<input /><intake-editor cdkFocusInitial />' })
class Marked {}

@Component({ imports: [IntakeEditor], template: '<input /><intake-editor />' })
class Second {}

describe('an editor in a MatDialog', () => {
  const cases: [string, Type<unknown>, string][] = [
    ['gets the first focus in its text', First, '.ql-editor'],
    ['gets it with cdkFocusInitial', Marked, '.ql-editor'],
    ['leaves it to a field before it', Second, 'input'],
  ];
  for (const [name, content, focused] of cases)
    // With a delay the dialog sets the focus after the editor has loaded, and otherwise before.
    for (const delayFocusTrap of [true, false])
      it(`${name}, ${delayFocusTrap ? 'after' : 'before'} it has loaded`, async () => {
        const warn = spyOn(console, 'warn');
        const dialog = TestBed.inject(MatDialog).open(content, {
          delayFocusTrap,
          enterAnimationDuration: 300,
        });
        await new Promise((resolve) => dialog.afterOpened().subscribe(resolve));
        while (!document.querySelector('[role=dialog] [role=toolbar]'))
          await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
        expect(document.activeElement).toBe(document.querySelector(`[role=dialog] ${focused}`));
        expect(
          document.querySelector('[role=dialog] intake-editor')!.getAttribute('tabindex'),
        ).not.toBe('0');
        expect(warn).not.toHaveBeenCalled();
      });
});
