import { classesOf } from 'ngx-intake/private/document';
import { elementBeside, moveContent, type Source } from './tidier';

const cloudList = '[data-task-list-local-id], [data-node-type="actionList"]';
const cloudTask = '[data-task-local-id]';

/** Rewrites the tasks of Confluence and Jira as checklists. */
export function tidyConfluence(body: HTMLElement, source: Source): void {
  const mark = (item: Element, isDone: boolean): void => {
    item.setAttribute('data-list', isDone ? 'checked' : 'unchecked');
    source.reworded();
  };

  // Confluence Server draws the box with CSS, and marks a finished task with a class.
  const parents = [...body.querySelectorAll('li[data-inline-task-id], ul > li.checked')].map(
    (item) => item.parentElement!,
  );
  for (const list of new Set([...body.querySelectorAll('ul.inline-task-list'), ...parents]))
    for (const item of list.querySelectorAll(':scope > li'))
      mark(item, classesOf(item).includes('checked'));

  // The cloud products use `div` elements. Their editor states the state, and a page has a check box.
  for (const task of body.querySelectorAll(cloudTask)) {
    const box = task.querySelector('input[type="checkbox"]');
    const ownBox = box?.closest(cloudTask) === task ? box : undefined;
    const state = task.getAttribute('data-task-state');
    const item = elementBeside(task, 'li', {});
    mark(item, state ? state === 'DONE' : !!ownBox?.hasAttribute('checked'));
    ownBox?.remove();
    task.replaceWith(moveContent(task, item));
  }
  for (const list of body.querySelectorAll(cloudList))
    list.replaceWith(moveContent(list, elementBeside(list, 'ul', {})));
}
