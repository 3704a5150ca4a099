/** The source of a pattern for "continued" and its like. French "suite" counts only in brackets, since it ends titles too. */
export const CONTINUED_WORD = "(?:continued|cont(?:['’]?d)?\\.?|con['’]t\\.?|fortsetzung|(?<=[([])suite)";
