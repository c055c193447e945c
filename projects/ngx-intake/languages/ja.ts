import type { FilterProblem } from 'ngx-intake';
import { followedBy, isVisible } from './grammar';
import type { CompleteLanguage } from './language';

const like = ({ expected }: FilterProblem): string => `「${expected}」の形式で入力してください。`;
const withExample = /* @__PURE__ */ followedBy(like, '');

/** Japanese, model-written. */
export const ja: CompleteLanguage = {
  locale: 'ja',
  words: ({ bytes, count, lost, number }) => ({
    field: {
      syntax: '数値を1つだけ、数字で入力してください。',
      ambiguous: ({ about, expected }) =>
        about
          ? `日と月の順序を判断できません。日付は ${expected} の形式で入力してください。`
          : '区切り文字が桁区切りか小数点かを判別できません。削除するか、数値を直接入力してください。',
      checksum: 'この番号には誤りがあります。各桁を確認してください。',
      date: withExample('存在する日付を入力してください。'),
      time: withExample('存在する時刻を入力してください。'),
      phone: '有効な電話番号を入力してください。他の国の番号は + と国番号から入力してください。',
      currency: ({ expected }) =>
        expected
          ? `金額は ${expected} で入力してください。`
          : '通貨を付けずに数値を入力してください。',
      negative: '0以上の数値を入力してください。',
      fraction: ({ max }) =>
        max
          ? count(max, { other: '小数点以下は#桁までにしてください。' })
          : '整数を入力してください。',
      precision: '桁数を減らしてください。この桁数では正確に保存できません。',
      incomplete: withExample('最後まで入力するか、入力を消去してください。'),
      character: ({ character }) =>
        isVisible(character)
          ? `「${character}」はここでは使えません。`
          : 'スペース、改行、見えない文字を削除してください。',
      length: ({ max = 0 }) => count(max, { other: '#文字以内で入力してください。' }),
      limit: ({ max = 0 }) => count(max, { other: '貼り付けられるのは#文字までです。' }),
      skipped: ({ character, text }) =>
        `「${character}」は入力されなかったため、内容は ${text} になっています。`,
      'detail.cells': '複数のセルまたは行が含まれています。値を1つだけ入力してください。',
      'detail.decimal': ({ character, expected }) =>
        `「${character}」はここでは使えません。小数点には「${expected}」を使ってください。`,
      'detail.format': like,
      'detail.year': ({ expected }) => `年は4桁で入力してください（${expected}）。`,
      'detail.calendar': ({ expected }) => `日付は西暦で、${expected} の形式で入力してください。`,
      'detail.weekday': '曜日が日付と一致しません。日付を確認し、曜日を削除してください。',
      'detail.clock': '時刻を付けずに、日付だけを入力してください。',
      'detail.period': ({ expected }) => `午前か午後かを入力してください（例: ${expected}）。`,
      'detail.seconds': '秒を付けずに、時と分だけを入力してください。',
      'detail.country': '+ と国番号から入力してください。',
      'detail.extension': '内線番号を付けずに入力してください。',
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
      moreTools: 'その他のツール',
      helpHint: (keys) => `${keys} でキーボードのヘルプを表示します。`,
      toolFailed:
        'ツールを読み込めませんでした。接続を確認してやり直すか、保存してからページを再読み込みしてください。',
      matchCount: (current, total) => `${number(current)} / ${number(total)} 件`,
      noMatches: '見つかりません',
      matchesReplaced: (total) => `${number(total)}件を置換しました`,
      sourceTooLarge: 'HTML が長すぎるか、入れ子が深すぎるため、適用されませんでした。',
      sourceUnreadable:
        'HTML を読み取れなかったため、適用されませんでした。タグ、引用符、コメントがすべて閉じられているか確認してください。',
      videoInvalid: (hosts) => `次のサイトの動画のアドレスを入力してください: ${hosts}`,
      formattingLost:
        'コードブロックにはテキストしか入らないため、コード内の書式やリンクは省かれました。',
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
      style: '段落スタイル',
      fontSize: '文字サイズ',
      fontFamily: 'フォント',
      find: '検索と置換',
      video: '動画を挿入',
      source: 'ソースコード',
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
      close: '閉じる',
      placeMissing: '本文にその場所はありません。',
      keyboardHelp: 'キーボードのヘルプ',
      goToToolbar: 'ツールバー、またはリンクや画像のバーに移動',
      goToText: '本文に戻る',
      nextCell: '次または前のセル',
      lineBreak: '段落内で改行',
      tickTask: 'タスクのチェックを切り替え',
      pasteText: 'テキストとして貼り付け',
      paragraph: '段落',
      heading4: '見出し4',
      heading5: '見出し5',
      heading6: '見出し6',
      defaultFont: '標準',
      small: '小',
      large: '大',
      huge: '特大',
      serif: '明朝体',
      monospace: '等幅',
      findText: '検索',
      replaceWith: '置換後',
      replace: '置換',
      replaceAll: 'すべて置換',
      matchCase: '大文字と小文字を区別',
      nextMatch: '次を検索',
      previousMatch: '前を検索',
      videoAddress: '動画のアドレス',
      videoTitle: 'タイトル（読み上げ用）',
      discardChanges: '変更を破棄',
    },
  }),
};
