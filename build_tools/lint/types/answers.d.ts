/** What each request of `isuri.web` answers. */

type Values = import("../../../docs/assets/js/form-values.js").Values;
type Download = { name: string; type: string; content: BlobPart };

interface Answers {
  "amounts.empty_example": import("../../../docs/assets/js/facility/document.js").Content;
  "amounts.page": { html: string; progress: string; figures: Record<string, number | null | false> };
  "backup.admit_reading": unknown;
  "backup.admit_saving": unknown;
  "backup.read": {
    count: number;
    members: {
      name: string;
      facility?: import("../../../docs/assets/js/facility/document.js").Content;
      fault?: string;
    }[];
  };
  "backup.write": Download;
  "calculator.update": {
    invented: Record<string, number | string> | null;
    frame?: string;
    form: string;
    result: string;
    summary: string;
    inputs: Values | null;
    emits: boolean;
  };
  "facility.export": Download;
  "facility.next_year": import("../../../docs/assets/js/facility/document.js").Content;
  "facility.open_file": import("../../../docs/assets/js/facility/document.js").Content;
  "facility.overview": { regions: Record<string, string>; page: number; faults: number[]; record: object | null };
  "facility.printable": { html: string; style: string };
  "facility.read_answer": { key: string | null; value: unknown }[];
  "facility.save": Download;
  "guided.screen": {
    regions: Record<string, string>;
    next: string;
    changes: import("../../../docs/assets/js/facility/answers.js").Change[];
    record: object | null;
  };
  "imports.admit": unknown;
  "imports.prepare": unknown;
  "imports.preview": {
    html: string;
    summary: string;
    values: Values[];
    sources: import("../../../docs/assets/js/facility/document.js").Source[] | null;
    headers: string | null;
    lasting: Record<string, string>;
  };
  "report.read": { question: ReportQuestion } | ReportRead;
  "sharing.pack": string;
  "sharing.unpack": { calculator: string; inputs: Values; regime: string };
}

interface ReportQuestion {
  key: string;
  text: string;
  answers: { value: string; label: string }[];
}

interface ReportRead {
  values: Values;
  summary: string;
  warnings: string[];
  remarks: string[];
}
