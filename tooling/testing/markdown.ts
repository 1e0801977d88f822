export const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(([, code]) => code);

/** The blocks whose first line is a comment with a file's name, by that name. */
export const namedBlocks = (text) =>
  Object.fromEntries(
    blocks(text, "\\w+").flatMap((code) => {
      const name = /^(?:\/\/|#) ([\w-]+\.\w+)\n/.exec(code)?.[1];
      return name ? [[name, code]] : [];
    }),
  );
