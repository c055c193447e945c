import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, withHashLocation } from '@angular/router';
import { App } from './app/app';
import { routes } from './app/routes';

bootstrapApplication(App, {
  // With the page in the hash, any static host serves every page, under any path.
  providers: [provideBrowserGlobalErrorListeners(), provideRouter(routes, withHashLocation())],
}).catch(console.error);
