/** Keeps the form, the question that is answered and the browser's history in step. Each question is one entry. */
import { useRouter } from "vitepress";
import { type ComputedRef, computed, onMounted, onUnmounted, reactive, type ShallowRef, shallowRef, watch } from "vue";
import { draftAt, keepDraft, lastLink } from "./drafts.ts";
import { controlsOf, EMPTY, type Form } from "./form.ts";
import { OPENING } from "./gallery.ts";
import { linkOf, readLink } from "./link.ts";
import type { Session } from "./session.ts";

export interface Questions {
  /** As it is typed. */
  readonly form: Form;
  /** The question whose answer is shown. */
  readonly asked: ShallowRef<Form | undefined>;
  readonly isEdited: ComputedRef<boolean>;
  /** Asks the example, or else what is typed. */
  ask(example?: Form): void;
}

const pageOf = ({ pathname }: Location | URL): string => pathname.replace(/\.html$/, "");

export function useQuestions(session: Session): Questions {
  const form = reactive({ ...OPENING });
  const asked = shallowRef<Form>();
  const isEdited = computed(() => asked.value !== undefined && linkOf(form) !== linkOf(asked.value));
  /** The fragment of this entry. It is empty for the opening question. */
  let link = "";

  const rewrite = (fragment: string): void =>
    history.replaceState({ ...history.state, isSeen: true }, "", location.pathname + location.search + fragment);

  function show(fragment: string, question: Form | string): void {
    link = fragment;
    const isRefused = typeof question === "string";
    lastLink.set(isRefused ? "" : link);
    asked.value = isRefused ? undefined : question;
    Object.assign(form, draftAt(link) ?? asked.value ?? EMPTY);
    if (isRefused) session.refuse({ message: question });
    else session.start(question);
  }

  function ask(example?: Form): void {
    const question = { ...(example ?? form) };
    const blank = controlsOf(question, "operands").find(({ key }) => question[key].trim() === "");
    if (blank) {
      session.object({ key: blank.key, message: "Type something here, or choose an example.", isAboutDraft: true });
      return;
    }
    const isSame = asked.value && linkOf(question) === linkOf(asked.value) && !isEdited.value;
    // A draft that an example displaces stays with its entry, and Back returns to it. Drafts are kept by their
    // fragments, so a new entry for the same question is spelled a little longer.
    if (!example) keepDraft(link);
    let next = linkOf(question);
    while (draftAt(next)) next += "&";
    if (isSame) rewrite(next);
    else history.pushState({}, "", next);
    show(next, question);
  }

  function follow(): void {
    const question = location.hash === "" ? OPENING : readLink(location.hash);
    if (question !== undefined) show(location.hash, question);
    // An anchor of the theme's must not take the question out of the address, and VitePress returns only to entries
    // that have a state.
    rewrite(link);
    if (question === undefined && session.state.status === "idle") follow();
  }

  /** The site's own link to this page has no fragment. VitePress announces it, and only Back is the browser's word. */
  function onNewFragment({ isTrusted }: Event): void {
    if (!isTrusted && location.hash === "") history.back();
    else if (location.hash !== link) follow();
  }

  const router = useRouter();
  const { onBeforePageLoad } = router;
  const listening = new AbortController();
  onMounted(() => {
    const page = pageOf(location);
    // An entry that Back returns to has a state, ours or VitePress's, and its question may be the opening one.
    if (location.hash === "" && Object.keys(history.state ?? {}).length === 0) rewrite(lastLink.get());
    follow();
    // On Back, VitePress would mount this page anew, and take the focus from someone who is typing.
    router.onBeforePageLoad = (to) => pageOf(new URL(to, location.href)) !== page && onBeforePageLoad?.(to);
    addEventListener("hashchange", (event) => pageOf(location) === page && onNewFragment(event), {
      signal: listening.signal,
    });
  });
  onUnmounted(() => {
    listening.abort();
    router.onBeforePageLoad = onBeforePageLoad;
  });
  watch(form, () => keepDraft(link, isEdited.value || !asked.value ? form : undefined));

  return { form, asked, isEdited, ask };
}
