import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <header>
      <strong>ngx-intake</strong>
      <nav aria-label="Pages">
        @for (page of pages; track page.path) {
          <a [routerLink]="page.path" routerLinkActive ariaCurrentWhenActive="page">{{
            page.name
          }}</a>
        }
      </nav>
      <code>ng add ngx-intake</code>
    </header>
    <main><router-outlet /></main>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly pages = [
    { path: '/paste', name: 'Try it' },
    { path: '/invoice', name: 'Invoice' },
    { path: '/filters', name: 'Filters' },
    { path: '/masks', name: 'Masks' },
    { path: '/person', name: 'Validators' },
    { path: '/editors', name: 'Editors' },
    { path: '/documents', name: 'Documents' },
  ];
}
