import type { FilterProblem } from 'ngx-intake';
import { followedBy, isVisible } from './grammar';
import type { CompleteLanguage } from './language';

const like = ({ expected }: FilterProblem): string => `Usa questa forma: ${expected}.`;
const withExample = /* @__PURE__ */ followedBy(like);

/** Italian, model-written. */
export const it: CompleteLanguage = {
  locale: 'it',
  words: ({ bytes, count, lost, number }) => ({
    field: {
      syntax: 'Inserisci un solo numero, in cifre, senza altro.',
      ambiguous: ({ about, expected }) =>
        about
          ? `Giorno e mese potrebbero essere invertiti. Inserisci la data come ${expected}.`
          : 'Il separatore può indicare le migliaia o i decimali. Eliminalo o digita il numero.',
      checksum: 'Questo numero contiene un errore. Controlla ogni cifra.',
      date: withExample('Inserisci una data esistente.'),
      time: withExample('Inserisci un orario esistente.'),
      phone:
        'Inserisci un numero di telefono valido. Per un altro paese, inizia con + e il suo prefisso.',
      currency: ({ expected }) =>
        expected ? `Inserisci un importo in ${expected}.` : 'Inserisci il numero senza valuta.',
      negative: 'Inserisci un numero non negativo.',
      fraction: ({ max }) =>
        max
          ? count(max, {
              one: 'Usa al massimo # cifra decimale.',
              other: 'Usa al massimo # cifre decimali.',
            })
          : 'Inserisci un numero intero.',
      precision: 'Usa meno cifre. Così tante non si possono conservare con esattezza.',
      incomplete: withExample('Completa il campo o svuotalo.'),
      character: ({ character }) =>
        isVisible(character)
          ? `«${character}» non è consentito qui.`
          : 'Rimuovi spazi, interruzioni di riga e caratteri invisibili.',
      length: ({ max = 0 }) =>
        count(max, { one: 'Usa al massimo # carattere.', other: 'Usa al massimo # caratteri.' }),
      limit: ({ max = 0 }) =>
        count(max, {
          one: 'Incolla al massimo # carattere.',
          other: 'Incolla al massimo # caratteri.',
        }),
      skipped: ({ character, text }) =>
        `«${character}» è stato omesso, quindi ora il campo contiene ${text}.`,
      'detail.cells': 'Ci sono più celle o righe. Inserisci un solo valore.',
      'detail.decimal': ({ character, expected }) =>
        `«${character}» non è consentito qui. Per i decimali usa «${expected}».`,
      'detail.format': like,
      'detail.year': ({ expected }) => `Scrivi l’anno con quattro cifre: ${expected}.`,
      'detail.calendar': ({ expected }) =>
        `Inserisci la data secondo il calendario gregoriano, come ${expected}.`,
      'detail.weekday':
        'Il giorno della settimana non corrisponde alla data. Controlla la data ed elimina il giorno della settimana.',
      'detail.clock': 'Inserisci solo la data, senza l’ora.',
      'detail.period': ({ expected }) => `Indica se è mattina o pomeriggio, come in ${expected}.`,
      'detail.seconds': 'Inserisci solo ore e minuti, senza secondi.',
      'detail.country': 'Inizia con + e il prefisso internazionale.',
      'detail.extension': 'Inserisci il numero senza l’interno.',
      other: 'Controlla questo campo.',
    },
    editor: {
      editor: 'Testo formattato',
      toolbar: 'Formattazione',
      linkAddress: 'Indirizzo del link',
      linkApply: 'Applica',
      linkRemove: 'Rimuovi link',
      linkInvalid: 'Inserisci un indirizzo web o email.',
      uploading: (name) => `Caricamento di ${name}`,
      uploadPending: 'Attendi il caricamento delle immagini.',
      uploadFailed: (name) =>
        `Impossibile caricare ${name}. L’immagine resta incorporata nel testo.`,
      retry: 'Riprova',
      imagesLost: (images) =>
        count(images, {
          one: 'Un’immagine è stata omessa.',
          other: '# immagini sono state omesse.',
        }),
      contentLost: 'Parte del contenuto è stata omessa perché questo editor non la supporta.',
      contentNamed: (parts) =>
        lost(parts, 'Contenuto omesso perché questo editor non lo supporta: #.', {
          text: (words) => (words ? `il testo «${words}»` : 'parte del testo'),
          picture: { one: 'un’immagine', other: '# immagini' },
          drawing: { one: 'un disegno', other: '# disegni' },
          formula: { one: 'una formula', other: '# formule' },
          player: { one: 'un lettore video o audio', other: '# lettori video o audio' },
          symbol: { one: 'un simbolo', other: '# simboli' },
          other: { one: 'un oggetto incorporato', other: '# oggetti incorporati' },
        }),
      contentUnchecked:
        'Di un contenuto così grande è stato letto solo il testo semplice. Controlla se mancano immagini, formule o simboli.',
      valueIncomplete: 'A causa di un errore, parte di ciò che vedi qui non verrà salvata.',
      counter: (used, max) => number(used) + (max === undefined ? '' : ` / ${number(max)}`),
      charactersLeft: (left) =>
        left < 0
          ? count(-left, { one: '# carattere di troppo.', other: '# caratteri di troppo.' })
          : count(left, { one: 'Resta # carattere.', other: 'Restano # caratteri.' }),
      dismiss: 'Chiudi',
      contentFlattened:
        'Una tabella o un elenco è stato semplificato perché questo editor non ne supporta le celle, le righe o la numerazione.',
      fileRefused: (name) =>
        `Il file ${name} non è stato aggiunto. Usa un’immagine PNG, JPEG, GIF, WebP o AVIF.`,
      imageUnreadable: (name) =>
        `Il file ${name} non è stato aggiunto. L’immagine è danneggiata o questo browser non può leggerla.`,
      imageTooLarge: (max) =>
        `Non è stato aggiunto nulla: un’immagine supera il limite di ${bytes(max)}.`,
      textTooLarge: (max) =>
        `Non è stato incollato nulla: il contenuto supera il limite di ${bytes(max)}.`,
      rtfTooLarge: (max) =>
        `Non è stato incollato nulla: il documento e le sue immagini superano il limite di ${bytes(max)}.`,
      nestedTooDeep: (max) =>
        count(max, {
          one: 'Non è stato incollato nulla: il contenuto ha più di # livello di annidamento.',
          other: 'Non è stato incollato nulla: il contenuto ha più di # livelli di annidamento.',
        }),
      pasteFailed: 'Non è stato incollato nulla a causa di un errore. Riprova.',
      pasteInterrupted:
        'Non è stato incollato nulla perché nel frattempo l’editor è stato reimpostato o bloccato.',
      clipboardDenied:
        'Il browser non ha consentito l’accesso agli appunti. Usa la scorciatoia da tastiera.',
      loadFailed: 'Impossibile caricare l’editor. Ricarica la pagina per riprovare.',
      valueUnreadable: 'Impossibile leggere il contenuto salvato.',
      moreTools: 'Altri strumenti',
      helpHint: (keys) => `Premi ${keys} per la guida della tastiera.`,
      toolFailed:
        'Impossibile caricare lo strumento. Controlla la connessione e riprova, oppure salva e ricarica la pagina.',
      matchCount: (current, total) => `${number(current)} di ${number(total)}`,
      noMatches: 'Nessun risultato',
      matchesReplaced: (total) => `Sostituzioni: ${number(total)}`,
      sourceTooLarge:
        'L’HTML non è stato applicato perché è troppo lungo o ha troppi livelli di annidamento.',
      sourceUnreadable:
        'L’HTML non è stato applicato perché non è leggibile. Controlla che tutti i tag, le virgolette e i commenti siano chiusi.',
      videoInvalid: (hosts) => `Inserisci l’indirizzo di un video di uno di questi siti: ${hosts}.`,
      formattingLost:
        'Formattazioni o link nel codice sono stati omessi, perché un blocco di codice contiene solo testo normale.',
    },
    tools: {
      heading1: 'Titolo 1',
      heading2: 'Titolo 2',
      heading3: 'Titolo 3',
      bold: 'Grassetto',
      italic: 'Corsivo',
      underline: 'Sottolineato',
      strike: 'Barrato',
      code: 'Codice',
      subscript: 'Pedice',
      superscript: 'Apice',
      bulletList: 'Elenco puntato',
      orderedList: 'Elenco numerato',
      checkList: 'Elenco di controllo',
      outdent: 'Riduci rientro',
      indent: 'Aumenta rientro',
      alignLeft: 'Allinea a sinistra',
      alignCenter: 'Centra',
      alignRight: 'Allinea a destra',
      justify: 'Giustifica',
      blockquote: 'Citazione',
      codeBlock: 'Blocco di codice',
      link: 'Link',
      image: 'Inserisci immagine',
      direction: 'Direzione del testo',
      color: 'Colore del testo',
      highlight: 'Evidenzia',
      numbering: 'Numerazione dell’elenco',
      codeLanguage: 'Linguaggio del codice',
      rule: 'Inserisci linea orizzontale',
      table: 'Tabella',
      clean: 'Cancella formattazione',
      undo: 'Annulla',
      redo: 'Ripeti',
      style: 'Stile del paragrafo',
      fontSize: 'Dimensione del carattere',
      fontFamily: 'Tipo di carattere',
      find: 'Trova e sostituisci',
      video: 'Inserisci video',
      source: 'Sorgente HTML',
    },
    controls: {
      apply: 'Applica',
      cancel: 'Annulla',
      none: 'Nessuno',
      rows: 'Righe',
      columns: 'Colonne',
      insertTable: 'Inserisci tabella',
      rowAbove: 'Inserisci riga sopra',
      rowBelow: 'Inserisci riga sotto',
      columnBefore: 'Inserisci colonna prima',
      columnAfter: 'Inserisci colonna dopo',
      deleteRow: 'Elimina riga',
      deleteColumn: 'Elimina colonna',
      mergeCells: 'Unisci celle',
      splitCell: 'Dividi cella',
      headerRow: 'Riga di intestazione',
      headerColumn: 'Colonna di intestazione',
      caption: 'Didascalia',
      cellBackground: 'Sfondo della cella',
      cellAlignment: 'Allineamento della cella',
      columnWidth: 'Larghezza della colonna (%)',
      deleteTable: 'Elimina tabella',
      left: 'A sinistra',
      center: 'Al centro',
      right: 'A destra',
      top: 'In alto',
      middle: 'In mezzo',
      bottom: 'In basso',
      editPicture: 'Modifica immagine',
      altText: 'Testo alternativo',
      alignment: 'Allineamento',
      pictureWidth: 'Larghezza (pixel)',
      openLink: 'Apri link',
      editLink: 'Modifica link',
      firstNumber: 'Primo numero',
      numberStyle: 'Numerazione',
      countOn: 'Continua l’elenco precedente',
      red: 'Rosso',
      orange: 'Arancione',
      yellow: 'Giallo',
      green: 'Verde',
      blue: 'Blu',
      purple: 'Viola',
      grey: 'Grigio',
      close: 'Chiudi',
      placeMissing: 'Questo punto non esiste nel testo.',
      keyboardHelp: 'Guida della tastiera',
      goToToolbar: 'Vai alla barra degli strumenti o a quella di un link o di un’immagine',
      goToText: 'Torna al testo',
      nextCell: 'Cella successiva o precedente',
      lineBreak: 'Nuova riga nello stesso paragrafo',
      tickTask: 'Spunta o deseleziona un’attività',
      pasteText: 'Incolla come testo normale',
      paragraph: 'Paragrafo',
      heading4: 'Titolo 4',
      heading5: 'Titolo 5',
      heading6: 'Titolo 6',
      defaultFont: 'Predefinito',
      small: 'Piccolo',
      large: 'Grande',
      huge: 'Molto grande',
      serif: 'Con grazie',
      monospace: 'A spaziatura fissa',
      findText: 'Trova',
      replaceWith: 'Sostituisci con',
      replace: 'Sostituisci',
      replaceAll: 'Sostituisci tutto',
      matchCase: 'Maiuscole/minuscole',
      nextMatch: 'Risultato successivo',
      previousMatch: 'Risultato precedente',
      videoAddress: 'Indirizzo del video',
      videoTitle: 'Titolo, per i lettori di schermo',
      discardChanges: 'Scarta le modifiche',
    },
  }),
};
