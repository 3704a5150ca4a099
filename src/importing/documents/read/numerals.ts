const ROMAN: readonly (readonly [number, string])[] = [
  [1000, 'M'],
  [900, 'CM'],
  [500, 'D'],
  [400, 'CD'],
  [100, 'C'],
  [90, 'XC'],
  [50, 'L'],
  [40, 'XL'],
  [10, 'X'],
  [9, 'IX'],
  [5, 'V'],
  [4, 'IV'],
  [1, 'I'],
];

function roman(number: number): string {
  const [value, letters] = ROMAN.find(([least]) => least <= number) ?? [];
  return value ? letters + roman(number - value) : '';
}

/** A list item's number, in the style "1", "01", "a", "A", "i" or "I". Any other is taken for "1". */
export function numeral(number: number, style: string | undefined): string {
  if (style === '01') return String(number).padStart(2, '0');
  if (number < 1 || number > 3999 || !style || !/^[ai]$/i.test(style)) return String(number);
  // Word processors go on from Z with AA, BB and so on.
  const capitals = /i/i.test(style)
    ? roman(number)
    : String.fromCharCode(65 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));
  return /[ai]/.test(style) ? capitals.toLowerCase() : capitals;
}
