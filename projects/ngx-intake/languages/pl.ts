import type { FilterProblem } from 'ngx-intake';
import { followedBy, isVisible } from './grammar';
import type { CompleteLanguage } from './language';

const like = ({ expected }: FilterProblem): string => `Użyj takiego zapisu: ${expected}.`;
const withExample = /* @__PURE__ */ followedBy(like);

/** Polish, model-written. */
export const pl: CompleteLanguage = {
  locale: 'pl',
  words: ({ bytes, count, lost, number }) => ({
    field: {
      syntax: 'Wpisz jedną liczbę, cyframi, bez żadnych dodatków.',
      ambiguous: ({ about, expected }) =>
        about
          ? `Dzień i miesiąc mogą być zamienione. Wpisz datę w postaci ${expected}.`
          : 'Separator może oddzielać tysiące albo część dziesiętną. Usuń go lub wpisz liczbę.',
      checksum: 'Ten numer zawiera błąd. Sprawdź każdą cyfrę.',
      date: withExample('Wpisz istniejącą datę.'),
      time: withExample('Wpisz istniejącą godzinę.'),
      phone:
        'Wpisz prawidłowy numer telefonu. Numer z innego kraju zacznij od + i numeru kierunkowego.',
      currency: ({ expected }) =>
        expected ? `Wpisz kwotę w ${expected}.` : 'Wpisz liczbę bez waluty.',
      negative: 'Wpisz liczbę nieujemną.',
      fraction: ({ max }) =>
        max
          ? count(max, {
              one: 'Wpisz najwyżej # cyfrę po przecinku.',
              few: 'Wpisz najwyżej # cyfry po przecinku.',
              other: 'Wpisz najwyżej # cyfr po przecinku.',
            })
          : 'Wpisz liczbę całkowitą.',
      precision: 'Użyj mniejszej liczby cyfr. Tylu nie da się dokładnie zapisać.',
      incomplete: withExample('Dokończ wpis lub go usuń.'),
      character: ({ character }) =>
        isVisible(character)
          ? `Znak „${character}” jest tu niedozwolony.`
          : 'Usuń spacje, podziały wierszy i niewidoczne znaki.',
      length: ({ max = 0 }) =>
        count(max, {
          one: 'Wpisz najwyżej # znak.',
          few: 'Wpisz najwyżej # znaki.',
          other: 'Wpisz najwyżej # znaków.',
        }),
      limit: ({ max = 0 }) =>
        count(max, {
          one: 'Wklej najwyżej # znak.',
          few: 'Wklej najwyżej # znaki.',
          other: 'Wklej najwyżej # znaków.',
        }),
      skipped: ({ character, text }) =>
        `Pominięto znak „${character}”, więc w polu jest teraz ${text}.`,
      'detail.cells': 'To więcej niż jedna komórka lub wiersz. Wpisz jedną wartość.',
      'detail.decimal': ({ character, expected }) =>
        `Znak „${character}” jest tu niedozwolony. Część dziesiętną oddziel znakiem „${expected}”.`,
      'detail.format': like,
      'detail.year': ({ expected }) => `Wpisz rok czterema cyframi: ${expected}.`,
      'detail.calendar': ({ expected }) =>
        `Wpisz datę według kalendarza gregoriańskiego, w postaci ${expected}.`,
      'detail.weekday': 'Dzień tygodnia nie pasuje do daty. Sprawdź datę i usuń dzień tygodnia.',
      'detail.clock': 'Wpisz samą datę, bez godziny.',
      'detail.period': ({ expected }) =>
        `Podaj, czy to przed południem, czy po południu, np. ${expected}.`,
      'detail.seconds': 'Wpisz tylko godziny i minuty, bez sekund.',
      'detail.country': 'Zacznij od + i numeru kierunkowego kraju.',
      'detail.extension': 'Wpisz numer bez numeru wewnętrznego.',
      other: 'Sprawdź ten wpis.',
    },
    editor: {
      editor: 'Tekst sformatowany',
      toolbar: 'Formatowanie',
      linkAddress: 'Adres linku',
      linkApply: 'Zastosuj',
      linkRemove: 'Usuń link',
      linkInvalid: 'Wpisz adres strony lub adres e-mail.',
      uploading: (name) => `Przesyłanie pliku ${name}`,
      uploadPending: 'Poczekaj na przesłanie obrazów.',
      uploadFailed: (name) =>
        `Nie udało się przesłać pliku ${name}. Obraz pozostaje osadzony w tekście.`,
      retry: 'Spróbuj ponownie',
      imagesLost: (images) =>
        count(images, {
          one: 'Pominięto # obraz.',
          few: 'Pominięto # obrazy.',
          other: 'Pominięto # obrazów.',
        }),
      contentLost: 'Pominięto część treści, ponieważ ten edytor jej nie obsługuje.',
      contentNamed: (parts) =>
        lost(parts, 'Treść pominięta, ponieważ ten edytor jej nie obsługuje: #.', {
          text: (words) => (words ? `tekst „${words}”` : 'część tekstu'),
          picture: { one: 'obraz', few: '# obrazy', other: '# obrazów' },
          drawing: { one: 'rysunek', few: '# rysunki', other: '# rysunków' },
          formula: { one: 'wzór', few: '# wzory', other: '# wzorów' },
          player: {
            one: 'odtwarzacz wideo lub audio',
            few: '# odtwarzacze wideo lub audio',
            other: '# odtwarzaczy wideo lub audio',
          },
          symbol: { one: 'symbol', few: '# symbole', other: '# symboli' },
          other: {
            one: 'osadzony obiekt',
            few: '# osadzone obiekty',
            other: '# osadzonych obiektów',
          },
        }),
      contentUnchecked:
        'Z tak dużej treści odczytano tylko zwykły tekst. Sprawdź, czy nie brakuje obrazów, wzorów ani symboli.',
      valueIncomplete: 'Z powodu błędu część widocznej tu treści nie zostanie zapisana.',
      counter: (used, max) => number(used) + (max === undefined ? '' : ` / ${number(max)}`),
      charactersLeft: (left) =>
        left < 0
          ? count(-left, {
              one: 'O # znak za dużo.',
              few: 'O # znaki za dużo.',
              other: 'O # znaków za dużo.',
            })
          : count(left, {
              one: 'Pozostał # znak.',
              few: 'Pozostały # znaki.',
              other: 'Pozostało # znaków.',
            }),
      dismiss: 'Zamknij',
      contentFlattened:
        'Uproszczono tabelę lub listę, ponieważ ten edytor nie obsługuje jej komórek, wierszy lub numeracji.',
      fileRefused: (name) => `Nie dodano pliku ${name}. Użyj obrazu PNG, JPEG, GIF, WebP lub AVIF.`,
      imageUnreadable: (name) =>
        `Nie dodano pliku ${name}. Obraz jest uszkodzony lub ta przeglądarka nie może go odczytać.`,
      imageTooLarge: (max) => `Niczego nie dodano: obraz przekracza limit ${bytes(max)}.`,
      textTooLarge: (max) => `Niczego nie wklejono: treść przekracza limit ${bytes(max)}.`,
      rtfTooLarge: (max) =>
        `Niczego nie wklejono: dokument wraz z obrazami przekracza limit ${bytes(max)}.`,
      nestedTooDeep: (max) =>
        count(max, {
          one: 'Niczego nie wklejono: treść ma więcej niż # poziom zagnieżdżenia.',
          few: 'Niczego nie wklejono: treść ma więcej niż # poziomy zagnieżdżenia.',
          other: 'Niczego nie wklejono: treść ma więcej niż # poziomów zagnieżdżenia.',
        }),
      pasteFailed: 'Niczego nie wklejono z powodu błędu. Spróbuj ponownie.',
      pasteInterrupted:
        'Niczego nie wklejono, ponieważ edytor został w tym czasie zresetowany lub zablokowany.',
      clipboardDenied: 'Przeglądarka nie zezwoliła na dostęp do schowka. Użyj skrótu klawiszowego.',
      loadFailed: 'Nie udało się wczytać edytora. Odśwież stronę, aby spróbować ponownie.',
      valueUnreadable: 'Nie udało się odczytać zapisanej treści.',
      moreTools: 'Więcej narzędzi',
      helpHint: (keys) => `Naciśnij ${keys}, aby otworzyć pomoc klawiatury.`,
      toolFailed:
        'Nie udało się wczytać narzędzia. Sprawdź połączenie i spróbuj ponownie albo zapisz i odśwież stronę.',
      matchCount: (current, total) => `${number(current)} z ${number(total)}`,
      noMatches: 'Brak wyników',
      matchesReplaced: (total) => `Zamieniono: ${number(total)}`,
      sourceTooLarge:
        'Nie zastosowano kodu HTML, ponieważ jest za długi lub zbyt głęboko zagnieżdżony.',
      sourceUnreadable:
        'Nie zastosowano kodu HTML, ponieważ nie udało się go odczytać. Sprawdź, czy wszystkie znaczniki, cudzysłowy i komentarze są zamknięte.',
      videoInvalid: (hosts) => `Wpisz adres filmu z jednej z tych witryn: ${hosts}.`,
      formattingLost:
        'Pominięto formatowanie lub linki w kodzie, bo blok kodu mieści tylko zwykły tekst.',
    },
    tools: {
      heading1: 'Nagłówek 1',
      heading2: 'Nagłówek 2',
      heading3: 'Nagłówek 3',
      bold: 'Pogrubienie',
      italic: 'Kursywa',
      underline: 'Podkreślenie',
      strike: 'Przekreślenie',
      code: 'Kod',
      subscript: 'Indeks dolny',
      superscript: 'Indeks górny',
      bulletList: 'Lista punktowana',
      orderedList: 'Lista numerowana',
      checkList: 'Lista zadań',
      outdent: 'Zmniejsz wcięcie',
      indent: 'Zwiększ wcięcie',
      alignLeft: 'Wyrównaj do lewej',
      alignCenter: 'Wyśrodkuj',
      alignRight: 'Wyrównaj do prawej',
      justify: 'Wyjustuj',
      blockquote: 'Cytat',
      codeBlock: 'Blok kodu',
      link: 'Link',
      image: 'Wstaw obraz',
      direction: 'Kierunek tekstu',
      color: 'Kolor tekstu',
      highlight: 'Wyróżnienie',
      numbering: 'Numeracja listy',
      codeLanguage: 'Język kodu',
      rule: 'Wstaw linię poziomą',
      table: 'Tabela',
      clean: 'Wyczyść formatowanie',
      undo: 'Cofnij',
      redo: 'Ponów',
      style: 'Styl akapitu',
      fontSize: 'Rozmiar czcionki',
      fontFamily: 'Czcionka',
      find: 'Znajdź i zamień',
      video: 'Wstaw film',
      source: 'Kod HTML',
    },
    controls: {
      apply: 'Zastosuj',
      cancel: 'Anuluj',
      none: 'Brak',
      rows: 'Wiersze',
      columns: 'Kolumny',
      insertTable: 'Wstaw tabelę',
      rowAbove: 'Wstaw wiersz powyżej',
      rowBelow: 'Wstaw wiersz poniżej',
      columnBefore: 'Wstaw kolumnę przed',
      columnAfter: 'Wstaw kolumnę po',
      deleteRow: 'Usuń wiersz',
      deleteColumn: 'Usuń kolumnę',
      mergeCells: 'Scal komórki',
      splitCell: 'Podziel komórkę',
      headerRow: 'Wiersz nagłówka',
      headerColumn: 'Kolumna nagłówka',
      caption: 'Podpis',
      cellBackground: 'Tło komórki',
      cellAlignment: 'Wyrównanie komórki',
      columnWidth: 'Szerokość kolumny (%)',
      deleteTable: 'Usuń tabelę',
      left: 'Do lewej',
      center: 'Do środka',
      right: 'Do prawej',
      top: 'Do góry',
      middle: 'Pośrodku',
      bottom: 'Do dołu',
      editPicture: 'Edytuj obraz',
      altText: 'Tekst alternatywny',
      alignment: 'Wyrównanie',
      pictureWidth: 'Szerokość (piksele)',
      openLink: 'Otwórz link',
      editLink: 'Edytuj link',
      firstNumber: 'Pierwszy numer',
      numberStyle: 'Numeracja',
      countOn: 'Kontynuuj poprzednią listę',
      red: 'Czerwony',
      orange: 'Pomarańczowy',
      yellow: 'Żółty',
      green: 'Zielony',
      blue: 'Niebieski',
      purple: 'Fioletowy',
      grey: 'Szary',
      close: 'Zamknij',
      placeMissing: 'W tekście nie ma takiego miejsca.',
      keyboardHelp: 'Pomoc klawiatury',
      goToToolbar: 'Przejdź do paska narzędzi albo paska linku lub obrazu',
      goToText: 'Wróć do tekstu',
      nextCell: 'Następna lub poprzednia komórka',
      lineBreak: 'Nowy wiersz w tym samym akapicie',
      tickTask: 'Zaznacz lub odznacz zadanie',
      pasteText: 'Wklej jako zwykły tekst',
      paragraph: 'Akapit',
      heading4: 'Nagłówek 4',
      heading5: 'Nagłówek 5',
      heading6: 'Nagłówek 6',
      defaultFont: 'Domyślne',
      small: 'Mały',
      large: 'Duży',
      huge: 'Bardzo duży',
      serif: 'Szeryfowa',
      monospace: 'O stałej szerokości',
      findText: 'Znajdź',
      replaceWith: 'Zamień na',
      replace: 'Zamień',
      replaceAll: 'Zamień wszystko',
      matchCase: 'Uwzględnij wielkość liter',
      nextMatch: 'Następny wynik',
      previousMatch: 'Poprzedni wynik',
      videoAddress: 'Adres filmu',
      videoTitle: 'Tytuł dla czytników ekranu',
      discardChanges: 'Odrzuć zmiany',
    },
  }),
};
