// Generated from the Rust types by `./build.sh generate`. Do not edit.

export type About = { idea: string; assumptions: string; range: string };

/**
 * A button that changes inputs, or opens another calculator with them.
 */
export type Action = {
  label: string;
  /**
   * Written as in a link.
   */
  inputs: Keyed<string>;
  calculator?: string;
  /**
   * The id of the figure that it stands under.
   */
  figure?: string;
};

/**
 * Samples along an axis are in its `unit`.
 */
export type Axis = {
  label: string;
  unit: string;
  /**
   * The size of `unit` in the base unit, so that figures in mm and in m can be laid over each
   * other.
   */
  factor: number;
  /**
   * Fitted to the data when absent.
   */
  range: [number, number] | null;
  log: boolean;
};

/**
 * A radiation pattern, whose radius and colour both show the level.
 */
export type Balloon = {
  /**
   * In degrees.
   */
  theta: Samples;
  phi: Samples;
  /**
   * For each φ, the level at each θ.
   */
  levels: Samples;
  scale: Axis;
  /**
   * θ is drawn this many times wider, so that a narrow beam can be seen.
   */
  magnification: number;
};

/**
 * A bar that need not start at zero, so that a row of them can form a waterfall.
 */
export type Bar = {
  label: string;
  from: number;
  to: number;
  /**
   * Shown beside the bar.
   */
  text: string;
  ink: Ink;
};

export type Bars = { axis: Axis; bars: Array<Bar> };

export type Calculator = {
  /**
   * Other calculators can take it as an input.
   */
  is_antenna: boolean;
  about: About;
  inputs: Array<Input>;
  presets: Array<Preset>;
  id: string;
  title: string;
  summary: string;
  keywords: string;
  topic: Labelled;
};

export type Chart = { x: Axis; y: Axis; series: Array<Series>; marks: Array<Mark> };

/**
 * What must hold of an earlier input for another to apply.
 */
export type Condition = {
  key: string;
  /**
   * Its choice, or `true` or `false`, is one of these. When empty, it only has to have a value.
   */
  is: Array<string>;
};

/**
 * From a number `x` in some unit to the base unit.
 */
export type Conversion =
  | { times: number }
  | { plus: number }
  | { wavelengths: number }
  | { from_level: { reference: number; per_decade: number } };

export type Curve = {
  points: Array<[number, number, number]>;
  ink: Ink;
  /**
   * Shown at the last point.
   */
  label: string;
};

/**
 * A value in its base unit.
 */
export type Datum = Real | { re: Real; im: Real } | string | Datum[];

/**
 * The unit in which an amount is shown. In JSON it is `[symbol, factor]`.
 */
export type DisplayUnit = {
  symbol: string;
  /**
   * Its size in the base unit.
   */
  factor: number;
};

/**
 * A file that the calculator can make.
 */
export type Download = {
  id: string;
  label: string;
  /**
   * The name to save it under.
   */
  name: string;
};

/**
 * How a place on the figure becomes the value of an input.
 */
export type Drag =
  | { axes: { x: Target | null; y: Target | null } }
  | { path: { x: Samples; y: Samples; values: Samples; target: Target } }
  | { direction: { theta: Target; phi: Target } }
  | { impedance: { reference: number; target: Target } }
  | { polygon: { x: Target; y: Target; words: PolygonWords } };

export type Fact = {
  label: string;
  text: string;
  /**
   * It was left at a default of little interest.
   */
  minor: boolean;
};

export type Figure = {
  id: string;
  title: string;
  /**
   * What the figure shows, for those who cannot see it.
   */
  description: string;
  /**
   * Shown under it.
   */
  caption?: string;
  plot: Plot & Record<string, unknown>;
  handles?: Array<Handle>;
};

/**
 * A handle as the page needs it.
 */
export type Grip = {
  label: string;
  /**
   * Its pixel, unless it is out of view.
   */
  at: [number, number] | null;
  inputs: Array<string>;
  follows_clicks: boolean;
  polygon: PolygonWords | null;
};

export type Handle = {
  /**
   * Names it for those who use a keyboard or cannot see it.
   */
  label: string;
  /**
   * On a bar chart, the value and the row.
   */
  at: [number, number];
  ink: Ink;
  drag: Drag;
  /**
   * A click anywhere on the figure brings it there.
   */
  follows_clicks: boolean;
};

/**
 * A colour by its role; the theme gives its value.
 */
