import { scriptText } from 'ngx-intake/private/document';
import { elementBeside, type Source } from './tidier';

/** What KaTeX, MathJax 3 and 2 and MediaWiki put around a formula, which they all write more than once. */
const rendered =
  '.katex, .mwe-math-element, mjx-container, .MathJax, .MathJax_CHTML, .MathJax_SVG, .MathJax_MathML, script[type^="math/tex"], math';

/** Gives each formula once: as its TeX where that came along, and else as its MathML on one line. */
export function tidyFormulas(_: HTMLElement, source: Source): void {
  for (const preview of source.find('.MathJax_Preview')) preview.remove();
  for (const formula of source.find(rendered)) {
    if (!formula.isConnected) continue;
    const script = (
      formula.parentElement!.matches('[class*="Display"], .MJXc-display')
        ? formula.parentElement!
        : formula
    ).nextElementSibling;
    const twin =
      formula.matches('[class*="MathJax"]') && script?.matches('script[type^="math/tex"]')
        ? script
        : undefined;
    const tex = texOf(twin ?? formula);
    const math = formula.matches('math') ? formula : formula.querySelector('math');
    const text =
      tex ??
      (math ? linear(math) : (formula.getAttribute('aria-label') ?? formula.textContent)).trim();
    twin?.remove();
    const isBlock = formula.matches(
      '[display="block"], [display="true"], [type*="mode=display"], .katex-display > *',
    );
    if (!text) source.lose({ kind: 'formula' });
    formula.replaceWith(
      elementBeside(
        formula,
        isBlock ? 'div' : 'span',
        {},
        tex ? elementBeside(formula, 'span', { 'data-formula': tex }) : text,
      ),
    );
    source.reworded();
  }
  // A selection that begins in a formula has its two forms with nothing around them.
  for (const twin of source.find('.katex-mathml + .katex-html')) twin.remove();
}

function texOf(formula: Element): string | undefined {
  const tex = formula.matches('script')
    ? formula.textContent
    : (formula.querySelector('annotation[encoding*="tex" i]')?.textContent ??
      formula.querySelector('math[data-latex]')?.getAttribute('data-latex') ??
      formula.querySelector('img[class*="mwe-math"]')?.getAttribute('alt'));
  return (
    tex
      ?.trim()
      .replace(/^\{\\(?:display|text)style\s+(.*)\}$/s, '$1')
      .trim() || undefined
  );
}

/** MathML as a person would type it. */
function linear(element: Element): string {
  if (/^(annotation(-xml)?|mphantom|script|style)$/.test(element.localName)) return '';
  // Invisible operators stand between a function and its argument, and between factors.
  if (!element.firstElementChild)
    return element.localName === 'mspace'
      ? ' '
      : element.textContent
          .replace(/[\u2061-\u2064]/g, '')
          .replace(/^\s*\n\s*|(?<!\s)\s*\n\s*$/g, '');
  const parts = [...element.children].map(linear);
  const [first = '', second = '', third = ''] = parts;
  switch (element.localName) {
    case 'mfrac':
      return beside(element, `${grouped(first)}/${grouped(second)}`);
    case 'msqrt':
      return `√${grouped(parts.join(''))}`;
    case 'mroot':
      return `${grouped(first)}^(1/${grouped(second)})`;
    case 'msup':
    case 'mover':
      return grouped(first) + scriptText(second, 'super');
    case 'msub':
    case 'munder':
      return grouped(first) + scriptText(second, 'sub');
    case 'msubsup':
    case 'munderover':
      return grouped(first) + scriptText(second, 'sub') + scriptText(third, 'super');
    case 'mfenced':
      return (
        (element.getAttribute('open') ?? '(') +
        parts.join(', ') +
        (element.getAttribute('close') ?? ')')
      );
    case 'mtable':
      return parts.join('; ');
    case 'mtr':
      return parts.join(', ');
    default:
      return parts.join('');
  }
}

function grouped(text: string): string {
  return /^([\d.]+|\p{L}+|.|\([^()]*\))$/u.test(text) ? text : `(${text})`;
}

/** A fraction straight beside a factor would swallow it: 2½ is not 21/2. */
function beside({ previousElementSibling, nextElementSibling }: Element, fraction: string): string {
  return [previousElementSibling, nextElementSibling].some(
    (each) => each && !/^(mo|annotation)$/.test(each.localName),
  )
    ? `(${fraction})`
    : fraction;
}
