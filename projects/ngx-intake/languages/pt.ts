import type { FilterProblem } from 'ngx-intake';
import { followedBy, isVisible } from './grammar';
import type { CompleteLanguage } from './language';

const like = ({ expected }: FilterProblem): string => `Escreva assim: ${expected}.`;
const withExample = /* @__PURE__ */ followedBy(like);

/** Portuguese as written in Brazil, model-written. */
export const pt: CompleteLanguage = {
  locale: 'pt',
  words: ({ bytes, count, lost, number }) => ({
    field: {
      syntax: 'Digite um único número, em algarismos, sem mais nada.',
      ambiguous: ({ about, expected }) =>
        about
          ? `O dia e o mês podem estar trocados. Digite a data como ${expected}.`
          : 'O separador pode indicar milhares ou decimais. Apague-o ou digite o número.',
      checksum: 'Este número contém um erro. Confira cada dígito.',
      date: withExample('Digite uma data que exista.'),
      time: withExample('Digite um horário que exista.'),
      phone:
        'Digite um número de telefone válido. Se for de outro país, comece com + e o código dele.',
      currency: ({ expected }) =>
        expected ? `Digite um valor em ${expected}.` : 'Digite o número sem moeda.',
      negative: 'Digite um número que não seja negativo.',
      fraction: ({ max }) =>
        max
          ? count(max, {
              one: 'Use no máximo # casa decimal.',
              other: 'Use no máximo # casas decimais.',
            })
          : 'Digite um número inteiro.',
      precision: 'Use menos dígitos. Não é possível guardar tantos com exatidão.',
      incomplete: withExample('Complete o campo ou apague-o.'),
      character: ({ character }) =>
        isVisible(character)
          ? `“${character}” não é permitido aqui.`
          : 'Remova espaços, quebras de linha e caracteres invisíveis.',
      length: ({ max = 0 }) =>
        count(max, { one: 'Use no máximo # caractere.', other: 'Use no máximo # caracteres.' }),
      limit: ({ max = 0 }) =>
        count(max, { one: 'Cole no máximo # caractere.', other: 'Cole no máximo # caracteres.' }),
      skipped: ({ character, text }) =>
        `“${character}” foi ignorado, por isso o campo agora contém ${text}.`,
      'detail.cells': 'Há mais de uma célula ou linha. Digite um único valor.',
      'detail.decimal': ({ character, expected }) =>
        `“${character}” não é permitido aqui. Para os decimais, use “${expected}”.`,
      'detail.format': like,
      'detail.year': ({ expected }) => `Escreva o ano com quatro dígitos: ${expected}.`,
      'detail.calendar': ({ expected }) =>
        `Digite a data no calendário gregoriano, como ${expected}.`,
      'detail.weekday':
        'O dia da semana não corresponde à data. Confira a data e apague o dia da semana.',
      'detail.clock': 'Digite apenas a data, sem o horário.',
      'detail.period': ({ expected }) => `Indique se é de manhã ou à tarde, como em ${expected}.`,
      'detail.seconds': 'Digite apenas horas e minutos, sem segundos.',
      'detail.country': 'Comece com + e o código do país.',
      'detail.extension': 'Digite o número sem o ramal.',
      other: 'Confira este campo.',
    },
    editor: {
      editor: 'Texto formatado',
      toolbar: 'Formatação',
      linkAddress: 'Endereço do link',
      linkApply: 'Aplicar',
      linkRemove: 'Remover link',
      linkInvalid: 'Digite um endereço da web ou de e-mail.',
      uploading: (name) => `Enviando ${name}`,
      uploadPending: 'Aguarde o envio das imagens.',
      uploadFailed: (name) =>
        `Não foi possível enviar ${name}. A imagem continua incorporada ao texto.`,
      retry: 'Tentar novamente',
      imagesLost: (images) =>
        count(images, { one: 'Uma imagem foi omitida.', other: '# imagens foram omitidas.' }),
      contentLost: 'Parte do conteúdo foi omitida porque este editor não a aceita.',
      contentNamed: (parts) =>
        lost(parts, 'Conteúdo omitido porque este editor não o aceita: #.', {
          text: (words) => (words ? `o texto “${words}”` : 'parte do texto'),
          picture: { one: 'uma imagem', other: '# imagens' },
          drawing: { one: 'um desenho', other: '# desenhos' },
          formula: { one: 'uma fórmula', other: '# fórmulas' },
          player: {
            one: 'um reprodutor de vídeo ou áudio',
            other: '# reprodutores de vídeo ou áudio',
          },
          symbol: { one: 'um símbolo', other: '# símbolos' },
          other: { one: 'um objeto incorporado', other: '# objetos incorporados' },
        }),
      contentUnchecked:
        'De um conteúdo tão grande, só o texto simples foi lido. Verifique se faltam imagens, fórmulas ou símbolos.',
      valueIncomplete: 'Devido a um erro, parte do que você vê aqui não será salva.',
      counter: (used, max) => number(used) + (max === undefined ? '' : ` / ${number(max)}`),
      charactersLeft: (left) =>
        left < 0
          ? count(-left, { one: '# caractere a mais.', other: '# caracteres a mais.' })
          : count(left, { other: 'Caracteres restantes: #.' }),
      dismiss: 'Fechar',
      contentFlattened:
        'Uma tabela ou lista foi simplificada porque este editor não aceita suas células, linhas ou numeração.',
      fileRefused: (name) =>
        `O arquivo ${name} não foi adicionado. Use uma imagem PNG, JPEG, GIF, WebP ou AVIF.`,
      imageUnreadable: (name) =>
        `O arquivo ${name} não foi adicionado. A imagem está danificada ou este navegador não consegue lê-la.`,
      imageTooLarge: (max) => `Nada foi adicionado: uma imagem excede o limite de ${bytes(max)}.`,
      textTooLarge: (max) => `Nada foi colado: o conteúdo excede o limite de ${bytes(max)}.`,
      rtfTooLarge: (max) =>
        `Nada foi colado: o documento e suas imagens excedem o limite de ${bytes(max)}.`,
      nestedTooDeep: (max) =>
        count(max, {
          one: 'Nada foi colado: o conteúdo tem mais de # nível de aninhamento.',
          other: 'Nada foi colado: o conteúdo tem mais de # níveis de aninhamento.',
        }),
      pasteFailed: 'Nada foi colado devido a um erro. Tente novamente.',
      pasteInterrupted:
        'Nada foi colado porque o editor foi redefinido ou bloqueado nesse meio-tempo.',
      clipboardDenied:
        'O navegador não permitiu o acesso à área de transferência. Use o atalho de teclado.',
      loadFailed: 'Não foi possível carregar o editor. Recarregue a página para tentar novamente.',
      valueUnreadable: 'Não foi possível ler o conteúdo salvo.',
      moreTools: 'Mais ferramentas',
      helpHint: (keys) => `Pressione ${keys} para ver a ajuda do teclado.`,
      toolFailed:
        'Não foi possível carregar a ferramenta. Verifique a conexão e tente novamente, ou salve e recarregue a página.',
      matchCount: (current, total) => `${number(current)} de ${number(total)}`,
      noMatches: 'Nenhum resultado',
      matchesReplaced: (total) => `Substituições: ${number(total)}`,
      sourceTooLarge:
        'O HTML não foi aplicado porque é longo demais ou tem níveis de aninhamento demais.',
      sourceUnreadable:
        'O HTML não foi aplicado porque não pôde ser lido. Verifique se todas as tags, aspas e comentários estão fechados.',
      videoInvalid: (hosts) => `Digite o endereço de um vídeo de um destes sites: ${hosts}.`,
      formattingLost:
        'Formatações ou links dentro do código foram omitidos, pois um bloco de código só aceita texto simples.',
    },
    tools: {
      heading1: 'Título 1',
      heading2: 'Título 2',
      heading3: 'Título 3',
      bold: 'Negrito',
      italic: 'Itálico',
      underline: 'Sublinhado',
      strike: 'Tachado',
      code: 'Código',
      subscript: 'Subscrito',
      superscript: 'Sobrescrito',
      bulletList: 'Lista com marcadores',
      orderedList: 'Lista numerada',
      checkList: 'Lista de tarefas',
      outdent: 'Diminuir recuo',
      indent: 'Aumentar recuo',
      alignLeft: 'Alinhar à esquerda',
      alignCenter: 'Centralizar',
      alignRight: 'Alinhar à direita',
      justify: 'Justificar',
      blockquote: 'Citação',
      codeBlock: 'Bloco de código',
      link: 'Link',
      image: 'Inserir imagem',
      direction: 'Direção do texto',
      color: 'Cor do texto',
      highlight: 'Realçar',
      numbering: 'Numeração da lista',
      codeLanguage: 'Linguagem do código',
      rule: 'Inserir linha horizontal',
      table: 'Tabela',
      clean: 'Limpar formatação',
      undo: 'Desfazer',
      redo: 'Refazer',
      style: 'Estilo de parágrafo',
      fontSize: 'Tamanho da fonte',
      fontFamily: 'Fonte',
      find: 'Localizar e substituir',
      video: 'Inserir vídeo',
      source: 'Código HTML',
    },
    controls: {
      apply: 'Aplicar',
      cancel: 'Cancelar',
      none: 'Nenhum',
      rows: 'Linhas',
      columns: 'Colunas',
      insertTable: 'Inserir tabela',
      rowAbove: 'Inserir linha acima',
      rowBelow: 'Inserir linha abaixo',
      columnBefore: 'Inserir coluna antes',
      columnAfter: 'Inserir coluna depois',
      deleteRow: 'Excluir linha',
      deleteColumn: 'Excluir coluna',
      mergeCells: 'Mesclar células',
      splitCell: 'Dividir célula',
      headerRow: 'Linha de cabeçalho',
      headerColumn: 'Coluna de cabeçalho',
      caption: 'Legenda',
      cellBackground: 'Fundo da célula',
      cellAlignment: 'Alinhamento da célula',
      columnWidth: 'Largura da coluna (%)',
      deleteTable: 'Excluir tabela',
      left: 'Esquerda',
      center: 'Centro',
      right: 'Direita',
      top: 'Acima',
      middle: 'Meio',
      bottom: 'Abaixo',
      editPicture: 'Editar imagem',
      altText: 'Texto alternativo',
      alignment: 'Alinhamento',
      pictureWidth: 'Largura (pixels)',
      openLink: 'Abrir link',
      editLink: 'Editar link',
      firstNumber: 'Primeiro número',
      numberStyle: 'Numeração',
      countOn: 'Continuar a lista anterior',
      red: 'Vermelho',
      orange: 'Laranja',
      yellow: 'Amarelo',
      green: 'Verde',
      blue: 'Azul',
      purple: 'Roxo',
      grey: 'Cinza',
      close: 'Fechar',
      placeMissing: 'Esse local não existe no texto.',
      keyboardHelp: 'Ajuda do teclado',
      goToToolbar: 'Ir para a barra de ferramentas ou para a de um link ou imagem',
      goToText: 'Voltar ao texto',
      nextCell: 'Célula seguinte ou anterior',
      lineBreak: 'Nova linha no mesmo parágrafo',
      tickTask: 'Marcar ou desmarcar uma tarefa',
      pasteText: 'Colar como texto simples',
      paragraph: 'Parágrafo',
      heading4: 'Título 4',
      heading5: 'Título 5',
      heading6: 'Título 6',
      defaultFont: 'Padrão',
      small: 'Pequeno',
      large: 'Grande',
      huge: 'Muito grande',
      serif: 'Com serifa',
      monospace: 'Monoespaçada',
      findText: 'Localizar',
      replaceWith: 'Substituir por',
      replace: 'Substituir',
      replaceAll: 'Substituir tudo',
      matchCase: 'Diferenciar maiúsculas',
      nextMatch: 'Próximo resultado',
      previousMatch: 'Resultado anterior',
      videoAddress: 'Endereço do vídeo',
      videoTitle: 'Título, para leitores de tela',
      discardChanges: 'Descartar alterações',
    },
  }),
};