export type Ink = "blue" | "orange" | "green" | "purple" | "gold" | "sky" | "strong" | "muted";

export type Input = {
  key: string;
  kind: InputKind;
  label: string;
  help: string | null;
  section: string | null;
  more: boolean;
  default: string | null;
  /**
   * Alternatives share it.
   */
  group: string;
  when: Array<Condition>;
  /**
   * Inputs that have no default while this is given.
   */
  governs?: Array<string>;
  base_unit?: string;
  unit?: string;
  units?: Array<Unit>;
  /**
   * The least and the greatest, in the base unit.
   */
  limits?: [number | null, number | null];
  /**
   * Null for a number that has none.
   */
  slider?: Slider | null;
  choices?: Array<Labelled>;
  endings?: Array<string>;
  fields?: Array<Input>;
  most?: number;
};

export type InputKind =
  "number" | "integer" | "complex" | "flag" | "text" | "choice" | "file" | "list" | "antenna";

/**
 * A JSON object that keeps its order.
 */
export type Keyed<T> = Record<string, T>;

export type Labelled = { id: string; label: string };

/**
 * The language of a result's labels, warnings and numbers.
 */
export type Language = "en" | "es";

/**
 * What the home page knows of a calculator.
 */
export type Listing = {
  id: string;
  title: string;
  summary: string;
  keywords: string;
  topic: Labelled;
};

/**
 * Values on an even grid, as colours and contours under a chart whose axes have one scale.
 */
export type Map = {
  /**
   * The grid's first and last samples lie at the ends of this chart's ranges.
   */
  chart: Chart;
  columns: number;
  /**
   * Row by row from the lowest y.
   */
  values: Samples;
  scale: Axis;
  contours: Array<number>;
  /**
   * Only the circle within the grid counts. Samples beyond it are there to keep its edge smooth.
   */
  round: boolean;
};

/**
 * An annotation. Its label finds a free place nearby.
 */
export type Mark =
  | { point: { at: [number, number]; label: string } }
  | { label: { at: [number, number]; label: string } }
  | { text: { at: [number, number]; label: string } }
  | { span: { from: [number, number]; to: [number, number]; label: string } }
  | { vertical: { x: number; label: string } }
  | { horizontal: { y: number; label: string } };

export type Motion =
  { harmonic: [Samples, Samples, Samples, Samples] } | { frames: Array<Samples> };

export type Plot =
  | { cartesian: Chart }
  | { polar: Chart }
  | { profile: Chart }
  | { diagram: Chart }
  | { earth: Chart }
  | { smith: Smith }
  | { map: Map }
  | { space: Space }
  | { bars: Bars };

/**
 * The buttons that draw a polygon, and the help shown meanwhile.
 */
export type PolygonWords = {
  help: string;
  wider: string;
  undo: string;
  done: string;
  cancel: string;
};

export type Preset = {
  id: string;
  label: string;
  /**
   * Written as in a link.
   */
  inputs: { [key in string]: string };
};

/**
 * One seed's version of an exercise. Serialize it for the JSON that docs/api.md describes.
 */
export type Problem = {
  inputs: Record<string, unknown>;
  givens: Array<Fact>;
  questions: Array<Question>;
};

export type Question = {
  key: string;
  label: string;
  /**
   * What a bare number is taken in.
   */
  unit: string;
  answer: string;
  /**
   * Absent until an answer that can be read is given.
   */
  right: boolean | null;
  /**
   * Why the answer could not be read.
   */
  error: string | null;
};

export type Reading = { track: number; index: number; at: [number, number]; text: string };

/**
 * JSON has no infinite numbers.
 */
export type Real = number | "inf" | "-inf";

/**
 * A request that was refused or cancelled.
 */
export type Refusal = {
  /**
   * The key of the input at fault, or of the part of the request.
   */
  input: string;
  /**
   * What is wrong and what would do, in the request's language.
   */
  message: string;
  /**
   * The work was stopped through its [`Progress`](crate::Progress).
   */
  cancelled?: boolean;
};

/**
 * The result of a request. Serialize it for the JSON that docs/api.md describes.
 */
export type Result = {
  version: number;
  calculator: string;
  language: Language;
  /**
   * As the request gave them, so that a saved result can be run again.
   */
  inputs: Record<string, unknown>;
  /**
   * Each numeric input as it was used, or as it follows from its alternative.
   */
  resolved: Keyed<Datum>;
  wavelength?: number;
  values: Keyed<Value>;
  warnings: Array<string>;
  working: Array<Step>;
  figures: Array<Figure>;
  actions: Array<Action>;
  downloads?: Array<Download>;
};

