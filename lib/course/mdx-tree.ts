import type { Root } from "mdast";
import type { MdxJsxFlowElement, MdxJsxTextElement } from "mdast-util-mdx-jsx";
import remarkGfm from "remark-gfm";
import remarkMdx from "remark-mdx";
import remarkParse from "remark-parse";
import { unified } from "unified";

export type MdxElement = MdxJsxFlowElement | MdxJsxTextElement;

export function parseMdx(text: string): Root {
  return unified().use(remarkParse).use(remarkMdx).use(remarkGfm).parse(text);
}

export function isElement(node: { type: string }): node is MdxElement {
  return node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
}

/** The attributes written as plain strings, which are the only kind that a lesson may use. */
export function attributesOf(element: MdxElement): Record<string, string | undefined> {
  return Object.fromEntries(
    element.attributes.flatMap((attribute) =>
      attribute.type === "mdxJsxAttribute" && typeof attribute.value === "string"
        ? [[attribute.name, attribute.value]]
        : [],
    ),
  );
}
