// How LaTeX spells characters with no package loaded.

/** From "α alpha β beta": each character, and its command. */
function commands(pairs: string): Record<string, string> {
  return Object.fromEntries([...pairs.matchAll(/(\S) (\S+)/gu)].map(([, character, name]) => [character, `\\${name}`]));
}

export const IN_TEXT: Record<string, string> = {
  ...Object.fromEntries([...'#$%&_{}'].map((mark) => [mark, `\\${mark}`])),
  ...Object.fromEntries(
    Object.entries(
      commands(`\\ textbackslash ~ textasciitilde ^ textasciicircum < textless > textgreater | textbar
        \` textasciigrave ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i ¡ textexclamdown ¿ textquestiondown
        – textendash — textemdash ‘ textquoteleft ’ textquoteright “ textquotedblleft ” textquotedblright
        … dots § S ¶ P † dag ‡ ddag © copyright ® textregistered ™ texttrademark £ pounds € texteuro ¥ textyen
        ¢ textcent ‰ textperthousand`),
    ).map(([character, command]) => [character, `${command}{}`]),
  ),
  // The default font encoding lacks these, and T1 needs no package.
  ...Object.fromEntries(
    Object.entries(
      commands(`" textquotedbl « guillemotleft » guillemotright ‹ guilsinglleft › guilsinglright „ quotedblbase
        ‚ quotesinglbase ð dh Ð DH þ th Þ TH đ dj Đ DJ ŋ ng Ŋ NG`),
    ).map(([character, command]) => [character, inT1(command)]),
  ),
  // After a line break, these would be read as its options.
  '[': '{[}',
  '*': '{*}',
  '\u00a0': '~',
  '‐': '-',
  '⁄': '/',
};

export function inT1(latex: string): string {
  return `{\\fontencoding{T1}\\selectfont${latex}}`;
}

export const IN_MATHEMATICS: Record<string, string> = {
  ...commands(`α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa
    λ lambda μ mu ν nu ξ xi π pi ϖ varpi ρ rho ϱ varrho σ sigma ς varsigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi
    ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega
    ∞ infty ± pm ∓ mp × times ÷ div · cdot ⋅ cdot • bullet ∘ circ ∗ ast ★ star √ surd ∑ sum ∏ prod ∫ int ∂ partial
    ∇ nabla ∆ Delta ℓ ell ≈ approx ≃ simeq ∼ sim ≡ equiv ≠ ne ≤ le ≥ ge ≪ ll ≫ gg ∝ propto ∈ in ∉ notin ⊂ subset
    ⊃ supset ⊆ subseteq ⊇ supseteq ∪ cup ∩ cap ∅ emptyset ∀ forall ∃ exists ¬ neg ∧ wedge ∨ vee ⊕ oplus ⊗ otimes
    → to ← leftarrow ↔ leftrightarrow ↑ uparrow ↓ downarrow ⇒ Rightarrow ⇐ Leftarrow ⇔ Leftrightarrow ↦ mapsto
    ⇌ rightleftharpoons ⋮ vdots ⋯ cdots ⋱ ddots ⟨ langle ⟩ rangle ⌊ lfloor ⌋ rfloor ⌈ lceil ⌉ rceil ‖ Vert ∣ mid`),
  ...Object.fromEntries([...'ΑΒΕΖΗΙΚΜΝΟΡΤΧ'].map((greek, i) => [greek, `\\mathrm{${'ABEZHIKMNOPTX'[i]}}`])),
  ο: 'o',
  '−': '-',
  '°': '{}^\\circ',
  '′': "{}'",
};

/** For each combining accent, its command in text and in mathematics. */
export const ACCENTS: Record<string, { text: string; mathematics?: string }> = {
  '\u0300': { text: '`', mathematics: 'grave' },
  '\u0301': { text: "'", mathematics: 'acute' },
  '\u0302': { text: '^', mathematics: 'hat' },
  '\u0303': { text: '~', mathematics: 'tilde' },
  '\u0304': { text: '=', mathematics: 'bar' },
  '\u0305': { text: '=', mathematics: 'bar' },
  '\u0306': { text: 'u', mathematics: 'breve' },
  '\u0307': { text: '.', mathematics: 'dot' },
  '\u0308': { text: '"', mathematics: 'ddot' },
  '\u030a': { text: 'r' },
  '\u030b': { text: 'H' },
  '\u030c': { text: 'v', mathematics: 'check' },
  '\u0323': { text: 'd' },
  '\u0326': { text: 'textcommabelow' },
  '\u0327': { text: 'c' },
  '\u0328': { text: 'k' },
  '\u0331': { text: 'b' },
};
