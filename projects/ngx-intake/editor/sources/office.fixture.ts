// Small documents in the shapes that Word and LibreOffice write, made up for these tests.

export const hex = (bytes: string) =>
  [...bytes].map((byte) => byte.charCodeAt(0).toString(16).padStart(2, '0')).join('');

export const pict = (bytes: string, id?: number) =>
  `{\\pict${id ? `{\\*\\picprop\\shplid${id}{\\sp{\\sn shapeType}{\\sv 75}}}` : ''}\\picw10\\pich10\\pngblip{\\*\\blipuid 00ff}${hex(bytes).replace(/.{7}/g, '$&\r\n')}}`;

const metafile = '{\\pict\\wmetafile8 0100090000}';

/** A picture in the text, with its twin for old readers. */
export const inlinePicture = (bytes: string, id?: number) =>
  `{\\*\\shppict${pict(bytes, id)}}{\\nonshppict${metafile}}`;

/** A floating shape, whose `property` holds a picture. */
export const floatingShape = (bytes: string, id: number, property = 'pib') =>
  `{\\shp{\\*\\shpinst\\shpleft0\\shplid${id}{\\sp{\\sn ${property}}{\\sv ${pict(bytes)}}}}{\\shprslt${metafile}}}`;

export const rtf = (...body: string[]) =>
  `{\\rtf1\\ansi\\headery720 ${body.join(" \\{text\\} \\\\ \\'7b\\par ")}}`;

/** Word's HTML for a shape. `spid` is such as `i1025`; a drawing has no picture. */
export const wordImage = (name: string, spid: string, { drawing = false, more = '' } = {}) =>
  `<!--[if gte vml 1]><v:shape id="${name}" o:spid="_x0000_${spid}">${drawing ? '' : '<v:imagedata src="file:///t/x.png"/>'}</v:shape><![endif]-->` +
  `<![if !vml]><img src="file:///t/${name}.jpg" v:shapes="${name}" ${more}><![endif]>`;

export const wordItem = (level: number, marker: string, text: string, list = 0) =>
  `<p class=MsoListParagraph style='text-indent:-.25in;mso-list:l${list} level${level} lfo1'><![if !supportLists]><span style='font-family:Symbol'>` +
  `<span style='mso-list:Ignore'>${marker}<span>&nbsp;&nbsp; </span></span></span><![endif]>${text}<o:p></o:p></p>\n`;
