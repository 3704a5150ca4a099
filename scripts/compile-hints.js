// The editor is loaded while the user is still choosing a file. With this hint, Chromium compiles it then, on another
// thread, and not function by function while the file opens. Other browsers take it for a comment.
const HINT = '//# allFunctionsCalledOnLoad\n';

const EDITOR = /\/src\/app\/(shell\/Workspace\.tsx|commands\/files\/open-source\.ts)$/;

export const compileHints = {
  name: 'compile-hints',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const chunks = new Set(Object.values(bundle).filter((chunk) => chunk.moduleIds?.some((id) => EDITOR.test(id))));
      for (const chunk of chunks) for (const name of chunk.imports) chunks.add(bundle[name]);
      for (const chunk of chunks) if (!chunk.isEntry) chunk.code = HINT + chunk.code;
    },
  },
};
