import type { PhrasingContent, Root, RootContent } from "mdast";
import { bundleMDX } from "mdx-bundler";
import remarkGfm from "remark-gfm";
import { SKIP, visit } from "unist-util-visit";
import type { Term } from "./glossary";
import { sectionAnchor } from "./lesson-sections";

/** Compiles an author's lesson to JavaScript. Never give it text that a user typed. */
export async function compileLesson(source: string, glossary: Term[]): Promise<string> {
  const { code } = await bundleMDX({
    source,
    mdxOptions: (options: object) => ({
      ...options,
      remarkPlugins: [remarkGfm, () => (tree: Root) => annotate(tree, glossary)],
    }),
  });
  return code;
}

/** Gives each section its anchor, and wraps the first use of an abbreviation in each section in `<Term>`. */
export function annotate(tree: Root, glossary: Term[]): void {
  const terms = new Map(glossary.flatMap(({ abbreviation, id }) => (abbreviation ? [[abbreviation, id]] : [])));
  const explained = new Set<string>();
  let sections = 0;

  visit(tree, (node, at, parent) => {
    if (node.type === "heading" && node.depth === 2) {
      node.data = { hProperties: { id: sectionAnchor(++sections) } };
      explained.clear();
    }
    if (node.type === "heading" || node.type === "link") return SKIP;
    if (node.type !== "text" || !parent || at === undefined) return undefined;

    const pieces: PhrasingContent[] = [];
    for (const value of node.value.split(/([\p{L}\d]+(?:-\d+)?)/u)) {
      const id = explained.has(value) ? undefined : terms.get(value);
      const last = pieces.at(-1);
      if (id) {
        explained.add(value);
        const attributes = [{ type: "mdxJsxAttribute" as const, name: "id", value: id }];
        pieces.push({ type: "mdxJsxTextElement", name: "Term", attributes, children: [{ type: "text", value }] });
      } else if (last?.type === "text") last.value += value;
      else pieces.push({ type: "text", value });
    }
    (parent.children as RootContent[]).splice(at, 1, ...pieces);
    return at + pieces.length;
  });
}
