/** The first digits of some card numbers, as `34` or `51-55`, and the lengths that they may have. */
type Row = readonly [starts: string, lengths: readonly number[]];

/**
 * After the table of the package credit-card-type 10.3. The first row that matches counts, so the
 * brands that lie within another's range come first.
 */
const rows: readonly Row[] = [
  // Elo
  [
    `401178-401179 431274 438935 451416 457393 457631-457632 504175 506699-506778 509 627780 636297
    636368 650031-650033 650035-650051 650405-650439 650485-650538 650541-650598 650700-650718
    650720-650727 650901-650978 651652-651679 655000-655019 655021-655058`,
    [16],
  ],
  // Troy
  [
    `9792 650052 650082-650083 650092 650161 650170 650173 650175 650268 650271 650273-650274
    650456-650457 65083600-65083704 650846-650850 65085800-65085804 65085900-65085901 65086000
    65086100-65086105 65086200-65086203 650987 650990 654997 657366 657998 65875000-65875003
    65875009 65875101-65875104 65875200 65875501 65875601 65875800-65875900 65876000-65876002
    65876100-65876103 65876110 65876115-65876116 65876200-65876201 65876500 65876504-65876505
    65876600-65876602 658767-658768 65877100-65877101 65877600-65877602 65877700 65877801-65877802
    65878200-65878202 65878300-65878311 65878400-65878405 65878500-65878505 65878600-65878601
    65879800 65880800 65880900`,
    [16],
  ],
  // Hiper, Hipercard and Naranja
  ['637095 63737423 63743358 637568 637599 637609 637612 606282 402918 589562', [16]],
  // Verve
  [
    `506099-506127 506129 506133-506150 506158-506163 506166 506168 506170 506173 506176-506180
    506184 506187-506188 506191 506195 506197 507865-507866 507868-507877 507880-507888 507900
    507941`,
    [16, 18, 19],
  ],
  // UnionPay
  [
    '62000-62182 62184-62197 6220-6270 6272 6276-6277 6282-6289 6291-6292 8100-8171',
    [14, 15, 16, 17, 18, 19],
  ],
  // Discover
  ['6011 644-659', [16, 19]],
  // Maestro
  ['493698 50 56-69', [12, 13, 14, 15, 16, 17, 18, 19]],
  // Visa
  ['4', [16, 18, 19]],
  // Mastercard
  ['51-55 2221-2720', [16]],
  // American Express
  ['34 37', [15]],
  // Diners Club
  ['300-305 36 38-39', [14, 16, 19]],
];

/** For JCB, Mir, and any brand that the table does not know. */
const otherLengths = [16, 17, 18, 19];

/** Makes a function that gives the lengths that a card number may have, by its first digits. */
export function cardLengths(): (digits: string) => readonly number[] {
  const ranges = rows.flatMap(([starts, lengths]) =>
    starts.split(/\s+/).map((range) => {
      const [first, last = first] = range.split('-');
      return { first, last, lengths };
    }),
  );
  return (digits) =>
    ranges.find(({ first, last }) => digits >= first && digits.slice(0, last.length) <= last)
      ?.lengths ?? otherLengths;
}
