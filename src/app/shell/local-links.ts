import { Directive } from '@angular/core';

/** Follows a link to a place within the element. The hash itself belongs to the router. */
@Directive({ selector: '[appLocalLinks]', host: { '(click)': 'follow($event)' } })
export class LocalLinks {
  protected follow(event: Event): void {
    const address = (event.target as Element).closest('a[href^="#"]')?.getAttribute('href');
    if (!address) return;
    event.preventDefault();
    (event.currentTarget as Element)
      .querySelector(`[id="${CSS.escape(address.slice(1))}"]`)
      ?.scrollIntoView();
  }
}
