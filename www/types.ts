// The JSON that the core takes and gives. docs/api.md describes each field.

export type Language = "en" | "es";

export interface Request {
  calculator: string;
  inputs?: Record<string, unknown>;
  language?: string;
  figures?: boolean;
}

export interface RunOptions {
  signal?: AbortSignal;
  /** Called now and then with a fraction from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** Called with provisional results, by the calculators that have any: a quick estimate, or a design as it improves. */
  onDraft?: (draft: Result) => void;
}

export type Real = number | "inf" | "-inf";
export type Datum = Real | { re: Real; im: Real } | string | Datum[];

export interface Value {
  value: Datum;
  unit: string;
  label: string;
  text: string;
  group: string;
  headline: boolean;
  estimates?: string;
}

export interface Step {
  label: string;
  formula: string;
  numbers: string;
  result: string;
  note: string;
}

export interface Figure {
  id: string;
  title: string;
  description: string;
  caption?: string;
  /** One key, which names the kind. */
  plot: Record<string, unknown>;
}

export interface Action {
  label: string;
  inputs: Record<string, string>;
  calculator?: string;
  figure?: string;
}

export interface Download {
  id: string;
  label: string;
  name: string;
}

export interface Result {
  version: number;
  calculator: string;
  language: Language;
  inputs: Record<string, unknown>;
  resolved: Record<string, Datum>;
  wavelength?: number;
  values: Record<string, Value>;
  warnings: string[];
  working: Step[];
  figures: Figure[];
  actions: Action[];
  downloads?: Download[];
}

export interface Span {
  input: string;
  from: number | string;
  to: number | string;
}

export interface StudyRequest extends Request, Span {
  /** Keeps lengths in λ, designed sizes and nested antennas as they are at the request's own frequency. */
  hold?: "dimensions";
}

export interface SweepRequest extends StudyRequest {
  points?: number | string;
  log?: boolean;
}

export interface Sweep {
  x: number[];
  values: Record<string, (Datum | null)[]>;
  warnings: string[];
  figures: Figure[];
}

export interface SolveRequest extends StudyRequest {
  value: string;
  /** An amount, "max" or "min". */
  goal: number | string;
}

export interface Solution {
  x: number;
  text: string;
  reached: number;
  message: string;
  /** With `hold`, the request's inputs at the solution. They state the sizes that were held. */
  inputs?: Record<string, unknown>;
}

export interface Exercise {
  version: number;
  title?: string;
  text?: string;
  vary: Span[];
  ask: string[];
  tolerance?: number | string;
  tolerance_db?: number | string;
}

export interface Problem {
  inputs: Record<string, unknown>;
  givens: { label: string; text: string; minor: boolean }[];
  questions: {
    key: string;
    label: string;
    unit: string;
    answer: string;
    right: boolean | null;
    error: string | null;
  }[];
}

export type Conversion =
  | { times: number }
  | { plus: number }
  | { wavelengths: number }
  | { from_level: { reference: number; per_decade: number } };

export interface Unit {
  symbol: string;
  spellings: string[];
  conversion: Conversion;
}

export interface Input {
  key: string;
  kind: "number" | "integer" | "complex" | "flag" | "text" | "choice" | "file" | "list" | "antenna";
  label: string;
  help: string | null;
  section: string | null;
  more: boolean;
  default: string | null;
  /** Alternatives share it. */
  group: string;
  when: { key: string; is: string[] }[];
  /** Inputs that have no default while this is given. */
  governs?: string[];
  base_unit?: string;
  unit?: string;
  units?: Unit[];
  slider?: { from: number; to: number; in_wavelengths: boolean } | null;
  choices?: { id: string; label: string }[];
  endings?: string[];
  fields?: Input[];
  most?: number;
}

/** What the home page knows of a calculator. */
export interface Listing {
  id: string;
  title: string;
  summary: string;
  keywords: string;
  topic: { id: string; label: string };
}

export interface Calculator extends Listing {
  /** Other calculators can take it as an input. */
  is_antenna: boolean;
  about: { idea: string; assumptions: string; range: string };
  inputs: Input[];
  presets: { id: string; label: string; inputs: Record<string, string> }[];
}
