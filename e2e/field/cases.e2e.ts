import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { inEachEngine } from '../support/suite';
import { fieldApp, play, type Case } from './play';

const folder = 'e2e/field/cases';
const cases: Case[] = readdirSync(folder).flatMap((file) =>
  JSON.parse(readFileSync(`${folder}/${file}`, 'utf8')),
);

inEachEngine('field cases', fieldApp, (session) => {
  for (const sample of cases) {
    const name =
      sample.name ?? `${sample.filter} in ${sample.locale}: ${JSON.stringify(sample.steps)}`;
    it(name, () => play(session.browser, sample));
  }
});
