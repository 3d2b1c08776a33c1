/** What the site, its theme and some browsers add to a page's globals. */

interface HTMLElementTagNameMap {
  "isuri-calculator": import("../../../docs/assets/js/calculator.js").IsuriCalculator;
}

interface WindowEventMap {
  /** Its detail is the id of the facility that a calculator has written to. */
  "isuri:facility": CustomEvent<string>;
}

interface Navigator {
  connection?: { saveData: boolean };
}

/** The names of a message's `{gaps}`. */
type Gap<Message> = Message extends `${string}{${infer Name}}${infer Rest}` ? Name | Gap<Rest> : never;

/** The argument that fills these gaps, or none. */
type Terms<Names extends string> = [Names] extends [never] ? [] : [Record<Names, string | number>];

/** What the site uses of the `pagefind.js` that the build writes. */
interface Pagefind {
  options(options: { basePath: string; baseUrl: string; excerptLength: number }): Promise<void>;
  search(query: string): Promise<{ results: { score: number; data(): Promise<PagefindPage> }[] }>;
}

interface PagefindPage {
  url: string;
  content: string;
  meta: { title: string };
  locations: number[];
  sub_results: {
    url: string;
    title: string;
    excerpt: string;
    locations: number[];
    weighted_locations: { weight: number; location: number }[];
  }[];
}
