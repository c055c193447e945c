import type { Routes } from '@angular/router';

export const routes: Routes = [
  {
    path: 'paste',
    title: 'ngx-intake',
    loadComponent: () => import('./pages/paste-page').then((page) => page.PastePage),
  },
  {
    path: 'invoice',
    title: 'An invoice · ngx-intake',
    loadComponent: () => import('./pages/invoice-page').then((page) => page.InvoicePage),
  },
  {
    path: 'filters',
    title: 'Filters · ngx-intake',
    loadComponent: () => import('./pages/filters-page').then((page) => page.FiltersPage),
  },
  {
    path: 'masks',
    title: 'Masks · ngx-intake',
    loadComponent: () => import('./pages/masks-page').then((page) => page.MasksPage),
  },
  {
    path: 'person',
    title: 'Validators · ngx-intake',
    loadComponent: () => import('./pages/person-page').then((page) => page.PersonPage),
  },
  {
    path: 'editors',
    title: 'Editors · ngx-intake',
    loadComponent: () => import('./pages/editors-page').then((page) => page.EditorsPage),
  },
  {
    path: 'documents',
    title: 'Documents · ngx-intake',
    loadComponent: () => import('./pages/documents-page').then((page) => page.DocumentsPage),
  },
  { path: '**', redirectTo: 'paste' },
];
