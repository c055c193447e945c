import type { FilterProblem } from 'ngx-intake';
import { followedBy, isVisible } from './grammar';
import type { CompleteLanguage } from './language';

const like = ({ expected }: FilterProblem): string => `Escríbalo así: ${expected}.`;
const withExample = /* @__PURE__ */ followedBy(like);

/** Spanish, model-written. */
export const es: CompleteLanguage = {
  locale: 'es',
  words: ({ bytes, count, lost, number }) => ({
    field: {
      syntax: 'Escriba un solo número, en cifras y sin nada más.',
      ambiguous: ({ about, expected }) =>
        about
          ? `El día y el mes podrían estar invertidos. Escriba la fecha como ${expected}.`
          : 'El separador puede indicar miles o decimales. Bórrelo o escriba el número.',
      checksum: 'Este número contiene un error. Compruebe cada dígito.',
      date: withExample('Escriba una fecha que exista.'),
      time: withExample('Escriba una hora que exista.'),
      phone:
        'Escriba un número de teléfono válido. Si es de otro país, empiece por + y su prefijo.',
      currency: ({ expected }) =>
        expected ? `Escriba un importe en ${expected}.` : 'Escriba el número sin moneda.',
      negative: 'Escriba un número que no sea negativo.',
      fraction: ({ max }) =>
        max
          ? count(max, { one: 'Use # decimal como máximo.', other: 'Use # decimales como máximo.' })
          : 'Escriba un número entero.',
      precision: 'Use menos dígitos. Tantos no se pueden guardar con exactitud.',
      incomplete: withExample('Complete el dato o bórrelo.'),
      character: ({ character }) =>
        isVisible(character)
          ? `«${character}» no se permite aquí.`
          : 'Quite los espacios, los saltos de línea y los caracteres invisibles.',
      length: ({ max = 0 }) =>
        count(max, { one: 'Use # carácter como máximo.', other: 'Use # caracteres como máximo.' }),
      limit: ({ max = 0 }) =>
        count(max, {
          one: 'Pegue # carácter como máximo.',
          other: 'Pegue # caracteres como máximo.',
        }),
      skipped: ({ character, text }) =>
        `Se omitió «${character}», así que ahora el campo dice ${text}.`,
      'detail.cells': 'Hay más de una celda o línea. Escriba un solo valor.',
      'detail.decimal': ({ character, expected }) =>
        `«${character}» no se admite aquí. Para los decimales, use «${expected}».`,
      'detail.format': like,
      'detail.year': ({ expected }) => `Escriba el año con cuatro cifras: ${expected}.`,
      'detail.calendar': ({ expected }) =>
        `Escriba la fecha según el calendario gregoriano, como ${expected}.`,
      'detail.weekday':
        'El día de la semana no corresponde a la fecha. Compruebe la fecha y borre el día de la semana.',
      'detail.clock': 'Escriba solo la fecha, sin la hora.',
      'detail.period': ({ expected }) =>
        `Indique si es por la mañana o por la tarde, como en ${expected}.`,
      'detail.seconds': 'Escriba solo horas y minutos, sin segundos.',
      'detail.country': 'Empiece por + y el prefijo del país.',
      'detail.extension': 'Escriba el número sin la extensión.',
      other: 'Revise este dato.',
    },
    editor: {
      editor: 'Texto enriquecido',
      toolbar: 'Formato',
      linkAddress: 'Dirección del enlace',
      linkApply: 'Aplicar',
      linkRemove: 'Quitar enlace',
      linkInvalid: 'Escriba una dirección web o de correo electrónico.',
      uploading: (name) => `Subiendo ${name}`,
      uploadPending: 'Espere a que se suban las imágenes.',
      uploadFailed: (name) => `No se pudo subir ${name}. La imagen sigue incrustada en el texto.`,
      retry: 'Reintentar',
      imagesLost: (images) =>
        count(images, { one: 'Se omitió una imagen.', other: 'Se omitieron # imágenes.' }),
      contentLost: 'Se omitió parte del contenido porque este editor no lo admite.',
      contentNamed: (parts) =>
        lost(parts, 'Contenido omitido porque este editor no lo admite: #.', {
          text: (words) => (words ? `el texto «${words}»` : 'parte del texto'),
          picture: { one: 'una imagen', other: '# imágenes' },
          drawing: { one: 'un dibujo', other: '# dibujos' },
          formula: { one: 'una fórmula', other: '# fórmulas' },
          player: {
            one: 'un reproductor de vídeo o audio',
            other: '# reproductores de vídeo o audio',
          },
          symbol: { one: 'un símbolo', other: '# símbolos' },
          other: { one: 'un objeto incrustado', other: '# objetos incrustados' },
        }),
      contentUnchecked:
        'De un contenido tan grande solo se leyó el texto sin formato. Compruebe si faltan imágenes, fórmulas o símbolos.',
      valueIncomplete: 'Debido a un error, parte de lo que ve aquí no se guardará.',
      counter: (used, max) => number(used) + (max === undefined ? '' : ` / ${number(max)}`),
      charactersLeft: (left) =>
        left < 0
          ? count(-left, { one: 'Sobra # carácter.', other: 'Sobran # caracteres.' })
          : count(left, { one: 'Queda # carácter.', other: 'Quedan # caracteres.' }),
      dismiss: 'Cerrar',
      contentFlattened:
        'Se simplificó una tabla o una lista porque este editor no admite sus celdas, líneas o numeración.',
      fileRefused: (name) => `No se añadió ${name}. Use una imagen PNG, JPEG, GIF, WebP o AVIF.`,
      imageUnreadable: (name) =>
        `No se añadió ${name}. La imagen está dañada o este navegador no puede leerla.`,
      imageTooLarge: (max) => `No se añadió nada: una imagen supera el límite de ${bytes(max)}.`,
      textTooLarge: (max) => `No se pegó nada: el contenido supera el límite de ${bytes(max)}.`,
      rtfTooLarge: (max) =>
        `No se pegó nada: el documento y sus imágenes superan el límite de ${bytes(max)}.`,
      nestedTooDeep: (max) =>
        count(max, {
          one: 'No se pegó nada: el contenido tiene más de # nivel de anidación.',
          other: 'No se pegó nada: el contenido tiene más de # niveles de anidación.',
        }),
      pasteFailed: 'No se pegó nada debido a un error. Inténtelo de nuevo.',
      pasteInterrupted:
        'No se pegó nada porque el editor se restableció o se bloqueó mientras tanto.',
      clipboardDenied:
        'El navegador no permitió el acceso al portapapeles. Use el atajo de teclado.',
      loadFailed: 'No se pudo cargar el editor. Recargue la página para volver a intentarlo.',
      valueUnreadable: 'No se pudo leer el contenido guardado.',
      moreTools: 'Más herramientas',
      helpHint: (keys) => `Pulse ${keys} para ver la ayuda del teclado.`,
      toolFailed:
        'No se pudo cargar la herramienta. Compruebe la conexión y vuelva a intentarlo, o guarde y recargue la página.',
      matchCount: (current, total) => `${number(current)} de ${number(total)}`,
      noMatches: 'Sin coincidencias',
      matchesReplaced: (total) => `Reemplazos: ${number(total)}`,
      sourceTooLarge:
        'No se aplicó el HTML porque es demasiado largo o tiene demasiados niveles de anidación.',
      sourceUnreadable:
        'No se aplicó el HTML porque no se pudo leer. Compruebe que todas las etiquetas, comillas y comentarios estén cerrados.',
      videoInvalid: (hosts) => `Escriba la dirección de un vídeo de uno de estos sitios: ${hosts}.`,
      formattingLost:
        'Se omitieron formatos o enlaces dentro del código, porque un bloque de código solo admite texto sin formato.',
    },
    tools: {
      heading1: 'Título 1',
      heading2: 'Título 2',
      heading3: 'Título 3',
      bold: 'Negrita',
      italic: 'Cursiva',
      underline: 'Subrayado',
      strike: 'Tachado',
      code: 'Código',
      subscript: 'Subíndice',
      superscript: 'Superíndice',
      bulletList: 'Lista con viñetas',
      orderedList: 'Lista numerada',
      checkList: 'Lista de tareas',
      outdent: 'Reducir sangría',
      indent: 'Aumentar sangría',
      alignLeft: 'Alinear a la izquierda',
      alignCenter: 'Centrar',
      alignRight: 'Alinear a la derecha',
      justify: 'Justificar',
      blockquote: 'Cita',
      codeBlock: 'Bloque de código',
      link: 'Enlace',
      image: 'Insertar imagen',
      direction: 'Dirección del texto',
      color: 'Color del texto',
      highlight: 'Resaltar',
      numbering: 'Numeración de la lista',
      codeLanguage: 'Lenguaje del código',
      rule: 'Insertar línea horizontal',
      table: 'Tabla',
      clean: 'Borrar formato',
      undo: 'Deshacer',
      redo: 'Rehacer',
      style: 'Estilo de párrafo',
      fontSize: 'Tamaño de fuente',
      fontFamily: 'Fuente',
      find: 'Buscar y reemplazar',
      video: 'Insertar vídeo',
      source: 'Código HTML',
    },
    controls: {
      apply: 'Aplicar',
      cancel: 'Cancelar',
      none: 'Ninguno',
      rows: 'Filas',
      columns: 'Columnas',
      insertTable: 'Insertar tabla',
      rowAbove: 'Insertar fila encima',
      rowBelow: 'Insertar fila debajo',
      columnBefore: 'Insertar columna antes',
      columnAfter: 'Insertar columna después',
      deleteRow: 'Eliminar fila',
      deleteColumn: 'Eliminar columna',
      mergeCells: 'Combinar celdas',
      splitCell: 'Dividir celda',
      headerRow: 'Fila de encabezado',
      headerColumn: 'Columna de encabezado',
      caption: 'Leyenda',
      cellBackground: 'Fondo de la celda',
      cellAlignment: 'Alineación de la celda',
      columnWidth: 'Ancho de columna (%)',
      deleteTable: 'Eliminar tabla',
      left: 'Izquierda',
      center: 'Centro',
      right: 'Derecha',
      top: 'Arriba',
      middle: 'Medio',
      bottom: 'Abajo',
      editPicture: 'Editar imagen',
      altText: 'Texto alternativo',
      alignment: 'Alineación',
      pictureWidth: 'Ancho (píxeles)',
      openLink: 'Abrir enlace',
      editLink: 'Editar enlace',
      firstNumber: 'Primer número',
      numberStyle: 'Numeración',
      countOn: 'Continuar la lista anterior',
      red: 'Rojo',
      orange: 'Naranja',
      yellow: 'Amarillo',
      green: 'Verde',
      blue: 'Azul',
      purple: 'Morado',
      grey: 'Gris',
      close: 'Cerrar',
      placeMissing: 'Ese lugar no existe en el texto.',
      keyboardHelp: 'Ayuda del teclado',
      goToToolbar: 'Ir a la barra de herramientas o a la de un enlace o una imagen',
      goToText: 'Volver al texto',
      nextCell: 'Celda siguiente o anterior',
      lineBreak: 'Nueva línea en el mismo párrafo',
      tickTask: 'Marcar o desmarcar una tarea',
      pasteText: 'Pegar como texto sin formato',
      paragraph: 'Párrafo',
      heading4: 'Título 4',
      heading5: 'Título 5',
      heading6: 'Título 6',
      defaultFont: 'Predeterminado',
      small: 'Pequeño',
      large: 'Grande',
      huge: 'Muy grande',
      serif: 'Con serifa',
      monospace: 'Monoespaciada',
      findText: 'Buscar',
      replaceWith: 'Reemplazar por',
      replace: 'Reemplazar',
      replaceAll: 'Reemplazar todo',
      matchCase: 'Distinguir mayúsculas',
      nextMatch: 'Coincidencia siguiente',
      previousMatch: 'Coincidencia anterior',
      videoAddress: 'Dirección del vídeo',
      videoTitle: 'Título, para lectores de pantalla',
      discardChanges: 'Descartar los cambios',
    },
  }),
};
