/** Whether a cell says only that it is the same as the one above. */
export const isDitto = (text: string): boolean => /^(?:["“”„〃]|''|ditto\.?|do\.|same as above|idem)$/i.test(text);
