import type { FilterProblem } from 'ngx-intake';
import { followedBy, isVisible } from './grammar';
import type { CompleteLanguage } from './language';

const like = ({ expected }: FilterProblem): string =>
  `Verwenden Sie diese Schreibweise: ${expected}.`;
const withExample = /* @__PURE__ */ followedBy(like);

/** German, model-written. */
export const de: CompleteLanguage = {
  locale: 'de',
  words: ({ bytes, count, lost, number }) => ({
    field: {
      syntax: 'Geben Sie nur eine Zahl ein, in Ziffern und ohne Zusatz.',
      ambiguous: ({ about, expected }) =>
        about
          ? `Tag und Monat könnten vertauscht sein. Geben Sie das Datum als ${expected} ein.`
          : 'Das Trennzeichen kann Tausender oder Nachkommastellen abtrennen. Löschen Sie es oder tippen Sie die Zahl ein.',
      checksum: 'Diese Nummer enthält einen Fehler. Prüfen Sie jede Ziffer.',
      date: withExample('Geben Sie ein gültiges Datum ein.'),
      time: withExample('Geben Sie eine gültige Uhrzeit ein.'),
      phone:
        'Geben Sie eine gültige Telefonnummer ein. Beginnen Sie für ein anderes Land mit + und der Ländervorwahl.',
      currency: ({ expected }) =>
        expected
          ? `Geben Sie einen Betrag in ${expected} ein.`
          : 'Geben Sie die Zahl ohne Währung ein.',
      negative: 'Geben Sie eine Zahl ein, die nicht negativ ist.',
      fraction: ({ max }) =>
        max
          ? count(max, {
              one: 'Verwenden Sie höchstens # Nachkommastelle.',
              other: 'Verwenden Sie höchstens # Nachkommastellen.',
            })
          : 'Geben Sie eine ganze Zahl ein.',
      precision: 'Verwenden Sie weniger Ziffern. So viele lassen sich nicht genau speichern.',
      incomplete: withExample('Vervollständigen oder löschen Sie die Eingabe.'),
      character: ({ character }) =>
        isVisible(character)
          ? `„${character}“ ist hier nicht erlaubt.`
          : 'Entfernen Sie Leerzeichen, Zeilenumbrüche und unsichtbare Zeichen.',
      length: ({ max = 0 }) => count(max, { other: 'Verwenden Sie höchstens # Zeichen.' }),
      limit: ({ max = 0 }) => count(max, { other: 'Fügen Sie höchstens # Zeichen ein.' }),
      skipped: ({ character, text }) =>
        `„${character}“ wurde ausgelassen. Im Feld steht jetzt ${text}.`,
      'detail.cells': 'Das ist mehr als eine Zelle oder Zeile. Geben Sie nur einen Wert ein.',
      'detail.decimal': ({ character, expected }) =>
        `„${character}“ ist hier nicht erlaubt. Verwenden Sie „${expected}“ vor den Nachkommastellen.`,
      'detail.format': like,
      'detail.year': ({ expected }) => `Schreiben Sie das Jahr vierstellig: ${expected}.`,
      'detail.calendar': ({ expected }) =>
        `Geben Sie das Datum nach dem gregorianischen Kalender als ${expected} ein.`,
      'detail.weekday':
        'Der Wochentag passt nicht zum Datum. Prüfen Sie das Datum und löschen Sie den Wochentag.',
      'detail.clock': 'Geben Sie nur das Datum ein, ohne Uhrzeit.',
      'detail.period': ({ expected }) =>
        `Geben Sie an, ob vormittags oder nachmittags, wie in ${expected}.`,
      'detail.seconds': 'Geben Sie nur Stunden und Minuten ein, ohne Sekunden.',
      'detail.country': 'Beginnen Sie mit + und der Ländervorwahl.',
      'detail.extension': 'Geben Sie die Nummer ohne Nebenstelle ein.',
      other: 'Prüfen Sie diese Eingabe.',
    },
    editor: {
      editor: 'Formatierter Text',
      toolbar: 'Formatierung',
      linkAddress: 'Linkadresse',
      linkApply: 'Übernehmen',
      linkRemove: 'Link entfernen',
      linkInvalid: 'Geben Sie eine Web- oder E-Mail-Adresse ein.',
      uploading: (name) => `${name} wird hochgeladen`,
      uploadPending: 'Warten Sie, bis die Bilder hochgeladen sind.',
      uploadFailed: (name) =>
        `${name} konnte nicht hochgeladen werden. Das Bild bleibt im Text eingebettet.`,
      retry: 'Erneut versuchen',
      imagesLost: (images) =>
        count(images, {
          one: 'Ein Bild wurde ausgelassen.',
          other: '# Bilder wurden ausgelassen.',
        }),
      contentLost:
        'Ein Teil des Inhalts wurde ausgelassen, weil dieser Editor ihn nicht aufnehmen kann.',
      contentNamed: (parts) =>
        lost(parts, 'Ausgelassen, weil dieser Editor es nicht aufnehmen kann: #.', {
          text: (words) => (words ? `der Text „${words}“` : 'etwas Text'),
          picture: { one: 'ein Bild', other: '# Bilder' },
          drawing: { one: 'eine Zeichnung', other: '# Zeichnungen' },
          formula: { one: 'eine Formel', other: '# Formeln' },
          player: { one: 'ein Video- oder Audioplayer', other: '# Video- oder Audioplayer' },
          symbol: { one: 'ein Symbol', other: '# Symbole' },
          other: { one: 'ein eingebettetes Objekt', other: '# eingebettete Objekte' },
        }),
      contentUnchecked:
        'Von einem so großen Inhalt wurde nur der reine Text gelesen. Prüfen Sie, ob Bilder, Formeln oder Symbole fehlen.',
      valueIncomplete:
        'Wegen eines Fehlers wird ein Teil dessen, was Sie hier sehen, nicht gespeichert.',
      counter: (used, max) => number(used) + (max === undefined ? '' : ` / ${number(max)}`),
      charactersLeft: (left) =>
        left < 0
          ? count(-left, { other: '# Zeichen zu viel.' })
          : count(left, { other: 'Noch # Zeichen.' }),
      dismiss: 'Schließen',
      contentFlattened:
        'Eine Tabelle oder Liste wurde vereinfacht, weil dieser Editor ihre Zellen, Zeilen oder Nummerierung nicht aufnehmen kann.',
      fileRefused: (name) =>
        `${name} wurde nicht hinzugefügt. Verwenden Sie ein PNG-, JPEG-, GIF-, WebP- oder AVIF-Bild.`,
      imageUnreadable: (name) =>
        `${name} wurde nicht hinzugefügt. Das Bild ist beschädigt oder dieser Browser kann es nicht lesen.`,
      imageTooLarge: (max) => `Nichts wurde hinzugefügt: Ein Bild ist größer als ${bytes(max)}.`,
      textTooLarge: (max) => `Nichts wurde eingefügt: Der Inhalt ist größer als ${bytes(max)}.`,
      rtfTooLarge: (max) =>
        `Nichts wurde eingefügt: Das Dokument ist mit seinen Bildern größer als ${bytes(max)}.`,
      nestedTooDeep: (max) =>
        count(max, {
          one: 'Nichts wurde eingefügt: Der Inhalt ist tiefer als # Ebene verschachtelt.',
          other: 'Nichts wurde eingefügt: Der Inhalt ist tiefer als # Ebenen verschachtelt.',
        }),
      pasteFailed: 'Wegen eines Fehlers wurde nichts eingefügt. Versuchen Sie es noch einmal.',
      pasteInterrupted:
        'Nichts wurde eingefügt, weil der Editor inzwischen zurückgesetzt oder gesperrt wurde.',
      clipboardDenied:
        'Der Browser hat den Zugriff auf die Zwischenablage nicht erlaubt. Verwenden Sie das Tastenkürzel.',
      loadFailed: 'Der Editor konnte nicht geladen werden. Laden Sie die Seite neu.',
      valueUnreadable: 'Der gespeicherte Inhalt konnte nicht gelesen werden.',
      moreTools: 'Weitere Werkzeuge',
      helpHint: (keys) => `${keys} öffnet die Tastaturhilfe.`,
      toolFailed:
        'Das Werkzeug konnte nicht geladen werden. Prüfen Sie die Verbindung und versuchen Sie es erneut, oder speichern Sie und laden Sie die Seite neu.',
      matchCount: (current, total) => `${number(current)} von ${number(total)}`,
      noMatches: 'Keine Treffer',
      matchesReplaced: (total) => `Ersetzt: ${number(total)}`,
      sourceTooLarge:
        'Das HTML wurde nicht übernommen, weil es zu lang oder zu tief verschachtelt ist.',
      sourceUnreadable:
        'Das HTML wurde nicht übernommen, weil es nicht gelesen werden konnte. Prüfen Sie, ob alle Tags, Anführungszeichen und Kommentare geschlossen sind.',
      videoInvalid: (hosts) =>
        `Geben Sie die Adresse eines Videos von einer dieser Websites ein: ${hosts}.`,
      formattingLost:
        'Formatierungen oder Links im Code wurden ausgelassen, weil ein Codeblock nur reinen Text aufnimmt.',
    },
    tools: {
      heading1: 'Überschrift 1',
      heading2: 'Überschrift 2',
      heading3: 'Überschrift 3',
      bold: 'Fett',
      italic: 'Kursiv',
      underline: 'Unterstrichen',
      strike: 'Durchgestrichen',
      code: 'Code',
      subscript: 'Tiefgestellt',
      superscript: 'Hochgestellt',
      bulletList: 'Aufzählung',
      orderedList: 'Nummerierte Liste',
      checkList: 'Checkliste',
      outdent: 'Einzug verkleinern',
      indent: 'Einzug vergrößern',
      alignLeft: 'Linksbündig',
      alignCenter: 'Zentriert',
      alignRight: 'Rechtsbündig',
      justify: 'Blocksatz',
      blockquote: 'Zitat',
      codeBlock: 'Codeblock',
      link: 'Link',
      image: 'Bild einfügen',
      direction: 'Schreibrichtung',
      color: 'Textfarbe',
      highlight: 'Hervorheben',
      numbering: 'Listennummerierung',
      codeLanguage: 'Programmiersprache',
      rule: 'Trennlinie einfügen',
      table: 'Tabelle',
      clean: 'Formatierung entfernen',
      undo: 'Rückgängig',
      redo: 'Wiederholen',
      style: 'Absatzformat',
      fontSize: 'Schriftgröße',
      fontFamily: 'Schriftart',
      find: 'Suchen und ersetzen',
      video: 'Video einfügen',
      source: 'HTML-Quelltext',
    },
    controls: {
      apply: 'Übernehmen',
      cancel: 'Abbrechen',
      none: 'Keine',
      rows: 'Zeilen',
      columns: 'Spalten',
      insertTable: 'Tabelle einfügen',
      rowAbove: 'Zeile darüber einfügen',
      rowBelow: 'Zeile darunter einfügen',
      columnBefore: 'Spalte davor einfügen',
      columnAfter: 'Spalte danach einfügen',
      deleteRow: 'Zeile löschen',
      deleteColumn: 'Spalte löschen',
      mergeCells: 'Zellen verbinden',
      splitCell: 'Zelle teilen',
      headerRow: 'Kopfzeile',
      headerColumn: 'Kopfspalte',
      caption: 'Beschriftung',
      cellBackground: 'Zellenhintergrund',
      cellAlignment: 'Zellenausrichtung',
      columnWidth: 'Spaltenbreite (%)',
      deleteTable: 'Tabelle löschen',
      left: 'Links',
      center: 'Zentriert',
      right: 'Rechts',
      top: 'Oben',
      middle: 'Mitte',
      bottom: 'Unten',
      editPicture: 'Bild bearbeiten',
      altText: 'Alternativtext',
      alignment: 'Ausrichtung',
      pictureWidth: 'Breite (Pixel)',
      openLink: 'Link öffnen',
      editLink: 'Link bearbeiten',
      firstNumber: 'Erste Nummer',
      numberStyle: 'Nummerierung',
      countOn: 'Vorherige Liste fortsetzen',
      red: 'Rot',
      orange: 'Orange',
      yellow: 'Gelb',
      green: 'Grün',
      blue: 'Blau',
      purple: 'Violett',
      grey: 'Grau',
      close: 'Schließen',
      placeMissing: 'Diese Stelle gibt es im Text nicht.',
      keyboardHelp: 'Tastaturhilfe',
      goToToolbar: 'Zur Werkzeugleiste oder zur Leiste eines Links oder Bildes',
      goToText: 'Zurück zum Text',
      nextCell: 'Nächste oder vorherige Zelle',
      lineBreak: 'Neue Zeile im selben Absatz',
      tickTask: 'Aufgabe abhaken oder Haken entfernen',
      pasteText: 'Als reinen Text einfügen',
      paragraph: 'Absatz',
      heading4: 'Überschrift 4',
      heading5: 'Überschrift 5',
      heading6: 'Überschrift 6',
      defaultFont: 'Standard',
      small: 'Klein',
      large: 'Groß',
      huge: 'Sehr groß',
      serif: 'Mit Serifen',
      monospace: 'Feste Breite',
      findText: 'Suchen',
      replaceWith: 'Ersetzen durch',
      replace: 'Ersetzen',
      replaceAll: 'Alle ersetzen',
      matchCase: 'Groß- und Kleinschreibung beachten',
      nextMatch: 'Nächster Treffer',
      previousMatch: 'Vorheriger Treffer',
      videoAddress: 'Videoadresse',
      videoTitle: 'Titel, für Screenreader',
      discardChanges: 'Änderungen verwerfen',
    },
  }),
};
