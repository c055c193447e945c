import { scriptText } from 'ngx-intake/private/document';
import { elementBeside, type Source } from './tidier';

/**
 * Selects the formulas of KaTeX, MathJax 2 and 3, MediaWiki and plain MathML. The libraries write
 * each formula in several forms at once.
 */
const rendered =
  '.katex, .mwe-math-element, mjx-container, .MathJax, .MathJax_CHTML, .MathJax_SVG, .MathJax_MathML, script[type^="math/tex"], math';

/**
 * Replaces each formula with a single form: its TeX source if present, or else its MathML as plain
 * text.
 */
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
      (math
        ? mathToText(math)
        : (formula.getAttribute('aria-label') ?? formula.textContent)
      ).trim();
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
  // A selection that starts inside a KaTeX formula has both forms without their wrapper.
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

/** Converts MathML to one line of text, as a person would type it. */
function mathToText(element: Element): string {
  if (/^(annotation(-xml)?|mphantom|script|style)$/.test(element.localName)) return '';
  // MathML puts invisible operators between a function and its argument, and between factors.
  if (!element.firstElementChild)
    return element.localName === 'mspace'
      ? ' '
      : element.textContent
          .replace(/[\u2061-\u2064]/g, '')
          .replace(/^\s*\n\s*|(?<!\s)\s*\n\s*$/g, '');
  const parts = [...element.children].map(mathToText);
  const [first = '', second = '', third = ''] = parts;
  switch (element.localName) {
    case 'mfrac':
      return bracketFraction(element, `${grouped(first)}/${grouped(second)}`);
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

/**
 * Puts a fraction in parentheses if it is directly next to a factor, so that 2½ does not become
 * 21/2.
 */
function bracketFraction(
  { previousElementSibling, nextElementSibling }: Element,
  fraction: string,
): string {
  return [previousElementSibling, nextElementSibling].some(
    (each) => each && !/^(mo|annotation)$/.test(each.localName),
  )
    ? `(${fraction})`
    : fraction;
}
