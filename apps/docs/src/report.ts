/** A part of a document on the page, with the symbol that is being explained and the amount that is shown. */
import type { Notation, Section } from "@unibranch/api/internal";
import { withBase } from "vitepress";
import { defineComponent, h, ref, type VNode } from "vue";
import { typeset } from "./formula.ts";
import { GLOSSARY } from "./glossary.ts";
import { Typesetter } from "./typesetter.ts";

function note(notation: Notation): VNode {
  const { name, text, link } = GLOSSARY[notation];
  return h("p", { class: "explanation", role: "note" }, [
    h("strong", `${name}. `),
    text.split("$").map((part, n) => (n % 2 === 0 ? part : typeset(`{${part}}`))),
    " ",
    h("a", { href: withBase(`/guide/${link}`) }, "More in the manual"),
  ]);
}

export const Report = defineComponent(
  (props: { blocks: Section }) => {
    const [portions, open] = [ref(1), ref<Notation>()];
    const toggle = (notation: Notation): void => {
      open.value = open.value === notation ? undefined : notation;
    };
    const more = (): void => {
      portions.value *= 2;
    };
    return () => {
      const page = new Typesetter(portions.value, { open: open.value, toggle, note, more });
      const body = page.section(props.blocks);
      const button = h("button", { type: "button", class: "more", onClick: more }, "Show more");
      return h("div", { class: "report" }, [body, page.isCut && button]);
    };
  },
  { props: ["blocks"] },
);