/**
 * A number that is not finite is a gap, and is written as `null`.
 */
export type Samples = Array<number | null>;

export type Series = {
  /**
   * A series without a name is decoration: it is not in the legend and cannot be read off.
   */
  name: string;
  x: Samples;
  y: Samples;
  ink: Ink;
  stroke: Stroke;
  motion?: Motion;
  /**
   * What runs along the curve, such as the frequency on a Smith chart, with its values in the
   * base unit.
   */
  parameter?: [Axis, Samples];
};

/**
 * A new value for an input, written as in a link.
 */
export type Setting = { input: string; item: [number, string] | null; text: string };

export type Slider = {
  from: number;
  to: number;
  /**
   * The ends are in wavelengths, for the page to scale with the frequency.
   */
  in_wavelengths: boolean;
};

/**
 * x and y are the real and imaginary parts of the reflection coefficient.
 */
export type Smith = {
  chart: Chart;
  /**
   * The impedance at the centre, if it is real and the same for every point.
   */
  reference: number | null;
  /**
   * Which grids are drawn.
   */
  impedance: boolean;
  admittance: boolean;
};

/**
 * What [`solve`] found.
 */
export type Solution = {
  /**
   * The input found, in its base unit.
   */
  x: number;
  /**
   * The same, written as in a link.
   */
  text: string;
  /**
   * What the value comes to there.
   */
  reached: number;
  /**
   * The answer in words, with any reservation.
   */
  message: string;
  /**
   * With `hold`, the request's inputs at the solution. They state the sizes that were held.
   */
  inputs?: Record<string, unknown>;
};

export type Space = {
  /**
   * It has radius 1 at the top of its scale.
   */
  pattern: Balloon | null;
  surfaces: Array<Surface>;
  curves: Array<Curve>;
  /**
   * Shown under the figure.
   */
  caption: string;
  /**
   * Drawn with x upward and z level instead, as a reflector's profile is.
   */
  x_upward: boolean;
};

/**
 * The three parts are LaTeX. Read together they are `formula = numbers = result`.
 */
export type Step = {
  label: string;
  formula: string;
  /**
   * The right-hand side with the numbers in place.
   * Empty for a step that was integrated or searched for.
   */
  numbers: string;
  result: string;
  /**
   * How a numerical step was done, and how well.
   */
  note: string;
};

export type Stroke = "solid" | "thin" | "thick" | "dashed" | "arrow" | "dots" | "filled" | "ghost";

/**
 * A grid of points, row by row.
 */
export type Surface = { columns: number; points: Array<[number, number, number]>; ink: Ink };

/**
 * Serialize it for the JSON that docs/api.md describes.
 */
export type Sweep = {
  x: Array<number>;
  values: { [key in string]: Array<Datum | null> };
  warnings: Array<string>;
  figures: Array<Figure>;
};

/**
 * The input that a handle sets.
 */
export type Target = {
  input: string;
  /**
   * For an input that is a list: which item, and which of its fields.
   */
  item: [number, string] | null;
  /**
   * The unit that the value is written in.
   */
  unit: DisplayUnit;
  /**
   * The handle stops at these values.
   */
  range: [number, number];
};

export type Unit = {
  symbol: string;
  /**
   * Every accepted spelling, the symbol included.
   */
  spellings: Array<string>;
  conversion: Conversion;
};

export type Value = {
  value: Datum;
  unit: string;
  label: string;
  /**
   * For people: "24.18 mm".
   */
  text: string;
  /**
   * The heading that it stands under.
   */
  group: string;
  headline: boolean;
  /**
   * The key of the value that this one is a textbook estimate of.
   */
  estimates?: string;
};

/**
 * How a figure is being looked at.
 */
export type View = {
  width: number;
  height: number;
  /**
   * Device pixels per CSS pixel.
   */
  ratio: number;
  dark: boolean;
  language: Language;
  /**
   * For figures in three dimensions: azimuth and elevation, in degrees.
   */
  turn: [number, number];
  /**
   * For figures that move: the share of their cycle that has passed.
   */
  time: number;
  zoom: Zoom;
};

export type Zoom = {
  factor: number;
  /**
   * The middle of what is shown, as shares of the whole from the left and from the bottom.
   */
  centre: [number, number];
};
