import { isVisible } from './grammar';
import type { CompleteLanguage } from './language';

/** Japanese, model-written. */
export const ja: CompleteLanguage = {
  locale: 'ja',
  words: ({ bytes, count, lost, number }) => ({
    field: {
      syntax: '数値を1つだけ、数字で入力してください。',
      ambiguous: ({ about }) =>
        about
          ? '月と日の順序を判別できません。日付を直接入力してください。'
          : '区切り文字が桁区切りか小数点かを判別できません。削除するか、数値を直接入力してください。',
      checksum: 'この番号には誤りがあります。各桁を確認してください。',
      date: '実在する日付を入力してください。',
      time: '有効な時刻を時と分で入力してください。',
      phone: '有効な電話番号を入力してください。',
      currency: 'この欄ではその通貨は使えません。',
      negative: '0以上の数値を入力してください。',
      fraction: ({ max }) =>
        max
          ? count(max, { other: '小数点以下は#桁までにしてください。' })
          : '整数を入力してください。',
      precision: '桁数を減らしてください。この桁数では正確に保存できません。',
      incomplete: '最後まで入力するか、入力を消去してください。',
      character: ({ character }) =>
        isVisible(character)
          ? `「${character}」はここでは使えません。`
          : 'スペース、改行、見えない文字を削除してください。',
      length: ({ max = 0 }) => count(max, { other: '#文字以内で入力してください。' }),
      limit: ({ max = 0 }) => count(max, { other: '貼り付けられるのは#文字までです。' }),
      other: '入力内容を確認してください。',
    },
    editor: {
      editor: 'リッチテキスト',
      toolbar: '書式',
      linkAddress: 'リンク先',
      linkApply: '適用',
      linkRemove: 'リンクを解除',
      linkInvalid: 'ウェブアドレスまたはメールアドレスを入力してください。',
      uploading: (name) => `${name}をアップロード中`,
      uploadPending: '画像のアップロードが終わるまでお待ちください。',
      uploadFailed: (name) =>
        `${name}をアップロードできませんでした。画像は本文に埋め込まれたままです。`,
      retry: '再試行',
      imagesLost: (images) => count(images, { other: '画像#枚が省かれました。' }),
      contentLost: 'このエディターで扱えないため、一部の内容が省かれました。',
      contentNamed: (parts) =>
        lost(parts, 'このエディターで扱えないため、次の内容が省かれました：#。', {
          text: (words) => (words ? `テキスト「${words}」` : '一部のテキスト'),
          picture: { other: '画像#枚' },
          drawing: { other: '図形#個' },
          formula: { other: '数式#個' },
          player: { other: '動画または音声のプレーヤー#個' },
          symbol: { other: '記号#個' },
          other: { other: '埋め込みオブジェクト#個' },
        }),
      contentUnchecked:
        '内容が大きいため、プレーンテキストのみを読み込みました。画像、数式、記号が欠けていないか確認してください。',
      valueIncomplete: 'エラーが発生したため、表示されている内容の一部は保存されません。',
      counter: (used, max) => number(used) + (max === undefined ? '' : ` / ${number(max)}`),
      charactersLeft: (left) =>
        left < 0
          ? count(-left, { other: '#文字超過しています。' })
          : count(left, { other: '残り#文字です。' }),
      dismiss: '閉じる',
      contentFlattened:
        'このエディターではセル、行、番号を保持できないため、表またはリストを簡略化しました。',
      fileRefused: (name) =>
        `${name}は追加されませんでした。PNG、JPEG、GIF、WebP、AVIFの画像を使用してください。`,
      imageUnreadable: (name) =>
        `${name}は追加されませんでした。画像が破損しているか、このブラウザーでは読み込めません。`,
      imageTooLarge: (max) =>
        `画像が上限の${bytes(max)}を超えているため、何も追加されませんでした。`,
      textTooLarge: (max) =>
        `内容が上限の${bytes(max)}を超えているため、何も貼り付けられませんでした。`,
      rtfTooLarge: (max) =>
        `文書と画像が上限の${bytes(max)}を超えているため、何も貼り付けられませんでした。`,
      nestedTooDeep: (max) =>
        count(max, {
          other: '内容の入れ子が#階層を超えているため、何も貼り付けられませんでした。',
        }),
      pasteFailed: 'エラーが発生したため、何も貼り付けられませんでした。もう一度お試しください。',
      pasteInterrupted:
        '途中でエディターがリセットまたはロックされたため、何も貼り付けられませんでした。',
      clipboardDenied:
        'ブラウザーがクリップボードへのアクセスを許可しませんでした。キーボードショートカットを使用してください。',
      loadFailed: 'エディターを読み込めませんでした。ページを再読み込みしてください。',
      valueUnreadable: '保存された内容を読み取れませんでした。',
    },
    tools: {
      heading1: '見出し1',
      heading2: '見出し2',
      heading3: '見出し3',
      bold: '太字',
      italic: '斜体',
      underline: '下線',
      strike: '取り消し線',
      code: 'コード',
      subscript: '下付き',
      superscript: '上付き',
      bulletList: '箇条書き',
      orderedList: '番号付きリスト',
      checkList: 'チェックリスト',
      outdent: 'インデントを減らす',
      indent: 'インデントを増やす',
      alignLeft: '左揃え',
      alignCenter: '中央揃え',
      alignRight: '右揃え',
      justify: '両端揃え',
      blockquote: '引用',
      codeBlock: 'コードブロック',
      link: 'リンク',
      image: '画像を挿入',
      direction: '文字の方向',
      color: '文字の色',
      highlight: 'ハイライト',
      numbering: 'リストの番号',
      codeLanguage: 'コードの言語',
      rule: '水平線を挿入',
      table: '表',
      clean: '書式をクリア',
      undo: '元に戻す',
      redo: 'やり直す',
    },
    controls: {
      apply: '適用',
      cancel: 'キャンセル',
      none: 'なし',
      rows: '行数',
      columns: '列数',
      insertTable: '表を挿入',
      rowAbove: '上に行を挿入',
      rowBelow: '下に行を挿入',
      columnBefore: '前に列を挿入',
      columnAfter: '後ろに列を挿入',
      deleteRow: '行を削除',
      deleteColumn: '列を削除',
      mergeCells: 'セルを結合',
      splitCell: 'セルを分割',
      headerRow: '見出し行',
      headerColumn: '見出し列',
      caption: 'キャプション',
      cellBackground: 'セルの背景',
      cellAlignment: 'セルの配置',
      columnWidth: '列の幅（%）',
      deleteTable: '表を削除',
      left: '左',
      center: '左右中央',
      right: '右',
      top: '上',
      middle: '上下中央',
      bottom: '下',
      editPicture: '画像を編集',
      altText: '代替テキスト',
      alignment: '配置',
      pictureWidth: '幅（ピクセル）',
      openLink: 'リンクを開く',
      editLink: 'リンクを編集',
      firstNumber: '開始番号',
      numberStyle: '番号の種類',
      countOn: '前のリストから続ける',
      red: '赤',
      orange: 'オレンジ',
      yellow: '黄',
      green: '緑',
      blue: '青',
      purple: '紫',
      grey: 'グレー',
    },
  }),
};
