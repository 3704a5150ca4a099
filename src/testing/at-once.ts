// Long work, done at once.
import { complete } from '../document/large/work.ts';
import { fixingGrammar } from '../cleanup/safe-fixes.ts';
import { fixing, fixingSafely, takeFixes } from '../validation/fixing.ts';
import { converting } from '../xml/convert.ts';

export const withGrammarFixes = (doc, listener) => complete(fixingGrammar(doc, listener));
export const withSafeFixes = (doc, profile, options) => complete(fixingSafely(doc, profile, options));
export const applyFixes = (findings) => (tr) => takeFixes(findings, complete(fixing(tr.doc, findings)))(tr);
export const toFlavour = (doc, flavour) => complete(converting(doc, flavour));
