import { png } from '../../fixtures/images.fixture';
import { figure } from '../../fixtures/marked-html.fixture';
import { openTools } from '../../fixtures/tools.fixture';

const img = `<img src="${png('a')}" width="120">`;
const withStart = (attributes: string, html = figure(img, 'ab')) =>
  html.replace('<figure', `<figure ${attributes}`);

describe('a figure', () => {
  for (const [place, html] of Object.entries({
    picture: figure(`[${img}]`, 'ab'),
    caption: figure(img, 'a|b'),
  }))
    it(`is aligned with its caption from its ${place}`, async () => {
      const { click, value, find, settle } = await openTools(html);
      click('Align right');
      await settle();
      expect(value()).toBe(withStart('class="ql-align-right"'));
      expect(find('[aria-label="Align right"]').ariaPressed).toBe('true');
      click('Align left');
      expect(value()).toBe(figure(img, 'ab'));
    });

  it('stops floating when it is centred', async () => {
    const { click, value } = await openTools(
      withStart('style="float: left"', figure(`[${img}]`, 'ab')),
    );
    click('Centre');
    expect(value()).toBe(withStart('class="ql-align-center"'));
  });

  it('keeps its alignment and ids when its caption is edited', async () => {
    const html = `<figure class="ql-align-right">${img}<figcaption id="c"><em>a</em> b</figcaption></figure>`;
    const { quill, harness, value } = await openTools(`${html}<p>|`);
    quill.setSelection(0, 1, 'user');
    await harness.clickControl('Edit picture');
    await harness.submitForm({ Caption: 'a c' });
    expect(value()).toBe(`${html.replace(' b', ' c')}<p><br></p>`);
  });

  it('leaves room for text beside it, however long its caption is', async () => {
    const { find } = await openTools(
      `${withStart('style="float: left"', figure(img, 'word '.repeat(60)))}<p>|a`,
    );
    expect(find('figure').offsetWidth).toBe(120);
  });
});
