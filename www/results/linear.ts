// LaTeX written on one line, as in (a + b)/c. It serves while the typesetter is not here, since
// printing cannot wait.

import { html } from "lit";

const NAMED = `alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ
  kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi ϕ varphi φ chi χ psi ψ omega ω
  Gamma Γ Delta Δ Theta Θ Lambda Λ Sigma Σ Phi Φ Psi Ψ Omega Ω cdot · times × pm ± approx ≈ le ≤
  ge ≥ to → circ ° ell ℓ int ∫ iint ∬ oint ∮ sum Σ prod Π angle ∠ infty ∞ partial ∂ nabla ∇
  perp ⊥ parallel ∥ lceil ⌈ rceil ⌉ lfloor ⌊ rfloor ⌋ langle ⟨ rangle ⟩`;
const SIGNS = new Map([...NAMED.matchAll(/(\S+) (\S+)/g)].map(([, name, sign]) => [name, sign]));
/** Combining characters. */
const ACCENTS = new Map(Object.entries({ hat: "\u0302", bar: "\u0304", vec: "\u20d7" }));
const SILENT = /^(left|right|text|mathrm|mathopen|textstyle|!)$/;
const SPACES = /^([,;: ]|q?quad)$/;
const TOKEN = /\\[a-z]+|\\.|./gis;

interface Piece {
  shown: unknown;
  /** The same without its sub- and superscripts. */
  plain: string;
  isFraction?: true;
}

const sign = (text: string): Piece => ({ shown: text, plain: text });

const joined = (...pieces: Piece[]): Piece => ({
  shown: pieces.map(({ shown }) => shown),
  plain: pieces.map(({ plain }) => plain).join(""),
});

/** A lone number or letter needs no brackets. */
const bracketed = (piece: Piece): Piece =>
  /^([\d.,]+|\p{L})$/u.test(piece.plain.trim()) ? piece : joined(sign("("), piece, sign(")"));

function command(name: string, tokens: string[]): Piece {
  if (SILENT.test(name)) return sign("");
  if (SPACES.test(name)) return sign(" ");
  if (name === "bmod") return sign(" mod ");
  if (name === "sqrt") return joined(sign("√"), bracketed(argument(tokens)));
  if (name === "operatorname") return joined(argument(tokens), sign(" "));
  if (name.endsWith("frac")) {
    return {
      ...joined(bracketed(argument(tokens)), sign("/"), bracketed(argument(tokens))),
      isFraction: true,
    };
  }
  const accent = ACCENTS.get(name);
  if (accent) return joined(argument(tokens), sign(accent));
  // The space after a letter's name only ends the name.
  if (/\p{L}/u.test(SIGNS.get(name) ?? "") && /^ [a-z/}]/i.test(tokens.slice(0, 2).join("")))
    tokens.shift();
  // What is left is a function, such as sin, or an escaped character.
  return sign(SIGNS.get(name) ?? (name.length > 1 ? ` ${name}\u2009` : name));
}

function argument(tokens: string[]): Piece {
  while (tokens[0] === " ") tokens.shift();
  if (!/^\\(text|mathrm)$/.test(tokens[0] ?? "")) return next(tokens);
  tokens.shift();
  return argument(tokens);
}

function next(tokens: string[]): Piece {
  const token = tokens.shift() ?? "";
  if (token === "{") return group(tokens);
  if (token.startsWith("\\")) return command(token.slice(1), tokens);
  if (token !== "^" && token !== "_") return sign(token === "-" ? "−" : token);
  const { shown, plain } = argument(tokens);
  if (plain === "°") return sign(plain);
  return {
    shown: token === "^" ? html`<sup>${shown}</sup>` : html`<sub>${shown}</sub>`,
    plain: "",
  };
}

function group(tokens: string[]): Piece {
  const pieces: Piece[] = [];
  while (tokens.length > 0 && tokens[0] !== "}") {
    const before = joined(...pieces).plain;
    const piece = next(tokens);
    const after = tokens.find((token) => token !== " " && token !== "}") ?? "";
    // Beside a factor, a function or a power, a fraction must show where it ends.
    const standsAlone =
      /(^|[=+−([])\s*$/.test(before) && /^(\\right|\\quad|[)\]+=;-])?$/.test(after);
    pieces.push(piece.isFraction && !standsAlone ? bracketed(piece) : piece);
  }
  tokens.shift();
  return joined(...pieces);
}

export const linear = (latex: string): unknown => group([...(latex.match(TOKEN) ?? [])]).shown;
