import type { FilterProblem } from 'ngx-intake';
import { followedBy, isVisible } from './grammar';
import type { CompleteLanguage } from './language';

const like = ({ expected }: FilterProblem): string => `Gebruik deze notatie: ${expected}.`;
const withExample = /* @__PURE__ */ followedBy(like);

/** Dutch, model-written. */
export const nl: CompleteLanguage = {
  locale: 'nl',
  words: ({ bytes, count, lost, number }) => ({
    field: {
      syntax: 'Voer één getal in, in cijfers en zonder iets erbij.',
      ambiguous: ({ about, expected }) =>
        about
          ? `Dag en maand kunnen verwisseld zijn. Voer de datum in als ${expected}.`
          : 'Het scheidingsteken kan duizendtallen of decimalen aangeven. Verwijder het of typ het getal.',
      checksum: 'Er zit een fout in dit nummer. Controleer elk cijfer.',
      date: withExample('Voer een bestaande datum in.'),
      time: withExample('Voer een bestaande tijd in.'),
      phone:
        'Voer een geldig telefoonnummer in. Begin voor een ander land met + en het landnummer.',
      currency: ({ expected }) =>
        expected ? `Voer een bedrag in ${expected} in.` : 'Voer het getal in zonder valuta.',
      negative: 'Voer een getal in dat niet negatief is.',
      fraction: ({ max }) =>
        max
          ? count(max, {
              one: 'Gebruik maximaal # decimaal.',
              other: 'Gebruik maximaal # decimalen.',
            })
          : 'Voer een geheel getal in.',
      precision: 'Gebruik minder cijfers. Zoveel cijfers kunnen niet exact worden bewaard.',
      incomplete: withExample('Maak de invoer af of wis deze.'),
      character: ({ character }) =>
        isVisible(character)
          ? `‘${character}’ is hier niet toegestaan.`
          : 'Verwijder spaties, regeleinden en onzichtbare tekens.',
      length: ({ max = 0 }) =>
        count(max, { one: 'Gebruik maximaal # teken.', other: 'Gebruik maximaal # tekens.' }),
      limit: ({ max = 0 }) =>
        count(max, { one: 'Plak maximaal # teken.', other: 'Plak maximaal # tekens.' }),
      skipped: ({ character, text }) =>
        `‘${character}’ is weggelaten. In het veld staat nu ${text}.`,
      'detail.cells': 'Dit is meer dan één cel of regel. Voer één waarde in.',
      'detail.decimal': ({ character, expected }) =>
        `‘${character}’ is hier niet toegestaan. Gebruik ‘${expected}’ voor decimalen.`,
      'detail.format': like,
      'detail.year': ({ expected }) => `Schrijf het jaar met vier cijfers: ${expected}.`,
      'detail.calendar': ({ expected }) =>
        `Voer de datum in volgens de gregoriaanse kalender, als ${expected}.`,
      'detail.weekday':
        'De weekdag past niet bij de datum. Controleer de datum en verwijder de weekdag.',
      'detail.clock': 'Voer alleen de datum in, zonder tijd.',
      'detail.period': ({ expected }) =>
        `Geef aan of het voor of na de middag is, zoals in ${expected}.`,
      'detail.seconds': 'Voer alleen uren en minuten in, zonder seconden.',
      'detail.country': 'Begin met + en het landnummer.',
      'detail.extension': 'Voer het nummer in zonder toestelnummer.',
      other: 'Controleer deze invoer.',
    },
    editor: {
      editor: 'Tekst met opmaak',
      toolbar: 'Opmaak',
      linkAddress: 'Adres van de link',
      linkApply: 'Toepassen',
      linkRemove: 'Link verwijderen',
      linkInvalid: 'Voer een web- of e-mailadres in.',
      uploading: (name) => `${name} wordt geüpload`,
      uploadPending: 'Wacht tot de afbeeldingen zijn geüpload.',
      uploadFailed: (name) =>
        `${name} kon niet worden geüpload. De afbeelding blijft in de tekst ingesloten.`,
      retry: 'Opnieuw proberen',
      imagesLost: (images) =>
        count(images, {
          one: 'Eén afbeelding is weggelaten.',
          other: '# afbeeldingen zijn weggelaten.',
        }),
      contentLost: 'Een deel van de inhoud is weggelaten, omdat deze editor het niet ondersteunt.',
      contentNamed: (parts) =>
        lost(parts, 'Weggelaten, omdat deze editor het niet ondersteunt: #.', {
          text: (words) => (words ? `de tekst ‘${words}’` : 'een stuk tekst'),
          picture: { one: 'een afbeelding', other: '# afbeeldingen' },
          drawing: { one: 'een tekening', other: '# tekeningen' },
          formula: { one: 'een formule', other: '# formules' },
          player: { one: 'een video- of audiospeler', other: '# video- of audiospelers' },
          symbol: { one: 'een symbool', other: '# symbolen' },
          other: { one: 'een ingesloten object', other: '# ingesloten objecten' },
        }),
      contentUnchecked:
        'Van zoveel inhoud is alleen de platte tekst gelezen. Controleer of er afbeeldingen, formules of symbolen ontbreken.',
      valueIncomplete: 'Door een fout wordt een deel van wat u hier ziet niet opgeslagen.',
      counter: (used, max) => number(used) + (max === undefined ? '' : ` / ${number(max)}`),
      charactersLeft: (left) =>
        left < 0
          ? count(-left, { one: '# teken te veel.', other: '# tekens te veel.' })
          : count(left, { one: 'Nog # teken.', other: 'Nog # tekens.' }),
      dismiss: 'Sluiten',
      contentFlattened:
        'Een tabel of lijst is vereenvoudigd, omdat deze editor de cellen, regels of nummering ervan niet ondersteunt.',
      fileRefused: (name) =>
        `${name} is niet toegevoegd. Gebruik een PNG-, JPEG-, GIF-, WebP- of AVIF-afbeelding.`,
      imageUnreadable: (name) =>
        `${name} is niet toegevoegd. De afbeelding is beschadigd of deze browser kan deze niet lezen.`,
      imageTooLarge: (max) => `Er is niets toegevoegd: een afbeelding is groter dan ${bytes(max)}.`,
      textTooLarge: (max) => `Er is niets geplakt: de inhoud is groter dan ${bytes(max)}.`,
      rtfTooLarge: (max) =>
        `Er is niets geplakt: het document is met zijn afbeeldingen groter dan ${bytes(max)}.`,
      nestedTooDeep: (max) =>
        count(max, {
          one: 'Er is niets geplakt: de inhoud is meer dan # niveau diep genest.',
          other: 'Er is niets geplakt: de inhoud is meer dan # niveaus diep genest.',
        }),
      pasteFailed: 'Door een fout is er niets geplakt. Probeer het opnieuw.',
      pasteInterrupted:
        'Er is niets geplakt, omdat de editor intussen opnieuw is ingesteld of is vergrendeld.',
      clipboardDenied: 'De browser gaf geen toegang tot het klembord. Gebruik de sneltoets.',
      loadFailed: 'De editor kon niet worden geladen. Laad de pagina opnieuw.',
      valueUnreadable: 'De opgeslagen inhoud kon niet worden gelezen.',
      moreTools: 'Meer hulpmiddelen',
      helpHint: (keys) => `Druk op ${keys} voor toetsenbordhulp.`,
      toolFailed:
        'Het hulpmiddel kon niet worden geladen. Controleer de verbinding en probeer het opnieuw, of sla op en laad de pagina opnieuw.',
      matchCount: (current, total) => `${number(current)} van ${number(total)}`,
      noMatches: 'Geen resultaten',
      matchesReplaced: (total) => `Vervangen: ${number(total)}`,
      sourceTooLarge: 'De HTML is niet toegepast, omdat deze te lang of te diep genest is.',
      sourceUnreadable:
        'De HTML is niet toegepast, omdat deze niet kon worden gelezen. Controleer of alle tags, aanhalingstekens en opmerkingen zijn gesloten.',
      videoInvalid: (hosts) => `Voer het adres in van een video van een van deze sites: ${hosts}.`,
      formattingLost:
        'Opmaak of links in code zijn weggelaten, omdat een codeblok alleen platte tekst bevat.',
    },
    tools: {
      heading1: 'Kop 1',
      heading2: 'Kop 2',
      heading3: 'Kop 3',
      bold: 'Vet',
      italic: 'Cursief',
      underline: 'Onderstrepen',
      strike: 'Doorhalen',
      code: 'Code',
      subscript: 'Subscript',
      superscript: 'Superscript',
      bulletList: 'Lijst met opsommingstekens',
      orderedList: 'Genummerde lijst',
      checkList: 'Checklist',
      outdent: 'Inspringing verkleinen',
      indent: 'Inspringing vergroten',
      alignLeft: 'Links uitlijnen',
      alignCenter: 'Centreren',
      alignRight: 'Rechts uitlijnen',
      justify: 'Uitvullen',
      blockquote: 'Citaat',
      codeBlock: 'Codeblok',
      link: 'Link',
      image: 'Afbeelding invoegen',
      direction: 'Tekstrichting',
      color: 'Tekstkleur',
      highlight: 'Markeren',
      numbering: 'Lijstnummering',
      codeLanguage: 'Programmeertaal',
      rule: 'Horizontale lijn invoegen',
      table: 'Tabel',
      clean: 'Opmaak wissen',
      undo: 'Ongedaan maken',
      redo: 'Opnieuw',
      style: 'Alineastijl',
      fontSize: 'Tekengrootte',
      fontFamily: 'Lettertype',
      find: 'Zoeken en vervangen',
      video: 'Video invoegen',
      source: 'HTML-broncode',
    },
    controls: {
      apply: 'Toepassen',
      cancel: 'Annuleren',
      none: 'Geen',
      rows: 'Rijen',
      columns: 'Kolommen',
      insertTable: 'Tabel invoegen',
      rowAbove: 'Rij erboven invoegen',
      rowBelow: 'Rij eronder invoegen',
      columnBefore: 'Kolom ervoor invoegen',
      columnAfter: 'Kolom erna invoegen',
      deleteRow: 'Rij verwijderen',
      deleteColumn: 'Kolom verwijderen',
      mergeCells: 'Cellen samenvoegen',
      splitCell: 'Cel splitsen',
      headerRow: 'Koprij',
      headerColumn: 'Kopkolom',
      caption: 'Bijschrift',
      cellBackground: 'Celachtergrond',
      cellAlignment: 'Celuitlijning',
      columnWidth: 'Kolombreedte (%)',
      deleteTable: 'Tabel verwijderen',
      left: 'Links',
      center: 'Gecentreerd',
      right: 'Rechts',
      top: 'Boven',
      middle: 'Midden',
      bottom: 'Onder',
      editPicture: 'Afbeelding bewerken',
      altText: 'Alternatieve tekst',
      alignment: 'Uitlijning',
      pictureWidth: 'Breedte (pixels)',
      openLink: 'Link openen',
      editLink: 'Link bewerken',
      firstNumber: 'Eerste nummer',
      numberStyle: 'Nummering',
      countOn: 'Doornummeren vanaf de vorige lijst',
      red: 'Rood',
      orange: 'Oranje',
      yellow: 'Geel',
      green: 'Groen',
      blue: 'Blauw',
      purple: 'Paars',
      grey: 'Grijs',
      close: 'Sluiten',
      placeMissing: 'Die plek staat niet in de tekst.',
      keyboardHelp: 'Toetsenbordhulp',
      goToToolbar: 'Naar de werkbalk of de balk van een link of afbeelding',
      goToText: 'Terug naar de tekst',
      nextCell: 'Volgende of vorige cel',
      lineBreak: 'Nieuwe regel in dezelfde alinea',
      tickTask: 'Taak aan- of uitvinken',
      pasteText: 'Plakken als platte tekst',
      paragraph: 'Alinea',
      heading4: 'Kop 4',
      heading5: 'Kop 5',
      heading6: 'Kop 6',
      defaultFont: 'Standaard',
      small: 'Klein',
      large: 'Groot',
      huge: 'Zeer groot',
      serif: 'Met schreef',
      monospace: 'Vaste breedte',
      findText: 'Zoeken',
      replaceWith: 'Vervangen door',
      replace: 'Vervangen',
      replaceAll: 'Alles vervangen',
      matchCase: 'Hoofdlettergevoelig',
      nextMatch: 'Volgend resultaat',
      previousMatch: 'Vorig resultaat',
      videoAddress: 'Videoadres',
      videoTitle: 'Titel, voor schermlezers',
      discardChanges: 'Wijzigingen verwerpen',
    },
  }),
};
