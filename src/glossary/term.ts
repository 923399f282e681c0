export interface Term {
  /** Links name it, so it never changes. */
  id: string;
  name: string;
  /** In TeX. */
  symbol?: string;
  /** A sentence or two, with TeX between dollar signs. It opens in words, which the search quotes. */
  definition: string;
  /** Displayed after the definition. */
  formula?: string;
  /** Other names for it. */
  also?: string[];
  /** Related words by which it is found. They are not shown, as they mean something else. */
  keywords?: string[];
  /** Where other books differ, in prose. */
  elsewhere?: string;
  /** The phrases that link to it from prose. None may be an everyday word, or have a second sense in the app. */
  phrases?: string[];
  /** The address at which to see it. */
  live: string;
  /** That page is the very thing, as for a formula or a policy, so the search offers it before the definition. */
  liveFirst?: boolean;
}

/** The address of the glossary, or of a term in it. */
export function glossaryLink(id?: string): string {
  return `#/glossary${id ? `?at=${id}` : ''}`;
}
