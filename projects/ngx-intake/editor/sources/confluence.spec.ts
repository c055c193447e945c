import { valueOfPaste } from '../fixtures/sources.fixture';

const done = '<li data-list="checked">a</li>';
const open = '<li data-list="unchecked">b</li>';
const nested = `<ul><li data-list="checked">a<ul>${open}</ul></li></ul>`;

describe('the tasks of Confluence and Jira', () => {
  const shown = (text: string, state: string): string =>
    `<div data-task-local-id="${text}"><div style="display:flex"><span><input type="checkbox" ${state}><svg width="16"><path/></svg></span><div>${text}</div></div></div>`;
  const cases: Record<string, [given: string, result: string]> = {
    'a list of Confluence Server': [
      '<ul class="inline-task-list"><li class="checked" style="list-style:none"><span>a</span><ul class="inline-task-list"><li>b</li></ul></li></ul>',
      nested,
    ],
    'a list that has only the class of a finished task': [
      '<ul><li class="checked">a</li><li>b</li></ul>',
      `<ul>${done}${open}</ul>`,
    ],
    'a task without its list': ['<li data-inline-task-id="7">b</li>', `<ul>${open}</ul>`],
    'a task with bullets under it': [
      '<ul class="inline-task-list"><li class="checked">a<ul><li>b</li></ul></li></ul>',
      '<ul><li data-list="checked">a<ul><li>b</li></ul></li></ul>',
    ],
    'the cloud editor': [
      '<div data-node-type="actionList" style="list-style:none"><div data-task-local-id="1" data-task-state="DONE">a</div><div data-node-type="actionList"><div data-task-local-id="2" data-task-state="TODO">b</div></div></div>',
      nested,
    ],
    'a cloud page': [
      `<div data-task-list-local-id="1">${shown('a', 'checked')}<div data-task-list-local-id="2">${shown('b', '')}</div></div>`,
      nested,
    ],
  };
  for (const [name, [html, result]] of Object.entries(cases))
    it(`keep their ticks from ${name}`, async () => expect(await valueOfPaste(html)).toBe(result));
});
