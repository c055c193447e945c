import type { FilterProblem } from 'ngx-intake';
import { followedBy, isVisible } from './grammar';
import type { CompleteLanguage } from './language';

const like = ({ expected }: FilterProblem): string => `Utilisez cette forme\u00a0: ${expected}.`;
const withExample = /* @__PURE__ */ followedBy(like);

/** French, model-written. */
export const fr: CompleteLanguage = {
  locale: 'fr',
  words: ({ bytes, count, lost, number }) => ({
    field: {
      syntax: 'Saisissez un seul nombre, en chiffres, sans rien d’autre.',
      ambiguous: ({ about, expected }) =>
        about
          ? `Le jour et le mois pourraient être inversés. Saisissez la date sous la forme ${expected}.`
          : 'Le séparateur peut marquer les milliers ou les décimales. Supprimez-le ou saisissez le nombre.',
      checksum: 'Ce numéro contient une erreur. Vérifiez chaque chiffre.',
      date: withExample('Saisissez une date qui existe.'),
      time: withExample('Saisissez une heure qui existe.'),
      phone:
        'Saisissez un numéro de téléphone valide. Pour un autre pays, commencez par + et son indicatif.',
      currency: ({ expected }) =>
        expected ? `Saisissez un montant en ${expected}.` : 'Saisissez le nombre sans devise.',
      negative: 'Saisissez un nombre positif ou nul.',
      fraction: ({ max }) =>
        max
          ? count(max, {
              one: 'Utilisez au plus # décimale.',
              other: 'Utilisez au plus # décimales.',
            })
          : 'Saisissez un nombre entier.',
      precision:
        'Utilisez moins de chiffres. Autant de chiffres ne peuvent pas être conservés exactement.',
      incomplete: withExample('Terminez la saisie ou effacez-la.'),
      character: ({ character }) =>
        isVisible(character)
          ? `«\u00a0${character}\u00a0» n’est pas autorisé ici.`
          : 'Supprimez les espaces, les sauts de ligne et les caractères invisibles.',
      length: ({ max = 0 }) =>
        count(max, {
          one: 'Utilisez au plus # caractère.',
          other: 'Utilisez au plus # caractères.',
        }),
      limit: ({ max = 0 }) =>
        count(max, { one: 'Collez au plus # caractère.', other: 'Collez au plus # caractères.' }),
      skipped: ({ character, text }) =>
        `«\u00a0${character}\u00a0» a été ignoré. Le champ contient maintenant ${text}.`,
      'detail.cells': 'Il y a plusieurs cellules ou lignes. Saisissez une seule valeur.',
      'detail.decimal': ({ character, expected }) =>
        `«\u00a0${character}\u00a0» n’est pas autorisé ici. Pour les décimales, utilisez «\u00a0${expected}\u00a0».`,
      'detail.format': like,
      'detail.year': ({ expected }) => `Écrivez l’année avec quatre chiffres\u00a0: ${expected}.`,
      'detail.calendar': ({ expected }) =>
        `Saisissez la date dans le calendrier grégorien, sous la forme ${expected}.`,
      'detail.weekday':
        'Le jour de la semaine ne correspond pas à la date. Vérifiez la date et supprimez le jour de la semaine.',
      'detail.clock': 'Saisissez seulement la date, sans l’heure.',
      'detail.period': ({ expected }) =>
        `Précisez s’il s’agit du matin ou de l’après-midi, comme dans ${expected}.`,
      'detail.seconds': 'Saisissez seulement les heures et les minutes, sans les secondes.',
      'detail.country': 'Commencez par + et l’indicatif du pays.',
      'detail.extension': 'Saisissez le numéro sans le numéro de poste.',
      other: 'Vérifiez cette saisie.',
    },
    editor: {
      editor: 'Texte enrichi',
      toolbar: 'Mise en forme',
      linkAddress: 'Adresse du lien',
      linkApply: 'Appliquer',
      linkRemove: 'Supprimer le lien',
      linkInvalid: 'Saisissez une adresse web ou e-mail.',
      uploading: (name) => `Envoi de ${name}`,
      uploadPending: 'Attendez la fin de l’envoi des images.',
      uploadFailed: (name) => `L’envoi de ${name} a échoué. L’image reste intégrée au texte.`,
      retry: 'Réessayer',
      imagesLost: (images) =>
        count(images, { one: 'Une image a été omise.', other: '# images ont été omises.' }),
      contentLost: 'Une partie du contenu a été omise, car cet éditeur ne la prend pas en charge.',
      contentNamed: (parts) =>
        lost(parts, 'Contenu omis, car cet éditeur ne le prend pas en charge\u00a0: #.', {
          text: (words) => (words ? `le texte «\u00a0${words}\u00a0»` : 'du texte'),
          picture: { one: 'une image', other: '# images' },
          drawing: { one: 'un dessin', other: '# dessins' },
          formula: { one: 'une formule', other: '# formules' },
          player: { one: 'un lecteur vidéo ou audio', other: '# lecteurs vidéo ou audio' },
          symbol: { one: 'un symbole', other: '# symboles' },
          other: { one: 'un objet intégré', other: '# objets intégrés' },
        }),
      contentUnchecked:
        'Seul le texte brut d’un contenu aussi volumineux a été lu. Vérifiez s’il manque des images, des formules ou des symboles.',
      valueIncomplete:
        'En raison d’une erreur, une partie de ce que vous voyez ici ne sera pas enregistrée.',
      counter: (used, max) => number(used) + (max === undefined ? '' : ` / ${number(max)}`),
      charactersLeft: (left) =>
        left < 0
          ? count(-left, { one: '# caractère de trop.', other: '# caractères de trop.' })
          : count(left, { one: '# caractère restant.', other: '# caractères restants.' }),
      dismiss: 'Fermer',
      contentFlattened:
        'Un tableau ou une liste a été simplifié, car cet éditeur ne prend pas en charge ses cellules, ses lignes ou sa numérotation.',
      fileRefused: (name) =>
        `Le fichier ${name} n’a pas été ajouté. Utilisez une image PNG, JPEG, GIF, WebP ou AVIF.`,
      imageUnreadable: (name) =>
        `Le fichier ${name} n’a pas été ajouté. L’image est endommagée ou ce navigateur ne peut pas la lire.`,
      imageTooLarge: (max) =>
        `Rien n’a été ajouté\u00a0: une image dépasse la limite de ${bytes(max)}.`,
      textTooLarge: (max) =>
        `Rien n’a été collé\u00a0: le contenu dépasse la limite de ${bytes(max)}.`,
      rtfTooLarge: (max) =>
        `Rien n’a été collé\u00a0: le document et ses images dépassent la limite de ${bytes(max)}.`,
      nestedTooDeep: (max) =>
        count(max, {
          one: 'Rien n’a été collé\u00a0: le contenu est imbriqué sur plus de # niveau.',
          other: 'Rien n’a été collé\u00a0: le contenu est imbriqué sur plus de # niveaux.',
        }),
      pasteFailed: 'Rien n’a été collé en raison d’une erreur. Réessayez.',
      pasteInterrupted:
        'Rien n’a été collé, car l’éditeur a été réinitialisé ou verrouillé entre-temps.',
      clipboardDenied:
        'Le navigateur a refusé l’accès au presse-papiers. Utilisez le raccourci clavier.',
      loadFailed: 'L’éditeur n’a pas pu être chargé. Rechargez la page pour réessayer.',
      valueUnreadable: 'Le contenu enregistré n’a pas pu être lu.',
      moreTools: 'Plus d’outils',
      helpHint: (keys) => `Appuyez sur ${keys} pour l’aide du clavier.`,
      toolFailed:
        'L’outil n’a pas pu être chargé. Vérifiez la connexion et réessayez, ou enregistrez et rechargez la page.',
      matchCount: (current, total) => `${number(current)} sur ${number(total)}`,
      noMatches: 'Aucun résultat',
      matchesReplaced: (total) => `Remplacements\u00a0: ${number(total)}`,
      sourceTooLarge:
        'Le HTML n’a pas été appliqué, car il est trop long ou trop profondément imbriqué.',
      sourceUnreadable:
        'Le HTML n’a pas été appliqué, car il n’a pas pu être lu. Vérifiez que chaque balise, guillemet et commentaire est fermé.',
      videoInvalid: (hosts) =>
        `Saisissez l’adresse d’une vidéo de l’un de ces sites\u00a0: ${hosts}.`,
      formattingLost:
        'Des mises en forme ou des liens dans le code ont été omis, car un bloc de code ne contient que du texte brut.',
    },
    tools: {
      heading1: 'Titre 1',
      heading2: 'Titre 2',
      heading3: 'Titre 3',
      bold: 'Gras',
      italic: 'Italique',
      underline: 'Souligné',
      strike: 'Barré',
      code: 'Code',
      subscript: 'Indice',
      superscript: 'Exposant',
      bulletList: 'Liste à puces',
      orderedList: 'Liste numérotée',
      checkList: 'Liste de tâches',
      outdent: 'Diminuer le retrait',
      indent: 'Augmenter le retrait',
      alignLeft: 'Aligner à gauche',
      alignCenter: 'Centrer',
      alignRight: 'Aligner à droite',
      justify: 'Justifier',
      blockquote: 'Citation',
      codeBlock: 'Bloc de code',
      link: 'Lien',
      image: 'Insérer une image',
      direction: 'Sens du texte',
      color: 'Couleur du texte',
      highlight: 'Surligner',
      numbering: 'Numérotation de la liste',
      codeLanguage: 'Langage du code',
      rule: 'Insérer une ligne horizontale',
      table: 'Tableau',
      clean: 'Effacer la mise en forme',
      undo: 'Annuler',
      redo: 'Rétablir',
      style: 'Style de paragraphe',
      fontSize: 'Taille de police',
      fontFamily: 'Police',
      find: 'Rechercher et remplacer',
      video: 'Insérer une vidéo',
      source: 'Code source HTML',
    },
    controls: {
      apply: 'Appliquer',
      cancel: 'Annuler',
      none: 'Aucun',
      rows: 'Lignes',
      columns: 'Colonnes',
      insertTable: 'Insérer un tableau',
      rowAbove: 'Insérer une ligne au-dessus',
      rowBelow: 'Insérer une ligne en dessous',
      columnBefore: 'Insérer une colonne avant',
      columnAfter: 'Insérer une colonne après',
      deleteRow: 'Supprimer la ligne',
      deleteColumn: 'Supprimer la colonne',
      mergeCells: 'Fusionner les cellules',
      splitCell: 'Scinder la cellule',
      headerRow: 'Ligne d’en-tête',
      headerColumn: 'Colonne d’en-tête',
      caption: 'Légende',
      cellBackground: 'Fond de la cellule',
      cellAlignment: 'Alignement de la cellule',
      columnWidth: 'Largeur de la colonne (%)',
      deleteTable: 'Supprimer le tableau',
      left: 'Gauche',
      center: 'Centre',
      right: 'Droite',
      top: 'Haut',
      middle: 'Milieu',
      bottom: 'Bas',
      editPicture: 'Modifier l’image',
      altText: 'Texte alternatif',
      alignment: 'Alignement',
      pictureWidth: 'Largeur (pixels)',
      openLink: 'Ouvrir le lien',
      editLink: 'Modifier le lien',
      firstNumber: 'Premier numéro',
      numberStyle: 'Numérotation',
      countOn: 'Continuer la liste précédente',
      red: 'Rouge',
      orange: 'Orange',
      yellow: 'Jaune',
      green: 'Vert',
      blue: 'Bleu',
      purple: 'Violet',
      grey: 'Gris',
      close: 'Fermer',
      placeMissing: 'Cet emplacement n’existe pas dans le texte.',
      keyboardHelp: 'Aide du clavier',
      goToToolbar: 'Aller à la barre d’outils ou à celle d’un lien ou d’une image',
      goToText: 'Revenir au texte',
      nextCell: 'Cellule suivante ou précédente',
      lineBreak: 'Nouvelle ligne dans le même paragraphe',
      tickTask: 'Cocher ou décocher une tâche',
      pasteText: 'Coller en texte brut',
      paragraph: 'Paragraphe',
      heading4: 'Titre 4',
      heading5: 'Titre 5',
      heading6: 'Titre 6',
      defaultFont: 'Par défaut',
      small: 'Petit',
      large: 'Grand',
      huge: 'Très grand',
      serif: 'Avec empattements',
      monospace: 'Chasse fixe',
      findText: 'Rechercher',
      replaceWith: 'Remplacer par',
      replace: 'Remplacer',
      replaceAll: 'Tout remplacer',
      matchCase: 'Respecter la casse',
      nextMatch: 'Résultat suivant',
      previousMatch: 'Résultat précédent',
      videoAddress: 'Adresse de la vidéo',
      videoTitle: 'Titre, pour les lecteurs d’écran',
      discardChanges: 'Abandonner les modifications',
    },
  }),
};
